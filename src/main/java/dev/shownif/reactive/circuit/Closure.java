package dev.shownif.reactive.circuit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Rules that hold when a key's own rule does, and those of all keys that it depends on, directly or
 * through others. Each key is wired once for all that depend on it, and only while it is needed.
 *
 * @param <K> the keys
 */
public final class Closure<K> {
  /**
   * The keys as they now are.
   *
   * @param <K> the keys
   */
  public interface Graph<K> {
    /** Returns a key's own rule. */
    Rule ruleOf(K key);

    /** Returns the keys that one depends on. They may form cycles. */
    List<K> sourcesOf(K key);

    /** Returns the roster that is refreshed when those two may have changed. */
    Roster rosterOf(K key);
  }

  private final Engine engine;
  private final Graph<K> graph;
  private final Map<K, Cell> cells = new HashMap<>();
  private final Spread<Cell> failing =
      new Spread<>(cell -> cell.failing, cell -> cell.sources, cell -> cell.readers);
  private final Spread<Cell> needed =
      new Spread<>(cell -> cell.needed, cell -> cell.readers, cell -> cell.sources);
  private Set<Cell> flipped = new LinkedHashSet<>();

  /** What was found by asking, while many keys are asked for together. */
  private @Nullable Map<K, Boolean> answers;

  private final class Cell extends Signal {
    final K key;
    final Tie.Task tie;
    final Spread.Mark failing = new Spread.Mark();
    final Spread.Mark needed = new Spread.Mark();
    final Set<Cell> readers = new LinkedHashSet<>(2);
    List<Cell> sources = List.of();
    @Nullable Tap own;

    Cell(K key) {
      super(Closure.this.engine);
      this.key = key;
      this.tie = new Tie.Task(graph.rosterOf(key), () -> rewire(this));
      holds = 0;
      value = true;
    }

    @Override
    void add(int weight) {
      if (flipped.add(this) && flipped.size() == 1) {
        engine.atCommit(Closure.this::takeInFlips);
      }
    }

    @Override
    void preset(int weight) {}

    @Override
    void unwire() {
      needed.seed = false;
      dropUnneeded(List.of(this));
    }
  }

  /** Makes the closure of a graph. */
  public Closure(Engine engine, Graph<K> graph) {
    this.engine = engine;
    this.graph = graph;
  }

  /** Returns the rule that holds for a key when it and all that it depends on do. */
  public Rule from(K key) {
    return new Rule() {
      @Override
      public boolean holds() {
        Cell cell = engine.isSettled() ? cells.get(key) : null;
        return cell != null ? cell.value : ask(key);
      }

      @Override
      Signal wire(Engine unused) {
        return hold(key);
      }
    };
  }

  /** Has a key looked at again at the commit, though its roster is not refreshed. */
  public void refresh(K key) {
    Cell cell = cells.get(key);
    if (cell != null) {
      engine.atCommit(cell.tie::refresh);
    }
  }

  /** Runs code that asks for many keys and writes nothing. The answers then build on each other. */
  public <T> T askingMany(Supplier<T> asking) {
    Map<K, Boolean> outer = answers;
    answers = outer == null ? new HashMap<>() : outer;
    try {
      return asking.get();
    } finally {
      answers = outer;
    }
  }

  /** Searches for a key whose own rule fails, and notes the way by which each was found. */
  private boolean ask(K start) {
    Map<K, K> foundBy = new HashMap<>(Map.of(start, start));
    Deque<K> open = new ArrayDeque<>(List.of(start));
    Map<K, Boolean> known = answers != null ? answers : new HashMap<>();
    while (!open.isEmpty()) {
      K key = open.remove();
      Boolean answer = known.get(key);
      if (answer == null && graph.ruleOf(key).holds()) {
        graph.sourcesOf(key).stream()
            .filter(source -> foundBy.putIfAbsent(source, key) == null)
            .forEach(open::add);
      } else if (answer == null || !answer) {
        for (K at = key; !at.equals(start); at = requireNonNull(foundBy.get(at))) {
          known.put(at, false);
        }
        known.put(start, false);
        return false;
      }
    }
    foundBy.keySet().forEach(key -> known.put(key, true));
    return true;
  }

  private Signal hold(K key) {
    Cell cell = cells.get(key);
    List<Cell> wired = List.of();
    if (cell == null) {
      cell = new Cell(key);
      cells.put(key, cell);
      wired = wire(cell);
    }
    cell.needed.seed = true;
    if (!wired.isEmpty()) {
      var unused = needed.review(List.of(cell));
      show(wired);
    }
    return cell.hold();
  }

  private void rewire(Cell cell) {
    List<Cell> former = cell.sources;
    former.forEach(source -> source.readers.remove(cell));
    List<Cell> wired = wire(cell);
    show(wired);
    dropUnneeded(ImmutableList.<Cell>builder().addAll(former).addAll(cell.sources).build());
  }

  /** Gives a cell its rule and its sources, and so each new one among those. Returns them all. */
  private List<Cell> wire(Cell first) {
    List<Cell> wired = new ArrayList<>(List.of(first));
    for (int i = 0; i < wired.size(); i++) {
      Cell cell = wired.get(i);
      Tap old = cell.own;
      Rule rule = graph.ruleOf(cell.key);
      cell.own = rule == Rule.always() ? null : new Tap(engine, rule, () -> cell.add(0));
      if (old != null) {
        old.close();
      }
      cell.sources = new ArrayList<>(2);
      for (K key : graph.sourcesOf(cell.key)) {
        Cell source = cells.get(key);
        if (source == null) {
          source = new Cell(key);
          cells.put(key, source);
          wired.add(source);
        }
        if (source.readers.add(cell)) {
          cell.sources.add(source);
        }
      }
    }
    return wired;
  }

  private void takeInFlips() {
    Set<Cell> suspects = flipped;
    flipped = new LinkedHashSet<>();
    show(suspects.stream().filter(cell -> cell.needed.on).toList());
  }

  /** Passes on what follows from the present rules and sources of some cells. */
  private void show(List<Cell> changed) {
    changed.forEach(cell -> cell.failing.seed = cell.own != null && !cell.own.value());
    for (Cell cell : failing.review(changed)) {
      if (cell.value == cell.failing.on) {
        cell.flip();
      }
    }
  }

  private void dropUnneeded(List<Cell> suspects) {
    for (Cell cell : needed.review(suspects)) {
      if (!cell.needed.on && cells.remove(cell.key, cell)) {
        cell.sources.forEach(source -> source.readers.remove(cell));
        cell.tie.cut();
        if (cell.own != null) {
          cell.own.close();
        }
      }
    }
  }
}
