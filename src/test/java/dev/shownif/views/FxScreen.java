package dev.shownif.views;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import dev.shownif.fx.FxBinder;
import dev.shownif.fx.PropertySheet;
import dev.shownif.fx.sheet.Styles;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Option;
import dev.shownif.present.Presentation;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.stage.Stage;
import javafx.stage.Window;

final class FxScreen extends Screen {
  static {
    Platform.startup(() -> Platform.setImplicitExit(false));
  }

  private Stage stage;

  @Override
  Executor thread() {
    return Platform::runLater;
  }

  private void open(Supplier<Parent> content) {
    run(
        () -> {
          stage = new Stage();
          stage.setScene(new Scene(content.get(), WIDTH, HEIGHT));
          stage.setX(0);
          stage.setY(0);
          stage.show();
          stage.requestFocus();
        });
  }

  @Override
  void inspect(Presentation presentation, List<ObjectNode> objects) {
    open(() -> new PropertySheet(presentation, objects));
  }

  @Override
  void form(
      ObjectNode object, String flag, String text, String choice, String slider, String spinner) {
    open(
        () -> {
          VBox box = new VBox();
          FxBinder binder = new FxBinder(object);
          ImmutableMap.of(
                  flag,
                  new CheckBox(),
                  text,
                  new TextField(),
                  choice,
                  new ComboBox<>(),
                  slider,
                  new Slider(),
                  spinner,
                  new Spinner<>())
              .forEach(
                  (path, control) -> {
                    Label label = new Label(path);
                    control.setId(path);
                    binder.bind(path, control, label);
                    assertThat(List.of(control.isVisible(), control.isManaged(), label.isManaged()))
                        .containsOnly(object.isVisible(path));
                    box.getChildren().addAll(label, control);
                  });
          Label warning = new Label("!");
          warning.setId("warning");
          warning.visibleProperty().bind(FxBinder.toValue(object.observe(spinner + " > 5")));
          box.getChildren().add(warning);
          return box;
        });
  }

  private Stream<Node> showing() {
    return Streams.stream(
        Traverser.<Node>forTree(
                node ->
                    node instanceof Parent parent && !(node instanceof Control)
                        ? Iterables.filter(parent.getChildrenUnmodifiable(), Node::isVisible)
                        : List.of())
            .depthFirstPreOrder(stage.getScene().getRoot()));
  }

  @Override
  Optional<Seen> look(String name) {
    return showing()
        .filter(each -> name.equals(each.getId()))
        .findFirst()
        .map(
            control -> {
              Bounds at = control.localToScreen(control.getLayoutBounds());
              return new Seen(
                  new Rectangle(
                      (int) at.getMinX(),
                      (int) at.getMinY(),
                      (int) at.getWidth(),
                      (int) at.getHeight()),
                  textOf(control),
                  control instanceof TextInputControl text ? text.getCaretPosition() : 0,
                  control.isFocusWithin(),
                  !control.isDisabled()
                      && !(control instanceof TextInputControl text && !text.isEditable()),
                  control.getPseudoClassStates().contains(Styles.REFUSED),
                  Strings.nullToEmpty(control.getAccessibleText()));
            });
  }

  @Override
  Optional<Point> firstItem() {
    return Window.getWindows().stream()
        .filter(ContextMenu.class::isInstance)
        .findFirst()
        .map(menu -> menu.getScene().getRoot().lookup(".menu-item"))
        .map(item -> item.localToScreen(20, 8))
        .map(at -> new Point((int) at.getX(), (int) at.getY()));
  }

  private static String textOf(Node control) {
    if (control instanceof TextFlow flow) {
      return flow.getChildren().stream()
          .map(part -> part instanceof Text text ? text.getText() : ((Hyperlink) part).getText())
          .collect(joining());
    } else if (control instanceof ComboBox<?> choice) {
      return choice.getValue() instanceof Option option
          ? option.label()
          : String.valueOf(choice.getValue());
    } else if (control instanceof Spinner<?> spinner) {
      return spinner.getValue().toString();
    }
    return control instanceof TextInputControl text
        ? text.getText()
        : control instanceof Label label ? label.getText() : "";
  }

  @Override
  List<String> controls() {
    return showing()
        .filter(
            each ->
                each instanceof TextInputControl
                    || each instanceof CheckBox
                    || each instanceof ComboBoxBase
                    || each instanceof Slider)
        .map(Node::getId)
        .toList();
  }

  @Override
  public void close() {
    if (stage != null) {
      run(stage::close);
      stage = null;
    }
  }
}
