package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import dev.shownif.model.seam.Contents;
import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.State;
import dev.shownif.model.seam.Step;
import dev.shownif.reactive.circuit.Log;
import dev.shownif.reactive.circuit.Mailbox;
import dev.shownif.reactive.circuit.Roster;
import dev.shownif.reactive.circuit.Watch;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.core.Observer;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.observers.DisposableObserver;
import io.reactivex.rxjava3.observers.LambdaConsumerIntrospection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The change events of one node. An event climbs from the changed value through its holders, so a
 * subscriber to a subtree needs no rewiring when a part of that is replaced.
 */
final class Events {
  private final Log<Change> changed = newLog();
  private final Log<Change> changedWithin = newLog();
  private final Watch within = new Watch();
  private final Set<Guard> guards = new LinkedHashSet<>();

  static Log<Change> newLog() {
    return new Log<>(change -> change.stands);
  }

  private static Events of(Node node) {
    return node.workspace.engine.read(
        () -> {
          node.events = node.events == null ? new Events() : node.events;
          return node.events;
        });
  }

  static Observable<Change> changed(Node node, boolean within) {
    Log<Change> log = within ? of(node).changedWithin : of(node).changed;
    return log.stream(
        node.roster(), node::exists, List.of(), count -> node.workspace.eventReaders += count);
  }

  static Observable<Change> changing(Node node, boolean within) {
    return new Observable<Change>() {
      @Override
      protected void subscribeActual(Observer<? super Change> observer) {
        Guard guard = new Guard(node, within, observer);
        Roster.stream(() -> guard).subscribe(guard.lifetime);
      }
    };
  }

  /** Has a listener told, inside the transaction, of each change at or below a node. */
  static void watchWithin(Node node, Runnable listener) {
    of(node).within.add(listener);
    node.workspace.eventReaders++;
  }

  static void unwatchWithin(Node node, Runnable listener) {
    of(node).within.remove(listener);
    node.workspace.eventReaders--;
  }

  /** Asks before a step, and tells whether anyone was asked. It throws if a subscriber refuses. */
  static boolean ask(Step.OfValue step) {
    Workspace workspace = step.node().workspace;
    workspace.engine.writing(step.node());
    if (workspace.guards == 0) {
      return false;
    }
    Change override = overrideOf(step);
    boolean asked = !(step instanceof Step.Mark) && ask(changeOf(step));
    return (override != null && ask(override)) || asked;
  }

  private static boolean ask(Change change) {
    boolean asked = false;
    int height = 0;
    for (Node node = change.node(); node != null; node = node.above(), height++) {
      for (Guard guard : node.events == null ? List.<Guard>of() : List.copyOf(node.events.guards)) {
        if (guard.within || height <= 1) {
          guard.ask(change);
          asked = true;
        }
      }
    }
    return asked;
  }

  /** Logs a step that was made, and returns the last event that tells of it. */
  static @Nullable Change tell(Step step) {
    if (step instanceof Step.Rebase rebase) {
      MemberNode member = rebase.member();
      return member.overridden || member.workspace.eventReaders == 0
          ? null
          : post(new Change(Change.Kind.UPDATE, member, rebase.from(), rebase.to()), null);
    }
    if (!(step instanceof Step.OfValue made) || made.node().workspace.eventReaders == 0) {
      return null;
    }
    // Otherwise subscribers that copy each other's changes would never come to rest.
    if (made.node().workspace.engine.isAnsweringAnAnswer() && UndoStep.changesNothing(made)) {
      return null;
    }
    Change override = overrideOf(made);
    Change first = override == null ? null : post(override, null);
    boolean onlyMarks = made instanceof Step.Mark || (override != null && isReplayOfMark(made));
    return onlyMarks ? first : post(changeOf(made), first);
  }

  /** A program that sets an equal value is heard, but taking that back changes only the mark. */
  private static boolean isReplayOfMark(Step.OfValue step) {
    Workspace workspace = step.node().workspace;
    return workspace.edits.origin() == Origin.REPLAY
        && step instanceof Step.Assign assign
        && workspace.nodes.areSame(
            assign.before().overridden(false), assign.after().overridden(false));
  }

