package dev.shownif.present;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A list of a known size whose elements are made when first asked for. */
final class LazyList<T> extends AbstractList<T> implements RandomAccess {
  private final List<@Nullable T> made;
  private final IntFunction<T> maker;

  LazyList(int size, IntFunction<T> maker) {
    this.made = new ArrayList<>(Collections.nCopies(size, null));
    this.maker = maker;
  }

  @Override
  public T get(int index) {
    T element = made.get(index);
    if (element == null) {
      element = maker.apply(index);
      made.set(index, element);
    }
    return element;
  }

  @Override
  public int size() {
    return made.size();
  }

  /** Visits the elements that exist so far. */
  void forEachMade(Consumer<T> action) {
    made.stream().filter(Objects::nonNull).forEach(action);
  }
}
