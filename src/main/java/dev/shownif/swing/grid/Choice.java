package dev.shownif.swing.grid;

import dev.shownif.model.Option;
import dev.shownif.present.Row;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Look;
import dev.shownif.swing.look.Wording;
import dev.shownif.text.io.Printable;
import java.awt.Component;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** One of a property's options, by its label. A value that is none of them is shown as it is. */
@SuppressWarnings("serial")
final class Choice extends JComboBox<Option> {
  private final Row row;
  private boolean showing;

  Choice(Row row) {
    super(row.property().options().toArray(Option[]::new));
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
    Bindings.bind(this, row.values(), value -> show(value.orElse(null)));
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
      RowView.attempt(this, () -> row.set(chosen.value()));
      show(row.get());
    }
  }

  private void show(@Nullable Object value) {
    showing = true;
    getModel()
        .setSelectedItem(
            row.property().options().stream()
                .filter(option -> isSame(option.value(), value))
                .findFirst()
                .orElseGet(() -> new Option(spell(value), Row.DIFFERENT)));
    showing = false;
    setForeground(
        getSelectedIndex() < 0 ? Look.muted() : UIManager.getColor("ComboBox.foreground"));
  }

  private static boolean isSame(Object option, @Nullable Object value) {
    return option.equals(value)
        || (option instanceof Number one
            && value instanceof Number other
            && one.getClass() != other.getClass()
            && one.floatValue() == other.floatValue());
  }

  private String spell(@Nullable Object value) {
    if (value == null || value.equals("")) {
      return "Not set";
    }
    return Row.DIFFERENT.equals(value)
        ? Wording.DIFFERENT
        : Typing.write(row.property().type(), value);
  }
}
