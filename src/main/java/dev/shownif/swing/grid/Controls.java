package dev.shownif.swing.grid;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.shownif.expr.Several;
import dev.shownif.model.AssetPath;
import dev.shownif.model.Inheritance;
import dev.shownif.model.ItemNode;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.present.Presenter;
import dev.shownif.present.Row;
import dev.shownif.present.Template;
import dev.shownif.present.Templates;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Caption;
import dev.shownif.swing.look.Glyph;
import dev.shownif.swing.look.Look;
import dev.shownif.swing.look.QuietButton;
import dev.shownif.swing.look.Wording;
import java.awt.BorderLayout;
import java.awt.Font;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;

/** The grid's own templates: which control suits which type and hint. */
public final class Controls {
  private static final Set<String> CHECK_WIDGETS = Set.of("checkBox", "boolean", "switch");
  private static final Set<String> FILE_WIDGETS =
      Set.of("fileInput", "assetIdInput", "assetIdOutput", "filename");
  private static final Set<Class<?>> FILE_CLASSES = Set.of(AssetPath.class, Path.class, File.class);
  private static final Set<String> REMARK_EDITORS = Set.of("Description", "LinkAction");

  private final Templates<JComponent> templates = new Templates<>();

  private Controls() {}

  /** Returns the templates. All have one rank, so the first that matches is chosen. */
  public static Templates<JComponent> standard() {
    Controls controls = new Controls();
    controls.add(Template.Part.HEADER, "key", Controls::isEntry, Controls::key);
    controls.add(Template.Part.HEADER, "title", Summary::isTitle, Summary::title);
    controls.add(Template.Part.HEADER, "label", row -> true, Controls::label);
    controls.editor("summary", Summary::suits, Summary::of);
    controls.editor("remark", Controls::isRemark, Controls::remark);
    controls.editor("identity", Controls::isIdentity, Controls::identity);
    controls.editor("checkBox", Controls::isSwitch, Controls::checkBox);
    controls.editor("choice", row -> !row.property().options().isEmpty(), Choice::new);
    controls.editor("color", ColorControl::suits, ColorControl::of);
    controls.editor("vector", row -> Axes.of(row).isPresent(), VectorControl::new);
    controls.editor("slider", SliderControl::suits, SliderControl::new);
    controls.editor("file", Controls::isFile, Controls::file);
    controls.editor("text", row -> true, ValueField::of);
    return controls.templates;
  }

  private void editor(String name, Predicate<Row> suits, Function<Row, JComponent> control) {
    add(
        Template.Part.EDITOR,
        name,
        row -> row.kind() != Presenter.Kind.GROUP && !Summary.isTitle(row) && suits.test(row),
        control);
  }

  private void add(
      Template.Part part, String name, Predicate<Row> suits, Function<Row, JComponent> control) {
    templates.add(Template.of("shownif." + name, part, suits, control).ranked(Template.Rank.NONE));
  }

  private static JComponent label(Row row) {
    Caption label = new Caption(Wording.label(row), 4, Look::text);
    if (row.kind() == Presenter.Kind.GROUP) {
      label.setFont(label.getFont().deriveFont(Font.BOLD));
    }
    return label;
  }

  private static boolean isEntry(Row row) {
    return row.presenters().get(0).node().orElse(null) instanceof ItemNode item
        && item.key().isPresent()
        && !row.isReadOnly();
  }

  private static JComponent key(Row row) {
    List<ItemNode> entries =
        row.presenters().stream().map(each -> (ItemNode) each.node().orElseThrow()).toList();
    ItemNode first = entries.get(0);
    Type type = first.parent().keyType().orElseThrow();
    Object old = first.key().orElseThrow();
    ValueField field =
        new ValueField(
            text -> {
              Object key = old instanceof String ? text : type.parse(text);
              checkArgument(key != null, "an entry needs a key");
              first
                  .workspace()
                  .transaction(() -> entries.forEach(entry -> entry.rename(requireNonNull(key))));
            });
    field.show(type, old);
    field.setName("key");
    field.getAccessibleContext().setAccessibleName("Key of " + Wording.label(row));
    return field;
  }

  /** A .NET page has rows that are only a sentence or a link, with no value to edit. */
  private static boolean isRemark(Row row) {
    return REMARK_EDITORS.contains(row.property().hints().getOrDefault("EditorType", ""));
  }

  private static JComponent remark(Row row) {
    Caption remark = new Caption(row.property().help(), 6, Look::muted);
    remark.setFocusable(false);
    return remark;
  }

  private static boolean isIdentity(Row row) {
    return row.property().inheritance() == Inheritance.IDENTITY;
  }

  /** References find an object by its id, so a slip of the hand must not change one. */
  private static JComponent identity(Row row) {
    Caption id = new Caption("", 1, Look::muted);
    id.setFocusable(false);
    Bindings.bind(
        id,
        row.values(),
        value -> {
          id.show(
              value
                  .map(each -> each.equals(Row.DIFFERENT) ? Wording.DIFFERENT : each.toString())
                  .orElse(""));
          id.setToolTipText(Wording.tooltip(id.getText()));
        });
    return id;
  }

  private static boolean isSwitch(Row row) {
    Property property = row.property();
    return property.type().kind() == Type.Kind.BOOLEAN
        || row.presenters().stream().allMatch(each -> each.get() instanceof Boolean)
        || (isNumber(property.type()) && CHECK_WIDGETS.contains(property.widget()));
  }

  static boolean isNumber(Type type) {
    return type.kind() == Type.Kind.INTEGER || type.kind() == Type.Kind.REAL;
  }

  private static JComponent checkBox(Row row) {
    JCheckBox box = Look.plain(new JCheckBox());
    box.setOpaque(false);
    // A box claims the arrow keys for a button group, and the grid needs them to go from row to
    // row.
    box.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).clear();
    box.setBorder(BorderFactory.createEmptyBorder());
    box.setForeground(Look.muted());
    Runnable show =
        () -> {
          Object value = row.get();
          boolean mixed = Row.DIFFERENT.equals(value) || value instanceof Several;
          box.setSelected(
              Boolean.TRUE.equals(value) || (value instanceof Number n && n.doubleValue() != 0));
          box.setText(mixed ? Wording.DIFFERENT : "");
          box.putClientProperty("JButton.selectedState", mixed ? "indeterminate" : null);
        };
    box.addActionListener(
        event -> {
          Object ticked =
              isNumber(row.property().type()) ? (box.isSelected() ? 1 : 0) : box.isSelected();
          RowView.attempt(box, () -> row.set(ticked));
          show.run();
        });
    Bindings.bind(box, row.values(), value -> show.run());
    return box;
  }

  private static boolean isFile(Row row) {
    Property property = row.property();
    return FILE_CLASSES.contains(property.type().javaClass())
        || (property.type().kind() == Type.Kind.TEXT && FILE_WIDGETS.contains(property.widget()));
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
