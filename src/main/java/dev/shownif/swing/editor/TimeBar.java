package dev.shownif.swing.editor;

import static com.google.common.base.Preconditions.checkArgument;

import dev.shownif.model.Bounds;
import dev.shownif.model.Type;
import dev.shownif.present.view.Typing;
import dev.shownif.swing.grid.ValueField;
import dev.shownif.swing.look.Look;
import java.awt.BorderLayout;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;

/** The time at which samples are read. It is shown only where there are some. */
@SuppressWarnings("serial")
final class TimeBar extends JPanel {
  /** The slider moves by whole frames, unless the range is too short or too long for that. */
  private static final Bounds WHOLE_FRAMES = new Bounds(10, 100_000);

  private static final int STEPS = 100;

  private final JSlider slider = new JSlider();
  private final ValueField field = new ValueField(this::type);
  private final JButton usual = new JButton("Reset");
  private Consumer<OptionalDouble> mover = time -> {};
  private Bounds range = new Bounds(0, 0);
  private boolean showing;

  TimeBar() {
    super(new BorderLayout(Look.px(8), 0));
    JLabel label = new JLabel("Time");
    label.setLabelFor(slider);
    slider.setName("time");
    slider.addChangeListener(event -> slide());
    field.setName("time.value");
    field.setColumns(5);
    field.getAccessibleContext().setAccessibleName("Time");
    setBorder(Look.padding(6, 10));
    add(label, BorderLayout.WEST);
    add(slider, BorderLayout.CENTER);
    usual.setName("time.default");
    usual.setToolTipText("Show the default values, and not the samples at a time");
    usual.addActionListener(event -> moveTo(OptionalDouble.empty()));
    JPanel end = new JPanel(new BorderLayout(Look.px(6), 0));
    end.add(field, BorderLayout.CENTER);
    end.add(usual, BorderLayout.EAST);
    add(end, BorderLayout.EAST);
    setVisible(false);
  }

  void show(Optional<Bounds> samples, OptionalDouble time, Consumer<OptionalDouble> newMover) {
    setVisible(samples.isPresent());
    mover = newMover;
    range = samples.orElse(range);
    double length = range.max() - range.min();
    showing = true;
    slider.setMaximum(WHOLE_FRAMES.contains(length) ? (int) Math.ceil(length) : STEPS);
    showing = false;
    showTime(time);
  }

  private double step() {
    double length = range.max() - range.min();
    return WHOLE_FRAMES.contains(length) ? 1 : length / STEPS;
  }

  private void slide() {
    if (!showing) {
      double time = range.min() + slider.getValue() * step();
      moveTo(OptionalDouble.of(Math.min(range.max(), Math.rint(time * 1e6) / 1e6)));
    }
  }

  private void type(String text) {
    Object typed = text.isBlank() ? null : Type.DOUBLE.parse(text);
    checkArgument(typed == null || Double.isFinite((Double) typed), "expected a time");
    moveTo(typed == null ? OptionalDouble.empty() : OptionalDouble.of((Double) typed));
  }

  private void moveTo(OptionalDouble time) {
    mover.accept(time);
    showTime(time);
  }

  /** Until a time is chosen, attributes have their default values and not their first samples. */
  private void showTime(OptionalDouble time) {
    showing = true;
    slider.setValue((int) Math.rint((time.orElse(range.min()) - range.min()) / step()));
    showing = false;
    field.show(
        time.isPresent() ? Typing.number(time.getAsDouble()) : "",
        time.isPresent() ? "" : "Default");
    usual.setEnabled(time.isPresent());
  }
}
