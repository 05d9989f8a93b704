package dev.shownif.analysis;

import dev.shownif.expr.Condition;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.Property;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;

/**
 * A condition, which may be absent, with the property or group that carries it.
 *
 * @param name the property's name or the group's path
 * @param around the path of the group around the carrier
 * @param flagged whether the carrier is hidden whatever its condition says
 * @param position where the condition is written, or else where the carrier is
 */
record ConditionSite(
    Condition condition,
    boolean locks,
    boolean isGroup,
    String name,
    String around,
    boolean flagged,
    Position position) {

  static ConditionSite showing(Property property) {
    return of(property, property.shownIf(), false);
  }

  static ConditionSite showing(DisplayGroup group) {
    return of(group, group.shownIf(), false);
  }

  static ConditionSite showingUnlisted(Property property) {
    return showing(Property.of(property.label(), property.type()).shownIf(property.shownIf()));
  }

  static ConditionSite locking(Property property) {
    return of(property, property.readOnlyIf(), true);
  }

  static ConditionSite locking(DisplayGroup group) {
    return of(group, group.readOnlyIf(), true);
  }

  private static ConditionSite of(Property property, Condition condition, boolean locks) {
    Position position =
        condition.position().equals(Position.NONE) ? property.position() : condition.position();
    return new ConditionSite(
        condition, locks, false, property.name(), property.group(), property.hidden(), position);
  }

  private static ConditionSite of(DisplayGroup group, Condition condition, boolean locks) {
    return new ConditionSite(
        condition, locks, true, group.path(), group.parent(), group.hidden(), condition.position());
  }

  /** Returns what a message calls the carrier. */
  String carrier() {
    return (isGroup ? "the group " : "") + Printable.quote(name);
  }

  /** Returns what a message calls the condition. */
  String title() {
    return (locks ? "the read-only condition of " : "the condition of ") + carrier();
  }
}
