package dev.shownif.model;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The items of a collection or the members of an object, each of which knows its own index. They
 * lie in blocks, so an insertion or a removal anywhere moves one block's values and no others.
 *
 * @param <T> members or items
 */
final class ValueList<T extends ValueNode> extends AbstractList<T> implements RandomAccess {
  private static final int BLOCK_SIZE = 512;

  private final List<Block<T>> blocks = new ArrayList<>(1);
  private int size;

  /** The block that was last sought, which is mostly the next one too. */
  private int recent;

  /** A stretch of the list. */
  static final class Block<T extends ValueNode> {
    private final List<T> values = new ArrayList<>(2);
    private int start;

    /** Returns the index in the list. A value's slot is only a guess, which is mended here. */
    int indexOf(ValueNode value) {
      if (value.slot >= values.size() || values.get(value.slot) != value) {
        value.slot = values.indexOf(value);
      }
      return start + value.slot;
    }

    private boolean covers(int index) {
      return start <= index && index < start + values.size();
    }

    private void add(int slot, T value) {
      values.add(slot, value);
      value.block = this;
      value.slot = slot;
    }
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public T get(int index) {
    Block<T> block = blocks.get(find(Objects.checkIndex(index, size)));
    return block.values.get(index - block.start);
  }

  @Override
  public int indexOf(@Nullable Object value) {
    int index = value instanceof ValueNode node ? node.position() : -1;
    return index >= 0 && index < size && get(index) == value ? index : -1;
  }

  private int find(int index) {
    if (recent >= blocks.size() || !blocks.get(recent).covers(index)) {
      int low = 0;
      int high = blocks.size() - 1;
      while (low < high) {
        int middle = (low + high + 1) >>> 1;
        if (blocks.get(middle).start <= index) {
          low = middle;
        } else {
          high = middle - 1;
        }
      }
      recent = low;
    }
    return recent;
  }

  @Override
  public void add(int index, T value) {
    if (blocks.isEmpty()) {
      blocks.add(new Block<>());
    }
    int at = find(Objects.checkIndex(index, size + 1));
    Block<T> block = blocks.get(at);
    block.add(index - block.start, value);
    grow(at, 1);
    if (block.values.size() > BLOCK_SIZE) {
      Block<T> next = new Block<>();
      List<T> half = block.values.subList(BLOCK_SIZE / 2, block.values.size());
      half.forEach(each -> next.add(next.values.size(), each));
      half.clear();
      next.start = block.start + block.values.size();
      blocks.add(at + 1, next);
    }
  }

  /** Takes a value out. Its slot then says the index that it had. */
  @Override
  public T remove(int index) {
    int at = find(Objects.checkIndex(index, size));
    Block<T> block = blocks.get(at);
    T value = block.values.remove(index - block.start);
    value.block = null;
    value.slot = index;
    grow(at, -1);
    if (block.values.isEmpty()) {
      blocks.remove(at);
    }
    return value;
  }

  private void grow(int block, int by) {
    size += by;
    modCount++;
    for (int i = block + 1; i < blocks.size(); i++) {
      blocks.get(i).start += by;
    }
  }
}
