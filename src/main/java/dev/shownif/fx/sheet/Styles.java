package dev.shownif.fx.sheet;

import static java.util.Objects.requireNonNull;

import dev.shownif.text.io.Printable;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;

/** The stylesheet, and the states that it knows. */
public final class Styles {
  /** The address of the stylesheet. */
  public static final String SHEET =
      requireNonNull(Styles.class.getResource("sheet.css")).toExternalForm();

  /** Of a text control whose text was refused. */
  public static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");

  static final PseudoClass OVERRIDDEN = PseudoClass.getPseudoClass("overridden");
  static final PseudoClass HIDDEN = PseudoClass.getPseudoClass("hidden");
  static final PseudoClass EXPLAINED = PseudoClass.getPseudoClass("explained");
  static final PseudoClass EXPANDED = PseudoClass.getPseudoClass("expanded");

  private Styles() {}

  /** Returns a label that wraps, and takes no underscore for a mnemonic. */
  static Label label(String text, String styleClass) {
    Label label = new Label(brief(text));
    label.setWrapText(true);
    label.getStyleClass().add(styleClass);
    return label;
  }

  static String brief(String text) {
    return Printable.line(Printable.shorten(text, 600));
  }

  /** Returns a button that is only a shape, which the stylesheet gives for its class. */
  static Button button(String styleClass, String name, Runnable action) {
    Region shape = new Region();
    shape.getStyleClass().add("shape");
    Button button = new Button(null, shape);
    button.getStyleClass().setAll("quiet", styleClass);
    button.setAccessibleText(name);
    button.setOnAction(event -> action.run());
    return button;
  }

  /** Gives a control a tooltip when the pointer first comes, since each is a window of its own. */
  static void tooltip(Node control, Supplier<String> text) {
    control.setOnMouseEntered(
        event -> {
          String now = Printable.shorten(text.get(), 3_000);
          Tooltip tooltip = now.isBlank() ? null : new Tooltip(now);
          if (tooltip != null) {
            tooltip.setWrapText(true);
            tooltip.setMaxWidth(480);
          }
          if (control instanceof Control own) {
            own.setTooltip(tooltip);
          } else if (tooltip != null) {
            Tooltip.install(control, tooltip);
          }
        });
  }

  /** Shows a node, or hides it and gives up its room. */
  public static void setShown(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }
}
