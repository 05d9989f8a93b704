package dev.shownif.format.katana;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.katana.KatanaHints;
import dev.shownif.model.Bounds;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.text.Position;
import dev.shownif.text.io.HintValues;
import dev.shownif.text.io.NoBreakSpace;
import dev.shownif.text.io.Printable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Gives hints their meaning: turns an outline into a schema. */
final class Lowering {
  private static final String VISIBILITY = "conditionalVisOps";
  private static final String LOCK = "conditionalLockOps";
  private static final String VISIBLE = "visibleExpression";
  private static final String ENABLED = "enabledExpression";

  private final ShaderOutline outline;
  private final boolean osl;

  private Lowering(ShaderOutline outline, boolean osl) {
    this.osl = osl;
    this.outline = outline;
  }

  static Schema schema(String name, ShaderOutline outline, boolean osl) {
    ForeignHints.checkShader(outline);
    Lowering lowering = new Lowering(outline, osl);
    Schema schema =
        Schema.of(
            name,
            outline.parameters().stream().map(lowering::property).toList(),
            outline.pages().stream().map(lowering::group).toList());
    return outline.root.hints.text("label").map(schema::label).orElse(schema);
  }

  private Property property(ShaderOutline.Placed placed) {
    Parameter parameter = placed.parameter();
    Hints hints = parameter.hints();
    Item item = new Item(placed.fullName(), hints, parameter.position(), placed.page(), null);
    ForeignHints.check(
        item.name, hints, hints.with(VISIBILITY, LOCK), parameter.position(), outline);
    NoBreakHints.check(parameter, PopupOptions.written(parameter, osl), outline);
    return Property.of(placed.fullName(), parameter.type())
        .defaultValue(parameter.defaultValue())
        .position(parameter.position())
        .group(placed.page().path)
        .label(hints.text("label").orElse(parameter.name()))
        .help(hints.text("help").orElse(""))
        .widget(hints.widget())
        .hidden(hints.hasWidget("null"))
        .readOnly(hints.flag("readOnly").orElse(false))
        .options(options(parameter))
        .limits(
            bound(parameter, "min", Bounds.NONE.min()), bound(parameter, "max", Bounds.NONE.max()))
        .softLimits(
            bound(parameter, "slidermin", bound(parameter, "softmin", Bounds.NONE.min())),
            bound(parameter, "slidermax", bound(parameter, "softmax", Bounds.NONE.max())))
        .shownIf(item.shownIf())
        .readOnlyIf(item.readOnlyIf())
        .hints(hints.flattened(VISIBILITY, LOCK));
  }

  private DisplayGroup group(Page page) {
    Hints hints = page.hints;
    Item item = new Item(page.name, hints, page.position, requireNonNull(page.parent), page);
    ForeignHints.check(item.name, hints, hints.with(VISIBILITY, LOCK), page.position, outline);
    NoBreakHints.check(page.name, hints, outline);
    return DisplayGroup.of(page.path)
        .label(hints.text("label").orElse(page.name))
        .hidden(hints.hasWidget("null"))
        .expanded(hints.flag("open").orElse(!hints.flag("closed").orElse(false)))
        .shownIf(item.shownIf())
        .readOnlyIf(item.readOnlyIf());
  }

  /** Bounds that differ between the components of a tuple stay a hint: limits are one range. */
  private double bound(Parameter parameter, String name, double otherwise) {
    String text = parameter.hints().text(name).orElse("");
    boolean tuple = parameter.type().element().isPresent();
    List<String> distinct = HintValues.parts(text).stream().distinct().toList();
    Optional<Double> number =
        HintValues.number(tuple && distinct.size() == 1 ? distinct.get(0) : text);
    if (number.isEmpty() && !text.isBlank() && !tuple) {
      outline.warn(
          parameter.hints().position(name).orElseThrow(),
          "the %s of %s is ignored: %s"
              .formatted(name, Printable.quote(parameter.name()), HintValues.notANumber(text)));
    }
    return number.orElse(otherwise);
  }

  private List<Option> options(Parameter parameter) {
    try {
      List<Option> options = PopupOptions.of(parameter, osl);
      PopupOptions.sharedLabel(PopupOptions.written(parameter, osl))
          .ifPresent(
              label ->
                  outline.warn(
                      parameter.hints().position("options").orElseThrow(),
                      "several options of %s have the label %s"
                          .formatted(Printable.quote(parameter.name()), Printable.quote(label))));
      return options;
    } catch (IllegalArgumentException e) {
      outline.warn(
          parameter.hints().position("options").orElseThrow(),
          "the options of "
              + Printable.quote(parameter.name())
              + " are ignored: "
              + e.getMessage());
      return List.of();
    }
  }

