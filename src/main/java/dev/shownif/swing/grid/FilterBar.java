package dev.shownif.swing.grid;

import dev.shownif.present.view.Filter;
import dev.shownif.swing.look.Glyph;
import dev.shownif.swing.look.HintedField;
import dev.shownif.swing.look.Keys;
import dev.shownif.swing.look.Look;
import java.awt.BorderLayout;
import java.awt.event.KeyEvent;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.KeyStroke;

/** The search box and the switches above the rows. */
@SuppressWarnings("serial")
public final class FilterBar extends JPanel {
  private final HintedField search = new HintedField();
  private final JCheckBox showHidden = new JCheckBox("Show hidden");
  private final JCheckBox changedOnly = new JCheckBox("Changed");
  private final RowsPanel rows;
  private boolean setting;

  FilterBar(RowsPanel rows) {
    super(new BorderLayout(Look.px(8), 0));
    this.rows = rows;
    search.setName("search");
    search.setHint("Search properties");
    search.getAccessibleContext().setAccessibleName("Search properties");
    search.putClientProperty("JTextField.leadingIcon", Glyph.SEARCH);
    search.putClientProperty("JTextField.showClearButton", true);
    search.onEdit(this::tell);
    search.addActionListener(event -> rows.focusFirst());
    Keys.bind(search, KeyStroke.getKeyStroke(KeyEvent.VK_DOWN, 0), rows::focusFirst);
    Keys.bind(
        search,
        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
        () -> !search.getText().isEmpty(),
        () -> search.setText(""));
    showHidden.setName("showHidden");
    showHidden.setToolTipText("List hidden properties too, with what hides them");
    showHidden.addItemListener(event -> tell());

    changedOnly.setName("changedOnly");
    changedOnly.setToolTipText("List only the properties that have been changed");
    changedOnly.addItemListener(event -> tell());
    JPanel switches = Controls.strip();
    switches.add(showHidden, BorderLayout.WEST);
    switches.add(changedOnly, BorderLayout.EAST);
    setBorder(Look.padding(8, 8));
    add(search, BorderLayout.CENTER);
    add(switches, BorderLayout.EAST);
  }

  Filter filter() {
    return new Filter(search.getText(), showHidden.isSelected(), changedOnly.isSelected());
  }

  private void tell() {
    if (!setting) {
      rows.filter(filter());
    }
  }

  /** Sets all three, and has the rows listed once. */
  void set(Filter filter) {
    if (!filter.equals(filter())) {
      setting = true;
      search.setText(filter.search());
      showHidden.setSelected(filter.showsHidden());
      changedOnly.setSelected(filter.changedOnly());
      setting = false;
      tell();
    }
  }

  /** Puts the keyboard in the search box. */
  public void focusSearch() {
    search.requestFocusInWindow();
    search.selectAll();
  }

  public void setSearch(String text) {
    set(new Filter(text, showHidden.isSelected(), changedOnly.isSelected()));
  }

  public void setShowsHidden(boolean shows) {
    showHidden.setSelected(shows);
  }

  /** Says whether only the rows that have been changed are listed. */
  public void setChangedOnly(boolean only) {
    changedOnly.setSelected(only);
  }
}
