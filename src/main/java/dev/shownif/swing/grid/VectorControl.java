package dev.shownif.swing.grid;

import dev.shownif.model.ValueNode;
import dev.shownif.present.Presenter;
import dev.shownif.present.Row;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Look;
import dev.shownif.swing.look.Wording;
import io.reactivex.rxjava3.core.Observable;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** A field for each axis of a value. With several objects, the other axes stay as each has them. */
@SuppressWarnings("serial")
final class VectorControl extends JPanel {
  private final Row row;
  private final Axes axes;
  private final List<ValueField> fields = new ArrayList<>();

  VectorControl(Row row) {
    super(new GridLayout(1, 0, Look.px(4), 0));
    this.row = row;
    this.axes = Axes.of(row).orElseThrow();
    setOpaque(false);
    for (String name : axes.names()) {
      int axis = fields.size();
      ValueField field = new ValueField(text -> write(axis, text));
      field.setName(row.property().name() + "." + name);
      field.setToolTipText(name);
      field.getAccessibleContext().setAccessibleName(Wording.label(row) + " " + name);
      fields.add(field);
      add(field);
    }
    // The row's own stream is silent while it stays "different", yet single axes may then change.
    Stream<Observable<Optional<Object>>> each =
        row.presenters().stream()
            .map(presenter -> presenter.node().map(ValueNode::values).orElseGet(row::values));
    Bindings.bind(this, Observable.merge(each.map(one -> one.skip(1)).toList()), any -> showAxes());
    showAxes();
  }

  private void showAxes() {
    for (int axis = 0; axis < fields.size(); axis++) {
      Set<@Nullable Object> values = new HashSet<>();
      for (Presenter presenter : row.presenters()) {
        values.add(axes.get(presenter.get(), axis));
      }
      Object shared = values.size() == 1 ? values.iterator().next() : Row.DIFFERENT;
      fields.get(axis).show(axes.element(), shared);
    }
  }

  private void write(int axis, String text) {
    Object number = Typing.withinLimits(row, axes.element().parse(text));
    row.update(old -> axes.with(old, axis, number));
  }
}