  /** A parameter or a page, as the place where the paths of its conditions start. */
  private final class Item implements KatanaHints.Resolver {
    private final String name;
    private final Hints hints;
    private final Position position;
    private final Page around;
    private final @Nullable Page self;
    private @Nullable String danglingPath;
    private @Nullable String valueless;

    Item(String name, Hints hints, Position position, Page around, @Nullable Page self) {
      this.name = name;
      this.hints = hints;
      this.position = position;
      this.around = around;
      this.self = self;
    }

    Condition shownIf() {
      Optional<String> authored = hints.text("shownIf");
      if (authored.isPresent()) {
        return placed(Condition.parse(authored.get(), Expr::parse), hints.position("shownIf"));
      }
      Optional<String> gaffer = hints.text(VISIBLE).filter(text -> !text.isBlank());
      if (gaffer.isPresent()) {
        return placed(GafferExpression.shownIf(gaffer.get(), this::type), hints.position(VISIBLE));
      }
      Condition condition = KatanaHints.shownIf(hints.with(LOCK, VISIBILITY), this);
      return placed(condition, hints.position(VISIBILITY, "conditionalVisOp"));
    }

    Condition readOnlyIf() {
      Optional<String> gaffer = hints.text(ENABLED).filter(text -> !text.isBlank());
      if (gaffer.isPresent()) {
        return placed(
            GafferExpression.readOnlyIf(gaffer.get(), this::type), hints.position(ENABLED));
      }
      Condition condition = KatanaHints.readOnlyIf(hints.with(VISIBILITY, LOCK), this);
      return placed(condition, hints.position(LOCK, "conditionalLockOp", "lock_op"));
    }

    private Condition placed(Condition condition, Optional<Position> ofHint) {
      Position at = ofHint.orElse(position);
      if (danglingPath != null && condition.problem().isEmpty()) {
        outline.warn(
            at,
            "a condition of %s is ignored: the path %s leads to no parameter"
                .formatted(Printable.quote(name), Printable.quote(danglingPath)));
      } else if (valueless != null && condition.problem().isEmpty()) {
        outline.warn(
            at,
            "a condition of %s reads %s, whose default is not known; it is unset until it gets a value"
                .formatted(Printable.quote(name), Printable.quote(valueless)));
      }
      if (danglingPath == null && condition.problem().isEmpty()) {
        NoBreakSpace.in("the text in a condition of " + Printable.quote(name), condition.text())
            .ifPresent(problem -> outline.warn(at, problem));
      }
      danglingPath = null;
      valueless = null;
      return condition.at(at);
    }

    private Optional<Type> type(String parameter) {
      // A struct has no value, but the field that is read next may.
      valueless = valueless != null && parameter.startsWith(valueless + ".") ? null : valueless;
      return find(parameter).map(at -> at.parameter().type());
    }

    @Override
    public Optional<KatanaHints.Target> parameter(String path) {
      return find(path)
          .map(
              at -> new KatanaHints.Target(at.fullName(), ShaderTypes.kind(at.parameter().type())));
    }

    @Override
    public List<String> components(String path, List<String> numbers) {
      Type type = find(path).orElseThrow().parameter().type();
      if (type.kind() != Type.Kind.TUPLE) {
        return numbers;
      }
      checkArgument(!numbers.isEmpty(), "%s takes %s values, not 0", type, type.size());
      return ShaderTypes.components(type, numbers);
    }

    /** Finds a parameter, and notes if it is missing or has no value. */
    private Optional<ShaderOutline.Placed> find(String path) {
      Optional<ShaderOutline.Placed> found = outline.findParameter(around, self, path);
      String owner = path.substring(path.lastIndexOf('/') + 1).replaceFirst("(?s)\\..*", "");
      if (found.isEmpty() && outline.structsWithoutFields.contains(owner)) {
        throw new IllegalArgumentException(
            "%s is a field of the struct %s, and only a compiled shader has those as parameters;"
                    .formatted(Printable.quote(path), Printable.quote(owner))
                + " compile the file with oslc and open the .oso");
      }
      danglingPath = found.isEmpty() && danglingPath == null ? path : danglingPath;
      found
          .filter(
              at ->
                  at.parameter().defaultValue() == null
                      && at.parameter().type().kind() != Type.Kind.OTHER)
          .ifPresent(at -> valueless = at.fullName());
      return found;
    }

    @Override
    public OptionalInt children(String path) {
      return outline.findPage(around, self, path).stream()
          .mapToInt(page -> page.children)
          .findAny();
    }
  }
}
