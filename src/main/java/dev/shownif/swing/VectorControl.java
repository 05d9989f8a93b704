package dev.shownif.swing;

import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.present.Presenter;
import dev.shownif.present.Row;
import io.reactivex.rxjava3.core.Observable;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** A field for each number of a tuple. With several objects, one axis is written at a time. */
@SuppressWarnings("serial")
final class VectorControl extends JPanel {
  private final Row row;
  private final Type element;
  private final int size;
  private final List<ValueField> fields = new ArrayList<>();

  VectorControl(Row row) {
    this(row, "XYZW");
  }

  VectorControl(Row row, String axes) {
    super(new GridLayout(1, 0, Look.px(4), 0));
    this.row = row;
    this.element = row.property().type().element().orElseThrow();
    this.size = row.property().type().size();
    setOpaque(false);
    for (int i = 0; i < size; i++) {
      int axis = i;
      ValueField field = new ValueField(text -> write(axis, text));
      field.setName(row.property().name() + "." + axes.charAt(axis));
      field.setToolTipText(String.valueOf(axes.charAt(axis)));
      field.getAccessibleContext().setAccessibleName(Wording.label(row) + " " + axes.charAt(axis));
      fields.add(field);
      add(field);
    }
    // The row's own stream is silent while it stays "different", yet single axes may then change.
    Stream<Observable<Optional<Object>>> each =
        row.presenters().stream()
            .map(presenter -> presenter.node().map(ValueNode::values).orElseGet(row::values));
    Bindings.bind(this, Observable.merge(each.toList()), value -> showAxes());
  }

  private void showAxes() {
    for (int axis = 0; axis < size; axis++) {
      Set<@Nullable Object> values = new HashSet<>();
      for (Presenter presenter : row.presenters()) {
        values.add(
            presenter.get() instanceof List<?> list && axis < list.size() ? list.get(axis) : null);
      }
      fields.get(axis).show(element, values.size() == 1 ? values.iterator().next() : Row.DIFFERENT);
    }
  }

  private void write(int axis, String text) {
    Object number = Typing.withinLimits(row, element.parse(text));
    row.update(
        old -> {
          List<@Nullable Object> numbers =
              new ArrayList<>(old instanceof List<?> list ? list : Collections.nCopies(size, 0));
          numbers.set(axis, number);
          return numbers;
        });
  }
}
