package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkPositionIndex;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import dev.shownif.expr.Condition;
import dev.shownif.model.seam.State;
import dev.shownif.model.seam.Step;
import dev.shownif.model.seam.Step.Place;
import dev.shownif.model.seam.Step.Table;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Changes the properties and hints of one object. Callers are inside an edit. */
final class Reshaping {
  static final Table<MemberNode, Property> HINTS =
      new Table<>(member -> member.property, Reshaping::giveHints);

  /** A group without hints of its own has none here. */
  static final Table<Map.Entry<ObjectNode, String>, DisplayGroup> GROUPS =
      new Table<>(
          key -> key.getKey().own().hintsOf(key.getValue()),
          (key, group) -> key.getKey().own().regroup(key.getValue(), group));

  private Reshaping() {}

  /** Adds a member, at the end if there is no index. */
  static MemberNode add(ObjectNode object, OptionalInt index, Property property) {
    checkFlexible(object);
    MemberNode member = new MemberNode(object, property);
    member.start(property.defaultValue());
    member.removed = true;
    State state = Holdings.of(member).overridden(object.baseValues == null && member.isBased());
    take(
        member,
        () -> {
          int size = object.own().members.size();
          checkPositionIndex(index.orElse(size), size, "the index");
          checkFree(object, property.name());
          return new Step.Insert(member, Place.at(index.orElse(size)), state);
        });
    return member;
  }

  static void remove(MemberNode member) {
    take(
        member,
        () -> {
          checkOwn(member);
          return new Step.Remove(member, Place.at(0), Holdings.of(member));
        });
  }

  static void rename(MemberNode member, String name) {
    ObjectNode object = member.object;
    String old = member.name();
    take(
        member,
        () -> {
          checkOwn(member);
          if (!name.equals(member.name())) {
            checkFree(object, name);
          }
          return new Step.Rename(member, member.name(), name);
        });
    UnaryOperator<Condition> follow = condition -> follow(condition, old, name);
    for (MemberNode each : List.copyOf(object.own().members)) {
      Property was = each.property;
      Condition shownIf = follow.apply(was.shownIf());
      Condition readOnlyIf = follow.apply(was.readOnlyIf());
      if (!shownIf.equals(was.shownIf()) || !readOnlyIf.equals(was.readOnlyIf())) {
        reauthor(each, was.shownIf(shownIf).readOnlyIf(readOnlyIf));
      }
    }
    for (DisplayGroup was : object.own().hintedGroups()) {
      Condition shownIf = follow.apply(was.shownIf());
      Condition readOnlyIf = follow.apply(was.readOnlyIf());
      if (!shownIf.equals(was.shownIf()) || !readOnlyIf.equals(was.readOnlyIf())) {
        reauthor(object, was.shownIf(shownIf).readOnlyIf(readOnlyIf));
      }
    }
  }

  private static Condition follow(Condition condition, String old, String name) {
    String steps = condition.isWide() ? ":.[" : ":";
    return condition.rename(
        v ->
            v.startsWith(old)
                    && (v.length() == old.length() || steps.indexOf(v.charAt(old.length())) >= 0)
                ? name + v.substring(old.length())
                : v);
  }

  static void reauthor(MemberNode member, Property property) {
    ValueEdits.checkPresent(member);
    checkArgument(
        property.name().equals(member.name()) && property.type() == member.type(),
        "re-authoring cannot turn %s into %s",
        member.property,
        property);
    member.workspace.engine.writing(member);
    member.workspace.edits.take(HINTS.put(member, property));
  }

  static void reauthor(ObjectNode object, DisplayGroup group) {
    object.workspace.engine.writing(group);
    object.workspace.edits.take(GROUPS.put(Map.entry(object, group.path()), group));
  }

  private static void giveHints(MemberNode member, @Nullable Property given) {
    Property property = requireNonNull(given);
    String name = member.property.name();
    member
        .object
        .own()
        .replace(member, property.name().equals(name) ? property : property.renamed(name));
  }

  private static void take(MemberNode member, Supplier<Step.OfValue> plan) {
    Edits edits = member.workspace.edits;
    edits.take(member.object, member, () -> edits.refitting.refit(plan.get()));
  }

  private static void checkFree(ObjectNode object, String name) {
    checkArgument(
        object.findMember(name) == null, "%s already has a property '%s'", object.schema, name);
  }

  private static void checkOwn(MemberNode member) {
    ValueEdits.checkPresent(member);
    checkState(
        member.workspace.follower.baseOf(member) == null,
        "%s is inherited, so only its base can drop it",
        member);
    checkFlexible(member.object);
  }

  private static void checkFlexible(ObjectNode object) {
    checkState(
        object.store.isFlexible(), "%s wraps a Java object, whose members are fixed", object);
  }
}
