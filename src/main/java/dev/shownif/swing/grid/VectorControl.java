package dev.shownif.swing.grid;

import dev.shownif.present.Row;
import dev.shownif.present.view.Axes;
import dev.shownif.present.view.Flags;
import dev.shownif.present.view.Typing;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Look;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JPanel;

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
      ValueField field = new ValueField(text -> axes.write(row, axis, text));
      field.setName(row.property().name() + "." + name);
      field.setToolTipText(name);
      field.getAccessibleContext().setAccessibleName(Wording.label(row) + " " + name);
      fields.add(field);
      add(field);
    }
    Bindings.bind(this, Flags.changesOfEach(row), any -> showAxes());
    showAxes();
  }

  private void showAxes() {
    for (int axis = 0; axis < fields.size(); axis++) {
      fields.get(axis).show(Typing.shown(axes.element(), axes.common(row, axis)));
    }
  }
}
