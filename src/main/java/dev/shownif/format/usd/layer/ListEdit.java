package dev.shownif.format.usd.layer;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The word before a list, which says what it does to the weaker list. They apply in this order. */
public enum ListEdit {
  /** No word: replaces it. */
  EXPLICIT,
  /** Takes items out. */
  DELETE,
  /** Appends the items that it lacks. */
  ADD,
  /** Puts items first. */
  PREPEND,
  /** Puts items last. */
  APPEND,
  /** Orders the items that it has. */
  REORDER;

  static ListEdit of(String word) {
    return switch (word) {
      case "delete" -> DELETE;
      case "add" -> ADD;
      case "prepend" -> PREPEND;
      case "append" -> APPEND;
      case "reorder" -> REORDER;
      default -> EXPLICIT;
    };
  }

  String prefix() {
    return this == EXPLICIT ? "" : Ascii.toLowerCase(name()) + " ";
  }

  /** Edits a list, which is held as a set that keeps its order. */
  public <T> void apply(Set<T> list, List<T> items) {
    switch (this) {
      case EXPLICIT -> replace(list, items);
      case DELETE -> items.forEach(list::remove);
      case ADD -> list.addAll(items);
      case PREPEND -> replace(list, ImmutableList.copyOf(Iterables.concat(items, list)));
      case APPEND -> {
        items.forEach(list::remove);
        list.addAll(items);
      }
      case REORDER -> reorder(list, items);
    }
  }

  private static <T> void replace(Set<T> list, List<T> items) {
    list.clear();
    list.addAll(items);
  }

  /** An item that is not named moves with the named one before it, or else stays in front. */
  private static <T> void reorder(Set<T> list, List<T> order) {
    Map<T, List<T>> runs = new LinkedHashMap<>();
    order.forEach(item -> runs.put(item, new ArrayList<>()));
    List<T> ordered = new ArrayList<>();
    List<T> run = ordered;
    for (T item : list) {
      run = runs.getOrDefault(item, run);
      run.add(item);
    }
    runs.values().forEach(ordered::addAll);
    replace(list, ordered);
  }
}
