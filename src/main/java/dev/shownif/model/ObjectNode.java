package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.shownif.expr.Condition;
import dev.shownif.expr.eval.Malformed;
import dev.shownif.model.seam.Store;
import dev.shownif.reactive.circuit.Engine;
import dev.shownif.reactive.circuit.Plan;
import dev.shownif.reactive.circuit.Roster;
import dev.shownif.reactive.circuit.Rule;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import io.reactivex.rxjava3.core.Observable;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An object whose properties can be read, set and watched.
 *
 * <pre>{@code
 * light.visibility("shadowColor").subscribe(row::setVisible);   // false, at once
 * light.set("enableShadows", 1);                                // true
 * }</pre>
 *
 * <p>A method that takes a property's name takes a path too, as {@link #at} does, and throws {@code
 * IllegalArgumentException} if there is no such property.
 */
public final class ObjectNode extends ContainerNode {
  String name;
  Schema schema;

  /** What stands in for the schema's defaults, or null if the object has no built-in base. */
  @Nullable Map<String, ? extends @Nullable Object> baseValues;

  /**
   * Told when an override changes, where a file format has other objects take their base from this.
   */
  @Nullable Consumer<MemberNode> onOverride;

  // These are made on first use, so an instance that nobody touches is just these few fields.
  private @Nullable Map<String, MemberNode> members;
  private @Nullable OwnSchema own;
  private @Nullable Overlay overlay;

  ObjectNode(
      Workspace workspace,
      String name,
      Schema schema,
      @Nullable Map<String, ? extends @Nullable Object> baseValues,
      Store store) {
    super(workspace, store);
    this.name = name;
    this.schema = schema;
    this.baseValues = baseValues;
  }

  /** Returns the name: a prim's path, a file's stem, or else the name of the type. */
  public String name() {
    return name;
  }

  /** Returns the schema: the shared one, until this object's properties or hints are changed. */
  public Schema schema() {
    return workspace.engine.read(() -> schema);
  }

  @Override
  public List<MemberNode> children() {
    return workspace.engine.read(() -> schema.properties().stream().map(this::memberFor).toList());
  }

  /** Returns the members in the order that a file lists them, the unlisted ones too. */
  public List<MemberNode> declared() {
    return workspace.engine.read(() -> List.copyOf(values()));
  }

  /** Returns the id, if there is a member marked {@link Inheritance#IDENTITY} and it holds one. */
  public Optional<UUID> id() {
    return workspace.engine.read(
        () ->
            schema.declared().stream()
                .filter(property -> property.inheritance() == Inheritance.IDENTITY)
                .findFirst()
                .flatMap(property -> AssetReference.parse(memberFor(property).value + ":"))
                .map(AssetReference::id));
  }

  /** Returns the member of a name, which is no path. */
  public MemberNode member(String name) {
    return workspace.engine.read(
        () -> {
          MemberNode member = findMember(name);
          if (member == null) {
            throw NodePaths.unknown(this, name);
          }
          return member;
        });
  }

  /** Returns a property's value, or null if it is missing. */
  public @Nullable Object get(String name) {
    return at(name).get();
  }

  /**
   * Returns the member that a name in this object's conditions reads. A dot or a colon leads into a
   * nested object, unless a property has that very name.
   */
  public Optional<MemberNode> variable(String name) {
    return workspace.engine.read(() -> overlay().names.memberAtEndOf(name));
  }

  /** Sets a property's value, as {@link ValueNode#set} does. */
  public void set(String name, @Nullable Object value) {
    Engine engine = workspace.engine;
    engine.enter();
    try {
      MemberNode member = findMember(name);
      if (member != null) {
        member.write(value, ValueEdits.Mode.MEMBER);
      } else {
        workspace.edits.run(
            () ->
                ValueEdits.set(
                    NodePaths.resolveAfterLooking(this, name), value, ValueEdits.Mode.PLACE));
      }
    } finally {
      engine.exit();
    }
  }

  /** Tells whether a property is shown, whether or not anyone subscribes. */
  public boolean isVisible(String name) {
    return at(name).isVisible();
  }

