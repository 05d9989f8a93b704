package dev.shownif.model;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The members and groups of an object that has left its shared schema. A change here costs the same
 * however many there are: the object's {@link Schema} only notes it, and is laid out when it is
 * read.
 */
final class OwnSchema {
  /** Where the unlisted members are filed, which is no group's path. */
  private static final String UNLISTED = ":";

  /** As they are declared. */
  final ValueList<MemberNode> members = new ValueList<>();

  private final ObjectNode object;
  private Schema shared;
  private @Nullable BaseSwap swap;
  private final Map<String, DisplayGroup> hinted = new LinkedHashMap<>();

  /** By path: the listed members, and the groups with hints, in a group or in those inside it. */
  private final SetMultimap<String, MemberNode> listedIn = LinkedHashMultimap.create();

  private final SetMultimap<String, String> hintedIn = HashMultimap.create();

  /** How many properties and groups are not those of the shared schema, or are missing. */
  private int differences;

  private boolean everInserted;

  OwnSchema(ObjectNode object) {
    this.object = object;
    this.shared = object.schema;
    for (MemberNode member : object.values()) {
      members.add(member);
      file(member, true);
    }
    for (DisplayGroup group : shared.declaredGroups()) {
      hinted.put(group.path(), group);
      DisplayGroup.pathsAround(group.path()).forEach(around -> hintedIn.put(around, group.path()));
    }
  }

  Schema shared() {
    return shared;
  }

  BaseSwap swap() {
    if (swap == null) {
      swap = new BaseSwap(object);
    }
    return swap;
  }

  /** Counts the differences from another schema from now on, and takes its name and label. */
  void share(Schema other) {
    shared = other;
    everInserted = true;
    differences = other.declared().size();
    members.forEach(member -> differences += isShared(member.property) ? -1 : 1);
    Set<String> paths = new HashSet<>(hinted.keySet());
    other.declaredGroups().forEach(group -> paths.add(group.path()));
    paths.forEach(path -> differences += hinted.get(path) == other.hintsOf(path) ? 0 : 1);
    Schema old = object.schema;
    object.workspace.engine.onRollback(() -> object.schema = old);
    object.schema = isAsShared() ? shared : shared.withMembers(properties(), hintedGroups());
    object.overlay().schemas.changed();
  }

  private boolean isAsShared() {
    return differences == 0 && (!everInserted || properties().equals(shared.declared()));
  }

  void add(int index, MemberNode member) {
    members.add(index, member);
    everInserted = true;
    enter(member);
    Property property = member.property;
    changed((properties, groups) -> properties.add(index, property));
    object.reshaped(member, null, property);
  }

  void remove(MemberNode member) {
    int index = member.position();
    leave(member);
    members.remove(index);
    changed((properties, groups) -> properties.remove(index));
    object.reshaped(member, member.property, null);
  }

  /** Gives a member other hints, or another name. */
  void replace(MemberNode member, Property property) {
    Property old = member.property;
    if (member.removed) {
      member.property = property;
      return;
    }
    int index = member.position();
    leave(member);
    member.property = property;
    enter(member);
    changed((properties, groups) -> properties.set(index, property));
    object.reshaped(member, old, property);
  }

  private void enter(MemberNode member) {
    object.members().put(member.property.name(), member);
    file(member, true);
    differences += isShared(member.property) ? -1 : 1;
    Property given = member.property;
    Schema.problemsOf(given).forEach(object.workspace::report);
    if (!isShared(given)) {
      object.workspace.checks.checkAtCommit(
          object,
          given.name(),
          () -> !member.removed && member.property == given,
          given.shownIf(),
          given.readOnlyIf());
    }
  }

  private void leave(MemberNode member) {
    object.members().remove(member.property.name());
    file(member, false);
    differences += isShared(member.property) ? 1 : -1;
  }

  private boolean isShared(Property property) {
    return shared.property(property.name()).orElse(null) == property;
  }

  private void file(MemberNode member, boolean present) {
    Property property = member.property;
    for (String path :
        property.unlisted() ? List.of(UNLISTED) : DisplayGroup.pathsAround(property.group())) {
      var unused = present ? listedIn.put(path, member) : listedIn.remove(path, member);
    }
  }

  /** Gives a group hints of its own, or with null takes them away. */
  void regroup(String path, @Nullable DisplayGroup group) {
    DisplayGroup old = group == null ? hinted.remove(path) : hinted.put(path, group);
    for (String around : DisplayGroup.pathsAround(path)) {
      var unused = group != null ? hintedIn.put(around, path) : hintedIn.remove(around, path);
    }
    DisplayGroup original = shared.hintsOf(path);
    differences += (group == original ? 0 : 1) - (old == original ? 0 : 1);
    if (group != null) {
      Schema.problemsOf(group).forEach(object.workspace::report);
      object.workspace.checks.checkAtCommit(
          object, path, () -> hinted.get(path) == group, group.shownIf(), group.readOnlyIf());
    }
    changed((properties, groups) -> groups.compute(path, (key, unused) -> group));
    object.regrouped(path);
  }

  private void changed(Schema.Patch patch) {
    Schema old = object.schema;
    object.workspace.engine.onRollback(() -> object.schema = old);
    if (isAsShared()) {
      object.schema = shared;
    } else if (old.patches() > members.size()) {
      object.schema = shared.withMembers(properties(), hintedGroups());
    } else {
      object.schema = old.patched(patch);
    }
  }

  private List<Property> properties() {
    return Lists.transform(members, member -> member.property);
  }

  List<DisplayGroup> hintedGroups() {
    return List.copyOf(hinted.values());
  }

  @Nullable DisplayGroup hintsOf(String path) {
    return hinted.get(path);
  }

  /** Returns the group of a path, unless it has neither hints nor anything in it. */
  @Nullable DisplayGroup group(String path) {
    DisplayGroup group = hinted.get(path);
    return group == null && (listedIn.containsKey(path) || hintedIn.containsKey(path))
        ? DisplayGroup.of(path)
        : group;
  }

  Set<MemberNode> listedIn(String path) {
    return listedIn.get(path);
  }

  Set<MemberNode> unlisted() {
    return listedIn.get(UNLISTED);
  }

  Set<String> hintedIn(String path) {
    return hintedIn.get(path);
  }
}
