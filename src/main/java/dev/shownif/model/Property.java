package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import dev.shownif.expr.Condition;
import dev.shownif.reactive.circuit.Plan;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A member of a schema: its name, type, default and hints. Immutable; each method that takes a hint
 * returns a changed copy.
 *
 * <pre>{@code
 * Property.of("shadowDistance", Type.DOUBLE, -1).shownIf("enableShadows").group("Shadows")
 * }</pre>
 *
 * <p>Options, limits and read-only states guide an editor. They do not restrict what a program
 * sets.
 */
public final class Property {
  /** Changed only on a fresh copy, before the property that holds it is made. */
  private static final class Fields {
    String name;
    Type type;
    @Nullable Object defaultValue;
    Condition shownIf = Condition.NONE;
    Condition readOnlyIf = Condition.NONE;
    boolean hidden;
    boolean readOnly;
    boolean unlisted;
    Inheritance inheritance = Inheritance.DEFAULT;
    String group = "";
    String label = "";
    String help = "";
    String widget = "";
    int order;
    List<Option> options = List.of();
    Bounds limits = Bounds.NONE;
    Bounds softLimits = Bounds.NONE;
    Map<String, String> hints = Map.of();
    boolean animated;
    List<String> connections = List.of();
    Position position = Position.NONE;

    Fields(String name, Type type) {
      this.name = name;
      this.type = type;
    }

    Fields(Fields other) {
      this(other.name, other.type);
      defaultValue = other.defaultValue;
      shownIf = other.shownIf;
      readOnlyIf = other.readOnlyIf;
      hidden = other.hidden;
      readOnly = other.readOnly;
      unlisted = other.unlisted;
      inheritance = other.inheritance;
      group = other.group;
      label = other.label;
      help = other.help;
      widget = other.widget;
      order = other.order;
      options = other.options;
      limits = other.limits;
      softLimits = other.softLimits;
      hints = other.hints;
      animated = other.animated;
      connections = other.connections;
      position = other.position;
    }
  }

  private final Fields fields;

  // Made on first use, and shared by all instances. Two threads may each make one, which is
  // harmless.
  private @Nullable Plan shownPlan;
  private @Nullable Plan lockPlan;

  private Property(Fields fields) {
    this.fields = fields;
  }

  private Property with(Consumer<Fields> change) {
    Fields copy = new Fields(fields);
    change.accept(copy);
    return new Property(copy);
  }

  /** Returns this with each hint that an edit has changed in another property. */
  Property withChanges(Property before, Property after) {
    Fields old = before.fields;
    Fields edited = after.fields;
    return with(
        f -> {
          f.shownIf = old.shownIf.equals(edited.shownIf) ? f.shownIf : edited.shownIf;
          f.readOnlyIf =
              old.readOnlyIf.equals(edited.readOnlyIf) ? f.readOnlyIf : edited.readOnlyIf;
          f.hidden = old.hidden == edited.hidden ? f.hidden : edited.hidden;
          f.readOnly = old.readOnly == edited.readOnly ? f.readOnly : edited.readOnly;
          f.unlisted = old.unlisted == edited.unlisted ? f.unlisted : edited.unlisted;
          f.group = old.group.equals(edited.group) ? f.group : edited.group;
          f.label = old.label.equals(edited.label) ? f.label : edited.label;
          f.help = old.help.equals(edited.help) ? f.help : edited.help;
          f.widget = old.widget.equals(edited.widget) ? f.widget : edited.widget;
          f.order = old.order == edited.order ? f.order : edited.order;
          f.options = old.options.equals(edited.options) ? f.options : edited.options;
          f.limits = old.limits.equals(edited.limits) ? f.limits : edited.limits;
          f.softLimits =
              old.softLimits.equals(edited.softLimits) ? f.softLimits : edited.softLimits;
          f.hints = old.hints.equals(edited.hints) ? f.hints : edited.hints;
        });
  }

  /** Returns a property that has no value until one is set. */
  public static Property of(String name, Type type) {
    return new Property(new Fields(name, type));
  }

  /**
   * Returns a property with a default.
   *
   * @throws IllegalArgumentException if the default does not fit the type
   */
  public static Property of(String name, Type type, @Nullable Object defaultValue) {
    return of(name, type).defaultValue(defaultValue);
  }

  /** Fits a value to the type, and names this property if it does not fit. */
  @Nullable Object accept(@Nullable Object value) {
    try {
      return fields.type.accept(value);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(Printable.quote(name()) + ": " + e.getMessage(), e);
    }
  }

  Plan shownPlan() {
    Plan plan = shownPlan;
    if (plan == null) {
      plan = Plan.of(fields.shownIf, true);
      shownPlan = plan;
    }
    return plan;
  }

  Plan lockPlan() {
    Plan plan = lockPlan;
    if (plan == null) {
      plan = Plan.of(fields.readOnlyIf, false);
      lockPlan = plan;
    }
    return plan;
  }

  /** Returns the name, which conditions use. */
  public String name() {
    return fields.name;
  }

  Property renamed(String name) {
    return with(f -> f.name = name);
  }

  /** Returns the type. */
  public Type type() {
    return fields.type;
  }

  /** Returns the value of an instance that has no other, or null. */
  public @Nullable Object defaultValue() {
    return fields.defaultValue;
  }

  /**
   * Gives this a default, or with null none.
   *
   * @throws IllegalArgumentException if it does not fit the type
   */
  public Property defaultValue(@Nullable Object value) {
    Object fitted = value == null ? null : accept(value);
    return with(f -> f.defaultValue = fitted);
  }

  /** Returns the condition under which this is shown. */
  public Condition shownIf() {
    return fields.shownIf;
  }

