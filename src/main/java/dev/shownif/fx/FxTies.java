package dev.shownif.fx;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Strings;
import dev.shownif.expr.eval.Sameness;
import dev.shownif.fx.sheet.Styles;
import dev.shownif.model.Type;
import dev.shownif.present.view.Colors;
import dev.shownif.present.view.FormField;
import dev.shownif.present.view.FormText;
import dev.shownif.present.view.Options;
import dev.shownif.present.view.SliderScale;
import dev.shownif.present.view.TextBox;
import dev.shownif.present.view.Typing;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Ties the value of each kind of JavaFX control to a member, both ways. */
final class FxTies {
  private final FormField field;
  private final Node control;

  /**
   * Whether the control is being given the member's value, so that its listeners are not the user.
   */
  private boolean showing;

  private @Nullable Object shown;

  /** The control's own tooltip, while a refusal stands in its place. */
  private @Nullable Tooltip ownTooltip;

  private boolean refused;

  private FxTies(FormField field, Node control) {
    this.field = field;
    this.control = control;
  }

  /** Listens to a control, and returns what shows a value in it. */
  static Consumer<@Nullable Object> of(Node control, FormField field) {
    FxTies ties = new FxTies(field, control);
    Consumer<@Nullable Object> show = ties.tie();
    return value -> {
      if (!Sameness.areEqual(ties.shown, value) && !(control instanceof TextInputControl)) {
        ties.explain(null);
      }
      ties.shown = value;
      ties.showing = true;
      try {
        show.accept(value);
      } finally {
        ties.showing = false;
      }
    };
  }

  private Consumer<@Nullable Object> tie() {
    if (control instanceof TextInputControl text) {
      return text(text);
    } else if (control instanceof CheckBox box) {
      return toggle(box.selectedProperty());
    } else if (control instanceof ToggleButton button) {
      return toggle(button.selectedProperty());
    } else if (control instanceof ChoiceBox<?> choice) {
      return choice(choice.getItems(), choice.valueProperty());
    } else if (control instanceof ComboBox<?> choice) {
      return choice(choice.getItems(), choice.valueProperty());
    } else if (control instanceof ColorPicker picker) {
      return colorPicker(picker);
    } else if (control instanceof DatePicker picker) {
      return datePicker(picker);
    } else if (control instanceof Slider slider) {
      return slider(slider);
    } else if (control instanceof Spinner<?> spinner) {
      return spinner(spinner);
    } else if (control instanceof Label label) {
      return value -> label.setText(Typing.shown(field.property().type(), value).text());
    }
    return value -> {};
  }

  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // The program has chosen a control for the member's type.
  private static <T> T untyped(Object typed) {
    return (T) typed;
  }

  /** A refused value is taken back, and the reason stands as the tooltip until the next edit. */
  private Consumer<@Nullable Object> both(
      Property<@Nullable Object> property,
      UnaryOperator<@Nullable Object> toControl,
      UnaryOperator<@Nullable Object> toMember) {
    property.addListener(
        (source, before, now) -> {
          if (!showing) {
            explain(field.write(old -> toMember.apply(now)));
          }
        });
    return value -> property.setValue(toControl.apply(value));
  }

  private void explain(@Nullable String reason) {
    if (control instanceof Control marked && (reason != null || refused)) {
      ownTooltip = refused ? ownTooltip : marked.getTooltip();
      refused = reason != null;
      marked.setTooltip(refused ? new Tooltip(reason) : ownTooltip);
    }
  }

  private Consumer<@Nullable Object> toggle(BooleanProperty selected) {
    return both(
        untyped(selected),
        value -> Boolean.TRUE.equals(Options.tick(value)),
        on -> Options.ticked(field.property(), Boolean.TRUE.equals(on)));
  }

  private Consumer<@Nullable Object> choice(List<?> items, Property<?> chosen) {
    if (items.isEmpty()) {
      FxTies.<List<Object>>untyped(items).addAll(field.items());
    }
    return both(
        untyped(chosen),
        value -> Optional.ofNullable(field.itemFor(items, value)).orElse(value),
        field::valueOf);
  }

