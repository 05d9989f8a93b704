package dev.shownif.format.usd.layer;

import com.google.common.collect.ImmutableMap;
import dev.shownif.model.Type;
import dev.shownif.text.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Reads metadata, in which any key is legal and so no type is known beforehand.
 *
 * <pre>
 * metadata   = "(" {(string | [edit] name "=" [item]) end} ")"
 * edit       = "delete" | "add" | "prepend" | "append" | "reorder"
 * item       = string | link | dictionary | "[" [item {"," item} [","]] "]" | "None" | anything
 * link       = (asset [path] | path) [metadata]
 * dictionary = "{" {type (name | string) "=" (value | dictionary) end} "}"
 * end        = line break | ";"
 * </pre>
 */
final class MetadataReader {
  private static final Set<String> LINK_KEYS =
      Set.of("subLayers", "inherits", "references", "payload", "specializes");

  private final Cursor in;
  private final ValueReader values;
  private boolean inLink;

  MetadataReader(Cursor in, ValueReader values) {
    this.in = in;
    this.values = values;
  }

  /** Reads metadata if any opens on this line. */
  Metadata metadata() {
    if (in.peek() != '(') {
      return Metadata.NONE;
    }
    List<Metadata.Field> fields = new ArrayList<>();
    int opened = in.open('(');
    while (!in.close(')', opened)) {
      fields.add(field());
      in.endStatement(')');
    }
    return new Metadata(fields);
  }

  private Metadata.Field field() {
    Position position = in.position();
    if (Cursor.isQuote(in.peek())) {
      return new Metadata.Field(ListEdit.EXPLICIT, "comment", in.string("a comment"), position);
    }
    String word = in.name("a metadata key or ')'");
    ListEdit edit = in.peek() == '=' ? ListEdit.EXPLICIT : ListEdit.of(word);
    String key = edit == ListEdit.EXPLICIT ? word : in.name("a metadata key");
    in.expect('=');
    if (LINK_KEYS.contains(key)) {
      return new Metadata.Field(edit, key, links(true), position);
    }
    boolean bare = key.equals("symmetryFunction") && "\n;)".indexOf(in.peek()) >= 0;
    return new Metadata.Field(edit, key, bare ? new Verbatim("") : item(), position);
  }

  /** Reads {@code None}, a link or a list of links: arcs, or else the paths of targets. */
  Object links(boolean arcs) {
    if (in.take("None")) {
      return Block.VALUE;
    }
    Supplier<Object> link = () -> arcs ? link() : target();
    return in.peek() == '[' ? list(link) : link.get();
  }

  private Locator target() {
    Position position = in.position();
    return new Locator(null, in.path(), Metadata.NONE, position);
  }

  private Locator link() {
    Position position = in.position();
    if (in.peek() != '@' && in.peek() != '<') {
      throw in.expected("@file@ or </Prim>");
    }
    String asset = in.peek() == '@' ? in.asset() : null;
    String path = in.peek() == '<' ? in.path() : null;
    if (in.peek() != '(') {
      return new Locator(asset, path, Metadata.NONE, position);
    }
    if (inLink) {
      throw in.error(in.at, "the parentheses of an arc take only offset, scale and customData");
    }
    inLink = true;
    Locator link = new Locator(asset, path, metadata(), position);
    inLink = false;
    return link;
  }

  private Object item() {
    return switch (in.peek()) {
      case '"', '\'' -> in.string("text");
      case '@', '<' -> link();
      case '[' -> list(this::item);
      case '{' -> isTyped() ? dictionary() : in.verbatim();
      default -> in.take("None") ? Block.VALUE : in.verbatim();
    };
  }

  private List<Object> list(Supplier<Object> item) {
    List<Object> items = new ArrayList<>();
    int opened = in.open('[');
    while (!in.close(']', opened)) {
      items.add(item.get());
      in.endItem(']');
    }
    return List.copyOf(items);
  }

  /** Tells a dictionary from the maps of paths and of strings that relocates and the like take. */
  private boolean isTyped() {
    int opened = in.at++;
    char first = in.peekPastLines();
    in.at = opened;
    return first != '<' && !Cursor.isQuote(first);
  }

  private Dictionary dictionary() {
    Map<String, Dictionary.Entry> entries = new LinkedHashMap<>();
    int opened = in.open('{');
    while (!in.close('}', opened)) {
      boolean nested = in.take("dictionary");
      Type type = nested ? UsdTypes.DICTIONARY : values.type(in.name("a type or '}'"));
      String key = Cursor.isQuote(in.peek()) ? in.string("a key") : in.name("a key after its type");
      in.expect('=');
      Position position = in.position();
      entries.put(
          key, new Dictionary.Entry(type, nested ? dictionary() : values.value(type), position));
      in.endStatement('}');
    }
    return new Dictionary(ImmutableMap.copyOf(entries));
  }
}