  /**
   * Returns whether a property is shown: now, and on each flip. It emits on the committing thread,
   * never fails, and completes when the property is gone.
   */
  public Observable<Boolean> visibility(String name) {
    return workspace.engine.read(() -> NodePaths.resolve(this, name).shownStream());
  }

  /**
   * Tells whether a condition on this object's properties holds. One that is absent, is malformed
   * or fails counts as true.
   */
  public boolean holds(Condition condition) {
    Plan plan = Plan.of(condition, true);
    return workspace.engine.read(() -> Rule.of(plan, overlay().names, condition).holds());
  }

  /**
   * Returns whether infix text {@link #holds}: now, and on each flip. A malformed one is reported.
   * It emits on the committing thread, never fails, and completes when this is gone.
   */
  public Observable<Boolean> observe(String condition) {
    return observe(Condition.parse(condition));
  }

  /**
   * Returns whether a condition of any dialect {@link #holds}: now, and on each flip. A malformed
   * one is reported. It emits on the committing thread, never fails, and completes when this is
   * gone.
   */
  public Observable<Boolean> observe(Condition condition) {
    Malformed.warningOfStream(condition).ifPresent(workspace::report);
    workspace.engine.locked(
        () ->
            workspace.checks.check(
                this, "the stream " + Printable.quote(condition.text()), condition));
    Plan plan = Plan.of(condition, true);
    return roster().follow(() -> exists() ? Rule.of(plan, overlay().names, condition) : null);
  }

  /** Tells whether a group is shown: its conditions hold, and so one of its properties is shown. */
  public boolean isGroupVisible(String path) {
    return workspace.askingMany(
        () -> requireNonNull(overlay().shownGroup(checkGroup(path))).holds());
  }

  /**
   * Returns whether a group is shown: now, and on each flip. It emits on the committing thread,
   * never fails, and completes when the group is gone.
   */
  public Observable<Boolean> groupVisibility(String path) {
    return workspace.engine.read(
        () ->
            overlay()
                .rosterOf(checkGroup(path))
                .follow(() -> exists() ? overlay().shownGroup(path) : null));
  }

  private String checkGroup(String path) {
    if (findGroup(path) == null) {
      throw new IllegalArgumentException(
          this
              + " has no group "
              + Printable.quote(path)
              + Spelling.didYouMean(path, Lists.transform(schema.groups(), DisplayGroup::path)));
    }
    return path;
  }

  /**
   * Returns one item for each transaction that flips any of this object's own properties or groups.
   * Behind a slow subscriber, items merge into their net difference. There is no first item. It
   * emits on the committing thread, never fails, and completes when this is gone.
   */
  public Observable<ChangeSet> changeSets() {
    Roster roster = roster();
    return Roster.stream(() -> new ChangeSets(this, roster));
  }

  /**
   * Returns the schema: now, and after each change of properties or hints. It emits on the
   * committing thread, never fails, and completes when this is gone.
   */
  public Observable<Schema> schemas() {
    return workspace.engine.read(
        () -> overlay().schemas.stream(roster(), this::exists, () -> schema));
  }

  /**
   * Returns the values that are shown and not missing, by name and in display order, as of one
   * moment. Nested objects and collections become maps and lists, and a reference becomes its
   * target's path.
   */
  public Map<String, Object> visibleValues() {
    return workspace.askingMany(() -> Snapshot.of(this));
  }

  /**
   * Adds a property to this object alone. Conditions that name it pick it up.
   *
   * @throws IllegalArgumentException if the name is taken
   * @throws IllegalStateException if this wraps a Java object, whose members are fixed
   */
  public MemberNode add(Property property) {
    return workspace.edits.call(() -> Reshaping.add(this, OptionalInt.empty(), property));
  }

  /** As {@link #add(Property)}, at an index among the {@link #declared} members. */
  public MemberNode add(int index, Property property) {
    return workspace.edits.call(() -> Reshaping.add(this, OptionalInt.of(index), property));
  }

