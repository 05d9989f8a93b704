package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import dev.shownif.model.seam.Step;
import dev.shownif.model.seam.Step.Place;
import dev.shownif.model.seam.Step.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives an object another schema for its base, as selecting a variant does, and keeps its edits on
 * top. Callers are inside an edit that is not recorded.
 *
 * <p>Swapping back restores the very members and properties that the object had. The history's
 * steps name those, so they still apply after the swap that followed them is undone.
 */
final class BaseSwap {
  private static final Table<OwnSchema, Schema> SHARED =
      new Table<>(OwnSchema::shared, (own, schema) -> own.share(requireNonNull(schema)));

  /** A property as it was declared, and as it was then re-authored. */
  private record Reauthored(Property base, Property edited) {}

  private final ObjectNode object;

  /** Every member that a base has declared, by its name and its type's. */
  private final Map<List<String>, MemberNode> members = new HashMap<>();

  /** The members that a swap has taken out, each with what its base declared. */
  private final Map<MemberNode, Property> aside = new LinkedHashMap<>();

  private final Set<MemberNode> added = new HashSet<>();
  private final Set<String> removed = new HashSet<>();

  /** The edit behind each property that joins one to a later base. */
  private final IdentityHashMap<Property, Reauthored> joined = new IdentityHashMap<>();

  BaseSwap(ObjectNode object) {
    this.object = object;
  }

  static void swap(ObjectNode object, Schema schema, Map<String, ? extends @Nullable Object> base) {
    if (schema != object.baseSchema()) {
      object.own().swap().to(schema);
    }
    object.baseValues = base;
    for (MemberNode member : List.copyOf(object.madeChildren())) {
      String name = member.property.name();
      Property declared = schema.property(name).orElse(null);
      if (declared != null && keyOf(declared).equals(keyOf(member.property))) {
        ValueEdits.rebase(
            member, base.containsKey(name) ? base.get(name) : declared.defaultValue());
      }
    }
  }

  private static List<String> keyOf(Property property) {
    return List.of(property.name(), property.type().name());
  }

  /** A rollback puts members back without a word, so only those that are still out count. */
  Map<MemberNode, Property> setAside() {
    return ImmutableMap.copyOf(
        Maps.filterKeys(aside, member -> member.removed && !isRemovedByEdit(member)));
  }

  private boolean isRemovedByEdit(MemberNode member) {
    Property declared = object.baseSchema().property(member.property.name()).orElse(null);
    return declared != null && keyOf(declared).equals(keyOf(member.property));
  }

  private void to(Schema target) {
    Schema old = object.baseSchema();
    noteEdits(old);
    apply(SHARED.put(object.own(), target));
    List<MemberNode> wanted = new ArrayList<>();
    for (Property property : target.declared()) {
      if (!removed.contains(property.name())
          && !added.contains(object.members().get(property.name()))) {
        MemberNode member = members.computeIfAbsent(keyOf(property), key -> fresh(property));
        Property base =
            member.removed ? aside.get(member) : old.property(property.name()).orElse(null);
        apply(Reshaping.HINTS.put(member, edited(member.property, base, property)));
        wanted.add(member);
      }
    }
    arrange(wanted, old);
    regroup(old, target);
  }

  /** Notes which members were added and which were removed, as against the present base. */
  private void noteEdits(Schema base) {
    for (Property property : base.declared()) {
      var unused =
          object.members().containsKey(property.name())
              ? removed.remove(property.name())
              : removed.add(property.name());
    }
    for (MemberNode member : object.own().members) {
      Property declared = base.property(member.property.name()).orElse(null);
      if (declared == null || !keyOf(declared).equals(keyOf(member.property))) {
        added.add(member);
      } else if (!added.contains(member)) {
        members.put(keyOf(declared), member);
      }
    }
  }

  private MemberNode fresh(Property property) {
    MemberNode member = new MemberNode(object, property);
    member.start(null);
    member.removed = true;
    return member;
  }

  /** Returns what a new base declares, with whatever was re-authored on the old one. */
  private Property edited(Property present, @Nullable Property oldBase, Property newBase) {
    if (oldBase == null || present == oldBase) {
      return newBase;
    }
    Reauthored edit = joined.getOrDefault(present, new Reauthored(oldBase, present));
    if (edit.base == newBase) {
      return edit.edited;
    }
    Property both = newBase.withChanges(edit.base, edit.edited);
    joined.put(both, edit);
    return both;
  }

  /** Puts the base's members in order. One that was added stays where it is. */
  private void arrange(List<MemberNode> wanted, Schema old) {
    List<MemberNode> present = object.own().members;
    Set<MemberNode> staying = Set.copyOf(wanted);
    for (MemberNode member : List.copyOf(present)) {
      if (!staying.contains(member) && !added.contains(member)) {
        aside.put(member, old.property(member.property.name()).orElseThrow());
        remove(member);
      }
    }
    int index = 0;
    for (MemberNode member : wanted) {
      while (index < present.size() && added.contains(present.get(index))) {
        index++;
      }
      if (index == present.size() || present.get(index) != member) {
        remove(member);
        apply(new Step.Insert(member, Place.at(index), Holdings.of(member)));
      }
      index++;
    }
  }

  private void remove(MemberNode member) {
    apply(new Step.Remove(member, Place.at(0), Holdings.of(member)));
  }

  /** A group that was re-authored stays as it is. */
  private void regroup(Schema old, Schema target) {
    Set<String> paths = new LinkedHashSet<>();
    Iterables.concat(old.declaredGroups(), target.declaredGroups())
        .forEach(group -> paths.add(group.path()));
    for (String path : paths) {
      if (object.own().hintsOf(path) == old.hintsOf(path)) {
        apply(Reshaping.GROUPS.put(Map.entry(object, path), target.hintsOf(path)));
      }
    }
  }

  /** No guard is asked: what follows from a base cannot be refused. */
  private void apply(Step step) {
    object.workspace.edits.applyIfDue(step);
  }
}
