package dev.shownif.model.view;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.ValueNode;
import java.util.function.Supplier;

/** Something that a row is or is not, in one of its objects. */
public sealed interface Aspect {
  /** Whether a value is shown. */
  record Shown(ValueNode node) implements Aspect {}

  /** Whether a value is locked. */
  record Locked(ValueNode node) implements Aspect {}

  /** Whether a value is overridden. */
  record Overridden(ValueNode node) implements Aspect {}

  /** Whether an object, and in it a property that is none of its members, is shown. */
  record ShownIn(ObjectNode object, Property property) implements Aspect {}

  /** Whether the condition of such a property locks it. */
  record LockedIn(ObjectNode object, Property property) implements Aspect {}

  /** What never changes. */
  record Fixed(boolean value) implements Aspect {}

  /** What a test says, which is asked again after each change in the root of an object. */
  record Tested(ObjectNode object, Supplier<Boolean> test) implements Aspect {}
}