  /** Removes a property and completes its streams. Conditions that name it find it missing. */
  public void remove(String name) {
    workspace.edits.run(() -> Reshaping.remove(member(name)));
  }

  /** Renames a property, in this object's infix conditions too. Its value and streams go on. */
  public void rename(String name, String newName) {
    workspace.edits.run(() -> Reshaping.rename(member(name), newName));
  }

  /** Gives a group other hints, for this object alone and under the live streams. */
  public void reauthor(DisplayGroup group) {
    workspace.edits.run(() -> Reshaping.reauthor(this, group));
  }

  @Nullable MemberNode findMember(String name) {
    MemberNode member = members == null ? null : members.get(name);
    if (member == null && own == null) {
      Property property = schema.property(name).orElse(null);
      member = property == null ? null : makeMember(property);
    }
    String spelled = member == null ? store.memberSpelled(name) : null;
    return spelled == null ? member : findMember(spelled);
  }

  private MemberNode memberFor(Property property) {
    MemberNode member = members().get(property.name());
    return member != null ? member : makeMember(property);
  }

  private MemberNode makeMember(Property property) {
    MemberNode member = new MemberNode(this, property);
    boolean given =
        baseValues != null && !baseValues.isEmpty() && baseValues.containsKey(property.name());
    member.start(given ? requireNonNull(baseValues).get(property.name()) : property.defaultValue());
    members().put(property.name(), member);
    return member;
  }

  Map<String, MemberNode> members() {
    if (members == null) {
      members = new HashMap<>();
    }
    return members;
  }

  /** Returns the members and groups in the form that can be changed. */
  OwnSchema own() {
    if (own == null) {
      own = new OwnSchema(this);
    }
    return own;
  }

  boolean hasOwnSchema() {
    return own != null;
  }

  /** Returns the schema as it would be had this object's own not been changed. */
  Schema baseSchema() {
    return own == null ? schema : own.shared();
  }

  Overlay overlay() {
    if (overlay == null) {
      overlay = new Overlay(this);
    }
    return overlay;
  }

  @Nullable DisplayGroup findGroup(String path) {
    return own == null ? schema.group(path).orElse(null) : own.group(path);
  }

  /** Returns the groups with hints from the outermost down to a path, and maybe others too. */
  List<DisplayGroup> groupsAround(String path) {
    return own == null
        ? schema.groupsAround(path)
        : DisplayGroup.pathsAround(path).stream()
            .map(own::hintsOf)
            .filter(Objects::nonNull)
            .toList();
  }

  /** Returns the members of a group and of the groups inside it, but for the unlisted ones. */
  Collection<MemberNode> listedIn(String path) {
    return own == null
        ? Lists.transform(schema.properties(path), this::memberFor)
        : own.listedIn(path);
  }

  /** Says that a member has come, has gone, or has another name or other hints. */
  void reshaped(MemberNode member, @Nullable Property before, @Nullable Property after) {
    workspace.roots.idMayHaveChanged(this);
    changedInside();
    member.refreshStreamsBelow();
    if (overlay != null || workspace.engine.isObserved()) {
      overlay().reshaped(member, before, after);
    }
  }

  /** Says that a group has other hints. */
  void regrouped(String path) {
    overlay().regrouped(path);
  }

  /** Says that a member now leads to another object, which a name with a colon may read. */
  void retargeted(String member) {
    if (overlay != null) {
      overlay.names.retargeted(member);
    }
  }

  @Override
  List<MemberNode> values() {
    return own == null ? schema.declared().stream().map(this::memberFor).toList() : own.members;
  }

  @Override
  ValueList<MemberNode> ordered() {
    return own().members;
  }

  @Override
  @Nullable MemberNode withKey(Object key) {
    return findMember((String) key);
  }

  @Override
  Collection<MemberNode> madeChildren() {
    return members == null ? List.of() : members.values();
  }

  @Override
  void restructured() {
    if (overlay != null) {
      overlay.forget();
    }
    super.restructured();
  }

  /** Returns the path in quotes, or a root's name. */
  @Override
  public String toString() {
    String path = path();
    return Printable.quote(path.isEmpty() ? name : path);
  }
}
