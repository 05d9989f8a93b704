package dev.shownif.format.usd.crate;

import dev.shownif.text.io.Limits;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A crate's paths, each as its parent and its last step. A path is known by its slot. */
final class PathTree {
  private static final int NONE = -1;
  private static final int UNFILLED = -2;

  // The flags of an entry before the tree was compressed.
  private static final int HAS_CHILD = 1;
  private static final int HAS_SIBLING = 2;
  private static final int IS_PROPERTY = 4;

  private static final int BYTES_A_SLOT = 32;

  /** An entry that is yet to be read: its index or its offset, and its parent's slot. */
  private record Sibling(long at, int parent) {}

  private final Tables tables;
  private final int[] parents;
  private final int[] tokens;
  private final BitSet properties = new BitSet();
  private final int[] firstChildren;
  private final int[] nextSiblings;
  private int root = NONE;

  PathTree(Tables tables, ByteReader in) {
    this.tables = tables;
    long size = in.i64();
    tables.bytes.check(Compression.couldHold(in, size), "it has fewer paths than it says");
    int[][] columns = tables.isCompressed() ? readColumns(in, size) : null;
    // Only the empty path has a slot and no entry.
    int slots =
        columns == null
            ? in.fitting(Math.max(0, size - 1), 3 * Integer.BYTES) + 1
            : columns[0].length + 1;
    parents = new int[tables.bytes.allow(Math.min(size, 2L * slots), BYTES_A_SLOT)];
    tokens = new int[parents.length];
    firstChildren = new int[parents.length];
    nextSiblings = new int[parents.length];
    Arrays.fill(parents, UNFILLED);
    Arrays.fill(firstChildren, NONE);
    if (columns == null) {
      readRecords(in.offset());
    } else if (columns[0].length > 0) {
      follow(columns[0], columns[1], columns[2]);
    }
    tables.bytes.check(root != NONE, "it has no root path");
  }

  private int[][] readColumns(ByteReader in, long size) {
    long entries = in.i64();
    tables.bytes.check(entries <= size, "it has more paths than it says");
    tables.bytes.allow(entries, BYTES_A_SLOT);
    return new int[][] {
      Compression.ints(in, entries), Compression.ints(in, entries), Compression.ints(in, entries)
    };
  }

  private void follow(int[] slots, int[] elements, int[] jumps) {
    Deque<Sibling> open = new ArrayDeque<>(List.of(new Sibling(0, NONE)));
    while (!open.isEmpty()) {
      Sibling next = open.pop();
      int i = tables.index(next.at, slots.length);
      fill(slots[i], next.parent, Math.abs((long) elements[i]), elements[i] < 0);
      if (jumps[i] >= 0) {
        open.push(new Sibling((long) i + Math.max(1, jumps[i]), next.parent));
      }
      if (jumps[i] > 0 || jumps[i] == -1) {
        open.push(new Sibling(i + 1L, slots[i]));
      }
    }
  }

  private void readRecords(long start) {
    Deque<Sibling> open = new ArrayDeque<>(List.of(new Sibling(start, NONE)));
    while (!open.isEmpty()) {
      Sibling next = open.pop();
      ByteReader in = tables.bytes.at(next.at).skip(tables.padding());
      int slot = in.i32();
      int token = in.i32();
      int flags = in.i32();
      fill(slot, next.parent, token, (flags & IS_PROPERTY) != 0);
      boolean hasChild = (flags & HAS_CHILD) != 0;
      if ((flags & HAS_SIBLING) != 0) {
        open.push(new Sibling(hasChild ? in.i64() : in.offset(), next.parent));
      }
      if (hasChild) {
        open.push(new Sibling(in.offset(), slot));
      }
    }
  }

  /** Each slot is filled once, which ends any loop of jumps. */
  private void fill(int slot, int parent, long token, boolean property) {
    tables.bytes.check(
        parents[tables.index(slot, parents.length)] == UNFILLED && (parent != NONE || root == NONE),
        "its paths form no tree");
    parents[slot] = parent;
    if (parent == NONE) {
      root = slot;
      return;
    }
    tokens[slot] = (int) token;
    properties.set(slot, property);
    nextSiblings[slot] = firstChildren[parent];
    firstChildren[parent] = slot;
  }

  int size() {
    return parents.length;
  }

  int root() {
    return root;
  }

  /**
   * Returns the slots of a path's properties, or else of its other children, by their last step.
   */
  Map<String, Integer> below(int parent, boolean ofProperties) {
    Map<String, Integer> children = new HashMap<>();
    for (int slot = firstChildren[parent]; slot != NONE; slot = nextSiblings[slot]) {
      if (properties.get(slot) == ofProperties) {
        children.put(tables.token(tokens[slot]), slot);
      }
    }
    return children;
  }

  /** Returns a path as text spells it. A slot that nothing fills is the empty path. */
  String text(long slot) {
    Deque<String> steps = new ArrayDeque<>();
    int at = tables.index(slot, parents.length);
    if (parents[at] == UNFILLED) {
      return "";
    }
    for (; at != root; at = parents[at]) {
      String step = tables.token(tokens[at]);
      boolean afterVariant = parents[at] != root && tables.token(tokens[parents[at]]).endsWith("}");
      boolean attached = step.startsWith("{") || step.startsWith("[") || afterVariant;
      steps.push(properties.get(at) ? "." + step : attached ? step : "/" + step);
      if (steps.size() > 3 * Limits.DEPTH) {
        throw tables.bytes.refusal("a path is " + Limits.TOO_DEEP);
      }
    }
    return steps.isEmpty() ? "/" : String.join("", steps);
  }
}