  /** Shows this only while infix text holds. Empty text removes the condition. */
  public Property shownIf(String condition) {
    return shownIf(Condition.parse(condition));
  }

  /** Shows this only while a condition holds. */
  public Property shownIf(Condition condition) {
    return with(f -> f.shownIf = condition);
  }

  /** Returns the condition under which this is locked. */
  public Condition readOnlyIf() {
    return fields.readOnlyIf;
  }

  /** Locks this while infix text holds. Empty text removes the condition. */
  public Property readOnlyIf(String condition) {
    return readOnlyIf(Condition.parse(condition));
  }

  /** Locks this while a condition holds. */
  public Property readOnlyIf(Condition condition) {
    return with(f -> f.readOnlyIf = condition);
  }

  /** Tells whether this is hidden whatever its condition says. */
  public boolean hidden() {
    return fields.hidden;
  }

  /** Hides this whatever its condition says. */
  public Property hidden(boolean hidden) {
    return with(f -> f.hidden = hidden);
  }

  /** Tells whether this is found by name alone, and left out of every list of properties. */
  public boolean unlisted() {
    return fields.unlisted;
  }

  /**
   * Makes this a fact that conditions read and a program sets by name, but no row of an editor:
   * {@link Schema#properties()}, {@link ObjectNode#children}, change sets and snapshots leave it
   * out.
   */
  public Property unlisted(boolean unlisted) {
    return with(f -> f.unlisted = unlisted);
  }

  /** Tells whether this is locked whatever its condition says. */
  public boolean readOnly() {
    return fields.readOnly;
  }

  /** Locks this whatever its condition says. */
  public Property readOnly(boolean readOnly) {
    return with(f -> f.readOnly = readOnly);
  }

  /** Returns how this is inherited from an archetype or a prefab. */
  public Inheritance inheritance() {
    return fields.inheritance;
  }

  /** Says how this is inherited from an archetype or a prefab. */
  public Property inheritance(Inheritance inheritance) {
    return with(f -> f.inheritance = inheritance);
  }

  /** Returns the path of the group, or the empty string. */
  public String group() {
    return fields.group;
  }

  /** Puts this in a group; {@code A:B} is B inside A. */
  public Property group(String path) {
    return with(f -> f.group = DisplayGroup.normalize(path));
  }

  /** Returns the label, or the name if there is none. */
  public String label() {
    return fields.label.isEmpty() ? name() : fields.label;
  }

  /** Says what an editor calls this. */
  public Property label(String label) {
    return with(f -> f.label = label);
  }

  /** Returns the help, as plain text, or the empty string. */
  public String help() {
    return fields.help;
  }

  /** Says what this is for, in plain text. */
  public Property help(String help) {
    return with(f -> f.help = help);
  }

  /** Returns the control that the author asked for, in Katana's words, or the empty string. */
  public String widget() {
    return fields.widget;
  }

  /** Asks for a control, such as {@code checkBox}, {@code color} or {@code fileInput}. */
  public Property widget(String widget) {
    return with(f -> f.widget = widget);
  }

  /** Returns the rank in the display order. */
  public int order() {
    return fields.order;
  }

  /** Ranks this: lower numbers come first, and equal ones keep the order of the schema. */
  public Property order(int order) {
    return with(f -> f.order = order);
  }

  /** Returns the values to choose from, or none if any value will do. */
  public List<Option> options() {
    return fields.options;
  }

  /** Offers these values, each labelled as it is spelled. */
  public Property oneOf(Object... values) {
    return options(
        Arrays.stream(values)
            .map(value -> new Option(value.toString(), requireNonNull(accept(value))))
            .toList());
  }

  /** Offers these labelled values. */
  public Property options(List<Option> options) {
    return with(f -> f.options = List.copyOf(options));
  }

  /** Returns the numbers that are valid. */
  public Bounds limits() {
    return fields.limits;
  }

  /** Says which numbers are valid. */
  public Property limits(double min, double max) {
    return with(f -> f.limits = new Bounds(min, max));
  }

  /** Returns the numbers that a slider covers. An end that was not given is that of the limits. */
  public Bounds softLimits() {
    Bounds soft = fields.softLimits;
    return new Bounds(
        Double.isFinite(soft.min()) ? soft.min() : limits().min(),
        Double.isFinite(soft.max()) ? soft.max() : limits().max());
  }

  /** Says which numbers a slider covers. */
  public Property softLimits(double min, double max) {
    return with(f -> f.softLimits = new Bounds(min, max));
  }

  /** Returns the further hints that a file or a program gave, as they were written. */
  public Map<String, String> hints() {
    return fields.hints;
  }

  /** Keeps further hints, to which the model gives no meaning. */
  public Property hints(Map<String, String> hints) {
    return with(f -> f.hints = ImmutableMap.copyOf(hints));
  }

  /** Tells whether the base value changes over time. An edit overrides it at every time. */
  public boolean animated() {
    return fields.animated;
  }

  /** Says whether the base value changes over time, so that a view can mark it. */
  public Property animated(boolean animated) {
    return with(f -> f.animated = animated);
  }

  /**
   * Returns the paths of the outputs that this input is connected to. A renderer takes its value
   * from there. Conditions still read the property's own value.
   */
  public List<String> connections() {
    return fields.connections;
  }

  /** Says which outputs this input is connected to, so that a view can show them. */
  public Property connections(List<String> paths) {
    return with(f -> f.connections = List.copyOf(paths));
  }

  /** Returns where this was declared. */
  public Position position() {
    return fields.position;
  }

  /** Says where this was declared. */
  public Property position(Position position) {
    return with(f -> f.position = position);
  }

  @Override
  public String toString() {
    return type() + " " + name();
  }
}
