package dev.shownif.files.authoring;

import dev.shownif.analysis.Finding;
import dev.shownif.analysis.Linter;
import dev.shownif.expr.Condition;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.present.view.Wording;
import dev.shownif.text.Position;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The place of one condition.
 *
 * @param object whose condition it is
 * @param name a member's name, or a group's path
 * @param group whether that is a group
 * @param lock whether the condition locks, and does not show
 */
public record ConditionTarget(ObjectNode object, String name, boolean group, boolean lock) {
  /** Where a target is, in terms that also hold for objects that were read anew. */
  public record Address(List<Object> object, String name, boolean group, boolean lock) {
    /** Returns the target below a root, if it is still there. */
    public Optional<ConditionTarget> in(ContainerNode root) {
      return NodeKeys.objectsIn(root)
          .filter(each -> NodeKeys.of(each).equals(object))
          .map(each -> new ConditionTarget(each, name, group, lock))
          .filter(ConditionTarget::exists)
          .findFirst();
    }
  }

  /** Returns the places below a root whose condition was set, and is in no file. */
  public static List<ConditionTarget> triedIn(ObjectNode root) {
    return NodeKeys.objectsIn(root)
        .filter(each -> each.workspace().loader().baseSchema(each) != each.schema())
        .flatMap(
            each ->
                Stream.concat(
                    each.schema().properties().stream()
                        .map(member -> new ConditionTarget(each, member.name(), false, false)),
                    each.schema().groups().stream()
                        .map(group -> new ConditionTarget(each, group.path(), true, false))))
        .flatMap(target -> Stream.of(target, target.locking(true)))
        .filter(ConditionTarget::isTried)
        .toList();
  }

  private boolean isTried() {
    Position place = get().position();
    return !get().text().equals(inFile().text())
        && (place.equals(ConditionLanguage.TYPED) || place.file().isEmpty());
  }

  /** Returns where this is below its root. */
  public Address address() {
    return new Address(NodeKeys.of(object), name, group, lock);
  }

  /** Returns the condition as it would be without edits. */
  public Condition inFile() {
    Schema base = object.workspace().loader().baseSchema(object);
    return (group
            ? base.group(name).map(lock ? DisplayGroup::readOnlyIf : DisplayGroup::shownIf)
            : base.property(name).map(lock ? Property::readOnlyIf : Property::shownIf))
        .orElse(Condition.NONE);
  }

  /** Tells whether the object still has the member or the group. */
  public boolean exists() {
    return (group ? object.schema().group(name) : object.schema().property(name)).isPresent();
  }

  /** Returns the condition as it is now. */
  public Condition get() {
    if (group) {
      return lock ? hints().readOnlyIf() : hints().shownIf();
    }
    Property property = object.member(name).property();
    return lock ? property.readOnlyIf() : property.shownIf();
  }

  /** Gives the place another condition, as an edit. Its own again makes it as its file has it. */
  public void set(Condition condition) {
    Schema base = object.workspace().loader().baseSchema(object);
    if (group) {
      DisplayGroup next = lock ? hints().readOnlyIf(condition) : hints().shownIf(condition);
      object.reauthor(
          base.group(name)
              .filter(
                  own ->
                      own.shownIf().equals(next.shownIf())
                          && own.readOnlyIf().equals(next.readOnlyIf()))
              .orElse(next));
      return;
    }
    object
        .member(name)
        .reauthor(
            now -> {
              Property next = lock ? now.readOnlyIf(condition) : now.shownIf(condition);
              return base.property(name)
                  .filter(
                      own ->
                          own.shownIf().equals(next.shownIf())
                              && own.readOnlyIf().equals(next.readOnlyIf()))
                  .orElse(next);
            });
  }

  /** Returns the same member's or group's condition of a kind. */
  public ConditionTarget locking(boolean locks) {
    return new ConditionTarget(object, name, group, locks);
  }

  /** Returns what the user calls the member or the group. */
  public String label() {
    return group ? hints().label() : Wording.label(object.member(name).property());
  }

  /** Returns what checking finds in the condition, as it is now. */
  public List<Finding> findings() {
    if (!(object.root() instanceof ObjectNode root)) {
      return List.of();
    }
    String path = group ? name : object.member(name).path();
    return Linter.check(List.of(root)).stream()
        .filter(
            finding -> finding.property().equals(path) || finding.property().endsWith("." + path))
        .toList();
  }

  Position declaredAt() {
    return group ? Position.NONE : object.member(name).property().position();
  }

  private DisplayGroup hints() {
    return object.schema().group(name).orElseThrow();
  }
}
