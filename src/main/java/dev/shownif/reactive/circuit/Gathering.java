package dev.shownif.reactive.circuit;

import static java.util.Objects.requireNonNull;

import dev.shownif.expr.eval.Sameness;
import io.reactivex.rxjava3.core.Observable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One stream of what many parts come to, each of which belongs to a node of its own. While it has
 * subscribers, they share one wiring, and a commit costs as much as the parts that it changes.
 *
 * @param <T> the items
 */
public final class Gathering<T> {
  /** One of the things that are gathered. */
  public interface Part {
    /** Returns the roster that is refreshed when this must be attached again. */
    Roster roster();

    /**
     * Attaches to the source as it now is, in place of any before, and tells whether that is there.
     *
     * @param onChange is the same each time. It runs inside transactions, and only takes note.
     */
    boolean attach(Runnable onChange);

    /** Lets go of the source. */
    void detach(Runnable onChange);
  }

  /**
   * What works the item out, for as long as there are subscribers.
   *
   * @param <T> the items
   */
  public interface Fold<T> {
    /** Reads some parts again, by their indexes; at first, all of them. */
    T update(List<Integer> changed);
  }

  private final Engine engine;
  private final List<? extends Part> parts;
  private final Supplier<Fold<T>> folds;
  private final Roster roster;
  private final Watch watch = new Watch();
  private @Nullable Run run;

  private Gathering(Engine engine, List<? extends Part> parts, Supplier<Fold<T>> folds) {
    this.engine = engine;
    this.parts = parts;
    this.folds = folds;
    this.roster = new Roster(engine);
  }

  /** Returns the stream, which completes when the last of its parts goes. It needs no lock. */
  public static <T> Observable<T> of(
      Engine engine, List<? extends Part> parts, Supplier<Fold<T>> folds) {
    Gathering<T> all = new Gathering<>(engine, parts, folds);
    return all.watch.stream(all.roster, all::start, all::item, all::stop);
  }

  private boolean start() {
    boolean fresh = run == null;
    Run current = run == null ? new Run() : run;
    run = current;
    if (fresh && current.isOver()) {
      stop();
    }
    return !current.isOver();
  }

  private T item() {
    return requireNonNull(run).item;
  }

  private void stop() {
    if (run != null) {
      run.slots.forEach(Slot::close);
      run = null;
    }
  }

  /** The time from the first subscriber to the last. */
  private final class Run {
    final List<Slot> slots = new ArrayList<>(parts.size());
    final Fold<T> fold = folds.get();
    List<Integer> changed = new ArrayList<>();
    int present;
    T item;

    Run() {
      parts.forEach(part -> slots.add(new Slot(this, part, slots.size())));
      item = fold.update(IntStream.range(0, parts.size()).boxed().toList());
    }

    boolean isOver() {
      return present == 0 && !parts.isEmpty();
    }

    void update() {
      List<Integer> indexes = changed;
      changed = new ArrayList<>();
      indexes.forEach(index -> slots.get(index).changed = false);
      if (run == this && isOver()) {
        roster.refresh();
      } else if (run == this) {
        T before = item;
        item = fold.update(indexes);
        if (!Sameness.areEqual(before, item)) {
          watch.changed();
        }
      }
    }
  }

  private final class Slot implements Runnable {
    private final Run owner;
    private final Part part;
    private final int index;
    private final Tie.Task tie;
    private boolean present;
    boolean changed;

    Slot(Run owner, Part part, int index) {
      this.owner = owner;
      this.part = part;
      this.index = index;
      this.tie =
          new Tie.Task(
              part.roster(),
              () -> {
                attach();
                run();
              });
      attach();
    }

    private void attach() {
      owner.present -= present ? 1 : 0;
      present = part.attach(this);
      owner.present += present ? 1 : 0;
    }

    @Override
    public void run() {
      if (!changed) {
        changed = true;
        owner.changed.add(index);
        if (owner.changed.size() == 1) {
          engine.atCommit(owner::update);
        }
      }
    }

    void close() {
      tie.cut();
      part.detach(this);
    }
  }
}
