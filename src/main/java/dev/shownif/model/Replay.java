package dev.shownif.model;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.Step;
import dev.shownif.model.seam.Store.Reach;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Takes steps back, for a rollback, an undo or a redo.
 *
 * <p>Each step goes through its store, as an edit does. Mostly that is all. But a setter may do
 * more than set: those further steps are its <em>echoes</em>, and the echoes of a replay need not
 * be the inverse of those that were recorded. So in each container that had any, the nodes are
 * given just the recorded steps, and the store is then asked to agree with the nodes.
 */
final class Replay {
  /** How often setters that undo each other's work are given another try. */
  private static final int ROUNDS = 10;

  private final Workspace workspace;
  private final Edits edits;

  /** The containers whose nodes have changed, and whose stores have yet to agree. */
  private final Set<ContainerNode> ahead = new HashSet<>();

  Replay(Workspace workspace, Edits edits) {
    this.workspace = workspace;
    this.edits = edits;
  }

  boolean isAhead(ContainerNode container) {
    return !ahead.isEmpty() && ahead.contains(container);
  }

  /** Takes in what the program has changed, wherever taking back some steps would write. */
  void lookAt(List<Recorded> steps) {
    Set<ContainerNode> seenWhole = new HashSet<>();
    Set<ContainerNode> seenAround = new HashSet<>();
    for (Recorded each : steps) {
      if (each.step instanceof Step.OfValue step) {
        ContainerNode container = step.node().container();
        if (each.depth > edits.depth() && seenWhole.add(container)) {
          edits.look(container, null, Reach.EFFECTS);
        }
        boolean around = container instanceof ObjectNode || seenAround.add(container);
        edits.look(container, step.node(), around ? Reach.EFFECTS : Reach.VALUE);
      }
    }
  }

  /** Takes back a failed transaction's own steps, and leaves the journal with the others. */
  void rollBack(int mark) {
    Journal journal = edits.journal;
    int depth = edits.depth();
    try {
      lookAt(List.copyOf(journal.since(mark)));
    } catch (RuntimeException e) {
      complain(e);
    }
    Sifting sifted = Sifting.of(journal.since(mark), depth);
    journal.replace(mark, sifted.facts());
    int start = journal.size();
    Run run = new Run(sifted.own(), true);
    RuntimeException refusal = run.play();
    // What could not be put back is a fact now.
    List<Recorded> staying = new ArrayList<>();
    List<Recorded> made = journal.since(start);
    for (int i = 0; i < made.size(); i++) {
      Recorded each = made.get(i);
      if (each.origin == Origin.PROGRAM || (start + i >= run.lastRound && run.isAstray(each))) {
        staying.add(each.asFact());
      }
    }
    journal.replace(start, staying);
    if (refusal != null) {
      complain(refusal);
    }
  }

  private void complain(RuntimeException cause) {
    workspace.report(Diagnostic.error(Position.NONE, "could not roll back: " + cause.getMessage()));
  }

  /** Takes back steps of the history, and returns a refusal that kept it from doing all of that. */
  @Nullable RuntimeException takeBack(List<Recorded> steps) {
    return new Run(steps, false).play();
  }

  /** One replay. */
  private final class Run {
    private final Journal journal = edits.journal;
    private final List<Recorded> steps = new ArrayList<>();
    private final boolean exact;
    private final int depth = edits.depth();
    private final Set<Object> subjects = new HashSet<>();
    private final Set<ContainerNode> unsettled = new LinkedHashSet<>();
    private @Nullable RuntimeException refusal;

    /** Where the journal's steps of the last round begin. */
    int lastRound = Integer.MAX_VALUE;

    /** Unless the run is {@code exact}, what setters send in is kept where it disturbs no step. */
    Run(List<Recorded> made, boolean exact) {
      this.exact = exact;
      for (Recorded each : Lists.reverse(made)) {
        if (Edits.canReplay(each.step)) {
          steps.add(each.with(each.step.inverse()));
        }
      }
    }

    @Nullable RuntimeException play() {
      int mark = journal.size();
      steps.forEach(this::apply);
      finishStores();
      if (journal.since(mark).stream().anyMatch(this::isEcho)) {
        steps.forEach(each -> subjects.add(subjectOf(each.step)));
        journal.since(mark).stream()
            .filter(this::isAstray)
            .forEach(each -> unsettled.add(each.container()));
      }
      if (!unsettled.isEmpty()) {
        putNodesRight(mark);
        putStoresRight();
      }
      return refusal;
    }

