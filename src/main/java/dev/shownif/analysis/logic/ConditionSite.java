package dev.shownif.analysis.logic;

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
 * @param flagged whether the carrier is hidden whatever its condition says; never so for a lock
 * @param position where the condition is written, or else where the carrier is
 */
public record ConditionSite(
    Condition condition,
    boolean locks,
    boolean isGroup,
    String name,
    String around,
    boolean flagged,
    Position position) {

  public static ConditionSite showing(Property property) {
    return of(property, property.shownIf(), false);
  }

  public static ConditionSite showing(DisplayGroup group) {
    return of(group, group.shownIf(), false);
  }

  public static ConditionSite showingUnlisted(Property property) {
    return showing(Property.of(property.label(), property.type()).shownIf(property.shownIf()));
  }

  public static ConditionSite locking(Property property) {
    return of(property, property.readOnlyIf(), true);
  }

  public static ConditionSite locking(DisplayGroup group) {
    return of(group, group.readOnlyIf(), true);
  }

  private static ConditionSite of(Property property, Condition condition, boolean locks) {
    Position position =
        condition.position().equals(Position.NONE) ? property.position() : condition.position();
    return new ConditionSite(
        condition,
        locks,
        false,
        property.name(),
        property.group(),
        !locks && property.hidden(),
        position);
  }

  private static ConditionSite of(DisplayGroup group, Condition condition, boolean locks) {
    return new ConditionSite(
        condition,
        locks,
        true,
        group.path(),
        group.parent(),
        !locks && group.hidden(),
        condition.position());
  }

  /** Returns what a message calls the carrier. */
  public String carrier() {
    return (isGroup ? "the group " : "") + Printable.quote(name);
  }

  /** Returns what a message calls the condition. */
  public String title() {
    return (locks ? "the read-only condition of " : "the condition of ") + carrier();
  }
}
