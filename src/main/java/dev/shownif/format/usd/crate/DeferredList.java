package dev.shownif.format.usd.crate;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** An immutable list whose size is known before its items are. */
final class DeferredList extends AbstractList<Object> implements RandomAccess {
  private final int size;
  private final IntFunction<Object> items;

  DeferredList(int size, IntFunction<Object> items) {
    this.size = size;
    this.items = items;
  }

  DeferredList(int size, Supplier<List<Object>> items) {
    this(size, index -> items.get().get(index));
  }

  @Override
  public Object get(int index) {
    return items.apply(Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }
}
