package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;

import dev.shownif.expr.Condition;
import dev.shownif.expr.eval.Malformed;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.io.Printable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

  /** The {@link Body}, or until that is first needed, the {@link Patched} that it is made from. */
  private volatile Object contents;

  /** A change to the properties as they are declared, or to the groups by their paths. */
  interface Patch {
    void applyTo(List<Property> properties, Map<String, DisplayGroup> groups);
  }

  /** Another schema with one change; {@code count} is how many lie between this and a body. */
  private record Patched(Schema parent, Patch patch, int count) {}

  private static final class Body {
    final List<Property> declared;
    final List<DisplayGroup> declaredGroups;
    final Map<String, Property> byName = new HashMap<>();
    final Map<String, DisplayGroup> byPath = new LinkedHashMap<>();
    final Layout layout;
    final List<Diagnostic> problems = new ArrayList<>(0);
    boolean hasWideConditions;

    /** Whether a check has found nothing, and would in any workspace. */
    volatile boolean flawless;

    Body(String name, List<Property> properties, Collection<DisplayGroup> groups) {
      this.declared = List.copyOf(properties);
      this.declaredGroups = List.copyOf(groups);
      this.layout = new Layout(declared, declaredGroups);
      for (Property property : declared) {
        checkArgument(
            byName.put(property.name(), property) == null,
            "%s already has a property '%s'",
            name,
            property.name());
        problems.addAll(problemsOf(property));
        Schema nested = property.type().traits.schema;
        hasWideConditions |=
            property.shownIf().isWide()
                || property.readOnlyIf().isWide()
                || (nested != null && nested.needsChecking());
      }
      for (DisplayGroup group : declaredGroups) {
        byPath.put(group.path(), group);
        problems.addAll(problemsOf(group));
        hasWideConditions |= group.shownIf().isWide() || group.readOnlyIf().isWide();
      }
    }
  }

  private Schema(String name, String label, boolean hidden, Object contents) {
    this.name = name;
    this.label = label;
    this.hidden = hidden;
    this.contents = contents;
  }

  /** Returns this with a change, which is made when the result is first read. */
  Schema patched(Patch patch) {
    return new Schema(name, label, hidden, new Patched(this, patch, patches() + 1));
  }

  /** Returns how many changes are yet to be made. */
  int patches() {
    return contents instanceof Patched patched ? patched.count : 0;
  }

  private Body body() {
    Object at = contents;
    if (at instanceof Body body) {
      return body;
    }
    Deque<Patch> patches = new ArrayDeque<>();
    while (at instanceof Patched patched) {
      patches.push(patched.patch);
      at = patched.parent.contents;
    }
    List<Property> properties = new ArrayList<>(((Body) at).declared);
    Map<String, DisplayGroup> groups = new LinkedHashMap<>(((Body) at).byPath);
    patches.forEach(patch -> patch.applyTo(properties, groups));
    Body body = new Body(name, properties, groups.values());
    contents = body;
    return body;
  }

  /** Returns the warnings for a property's malformed conditions, and for those nested in it. */
  static List<Diagnostic> problemsOf(Property property) {
    List<Diagnostic> own =
        malformed("", property.name(), property.shownIf(), property.readOnlyIf());
    Schema nested = property.type().traits.schema;
    return nested == null ? own : Stream.concat(own.stream(), nested.problems().stream()).toList();
  }

  static List<Diagnostic> problemsOf(DisplayGroup group) {
    return malformed("the group ", group.path(), group.shownIf(), group.readOnlyIf());
  }

  private static List<Diagnostic> malformed(
      String kind, String owner, Condition shownIf, Condition readOnlyIf) {
    if (shownIf.problem().isEmpty() && readOnlyIf.problem().isEmpty()) {
      return List.of();
    }
    return Stream.of(shownIf, readOnlyIf)
        .flatMap(condition -> Malformed.warning(condition, kind + Printable.quote(owner)).stream())
        .toList();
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
    return new Schema(name, "", false, new Body(name, properties, groups));
  }

  /** Returns this with a group's hints, in place of any that it had. */
  public Schema with(DisplayGroup group) {
    List<DisplayGroup> groups = new ArrayList<>(declaredGroups());
    groups.removeIf(old -> old.path().equals(group.path()));
    groups.add(group);
    return withMembers(declared(), groups);
  }

  /** Returns this with a property, in place of one of that name or else at the end. */
  public Schema with(Property property) {
    List<Property> properties = new ArrayList<>(declared());
    if (body().byName.containsKey(property.name())) {
      properties.replaceAll(old -> old.name().equals(property.name()) ? property : old);
    } else {
      properties.add(property);
    }
    return withMembers(properties, declaredGroups());
  }

  Schema withMembers(List<Property> properties, List<DisplayGroup> groups) {
    return new Schema(name, label, hidden, new Body(name, properties, groups));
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
    return new Schema(name, label, hidden, body());
  }

  /** Tells whether an outliner should leave an instance out. It hides no property. */
  public boolean hidden() {
    return hidden;
  }

  /** Says whether an outliner should leave an instance out. */
  public Schema hidden(boolean hidden) {
    return new Schema(name, label, hidden, body());
  }

  /** Returns the properties in display order, without the unlisted ones. */
  public List<Property> properties() {
    return body().layout.properties();
  }

  /** Returns the properties of a group and of the groups inside it, in display order. */
  public List<Property> properties(String group) {
    return body().layout.properties(group);
  }

  /** Returns the property of a name. */
  public Optional<Property> property(String name) {
    return Optional.ofNullable(body().byName.get(name));
  }

  /** Returns all groups in display order, each before those inside it. */
  public List<DisplayGroup> groups() {
    return body().layout.groups();
  }

  /** Returns the group of a path. */
  public Optional<DisplayGroup> group(String path) {
    return Optional.ofNullable(body().layout.group(path));
  }

  /** Returns the group of a path and those around it, outermost first; for the empty path, none. */
  public List<DisplayGroup> groupsAround(String path) {
    return body().layout.groupsAround(path);
  }

  /**
   * Returns the properties as they were given, which is how a file lists them, the unlisted ones
   * too.
   */
  public List<Property> declared() {
    return body().declared;
  }

  List<DisplayGroup> declaredGroups() {
    return body().declaredGroups;
  }

  /** Returns a group's own hints, if it was given any. */
  @Nullable DisplayGroup hintsOf(String path) {
    return body().byPath.get(path);
  }

  /** Returns a listed property's place in the display order. */
  int rankOfProperty(String property) {
    return body().layout.rankOfProperty(property);
  }

  int rankOfGroup(String path) {
    return body().layout.rankOfGroup(path);
  }

  /** Tells whether a first use has anything to check or to report. */
  boolean needsChecking() {
    Body body = body();
    return (body.hasWideConditions && !body.flawless) || !body.problems.isEmpty();
  }

  void markFlawless() {
    body().flawless = true;
  }

  /** Returns the warnings for the malformed conditions. */
  List<Diagnostic> problems() {
    return body().problems;
  }

  @Override
  public String toString() {
    return name;
  }
}
