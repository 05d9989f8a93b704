package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;

import dev.shownif.expr.Condition;
import dev.shownif.expr.eval.Malformed;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The properties and groups of a kind of object. Immutable, and shared by its instances.
 *
 * <p>Display order is by {@link Property#order()}, then as given. A group stands where its first
 * property falls, and gathers the later ones.
 */
public final class Schema {
  private final String name;
  private final String label;
  private final boolean hidden;
  private final List<Property> declared;
  private final List<DisplayGroup> declaredGroups;
  private final Map<String, Property> byName = new HashMap<>();
  private final Layout layout;
  private final List<Diagnostic> problems = new ArrayList<>(0);

  private Schema(
      String name,
      String label,
      boolean hidden,
      List<Property> properties,
      List<DisplayGroup> groups) {
    this.name = name;
    this.label = label;
    this.hidden = hidden;
    this.declared = List.copyOf(properties);
    this.declaredGroups = List.copyOf(groups);
    this.layout = new Layout(declared, declaredGroups);
    for (Property property : declared) {
      checkArgument(
          byName.put(property.name(), property) == null,
          "%s already has a property '%s'",
          name,
          property.name());
      check("", property.name(), property.shownIf(), property.readOnlyIf());
      Schema nested = property.type().traits.schema;
      problems.addAll(nested == null ? List.of() : nested.problems);
    }
    for (DisplayGroup group : declaredGroups) {
      check("the group ", group.path(), group.shownIf(), group.readOnlyIf());
    }
  }

  private void check(String kind, String owner, Condition... conditions) {
    for (Condition condition : conditions) {
      if (condition.problem().isPresent()) {
        Malformed.warning(condition, kind + Printable.quote(owner)).ifPresent(problems::add);
      }
    }
  }

  /**
   * Returns a schema of these properties.
   *
   * @throws IllegalArgumentException if two have one name
   */
  public static Schema of(String name, Property... properties) {
    return of(name, List.of(properties), List.of());
  }

  /**
   * Returns a schema of these properties and groups. A group without hints need not be listed.
   *
   * @throws IllegalArgumentException if two properties have one name
   */
  public static Schema of(String name, List<Property> properties, List<DisplayGroup> groups) {
    return new Schema(name, "", false, properties, groups);
  }

  /** Returns this with a group's hints, in place of any that it had. */
  public Schema with(DisplayGroup group) {
    List<DisplayGroup> groups = new ArrayList<>(declaredGroups);
    groups.removeIf(old -> old.path().equals(group.path()));
    groups.add(group);
    return withMembers(declared, groups);
  }

  /** Returns this with a property, in place of one of that name or else at the end. */
  public Schema with(Property property) {
    List<Property> properties = new ArrayList<>(declared);
    if (byName.containsKey(property.name())) {
      properties.replaceAll(old -> old.name().equals(property.name()) ? property : old);
    } else {
      properties.add(property);
    }
    return withMembers(properties, declaredGroups);
  }

  Schema withMembers(List<Property> properties, List<DisplayGroup> groups) {
    return new Schema(name, label, hidden, properties, groups);
  }

  /** Returns the name of the type. */
  public String name() {
    return name;
  }

  /** Returns what an editor calls an instance, or the empty string. */
  public String label() {
    return label;
  }

  /** Says what an editor calls an instance. */
  public Schema label(String label) {
    return new Schema(name, label, hidden, declared, declaredGroups);
  }

  /** Tells whether an outliner should leave an instance out. It hides no property. */
  public boolean hidden() {
    return hidden;
  }

  /** Says whether an outliner should leave an instance out. */
  public Schema hidden(boolean hidden) {
    return new Schema(name, label, hidden, declared, declaredGroups);
  }

  /** Returns the properties in display order, without the unlisted ones. */
  public List<Property> properties() {
    return layout.properties();
  }

  /** Returns the properties of a group and of the groups inside it, in display order. */
  public List<Property> properties(String group) {
    return layout.properties(group);
  }

  /** Returns the property of a name. */
  public Optional<Property> property(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** Returns all groups in display order, each before those inside it. */
  public List<DisplayGroup> groups() {
    return layout.groups();
  }

  /** Returns the group of a path. */
  public Optional<DisplayGroup> group(String path) {
    return Optional.ofNullable(layout.group(path));
  }

  /** Returns the group of a path and those around it, outermost first; for the empty path, none. */
  public List<DisplayGroup> groupsAround(String path) {
    return layout.groupsAround(path);
  }

  /**
   * Returns the properties as they were given, which is how a file lists them, the unlisted ones
   * too.
   */
  public List<Property> declared() {
    return declared;
  }

  List<DisplayGroup> declaredGroups() {
    return declaredGroups;
  }

  /** Returns the warnings for the malformed conditions. */
  List<Diagnostic> problems() {
    return problems;
  }

  @Override
  public String toString() {
    return name;
  }
}
