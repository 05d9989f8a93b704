package dev.shownif.fx.sheet;

import dev.shownif.present.view.Filter;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The search box and the switches above the rows. */
public final class FilterBox extends HBox {
  private final TextField search = new TextField();
  private final CheckBox showHidden = new CheckBox("Show hidden");
  private final CheckBox changedOnly = new CheckBox("Changed");

  FilterBox(RowsPane rows) {
    search.setId("search");
    search.setPromptText("Search properties");
    search.setAccessibleText("Search properties");
    search.textProperty().addListener((source, before, now) -> rows.filter(filter()));
    search.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.ENTER) {
            rows.focusLine(0);
            event.consume();
          } else if (event.getCode() == KeyCode.ESCAPE && !search.getText().isEmpty()) {
            search.clear();
            event.consume();
          }
        });
    showHidden.setId("showHidden");
    showHidden.setAccessibleText("Show hidden properties");
    showHidden.setMinWidth(USE_PREF_SIZE);
    showHidden.selectedProperty().addListener((source, before, now) -> rows.filter(filter()));

    changedOnly.setId("changedOnly");
    changedOnly.setAccessibleText("List only changed properties");
    changedOnly.setMinWidth(USE_PREF_SIZE);
    changedOnly.selectedProperty().addListener((source, before, now) -> rows.filter(filter()));
    getChildren().addAll(search, showHidden, changedOnly);
    getStyleClass().add("toolbar");
    setHgrow(search, Priority.ALWAYS);
  }

  Filter filter() {
    return new Filter(search.getText(), showHidden.isSelected(), changedOnly.isSelected());
  }

  void set(Filter filter) {
    search.setText(filter.search());
    showHidden.setSelected(filter.showsHidden());
    changedOnly.setSelected(filter.changedOnly());
  }

  /** Puts the keyboard in the search box. */
  public void focusSearch() {
    search.requestFocus();
    search.selectAll();
  }

  /** Puts text in the search box. */
  public void setSearch(String text) {
    search.setText(text);
  }

  /** Says whether hidden rows are listed. */
  public void setShowsHidden(boolean shows) {
    showHidden.setSelected(shows);
  }
}
