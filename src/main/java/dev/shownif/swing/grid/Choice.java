package dev.shownif.swing.grid;

import dev.shownif.model.Option;
import dev.shownif.present.Row;
import dev.shownif.present.view.Options;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Look;
import dev.shownif.text.io.Printable;
import java.awt.Component;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.UIManager;

/**
 * One of a row's options or subtypes, by its label. A value that is none of them is shown as it is.
 */
@SuppressWarnings("serial")
final class Choice extends JComboBox<Option> {
  private final Row row;
  private boolean showing;

  Choice(Row row) {
    super(Options.of(row).toArray(Option[]::new));
    this.row = row;
    setMaximumRowCount(16);
    setPrototypeDisplayValue(new Option("Option", ""));
    setRenderer(
        Look.plain(
            new DefaultListCellRenderer() {
              @Override
              public Component getListCellRendererComponent(
                  JList<?> list, Object value, int index, boolean selected, boolean focused) {
                String label = value instanceof Option option ? Printable.line(option.label()) : "";
                return super.getListCellRendererComponent(
                    list, label.isEmpty() ? " " : label, index, selected, focused);
              }
            }));
    setKeySelectionManager((key, model) -> startingWith(key));
    addActionListener(event -> write());
    Bindings.bind(this, row.values(), value -> showChosen());
  }

  private int startingWith(char key) {
    for (int step = 1; step <= getItemCount(); step++) {
      int index = (getSelectedIndex() + step) % getItemCount();
      if (getItemAt(index).label().regionMatches(true, 0, String.valueOf(key), 0, 1)) {
        return index;
      }
    }
    return -1;
  }

  private void write() {
    if (!showing && getSelectedIndex() >= 0) {
      Option chosen = getItemAt(getSelectedIndex());
      RowView.attempt(this, () -> Options.choose(row, chosen));
      showChosen();
    }
  }

  private void showChosen() {
    showing = true;
    getModel().setSelectedItem(Options.chosen(row));
    showing = false;
    setForeground(
        getSelectedIndex() < 0 ? Look.muted() : UIManager.getColor("ComboBox.foreground"));
  }
}
