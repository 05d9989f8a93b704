package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one undo takes back. Of a run of steps on one thing, it keeps the first state and the last.
 */
final class UndoStep {
  private static final List<@Nullable Recorded> NONE = Collections.emptyList();

  /** Whether this is a run of the program's changes. */
  final boolean ofProgram;

  /** Whether further changes of the program's may join it. */
  boolean open;

  /** A step that another has cancelled leaves a gap. */
  private List<@Nullable Recorded> steps = NONE;

  /** What stands for the steps while they are just one such write, in a quarter of the space. */
  private @Nullable LoneWrite lone;

  // The first and the last of the commits that made this, whose answers belong here.
  private long firstCommit = Long.MAX_VALUE;
  private long lastCommit;

  private int gaps;

  // Both are made when steps are added, and dropped when that ends.
  /** Where the last step on each node, or on each key of a table, stands. */
  private @Nullable Map<Object, Integer> last;

  /** The values by which steps find their places. */
  private @Nullable Set<ValueNode> neighbours;

  UndoStep(boolean ofProgram) {
    this.ofProgram = ofProgram;
    this.open = ofProgram;
  }

  UndoStep(LoneWrite write) {
    this(false);
    this.lone = write;
  }

  boolean isEmpty() {
    return lone == null && steps.size() == gaps;
  }

  List<Recorded> steps() {
    return lone != null
        ? List.of(lone.recorded())
        : steps.stream().filter(Objects::nonNull).toList();
  }

  void takeAnswersTo(long commit) {
    firstCommit = Math.min(firstCommit, commit);
    lastCommit = Math.max(lastCommit, commit);
  }

  boolean takesAnswersTo(long commit) {
    return commit >= firstCommit && commit <= lastCommit;
  }

  /** Tells whether some steps that were made after this could as well have come before it. */
  boolean canFollow(List<Recorded> newer) {
    Set<Object> subjects = new HashSet<>();
    steps().forEach(each -> subjects.add(subjectOf(each.step)));
    return newer.stream()
        .noneMatch(each -> each.isFact(0) || subjects.contains(subjectOf(each.step)));
  }

  /** Makes the list of steps one that can be added to. */
  @SuppressWarnings("ReferenceEquality")
  private void unpack() {
    if (steps == NONE) {
      steps = new ArrayList<>(1);
      if (lone != null) {
        steps.add(lone.recorded());
        lone = null;
      }
    }
  }

  /** Adds those of some steps that are no facts, and returns the facts with what they overwrite. */
  List<Recorded> absorb(List<Recorded> more) {
    unpack();
    boolean mixed = false;
    boolean overwritten = false;
    for (Recorded each : more) {
      if (each.isFact(0)) {
        mixed = true;
        overwritten = overwritten || (!isEmpty() && index().containsKey(subjectOf(each.step)));
      }
    }
    if (!mixed) {
      addAll(more);
      return List.of();
    }
    List<Recorded> all = new ArrayList<>();
    if (overwritten) {
      // Those here are this step's own, also where it is a run of the program's.
      steps()
          .forEach(each -> all.add(new Recorded(each.step, Origin.EDIT, each.depth, false, true)));
      reset(List.of());
    }
    all.addAll(more);
    Sifting sifted = Sifting.of(all, 0);
    addAll(sifted.own());
    return sifted.facts();
  }

  void addAll(List<Recorded> more) {
    unpack();
    for (Recorded each : more) {
      each.told = null;
      if (!(ofProgram && changesNothing(each.step))) {
        add(each);
      }
    }
    if (gaps > steps.size() / 2) {
      reset(steps());
    }
  }

  private void add(Recorded next) {
    Integer at = steps.isEmpty() ? null : index().get(subjectOf(next.step));
    Recorded earlier = at == null ? null : steps.get(at);
    if (at != null && earlier != null) {
      Step merged = merge(earlier.step, next.step, at == steps.size() - 1);
      if (ofProgram
          && (merged == null ? cancels(earlier.step, next.step) : changesNothing(merged))) {
        steps.set(at, null);
        gaps++;
        index().remove(subjectOf(next.step));
        return;
      }
      if (merged != null) {
        steps.set(at, (earlier.depth <= next.depth ? earlier : next).with(merged));
        return;
      }
    }
    steps.add(next);
    if (last != null) {
      file(steps.size() - 1);
    }
  }

  private static @Nullable Step merge(Step first, Step second, boolean adjacent) {
    if (first instanceof Step.Assign a && second instanceof Step.Assign b) {
      return isInPlace(a) && !isInPlace(b)
          ? null
          : new Step.Assign(a.node(), a.before(), b.after());
    } else if (first instanceof Step.Insert a && second instanceof Step.Assign b) {
      return new Step.Insert(a.node(), a.place(), b.after());
    } else if (first instanceof Step.Mark a && second instanceof Step.Mark b) {
      return new Step.Mark(a.node(), a.before(), b.after());
    } else if (first instanceof Step.Move a && second instanceof Step.Move b && adjacent) {
      return new Step.Move(a.node(), a.from(), b.to());
    } else if (first instanceof Step.Rename a && second instanceof Step.Rename b && adjacent) {
      return new Step.Rename(a.node(), a.from(), b.to());
    } else if (first instanceof Step.Put<?, ?> a && second instanceof Step.Put<?, ?> b) {
      return merge(a, b);
    }
    return null;
  }

  /**
   * A collection that has been replaced is taken back as it is, so what was done in it stays a
   * step.
   */
  private static boolean isInPlace(Step.Assign step) {
    return step.before().contents() != null && step.before().value() == step.after().value();
  }

  @SuppressWarnings("unchecked") // Both are steps on one table.
  private static <K, V> Step merge(Step.Put<K, V> first, Step.Put<?, ?> second) {
    return new Step.Put<>(first.table(), first.key(), first.before(), (V) second.after());
  }

  /** An item that came and went leaves no trace, unless another step finds its place by it. */
  private boolean cancels(Step first, Step second) {
    return first instanceof Step.Insert insert
        && second instanceof Step.Remove
        && !requireNonNull(neighbours).contains(insert.node());
  }

  static boolean changesNothing(Step step) {
    if (step instanceof Step.Assign assign) {
      return assign.node().workspace.nodes.areSame(assign.before(), assign.after());
    }
    return step instanceof Step.Mark mark
        ? mark.before() == mark.after()
        : step instanceof Step.Put<?, ?> put && put.before() == put.after();
  }

  private static Object subjectOf(Step step) {
    return step instanceof Step.Put<?, ?> put
        ? List.of(put.table(), put.key())
        : ((Step.OfValue) step).node();
  }

  private Map<Object, Integer> index() {
    if (last == null) {
      last = new HashMap<>();
      neighbours = new HashSet<>();
      for (int i = 0; i < steps.size(); i++) {
        file(i);
      }
    }
    return requireNonNull(last);
  }

  private void file(int at) {
    Recorded each = steps.get(at);
    if (each == null) {
      return;
    }
    requireNonNull(last).put(subjectOf(each.step), at);
    Step.Place left =
        each.step instanceof Step.Remove remove
            ? remove.place()
            : each.step instanceof Step.Move move ? move.from() : null;
    if (left != null && left.after() != null) {
      requireNonNull(neighbours).add(left.after());
    }
  }

  private void reset(List<Recorded> kept) {
    steps = new ArrayList<>(kept);
    gaps = 0;
    rest();
  }

  /** Lets go of what only adding needs. */
  void rest() {
    last = null;
    neighbours = null;
  }
}
