package dev.shownif.expr.wide;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Enums;
import dev.shownif.expr.Several;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A side of a value that comparisons with constants can be made on, and so be indexed. */
public enum Facet {
  /** Whether it is null. */
  NULL,
  /** A collection's items or a map's keys, as {@link Several}. Text stays as it is. */
  ITEMS,
  /** An enum's name, and else null. */
  CONSTANT,
  /** The value, but a path as its text. */
  TEXT,
  /** The value, which also counts as changed when something in it has. */
  WHOLE;

  /** Stands for null among items. */
  static final Object NO_ITEM = new Object();

  /** Returns the facet of a name, or null. */
  public static @Nullable Facet named(String name) {
    return Enums.getIfPresent(Facet.class, name).orNull();
  }

  /** Returns a variable's name as people wrote it. */
  public static String strip(String name) {
    int at = name.lastIndexOf(".#");
    return at > 0 && named(name.substring(at + 2)) != null ? name.substring(0, at) : name;
  }

  /** Returns some items as one value. */
  public static Several several(Iterable<? extends @Nullable Object> items) {
    List<Object> present = new ArrayList<>();
    items.forEach(item -> present.add(requireNonNullElse(Lookups.unwrap(item), NO_ITEM)));
    return new Several(present);
  }

  @Nullable Object of(@Nullable Object value) {
    return switch (this) {
      case NULL -> value == null;
      case ITEMS -> items(value);
      case CONSTANT -> value instanceof Enum<?> constant ? constant.name() : null;
      case TEXT -> value instanceof Path || value instanceof File ? value.toString() : value;
      case WHOLE -> value;
    };
  }

  private static @Nullable Object items(@Nullable Object value) {
    Collection<?> items = value instanceof Map<?, ?> map ? map.keySet() : Lookups.itemsOf(value);
    return items == null ? value : several(items);
  }
}
