package dev.shownif.swing.grid;

import dev.shownif.model.Option;
import dev.shownif.present.Row;
import dev.shownif.present.view.Flags;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Look;
import java.awt.Component;
import java.awt.Point;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.swing.JCheckBox;
import javax.swing.JPanel;

/** A check box for each constant of a set, on as many lines as they need. */
@SuppressWarnings("serial")
final class FlagBoxes extends JPanel {
  FlagBoxes(Row row) {
    super(null);
    setOpaque(false);
    Map<Option, JCheckBox> boxes = new LinkedHashMap<>();
    Runnable show =
        () -> boxes.forEach((flag, box) -> Controls.showTick(box, Flags.has(row, flag)));
    for (Option flag : Flags.of(row)) {
      JCheckBox box = Controls.box(flag.label());
      box.setName(row.property().name() + "." + flag.value());
      box.getAccessibleContext().setAccessibleName(Wording.label(row) + " " + flag.label());
      box.addActionListener(
          event -> {
            RowView.attempt(box, () -> Flags.set(row, flag, box.isSelected()));
            show.run();
          });
      boxes.put(flag, box);
      add(box);
    }
    Bindings.bind(this, Flags.changesOfEach(row), any -> show.run());
    show.run();
  }

  /** Places the boxes for a width, and returns the height that they take. */
  int heightAt(int width) {
    int line = Look.px(22);
    Point at = new Point();
    for (Component box : getComponents()) {
      int wanted = Math.min(width, box.getPreferredSize().width);
      at = at.x + wanted > width ? new Point(0, at.y + line) : at;
      box.setBounds(at.x, at.y, wanted, line);
      at.x += wanted + Look.px(10);
    }
    return at.y + line;
  }

  @Override
  public void doLayout() {
    heightAt(getWidth());
  }
}
