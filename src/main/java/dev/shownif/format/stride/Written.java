package dev.shownif.format.stride;

import dev.shownif.model.Node;
import dev.shownif.model.ValueNode;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a file spelled a node. It goes along with a value that is copied or inherited.
 *
 * @param tag the tag with its {@code !}, or empty
 * @param raw the text of a scalar or a struct, if that was one line
 * @param value what that text stands for; for a reference, the name of its target's type
 * @param reference whether it was a reference to an object
 */
record Written(String tag, @Nullable String raw, @Nullable Object value, boolean reference) {
  static final Written PLAINLY = new Written("", null, null, false);

  private static final Pattern INNER_TAG = Pattern.compile("(?<=[\\s\\[,])!\\S++");

  static Written of(Node node) {
    return node.workspace().loader().spelling(node) instanceof Written written ? written : PLAINLY;
  }

  /**
   * Returns how a single value is to be spelled. The model knows nothing of tags, so a value that
   * it found equal to its base's, in a reset say, may still have its former one.
   */
  static Written inherited(ValueNode node) {
    Written written = of(node);
    ValueNode at = node;
    while (!at.isOverridden() && at.parent().instance().isEmpty()) {
      ValueNode base = at.base().orElse(null);
      if (base == null || base.target().isPresent() || !Scalars.same(at.get(), base.get())) {
        break;
      }
      at = base;
    }
    return at == node || written.hasTagsOf(of(at)) ? written : of(at);
  }

  /** Tells whether another names the same types, in the fields of a struct too. */
  boolean hasTagsOf(Written other) {
    return typeName(tag).equals(typeName(other.tag))
        && (raw == null || other.raw == null || innerTypes().equals(other.innerTypes()));
  }

  private List<String> innerTypes() {
    return value instanceof Map && raw != null && raw.contains("!")
        ? INNER_TAG.matcher(raw).results().map(found -> typeName(found.group())).toList()
        : List.of();
  }

  static Written tagged(String tag) {
    return tag.isEmpty() ? PLAINLY : new Written(tag, null, null, false);
  }

  /** Returns a tag's type without its assembly, since types move between assemblies. */
  static String typeName(String tag) {
    // A generic type's arguments stand in brackets, with commas of their own.
    int comma = tag.indexOf(',', tag.lastIndexOf(']') + 1);
    return tag.isEmpty() ? "" : tag.substring(1, comma < 0 ? tag.length() : comma);
  }

  /** Returns a type's name without its namespace, the types around it and its type arguments. */
  static String simpleName(String type) {
    String bare = type.contains("[") ? type.substring(0, type.indexOf('[')) : type;
    return bare.substring(Math.max(bare.lastIndexOf('.'), bare.lastIndexOf('+')) + 1);
  }
}
