package dev.shownif.model;

import static com.google.common.base.Preconditions.checkState;

import dev.shownif.reactive.circuit.Engine;
import java.util.List;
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
    assign(
        node,
        State.holding(node, value, asReference).overridden(node.overridden || node.isBased()));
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
    Object oldValue = node.value;
    boolean wasOverridden = node.overridden;
    state.applyTo(node);
    if (wasOverridden != node.overridden) {
      Events.tell(Change.Kind.OVERRIDE, node, wasOverridden, node.overridden);
    }
    Events.tell(Change.Kind.UPDATE, node, oldValue, node.value);
  }

  void reset(ValueNode node) {
    checkPresent(node);
    if (node.overridden && node instanceof MemberNode member && member.isBased()) {
      assign(member, State.holding(member, member.baseValue, false).overridden(false));
    }
    ContainerNode below = node.expanded();
    if (below != null) {
      List.copyOf(below.madeChildren()).forEach(this::reset);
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
