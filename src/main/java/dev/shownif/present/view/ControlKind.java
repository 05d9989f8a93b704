package dev.shownif.present.view;

import dev.shownif.analysis.logic.Phrases;
import dev.shownif.model.AssetPath;
import dev.shownif.model.Inheritance;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.present.Presenter;
import dev.shownif.present.Row;
import dev.shownif.present.Template;
import dev.shownif.present.Templates;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** Which control a row gets: the first of these that suits it. */
public enum ControlKind {
  /** What the value is connected to. Its own value stands in a row below. */
  CONNECTED("connected"),
  /** A word in place of the values of several configurations, which stand in rows below. */
  VARYING("varying"),
  /** A choice among the classes that a value may be of. */
  SUBTYPE("subtype"),
  /** A line that stands for an object, a collection or a reference. */
  SUMMARY("summary"),
  /** A .NET page has rows that are only a sentence or a link, with no value to edit. */
  REMARK("remark"),
  /** References find an object by its id, so a slip of the hand must not change one. */
  IDENTITY("identity"),
  /** A check box. */
  CHECK_BOX("checkBox"),
  /** One of the options. */
  CHOICE("choice"),
  /** A check box for each constant of a set. */
  FLAGS("flags"),
  /** A swatch, with the channels or a hex code. */
  COLOR("color"),
  /** A field for each axis. */
  VECTOR("vector"),
  /** A field and a slider. */
  SLIDER("slider"),
  /** A field and a file chooser. */
  FILE("file"),
  /** A field that hides its text. */
  PASSWORD("password"),
  /** Several lines. */
  MULTILINE("multiline"),
  /** Text that no field would take back. */
  DISPLAY("display"),
  /** A field. */
  TEXT("text");

  private static final Set<String> FILE_WIDGETS =
      Set.of("fileInput", "assetIdInput", "assetIdOutput", "filename");
  private static final Set<Class<?>> FILE_CLASSES = Set.of(AssetPath.class, Path.class, File.class);
  private static final Set<String> REMARK_EDITORS = Set.of("Description", "LinkAction");

  /** How wide a number of six digits is, with its field, in pixels at the usual font. */
  private static final int AXIS_WIDTH = 64;

  private final String template;

  ControlKind(String template) {
    this.template = template;
  }

  /**
   * Returns a view's own templates. All have one rank, so the first that matches is chosen.
   *
   * @param key makes the field for the key of a map's entry
   * @param title makes the heading of an object in a list
   */
  public static <V> Templates<V> templates(
      Function<Row, V> key,
      Function<Row, V> title,
      Function<Row, V> label,
      BiFunction<ControlKind, Row, V> editor) {
    Templates<V> templates = new Templates<>();
    templates.add(own("key", Template.Part.HEADER, Entries::isEntry, key));
    templates.add(own("title", Template.Part.HEADER, Summaries::isTitle, title));
    templates.add(own("label", Template.Part.HEADER, row -> true, label));
    for (ControlKind kind : values()) {
      templates.add(
          own(kind.template, Template.Part.EDITOR, kind::suits, row -> editor.apply(kind, row)));
    }
    return templates;
  }

  private static <V> Template<V> own(
      String name, Template.Part part, Predicate<Row> suits, Function<Row, V> view) {
    return Template.<V>of("shownif." + name, part, suits, view).ranked(Template.Rank.NONE);
  }

  /** Returns what a row's controls were made for. When that differs, they must be made anew. */
  public static List<Object> basisOf(Row row, Templates<?> templates) {
    return List.of(
        row.children().size(),
        templates.choose(Template.Part.EDITOR, row),
        Axes.of(row),
        row.property(),
        row.presenters().stream().map(each -> each.node().flatMap(ValueNode::target)).toList());
  }

  /** Returns the width, in pixels at the usual font, below which a row's editor cannot be read. */
  public static int leastWidth(Row row) {
    return Axes.of(row)
        .filter(axes -> !Connections.suits(row))
        .map(axes -> AXIS_WIDTH * axes.names().size() + (axes.isColor() ? AXIS_WIDTH / 2 : 0))
        .orElse(0);
  }

  private boolean suits(Row row) {
    if (row.kind() == Presenter.Kind.GROUP || (this != SUBTYPE && Summaries.isTitle(row))) {
      return false;
    }
    Property property = row.property();
    Type type = property.type();
    boolean text = type.kind() == Type.Kind.TEXT;
    return switch (this) {
      case CONNECTED -> Connections.suits(row);
      case VARYING -> Varying.suits(row);
      case SUBTYPE -> !Options.subtypes(row).isEmpty();
      case SUMMARY -> Summaries.suits(row) && !Typing.hasOwnText(row);
      case REMARK -> isRemark(row);
      case IDENTITY -> property.inheritance() == Inheritance.IDENTITY;
      case CHECK_BOX -> isSwitch(row);
      case CHOICE -> !property.options().isEmpty();
      case FLAGS -> !Flags.of(row).isEmpty();
      case COLOR -> Colors.suits(row);
      case VECTOR -> Axes.of(row).isPresent();
      case SLIDER -> SliderScale.suits(property);
      case FILE ->
          FILE_CLASSES.contains(type.javaClass())
              || (text && FILE_WIDGETS.contains(property.widget()));
      case PASSWORD -> text && property.widget().equals("password");
      case MULTILINE -> text && property.widget().equals("multiline");
      case DISPLAY -> !Typing.canRead(property, row.presenters().get(0).get());
      case TEXT -> true;
    };
  }

  static boolean isRemark(Row row) {
    return REMARK_EDITORS.contains(row.property().hints().getOrDefault("EditorType", ""));
  }

  private static boolean isSwitch(Row row) {
    Property property = row.property();
    return property.type().kind() == Type.Kind.BOOLEAN
        || row.presenters().stream().allMatch(each -> each.get() instanceof Boolean)
        || Phrases.isCheckBox(property);
  }
}