  private Consumer<@Nullable Object> slider(Slider slider) {
    SliderScale scale =
        SliderScale.suits(field.property()) ? SliderScale.of(field.property()) : null;
    if (scale != null) {
      slider.setMin(scale.bounds().min());
      slider.setMax(scale.bounds().max());
      slider.setBlockIncrement(
          Math.min(slider.getBlockIncrement(), Math.pow(10, scale.exponent() + 1)));
    }
    slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> field.setGesture(true));
    slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> field.setGesture(false));
    boolean whole = field.property().type().kind() == Type.Kind.INTEGER;
    return both(
        untyped(slider.valueProperty()),
        value -> value instanceof Number number ? number : slider.getMin(),
        moved ->
            whole
                ? Math.rint(slider.getValue())
                : scale != null ? scale.valueAt(scale.stepOf(moved)) : slider.getValue());
  }

  private Consumer<@Nullable Object> spinner(Spinner<?> spinner) {
    Type type = field.property().type();
    if (Typing.isNumber(type) || spinner.getValueFactory() == null) {
      checkArgument(
          Typing.isNumber(type) || Number.class.isAssignableFrom(type.javaClass()),
          "a spinner for a %s needs a value factory",
          type);
      spinner.setValueFactory(
          untyped(
              new MemberSteps(
                  field.property(),
                  spinner.getValueFactory(),
                  reason -> {
                    explain(reason);
                    Platform.runLater(spinner::cancelEdit);
                  })));
    }
    return both(untyped(spinner.getValueFactory().valueProperty()), value -> value, field::valueOf);
  }

  private Consumer<@Nullable Object> colorPicker(ColorPicker picker) {
    Class<?> held = field.property().type().javaClass();
    checkArgument(Colors.isColor(held), "a colour picker cannot edit the %s", field.property());
    return both(
        untyped(picker.valueProperty()),
        value ->
            value == null || value instanceof Color
                ? value
                : Colors.unpack(Color.class, Colors.pack(value)),
        chosen ->
            chosen == null || held.isInstance(chosen)
                ? chosen
                : Colors.unpack(held, Colors.pack(chosen)));
  }

  private Consumer<@Nullable Object> datePicker(DatePicker picker) {
    checkArgument(
        field.property().type().javaClass() == LocalDate.class,
        "a date picker cannot edit the %s",
        field.property());
    StringConverter<LocalDate> own = picker.getConverter();
    picker.setConverter(
        new StringConverter<>() {
          @Override
          public String toString(LocalDate date) {
            return own.toString(date);
          }

          @Override
          public LocalDate fromString(String text) {
            try {
              // Two digits of a year would not read back as the same one.
              return text.equals(toString(picker.getValue()))
                  ? picker.getValue()
                  : own.fromString(text);
            } catch (DateTimeException refused) {
              explain("Expected a date such as " + toString(LocalDate.of(2030, 1, 31)));
              Platform.runLater(() -> picker.getEditor().setText(toString(picker.getValue())));
              return picker.getValue();
            }
          }
        });
    return both(untyped(picker.valueProperty()), value -> value, value -> value);
  }

  private Consumer<@Nullable Object> text(TextInputControl input) {
    FormText text =
        new FormText(
            field, new Typed(input), input instanceof TextArea || input instanceof PasswordField);
    input.getStylesheets().add(Styles.SHEET);
    input.textProperty().addListener((source, before, now) -> text.edited());
    input.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER && input instanceof TextField) {
            text.finish();
          }
        });
    input
        .focusedProperty()
        .addListener(
            (source, before, now) -> {
              if (!now) {
                text.finish();
              }
            });
    return text::show;
  }

  private final class Typed implements TextBox {
    private final TextInputControl input;

    Typed(TextInputControl input) {
      this.input = input;
    }

    @Override
    public String text() {
      return Strings.nullToEmpty(input.getText());
    }

    @Override
    public void replace(String text) {
      int caret = input.getCaretPosition();
      input.setText(text);
      input.positionCaret(caret);
    }

    @Override
    public void mark(@Nullable String reason) {
      input.pseudoClassStateChanged(Styles.REFUSED, reason != null);
      explain(reason);
    }

    @Override
    public boolean isFocused() {
      return input.isFocused();
    }
  }
}
