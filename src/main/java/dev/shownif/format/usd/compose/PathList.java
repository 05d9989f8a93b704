package dev.shownif.format.usd.compose;

import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.IntStream;

/** Paths held as a tree of shared names: eight bytes a prim, however long its path is. */
final class PathList extends AbstractList<String> implements RandomAccess {
  static final int NO_PARENT = -1;

  private final List<String> names;
  private final int[] parents;

  private PathList(List<String> names, int[] parents) {
    this.names = names;
    this.parents = parents;
  }

  static final class Builder {
    private final List<String> names = new ArrayList<>();
    private final IntStream.Builder parents = IntStream.builder();

    /** Adds a child of the prim with a number, and returns its own number. */
    int add(int parent, String name) {
      parents.add(parent);
      names.add(name);
      return names.size() - 1;
    }

    PathList build() {
      return new PathList(names, parents.build().toArray());
    }
  }

  @Override
  public String get(int index) {
    Deque<String> steps = new ArrayDeque<>();
    for (int at = Objects.checkIndex(index, size()); at != NO_PARENT; at = parents[at]) {
      steps.push(names.get(at));
    }
    return "/" + String.join("/", steps);
  }

  @Override
  public int size() {
    return parents.length;
  }
}
