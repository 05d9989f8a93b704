package dev.shownif.swing.grid;

import dev.shownif.model.Type;
import dev.shownif.present.Presenter;
import dev.shownif.present.Row;
import dev.shownif.present.Templates;
import dev.shownif.present.view.Connections;
import dev.shownif.present.view.ControlKind;
import dev.shownif.present.view.Draft;
import dev.shownif.present.view.Entries;
import dev.shownif.present.view.Options;
import dev.shownif.present.view.Summaries;
import dev.shownif.present.view.Typing;
import dev.shownif.present.view.Varying;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Caption;
import dev.shownif.swing.look.Glyph;
import dev.shownif.swing.look.Look;
import dev.shownif.swing.look.QuietButton;
import io.reactivex.rxjava3.core.Observable;
import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.KeyboardFocusManager;
import java.io.File;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JPasswordField;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** The grid's own templates: the Swing control for each {@link ControlKind}. */
public final class Controls {
  private static final int TEXT_ROWS = 4;

  private Controls() {}

  /** Returns the templates. */
  public static Templates<JComponent> standard() {
    return ControlKind.templates(Controls::key, Controls::title, Controls::label, Controls::editor);
  }

  private static JComponent editor(ControlKind kind, Row row) {
    Type type = row.property().type();
    return switch (kind) {
      case CONNECTED -> connection(row);
      case VARYING -> muted(Varying.SUMMARY, 1);
      case SUBTYPE, CHOICE -> new Choice(row);
      case SUMMARY -> follow(muted("", 1), Summaries.changes(row), () -> Summaries.describe(row));
      case REMARK -> muted(row.property().help(), 6);
      case IDENTITY, DISPLAY ->
          follow(muted("", 1), row.values(), () -> Typing.shown(type, row.get()).either());
      case CHECK_BOX -> checkBox(row);
      case FLAGS -> new FlagBoxes(row);
      case COLOR -> ColorControl.of(row);
      case VECTOR -> new VectorControl(row);
      case SLIDER -> new SliderControl(row);
      case FILE -> file(row);
      case PASSWORD -> verbatim(row, new JPasswordField(1));
      case MULTILINE -> multiline(row);
      case TEXT -> ValueField.of(row);
    };
  }

  private static JComponent label(Row row) {
    Caption label = new Caption(Wording.label(row), 4, Look::text);
    if (row.kind() == Presenter.Kind.GROUP) {
      label.setFont(label.getFont().deriveFont(Font.BOLD));
    }
    return label;
  }

  private static JComponent connection(Row row) {
    Caption caption = new Caption(Connections.summary(row), 2, Look::text);
    caption.setFocusable(false);
    caption.setToolTipText(Wording.tooltip(Connections.details(row)));
    return caption;
  }

  private static JComponent title(Row row) {
    Caption title = new Caption("", 2, Look::text);
    title.setFont(title.getFont().deriveFont(Font.BOLD));
    return follow(title, Summaries.changes(row), () -> Summaries.title(row));
  }

  private static JComponent key(Row row) {
    ValueField field = new ValueField(text -> Entries.rename(row, text));
    field.show(Entries.key(row), "");
    field.setName("key");
    field.getAccessibleContext().setAccessibleName("Key of " + Wording.label(row));
    return field;
  }

  private static Caption muted(String text, int lines) {
    Caption caption = new Caption(text, lines, Look::muted);
    caption.setFocusable(false);
    return caption;
  }

  private static JComponent follow(Caption caption, Observable<?> changes, Supplier<String> text) {
    Bindings.bind(
        caption,
        changes,
        change -> {
          caption.show(text.get());
          caption.setToolTipText(Wording.tooltip(caption.getText()));
        });
    return caption;
  }

  private static JComponent checkBox(Row row) {
    JCheckBox box = box("");
    box.setForeground(Look.muted());
    Runnable show =
        () -> {
          Boolean tick = Options.tick(row.get());
          showTick(box, tick);
          box.setText(tick == null ? Wording.DIFFERENT : "");
        };
    box.addActionListener(
        event -> {
          RowView.attempt(box, () -> row.set(Options.ticked(row.property(), box.isSelected())));
          show.run();
        });
    Bindings.bind(box, row.values(), value -> show.run());
    return box;
  }

  static JCheckBox box(String text) {
    JCheckBox box = Look.plain(new JCheckBox());
    box.setText(text);
    box.setOpaque(false);
    // A box claims the arrow keys for a button group, and the grid needs them to go from row to
    // row.
    box.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).clear();
    box.setBorder(BorderFactory.createEmptyBorder());
    return box;
  }

  static void showTick(JCheckBox box, @Nullable Boolean tick) {
    box.setSelected(Boolean.TRUE.equals(tick));
    box.putClientProperty("JButton.selectedState", tick == null ? "indeterminate" : null);
  }

  private static JComponent verbatim(Row row, JTextComponent control) {
    Draft editing =
        TextEditing.of(control, text -> row.set(Typing.readVerbatim(row.property(), text)));
    Bindings.bind(
        control,
        row.values(),
        value -> {
          Typing.Shown shown = Typing.verbatim(value.orElse(null));
          control.putClientProperty("JTextField.placeholderText", shown.hint());
          editing.show(shown.text());
        });
    return control;
  }

  private static JComponent multiline(Row row) {
    JTextArea area = new JTextArea(TEXT_ROWS, 1);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setName(row.property().name());
    // As in every other row, Tab goes on.
    area.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    area.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    JScrollPane scroller = new JScrollPane(verbatim(row, area));
    scroller.setName(row.property().name() + ".scroller");
    return scroller;
  }

  private static JComponent file(Row row) {
    JPanel panel = strip();
    ValueField field = ValueField.of(row);
    Runnable browse =
        () -> {
          JFileChooser chooser = new JFileChooser();
          chooser.setSelectedFile(field.getText().isEmpty() ? null : new File(field.getText()));
          if (chooser.showDialog(panel, "Choose") == JFileChooser.APPROVE_OPTION) {
            String path = chooser.getSelectedFile().getPath();
            RowView.attempt(panel, () -> row.set(Typing.read(row, path)));
          }
        };
    field.setName(row.property().name());
    panel.add(field, BorderLayout.CENTER);
    panel.add(
        new QuietButton(Glyph.FOLDER, "Choose a file for " + Wording.label(row), browse),
        BorderLayout.EAST);
    return panel;
  }

  /** Returns a panel for the parts of one control. */
  static JPanel strip() {
    JPanel panel = new JPanel(new BorderLayout(Look.px(4), 0));
    panel.setOpaque(false);
    return panel;
  }
}
