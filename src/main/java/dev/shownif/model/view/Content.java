package dev.shownif.model.view;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a row holds, in one of its objects. */
public sealed interface Content {
  /** The value of a member or an item. */
  record Held(ValueNode node) implements Content {}

  /** What a getter gives. It is asked again after each change to the object's root. */
  record Asked(ObjectNode object, Supplier<@Nullable Object> getter) implements Content {}

  /** No value, but maybe an object whose rows stand below. */
  record None(@Nullable ObjectNode expanded) implements Content {}
}
