package dev.shownif.swing.grid;

import dev.shownif.model.Bounds;
import dev.shownif.model.Type;
import dev.shownif.present.Row;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Look;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.awt.Dimension;
import java.awt.event.MouseEvent;
import java.math.BigDecimal;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.SwingUtilities;

/** A number field with a slider beside it, where there is room. A drag is one undo step. */
@SuppressWarnings("serial")
final class SliderControl extends JPanel {
  /** A slider has at least this many steps, and fewer than ten times as many. */
  private static final int STEPS = 100;

  private final Row row;
  private final Bounds bounds;

  /** The power of ten that one step is, so that a drag gives round numbers. */
  private final int exponent;

  private final ValueField field;
  private final JSlider slider =
      new JSlider() {
        @Override
        protected void processMouseEvent(MouseEvent event) {
          // The look and feel's own listener writes, so the gesture must be around that.
          boolean left = SwingUtilities.isLeftMouseButton(event);
          if (left && event.getID() == MouseEvent.MOUSE_PRESSED && isEnabled()) {
            beginDrag();
          }
          super.processMouseEvent(event);
          if (left && event.getID() == MouseEvent.MOUSE_RELEASED) {
            endDrag();
          }
        }
      };
  private Disposable drag = Disposable.disposed();
  private int shownStep;
  private boolean showing;

  SliderControl(Row row) {
    super(null);
    this.row = row;
    this.bounds = row.property().softLimits();
    int finest = (int) Math.floor(Math.log10((bounds.max() - bounds.min()) / STEPS));
    this.exponent =
        row.property().type().kind() == Type.Kind.INTEGER ? Math.max(0, finest) : finest;
    this.field = ValueField.of(row);
    field.setName(row.property().name());
    slider.setName(row.property().name() + ".slider");
    slider.setOpaque(false);
    slider.setMaximum((int) Math.round((bounds.max() - bounds.min()) / Math.pow(10, exponent)));
    setOpaque(false);
    add(field);
    add(slider);
    Bindings.bind(this, row.values(), value -> showValue());
    Bindings.of(this).add(Disposable.fromRunnable(() -> drag.dispose()));
    slider.addChangeListener(event -> write());
  }

  static boolean suits(Row row) {
    Bounds bounds = row.property().softLimits();
    return Controls.isNumber(row.property().type())
        && bounds.isFinite()
        && Double.isFinite(bounds.max() - bounds.min());
  }

  private void beginDrag() {
    RowView view = RowView.around(this);
    drag.dispose();
    drag = row.beginGesture();
    if (view != null) {
      view.hold(true);
      drag = new CompositeDisposable(drag, Disposable.fromRunnable(() -> view.hold(false)));
    }
  }

  private void endDrag() {
    drag.dispose();
    showValue();
  }

  private void showValue() {
    if (drag.isDisposed()) {
      double value = row.get() instanceof Number number ? number.doubleValue() : bounds.min();
      showing = true;
      slider.setValue((int) Math.rint((value - bounds.min()) / Math.pow(10, exponent)));
      showing = false;
      shownStep = slider.getValue();
    }
  }

  /** A press that does not move the knob leaves a value between two steps as it is. */
  private void write() {
    if (!showing && slider.getValue() != shownStep) {
      shownStep = slider.getValue();
      BigDecimal value =
          BigDecimal.valueOf(bounds.min()).add(BigDecimal.valueOf(shownStep, -exponent));
      RowView.attempt(this, () -> row.set(Math.min(bounds.max(), value.doubleValue())));
    }
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(Look.px(200), field.getPreferredSize().height);
  }

  /** The field is as wide as one axis of a vector, so that the two line up. */
  @Override
  public void doLayout() {
    int gap = Look.px(4);
    int width = Math.max(Look.px(52), Math.min(Look.px(96), (getWidth() - 2 * gap) / 3));
    slider.setVisible(getWidth() - width >= Look.px(56));
    field.setBounds(0, 0, slider.isVisible() ? width : getWidth(), getHeight());
    slider.setBounds(width + gap, 0, getWidth() - width - gap, getHeight());
  }
}
