package dev.shownif.swing.grid;

import dev.shownif.present.Row;
import dev.shownif.present.view.SliderScale;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Look;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.awt.Dimension;
import java.awt.event.MouseEvent;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.SwingUtilities;

/** A number field with a slider beside it, where there is room. A drag is one undo step. */
@SuppressWarnings("serial")
final class SliderControl extends JPanel {
  private final Row row;
  private final SliderScale scale;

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
    this.scale = SliderScale.of(row.property());
    this.field = ValueField.of(row);
    field.setName(row.property().name());
    slider.setName(row.property().name() + ".slider");
    slider.setOpaque(false);
    slider.setMaximum(scale.last());
    setOpaque(false);
    add(field);
    add(slider);
    Bindings.bind(this, row.values(), value -> showValue());
    Bindings.of(this).add(Disposable.fromRunnable(() -> drag.dispose()));
    slider.addChangeListener(event -> write());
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

      showing = true;
      slider.setValue(scale.stepOf(row.get()));
      showing = false;
      shownStep = slider.getValue();
    }
  }

  /** A press that does not move the knob leaves a value between two steps as it is. */
  private void write() {
    if (!showing && slider.getValue() != shownStep) {
      shownStep = slider.getValue();
      RowView.attempt(this, () -> row.set(scale.valueAt(shownStep)));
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
