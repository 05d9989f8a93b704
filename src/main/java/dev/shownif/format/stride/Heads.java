package dev.shownif.format.stride;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shownif.model.AssetReference;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.Inheritance;
import dev.shownif.model.ItemNode;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.text.io.Printable;
import java.net.URLEncoder;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spells the one line of a value: its key, its tag, and the value unless lines follow for that. */
final class Heads {
  /** YAML allows a key without a question mark 1,024 characters. */
  private static final int SHORT_KEY = 1000;

  private Heads() {}

  /**
   * Returns the line of a value, a {@link Deletion} or a wrapped object's archetype, without
   * indentation.
   */
  static String of(Object row, boolean sealed, String newLine) {
    if (row instanceof Deletion deletion) {
      CollectionNode items = deletion.collection();
      boolean keyed =
          Stream.concat(
                  Stream.of(items),
                  items.holder().flatMap(ValueNode::base).flatMap(ValueNode::target).stream())
              .anyMatch(each -> each instanceof CollectionNode map && map.keyType().isPresent());
      return new EntryKey(deletion.id(), keyed ? "" : null, false, false, false)
          + ": "
          + Scalars.DELETED;
    }
    if (row instanceof AssetReference archetype) {
      return GraphBuilder.ARCHETYPE + ": " + Scalars.spell(archetype, false);
    }
    ValueNode node = (ValueNode) row;
    String value = value(node);
    String key = key(node, sealed);
    String start =
        key.length() > SHORT_KEY ? "? " + key.substring(0, key.length() - 1) + newLine + ":" : key;
    return value.isEmpty() && block(node) != null ? start : start + " " + value;
  }

  private static String key(ValueNode node, boolean sealed) {
    EntryKey key;
    if (node instanceof ItemNode item) {
      String name =
          item.key()
              .map(each -> each instanceof Enum<?> constant ? constant.name() : each.toString())
              .orElse(null);
      if (name == null && item.id().isEmpty()) {
        return "-";
      }
      key =
          new EntryKey(
              item.id().orElse(null), name, node.isOverridden(), sealed, item.isKeyOverridden());
    } else {
      key = new EntryKey(null, name((MemberNode) node), node.isOverridden(), sealed, false);
    }
    EntryKey reread =
        key.id() == null ? EntryKey.member(key.toString()) : EntryKey.parse(key.toString());
    check(
        Objects.equals(reread.name(), key.name()), node, "ends in a mark of the format; rename it");
    return Scalars.spellKey(key.toString()) + ":";
  }

  static String name(MemberNode member) {
    return member.property().inheritance() == Inheritance.IDENTITY
        ? GraphBuilder.ID
        : member.name();
  }

  /** Returns the container whose entries follow a value's line, if there is one. */
  static @Nullable ContainerNode block(ValueNode node) {
    ContainerNode held = node.isReference() ? null : node.target().orElse(null);
    return held == null || isEmpty(held) || JavaValues.isStruct(held) ? null : held;
  }

  static boolean isEmpty(ContainerNode container) {
    return container instanceof CollectionNode items
        ? items.size() == 0 && items.deletedIds().isEmpty()
        : ((ObjectNode) container).declared().isEmpty();
  }

  static boolean isSequence(@Nullable ContainerNode container) {
    return container instanceof CollectionNode items
        && !items.hasItemIds()
        && items.keyType().isEmpty();
  }

  private static String value(ValueNode node) {
    ContainerNode target = node.target().orElse(null);
    if (target == null) {
      return scalar(node);
    }
    boolean declared =
        target.instance().filter(held -> held.getClass() == node.type().javaClass()).isPresent();
    String tag = declared ? "" : tag(target);
    if (node.isReference()) {
      Written written = Written.of(node);
      boolean sameType =
          written.reference()
              && target instanceof ObjectNode object
              && object.schema().name().equals(written.value());
      return join(sameType ? written.tag() : tag, Scalars.REFERENCE + idOf(target, node));
    }
    if (JavaValues.isStruct(target)) {
      return join(tag, Scalars.spell(JavaValues.plain(node), false));
    }
    return isEmpty(target) ? join(tag, isSequence(target) ? "[]" : "{}") : tag;
  }

  static String tag(ContainerNode container) {
    String tag = Written.of(container).tag();
    String type = container instanceof ObjectNode object ? object.schema().name() : "";
    return !tag.isEmpty() || type.isEmpty()
        ? tag
        : "!" + URLEncoder.encode(type, UTF_8).replace("+", "%20");
  }

  private static UUID idOf(ContainerNode target, ValueNode reference) {
    Optional<UUID> id = target instanceof ObjectNode object ? object.id() : Optional.empty();
    check(
        id.isPresent(),
        reference,
        "refers to an object that has no id; mark a member of it @Inherit(IDENTITY)");
    check(
        target.root() == reference.root(),
        reference,
        "refers to an object outside the asset; use an AssetReference");
    return id.orElseThrow();
  }

  private static void check(boolean writable, ValueNode node, String otherwise) {
    if (!writable) {
      throw new IllegalStateException(Printable.quote(node.path()) + " " + otherwise);
    }
  }

  private static String scalar(ValueNode node) {
    Object value = JavaValues.plain(node);
    Written written = Written.inherited(node);
    if (written.raw() != null && Objects.equals(value, written.value())) {
      return join(written.tag(), written.raw());
    }
    if (node.parent().instance().isEmpty() && Scalars.reference(value).isPresent()) {
      return String.valueOf(value);
    }
    boolean keepsTag = value != null && !written.reference();
    return join(keepsTag ? written.tag() : "", "".equals(value) ? "" : Scalars.spell(value, false));
  }

  private static String join(String tag, String text) {
    return tag.isEmpty() ? text : tag + " " + text;
  }
}
