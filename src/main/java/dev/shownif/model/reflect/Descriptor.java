package dev.shownif.model.reflect;

import dev.shownif.expr.wide.ValueShape;
import dev.shownif.model.Schema;
import dev.shownif.text.Diagnostic;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A Java class as the model sees it.
 *
 * @param type the class
 * @param schema its members with their hints
 * @param accessors how to reach each member, by name and in the order of the schema
 * @param aliases the member's name for each other spelling of it
 * @param immutable whether an instance is one value, which an edit replaces by a changed copy
 * @param shape all that its conditions can read
 * @param warnings what is amiss in its annotations and in the hints for it
 */
public record Descriptor(
    Class<?> type,
    Schema schema,
    Map<String, Accessor> accessors,
    Map<String, String> aliases,
    boolean immutable,
    ValueShape shape,
    List<Diagnostic> warnings) {

  /** Returns the accessor of a name or an alias. */
  public @Nullable Accessor find(String name) {
    return accessors.get(aliases.getOrDefault(name, name));
  }
}
