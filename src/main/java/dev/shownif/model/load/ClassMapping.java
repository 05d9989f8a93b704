package dev.shownif.model.load;

import dev.shownif.model.MemberNode;
import dev.shownif.model.Node;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.text.Position;
import org.jspecify.annotations.Nullable;

/** What a format decides as its nodes become Java objects. Each method refuses by throwing. */
public interface ClassMapping {
  /** Returns the class to make for an object: the declared one, or a subclass. */
  Class<?> classOf(ObjectNode object, Class<?> declared);

  /** Returns a single value as a type holds it. */
  @Nullable Object valueOf(ValueNode value, Type type);

  /** Returns a map's key as a type holds it. */
  Object keyOf(String key, Type type);

  /** Hears of a member that the class does not take. */
  void skipped(MemberNode member, String reason);

  /** Returns where the file has a node. */
  Position positionOf(Node node);
}
