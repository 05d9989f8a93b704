package dev.shownif.views;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Option;
import dev.shownif.present.Presentation;
import dev.shownif.swing.PropertyGrid;
import dev.shownif.swing.SwingBinder;
import dev.shownif.swing.look.Bindings;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.MenuSelectionManager;
import javax.swing.text.JTextComponent;

final class SwingScreen extends Screen {
  private JFrame frame;

  @Override
  Executor thread() {
    return EventQueue::invokeLater;
  }

  private void open(Supplier<JComponent> content) {
    run(
        () -> {
          frame = new JFrame();
          frame.setContentPane(content.get());
          frame.setBounds(0, 0, WIDTH, HEIGHT);
          frame.setVisible(true);
        });
  }

  @Override
  void inspect(Presentation presentation, List<ObjectNode> objects) {
    open(() -> new PropertyGrid(presentation, objects));
  }

  @Override
  void form(
      ObjectNode object, String flag, String text, String choice, String slider, String spinner) {
    open(
        () -> {
          JPanel panel = new JPanel(new GridLayout(0, 2));
          SwingBinder binder = new SwingBinder(object);
          ImmutableMap.of(
                  flag,
                  new JCheckBox(),
                  text,
                  new JTextField(),
                  choice,
                  new JComboBox<>(),
                  slider,
                  new JSlider(),
                  spinner,
                  new JSpinner())
              .forEach(
                  (path, control) -> {
                    JLabel label = new JLabel(path);
                    control.setName(path);
                    binder.bind(path, control, label);
                    assertThat(List.of(control.isVisible(), label.isVisible()))
                        .containsOnly(object.isVisible(path));
                    panel.add(label);
                    panel.add(control);
                  });
          JLabel warning = new JLabel("!");
          warning.setName("warning");
          panel.add(warning);
          binder.show(object.observe(spinner + " > 5"), warning);
          JPanel outer = new JPanel(new BorderLayout());
          outer.add(panel, BorderLayout.NORTH);
          return outer;
        });
  }

  private Stream<JComponent> showing() {
    return Streams.stream(Iterables.filter(Bindings.within(frame), JComponent.class))
        .filter(JComponent::isShowing);
  }

  @Override
  Optional<Seen> look(String name) {
    return showing()
        .filter(each -> name.equals(each.getName()) && !(each instanceof JPanel))
        .findFirst()
        .map(
            control ->
                new Seen(
                    new Rectangle(control.getLocationOnScreen(), control.getSize()),
                    textOf(control),
                    control instanceof JTextComponent text ? text.getCaretPosition() : 0,
                    Iterables.any(Bindings.within(control), Component::isFocusOwner),
                    control.isEnabled()
                        && !(control instanceof JTextComponent text && !text.isEditable()),
                    "error".equals(control.getClientProperty("JComponent.outline")),
                    Strings.nullToEmpty(control.getAccessibleContext().getAccessibleName())));
  }

  @Override
  Optional<Point> firstItem() {
    return Stream.of(MenuSelectionManager.defaultManager().getSelectedPath())
        .findFirst()
        .map(menu -> ((JPopupMenu) menu).getComponent(0))
        .filter(Component::isShowing)
        .map(Component::getLocationOnScreen)
        .map(corner -> new Point(corner.x + 20, corner.y + 8));
  }

  private static String textOf(JComponent control) {
    if (control instanceof JComboBox<?> choice) {
      return choice.getSelectedItem() instanceof Option option
          ? option.label()
          : String.valueOf(choice.getSelectedItem());
    } else if (control instanceof JSpinner spinner) {
      return spinner.getValue().toString();
    }
    return control instanceof JTextComponent text
        ? text.getText()
        : control instanceof JLabel label ? label.getText() : "";
  }

  @Override
  List<String> controls() {
    return showing()
        .filter(
            each ->
                each instanceof JTextComponent
                    || each instanceof JCheckBox
                    || each instanceof JComboBox
                    || each instanceof JSlider)
        .map(JComponent::getName)
        .toList();
  }

  @Override
  public void close() {
    if (frame != null) {
      run(frame::dispose);
      frame = null;
    }
  }
}
