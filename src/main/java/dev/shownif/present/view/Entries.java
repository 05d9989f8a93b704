package dev.shownif.present.view;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.shownif.model.ItemNode;
import dev.shownif.present.Row;

/** The keys of a map's entries, as a field edits them. */
public final class Entries {
  private Entries() {}

  static boolean isEntry(Row row) {
    return row.presenters().get(0).node().orElse(null) instanceof ItemNode item
        && item.key().isPresent()
        && !row.isReadOnly();
  }

  private static ItemNode first(Row row) {
    return (ItemNode) row.presenters().get(0).node().orElseThrow();
  }

  /** Returns the text of a row's key. */
  public static String key(Row row) {
    return Typing.write(
        first(row).parent().keyType().orElseThrow(), first(row).key().orElseThrow());
  }

  /** Gives the entry of each selected object the key that was typed. */
  public static void rename(Row row, String text) {
    ItemNode first = first(row);
    Object key =
        first.key().orElseThrow() instanceof String
            ? text
            : first.parent().keyType().orElseThrow().parse(text);
    checkArgument(key != null, "an entry needs a key");
    first
        .workspace()
        .transaction(
            () ->
                row.presenters()
                    .forEach(
                        each ->
                            ((ItemNode) each.node().orElseThrow()).rename(requireNonNull(key))));
  }
}
