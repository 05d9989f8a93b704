package dev.shownif.model;

import static com.google.common.base.Preconditions.checkState;

import dev.shownif.reactive.circuit.Engine;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Changes values in reversible steps. A step is told to the journal for rollback and to the history
 * for undo, so neither knows what a step does. Callers are inside a transaction.
 */
final class Edits {
  private final Engine engine;
  private final History history;

  Edits(Engine engine, History history) {
    this.engine = engine;
    this.history = history;
  }

  /** Runs a step, which does all of its work or throws and does none, and records it. */
  void perform(Runnable redo, Runnable undo) {
    redo.run();
    record(redo, undo);
  }

  /** Records a step that was just made by other means. */
  void record(Runnable redo, Runnable undo) {
    engine.onRollback(undo);
    history.record(redo, undo);
  }

  /** Sets a value as a local edit, which overrides any base. */
  void update(ValueNode node, @Nullable Object value, boolean asReference) {
    checkPresent(node);
    checkState(Mirror.isWritable(node), "%s has no setter", node);
    assign(node, State.edited(node, value, asReference));
  }

  /** Asks, puts a node and the Java object behind it into a state, and tells. */
  void assign(ValueNode node, State after) {
    Events.ask(Change.Kind.UPDATE, node, node.value, after.value());
    if (node.overridden != after.overridden()) {
      Events.ask(Change.Kind.OVERRIDE, node, node.overridden, after.overridden());
    }
    State before = State.of(node);
    if (before.isSame(after)) {
      Events.tell(Change.Kind.UPDATE, node, before.value(), after.value());
    } else if (node.container().instance == null) {
      perform(() -> become(node, after), () -> become(node, before));
    } else {
      Mirror.write(node, after);
    }
  }

  /** Puts a node into a state, and tells. */
  static void become(ValueNode node, State state) {
    State before = State.of(node);
    state.applyTo(node);
    if (before.overridden() != node.overridden) {
      Events.tell(Change.Kind.OVERRIDE, node, before.overridden(), node.overridden);
    }
    Events.tell(Change.Kind.UPDATE, node, before.value(), node.value);
    node.workspace.propagation.changed(node, before, null);
    if ((before.overridden() || node.overridden)
        && node instanceof MemberNode member
        && member.object.onOverride != null) {
      member.object.onOverride.accept(member);
    }
  }

  /** Makes a value refer to a container or to nothing, and tells whether that changed it. */
  boolean point(ValueNode node, @Nullable ContainerNode target, boolean onlyRefers) {
    boolean agrees = target == null ? node.value == null : node.target == target;
    if (agrees || !Mirror.isWritable(node)) {
      return false;
    }
    assign(node, State.holding(node, target == null ? null : target.held(), onlyRefers));
    return true;
  }

  /** Sets whether a value is overridden, and keeps the value. */
  void mark(ValueNode node, boolean overridden) {
    if (node.overridden != overridden) {
      Events.ask(Change.Kind.OVERRIDE, node, !overridden, overridden);
      perform(() -> flag(node, overridden), () -> flag(node, !overridden));
    }
  }

  private static void flag(ValueNode node, boolean overridden) {
    node.overridden = overridden;
    node.hold(node.value);
    Events.tell(Change.Kind.OVERRIDE, node, !overridden, overridden);
  }

  void respell(Node node, @Nullable Object spelling) {
    Object old = node.spelling;
    if (old != spelling) {
      perform(() -> node.spelling = spelling, () -> node.spelling = old);
    }
  }

  void rebase(MemberNode member, @Nullable Object base) {
    checkState(
        member.object.baseValues != null && member.target == null,
        "%s has no base value to move",
        member);
    Object old = member.baseValue;
    if (!Objects.equals(old, base)) {
      engine.writing(member);
      moveBase(member, base);
      engine.onRollback(() -> moveBase(member, old));
    }
  }

  private static void moveBase(MemberNode member, @Nullable Object base) {
    member.baseValue = base;
    if (!member.overridden) {
      become(member, State.of(member));
    }
  }

  static void checkPresent(ValueNode node) {
    checkState(!node.removed, "%s was removed", node);
  }
}