  /** Logs a write that was made without a step. */
  static void tellOfLoneWrite(ValueNode node, @Nullable Object before, boolean wasOverridden) {
    if (node.overridden != wasOverridden) {
      post(new Change(Change.Kind.OVERRIDE, node, wasOverridden, node.overridden), null);
    }
    post(new Change(Change.Kind.UPDATE, node, before, node.value), null);
  }

  private static Change post(Change change, @Nullable Change sibling) {
    change.sibling = sibling;
    int height = 0;
    for (Node node = change.node(); node != null; node = node.above(), height++) {
      if (node.events != null) {
        if (height <= 1) {
          node.events.changed.post(change);
        }
        node.events.changedWithin.post(change);
        node.events.within.changed();
      }
    }
    change.node().workspace.allChanges.post(change);
    return change;
  }

  /** Says whether the events of a step are to be delivered. */
  static void setStanding(@Nullable Change last, boolean stands) {
    for (Change each = last; each != null; each = each.sibling) {
      each.stands = stands;
    }
  }

  private static Change changeOf(Step.OfValue step) {
    ValueNode node = step.node();
    if (step instanceof Step.Assign assign) {
      State before = assign.before();
      Contents contents = before.contents();
      boolean inPlace =
          contents != null
              && before.value() == assign.after().value()
              && !before.hasValueOf(assign.after());
      return new Change(
          Change.Kind.UPDATE,
          node,
          inPlace ? requireNonNull(contents).copy() : before.value(),
          assign.after().value());
    } else if (step instanceof Step.Insert insert) {
      return new Change(Change.Kind.ADD, node, null, insert.state().value());
    } else if (step instanceof Step.Remove remove) {
      return new Change(Change.Kind.REMOVE, node, remove.state().value(), null);
    } else if (step instanceof Step.Move move) {
      return new Change(Change.Kind.MOVE, node, move.from().index(), move.to().index());
    }
    Step.Rename rename = (Step.Rename) step;
    return new Change(Change.Kind.RENAME, node, rename.from(), rename.to());
  }

  private static @Nullable Change overrideOf(Step.OfValue step) {
    boolean now;
    if (step instanceof Step.Mark mark && mark.before() != mark.after()) {
      now = mark.after();
    } else if (step instanceof Step.Assign assign
        && assign.before().overridden() != assign.after().overridden()) {
      now = assign.after().overridden();
    } else {
      return null;
    }
    return new Change(Change.Kind.OVERRIDE, step.node(), !now, now);
  }

  /**
   * A subscription to changing events. The courier brings it only its end; writers call it
   * directly.
   */
  private static final class Guard extends Mailbox<Change> {
    private final Node node;
    private final boolean within;
    private final Observer<? super Change> observer;
    private boolean threw;

    final Observer<Change> lifetime =
        new DisposableObserver<>() {
          @Override
          protected void onStart() {
            observer.onSubscribe(Disposable.fromAction(Guard.this::disposedByObserver));
          }

          @Override
          public void onNext(Change change) {}

          @Override
          public void onError(Throwable error) {}

          @Override
          public void onComplete() {
            observer.onComplete();
          }
        };

    Guard(Node node, boolean within, Observer<? super Change> observer) {
      super(node.roster());
      this.node = node;
      this.within = within;
      this.observer = observer;
    }

    void ask(Change change) {
      if (isDisposed()) {
        return;
      }
      observer.onNext(change);
      if (threw) {
        change.veto("a subscriber threw");
      }
      change.throwIfVetoed();
    }

    /**
     * Rx catches what a lambda subscriber throws, so it never gets here. It shows all the same:
     * only then does that observer dispose of its source before it counts as disposed itself.
     */
    private void disposedByObserver() {
      threw =
          observer instanceof LambdaConsumerIntrospection
              && observer instanceof Disposable lambda
              && !lambda.isDisposed();
      dispose();
    }

    @Override
    protected boolean attach() {
      if (node.exists() && of(node).guards.add(this)) {
        node.workspace.guards++;
      }
      return node.exists();
    }

    @Override
    protected void detach() {
      of(node).guards.remove(this);
      node.workspace.guards--;
    }

    @Override
    protected @Nullable Change take() {
      return null;
    }

    @Override
    protected boolean isOfEvents() {
      return true;
    }
  }
}
