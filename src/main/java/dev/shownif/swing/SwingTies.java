package dev.shownif.swing;

import static java.util.Objects.requireNonNullElse;

import dev.shownif.expr.eval.Sameness;
import dev.shownif.model.Bounds;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.present.view.FormField;
import dev.shownif.present.view.FormText;
import dev.shownif.present.view.Options;
import dev.shownif.present.view.SliderScale;
import dev.shownif.present.view.TextBox;
import dev.shownif.present.view.Typing;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.look.HintedField;
import dev.shownif.swing.look.Look;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import javax.swing.JLabel;
import javax.swing.JPasswordField;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.SpinnerNumberModel;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** Ties the value of each kind of Swing control to a member, both ways. */
final class SwingTies {
  private final FormField field;

  /**
   * Whether the control is being given the member's value, so that its listeners are not the user.
   */
  private boolean showing;

  private @Nullable Object shown;

  private SwingTies(FormField field) {
    this.field = field;
  }

  /** Listens to a control, and returns what shows a value in it. */
  static Consumer<@Nullable Object> of(JComponent control, FormField field) {
    SwingTies ties = new SwingTies(field);
    Consumer<@Nullable Object> show = ties.tie(control);
    return value -> {
      if (!Sameness.areEqual(ties.shown, value) && !(control instanceof JTextComponent)) {
        explain(control, null);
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

  private Consumer<@Nullable Object> tie(JComponent control) {
    if (control instanceof JFormattedTextField formatted) {
      // Only its own format can read its text.
      formatted.addPropertyChangeListener(
          "value", event -> write(formatted, () -> field.valueOf(formatted.getValue())));
      return value -> {
        if (!Sameness.areEqual(formatted.getValue(), value)) {
          formatted.setValue(value);
        }
      };
    } else if (control instanceof JTextComponent text) {
      return text(text);
    } else if (control instanceof JToggleButton toggle) {
      toggle.addItemListener(
          event -> write(toggle, () -> Options.ticked(field.property(), toggle.isSelected())));
      return value -> toggle.setSelected(Boolean.TRUE.equals(Options.tick(value)));
    } else if (control instanceof JComboBox<?> choice) {
      return choice(choice);
    } else if (control instanceof JSlider slider) {
      return slider(slider);
    } else if (control instanceof JSpinner spinner) {
      return spinner(spinner);
    } else if (control instanceof JLabel label) {
      return value ->
          Look.plain(label).setText(Typing.shown(field.property().type(), value).text());
    }
    return value -> {};
  }

  /** A refused value is taken back, and the reason stands as the tooltip until the next edit. */
  private void write(JComponent control, Supplier<@Nullable Object> value) {
    if (!showing) {
      explain(control, field.write(old -> value.get()));
    }
  }

  private static void explain(JComponent control, @Nullable String reason) {
    if (control.getClientProperty(SwingTies.class) instanceof Optional<?> own) {
      control.setToolTipText((String) own.orElse(null));
    }
    control.putClientProperty(
        SwingTies.class, reason == null ? null : Optional.ofNullable(control.getToolTipText()));
    if (reason != null) {
      control.setToolTipText(Wording.tooltip(reason));
    }
  }

  private Consumer<@Nullable Object> text(JTextComponent control) {
    FormText text =
        new FormText(
            field,
            new Text(control),
            !(control instanceof JTextField) || control instanceof JPasswordField);
    HintedField.onEdit(control, text::edited);
    if (control instanceof JTextField line) {
      // Unlike an action listener, this leaves Enter to the window's default button too.
      line.addKeyListener(
          new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
              if (event.getKeyCode() == KeyEvent.VK_ENTER) {
                text.finish();
              }
            }
          });
    }
    control.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            text.finish();
          }
        });
    return text::show;
  }

  private static final class Text implements TextBox {
    private final JTextComponent control;
    private @Nullable Color usual;

    Text(JTextComponent control) {
      this.control = control;
    }

    @Override
    public String text() {
      return control.getText();
    }

    @Override
    public void replace(String text) {
      int caret = control.getCaretPosition();
      try {
        control.setText(text);
        control.setCaretPosition(Math.min(caret, control.getDocument().getLength()));
      } catch (IllegalStateException inNotification) {
        // One of the program's own listeners to this text has written the member.
        EventQueue.invokeLater(() -> replace(text));
      }
    }

    @Override
    public void mark(@Nullable String reason) {
      usual = requireNonNullElse(usual, control.getForeground());
      control.setForeground(reason == null ? usual : Look.error());
      usual = reason == null ? null : usual;
      control.putClientProperty("JComponent.outline", reason == null ? null : "error");
      explain(control, reason);
    }

    @Override
    public boolean isFocused() {
      return control.isFocusOwner();
    }
  }

  @SuppressWarnings("unchecked") // A combo box without items takes those of the member's type.
  private Consumer<@Nullable Object> choice(JComboBox<?> choice) {
    if (choice.getItemCount() == 0) {
      field.items().forEach(((JComboBox<Object>) choice)::addItem);
    }
    choice.addActionListener(event -> write(choice, () -> field.valueOf(choice.getSelectedItem())));
    return value -> {
      Object item =
          field.itemFor(
              IntStream.range(0, choice.getItemCount()).mapToObj(choice::getItemAt).toList(),
              value);
      choice.getModel().setSelectedItem(item != null ? item : value);
    };
  }

  private Consumer<@Nullable Object> slider(JSlider slider) {
    Property property = field.property();
    Bounds limits = property.softLimits();
    boolean counts =
        property.type().kind() == Type.Kind.INTEGER
            && limits.min() > Integer.MIN_VALUE
            && limits.max() < Integer.MAX_VALUE;
    SliderScale scale = SliderScale.suits(property) && !counts ? SliderScale.of(property) : null;
    if (SliderScale.suits(property)) {
      slider.setMinimum(scale == null ? (int) limits.min() : 0);
      slider.setMaximum(scale == null ? (int) limits.max() : scale.last());
    }
    int[] shown = new int[1];
    slider.addChangeListener(
        event -> {
          if (slider.getValueIsAdjusting()) {
            field.setGesture(true);
          }
          // A press that does not move the knob leaves a value between two steps as it is.
          if (slider.getValue() != shown[0]) {
            write(
                slider, () -> scale == null ? slider.getValue() : scale.valueAt(slider.getValue()));
          }
          field.setGesture(slider.getValueIsAdjusting());
        });
    return value -> {
      slider.setValue(
          scale != null
              ? scale.stepOf(value)
              : value instanceof Number number ? Math.round(number.floatValue()) : 0);
      shown[0] = slider.getValue();
    };
  }

  private Consumer<@Nullable Object> spinner(JSpinner spinner) {
    Type type = field.property().type();
    if (spinner.getModel() instanceof SpinnerNumberModel model
        && model.getValue() instanceof Integer
        && Typing.isNumber(type)
        && !Set.of(Integer.class, Short.class, Byte.class).contains(type.javaClass())) {
      // Its editor would cut every number down to an int.
      Number zero = type.kind() == Type.Kind.REAL ? (Number) 0.0 : (Number) 0L;
      SpinnerNumberModel wider =
          new SpinnerNumberModel(
              zero, null, null, (Number) FormField.like(zero, model.getStepSize()));
      wider.setMinimum(
          model.getMinimum() == null
              ? null
              : (Comparable<?>) FormField.like(zero, model.getMinimum()));
      wider.setMaximum(
          model.getMaximum() == null
              ? null
              : (Comparable<?>) FormField.like(zero, model.getMaximum()));
      spinner.setModel(wider);
    }
    spinner.addChangeListener(event -> write(spinner, () -> field.valueOf(spinner.getValue())));
    JFormattedTextField text =
        spinner.getEditor() instanceof JSpinner.DefaultEditor editor
            ? editor.getTextField()
            : new JFormattedTextField();
    // A spinner's model has no empty value, so only its text can say that. The focus brings the
    // number back.
    text.addFocusListener(
        new FocusListener() {
          @Override
          public void focusGained(FocusEvent event) {
            EventQueue.invokeLater(() -> blankIfEmpty(text));
          }

          @Override
          public void focusLost(FocusEvent event) {
            boolean typed = shown == null && text.isEditValid() && !text.getText().isEmpty();
            EventQueue.invokeLater(
                () -> {
                  if (typed) {
                    write(spinner, () -> field.valueOf(spinner.getValue()));
                  }
                  blankIfEmpty(text);
                });
          }
        });
    return value -> {
      if (value != null) {
        spinner.setValue(FormField.like(spinner.getValue(), value));
      }
      if (value != null && text.getText().isEmpty() && !text.isFocusOwner()) {
        text.setValue(spinner.getValue());
      } else if (!text.isFocusOwner()) {
        blankIfEmpty(text);
      }
    };
  }

  private void blankIfEmpty(JFormattedTextField text) {
    if (shown == null) {
      text.setText("");
    }
  }
}
