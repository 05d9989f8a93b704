package dev.shownif.files.authoring;

import dev.shownif.analysis.Finding;
import dev.shownif.analysis.Linter;
import dev.shownif.expr.Condition;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.present.view.Wording;
import dev.shownif.text.Position;
import java.util.List;

/**
 * The place of one condition.
 *
 * @param object whose condition it is
 * @param name a member's name, or a group's path
 * @param group whether that is a group
 * @param lock whether the condition locks, and does not show
 */
public record ConditionTarget(ObjectNode object, String name, boolean group, boolean lock) {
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