    private boolean isEcho(Recorded each) {
      return each.depth > depth && each.container() != null;
    }

    private void apply(Recorded each) {
      if (isEcho(each)) {
        unsettled.add(each.container());
        return;
      }
      try {
        edits.applyIfDue(each.step);
      } catch (RuntimeException e) {
        // A setter may take this value once another has been set.
        ContainerNode container = each.container();
        if (container != null) {
          if (unsettled.add(container)) {
            edits.look(container, null, Reach.VALUE);
          }
        } else {
          refusal = e;
        }
      }
    }

    /** A store that fails here reports what it then holds, which makes its container unsettled. */
    private void finishStores() {
      boolean more = true;
      while (more) {
        try {
          more = edits.runAfterwards();
        } catch (RuntimeException e) {
          more = true;
        }
      }
    }

    /** Tells whether a step of this run is an echo that the recorded steps leave no room for. */
    boolean isAstray(Recorded each) {
      return isEcho(each)
          && Edits.canReplay(each.step)
          && (exact || each.origin == Origin.REPLAY || subjects.contains(subjectOf(each.step)));
    }

    private Object subjectOf(Step step) {
      if (step instanceof Step.Assign || step instanceof Step.Mark) {
        return edits.refitting.current(((Step.OfValue) step).node());
      }
      return step instanceof Step.OfValue change ? change.node().container() : step;
    }

    private void putNodesRight(int mark) {
      pairInsertions(journal.since(mark));
      journal.withdraw(
          mark,
          each ->
              unsettled.contains(each.container())
                  && (isEcho(each)
                      ? isAstray(each)
                      : each.origin == Origin.REPLAY && !each.noticed),
          edits.refitting);
      for (Recorded each : steps) {
        Step due = unsettled.contains(each.container()) ? edits.refitting.refit(each.step) : null;
        if (due != null) {
          edits.record(due, Origin.REPLAY, each.depth, false);
        }
      }
    }

    /** A setter that inserts a value through the model may keep the node, so that one is used. */
    private void pairInsertions(List<Recorded> made) {
      ListMultimap<List<Object>, ValueNode> fresh =
          MultimapBuilder.hashKeys().linkedListValues().build();
      for (Recorded each : made) {
        if (isEcho(each) && !each.noticed && each.step instanceof Step.Insert insert) {
          fresh.put(placeOf(insert.node()), insert.node());
        }
      }
      for (Recorded each : steps) {
        if (isEcho(each) && each.step instanceof Step.Insert insert) {
          ValueNode old = edits.refitting.current(insert.node());
          List<ValueNode> alike = fresh.get(placeOf(old));
          if (old.removed && !alike.isEmpty()) {
            ValueNode heir = alike.remove(0);
            heir.takeOverFrom(old);
            edits.refitting.succeed(old, heir);
          }
        }
      }
    }

    private static List<Object> placeOf(ValueNode node) {
      return node instanceof ItemNode item
          ? List.of(item.collection, item.key())
          : List.of(node.container(), node.name(), node.type().javaClass());
    }

    private void putStoresRight() {
      Set<Object> earlier = Set.of();
      for (int round = 1; ; round++) {
        lastRound = journal.size();
        RuntimeException refused = restoreAll();
        List<Recorded> astray = journal.since(lastRound).stream().filter(this::isAstray).toList();
        Set<Object> differing =
            astray.stream().map(each -> subjectOf(each.step)).collect(Collectors.toSet());
        if (astray.isEmpty() || differing.equals(earlier) || round == ROUNDS) {
          refusal = astray.isEmpty() || refused == null ? refusal : refused;
          return;
        }
        earlier = differing;
        unsettled.clear();
        astray.forEach(each -> unsettled.add(each.container()));
        journal.withdraw(lastRound, this::isAstray, edits.refitting);
      }
    }

    private @Nullable RuntimeException restoreAll() {
      RuntimeException refused = null;
      ahead.addAll(unsettled);
      try {
        for (ContainerNode container : unsettled) {
          ahead.remove(container);
          try {
            container.store.restore(container);
          } catch (RuntimeException e) {
            refused = e;
          }
        }
      } finally {
        unsettled.forEach(ahead::remove);
      }
      return refused;
    }
  }
}
