package dev.shownif.model;

import dev.shownif.text.io.Printable;
import org.jspecify.annotations.Nullable;

/** One change to a graph, before or after it is made. */
public final class Change {
  /** What changes, and so what {@link #before} and {@link #after} are. */
  public enum Kind {
    /** A value: the old and the new one. */
    UPDATE,
    /** An item or a member comes: null, and its value. */
    ADD,
    /** An item or a member goes: its value, and null. */
    REMOVE,
    /** An item moves: the old and the new index. */
    MOVE,
    /** A key or a member's name: the old and the new one. */
    RENAME,
    /** Whether a value is overridden: two booleans. It is told inside the update that causes it. */
    OVERRIDE
  }

  private final Kind kind;
  private final ValueNode node;
  private final int index;
  private final @Nullable Object before;
  private final @Nullable Object after;
  private @Nullable String veto;

  /** The event that told of the same step before this one. */
  @Nullable Change sibling;

  /** Whether its step is still part of the transaction. */
  boolean stands = true;

  Change(Kind kind, ValueNode node, @Nullable Object before, @Nullable Object after) {
    this.kind = kind;
    this.node = node;
    this.index = node instanceof ItemNode item ? item.position() : -1;
    this.before = before;
    this.after = after;
  }

  /** Returns what changes. */
  public Kind kind() {
    return kind;
  }

  /** Returns the member or item concerned. */
  public ValueNode node() {
    return node;
  }

  /** Returns the index that the item had when this was told, or -1 for a member. */
  public int index() {
    return index;
  }

  /** Returns what was before. */
  public @Nullable Object before() {
    return before;
  }

  /** Returns what is afterwards. */
  public @Nullable Object after() {
    return after;
  }

  /**
   * Refuses a change that comes from {@link Node#changing}: the writer gets an {@code
   * IllegalStateException} with this reason. Unlike throwing, this leaves the subscription alive.
   */
  public void veto(String reason) {
    veto = reason;
  }

  void throwIfVetoed() {
    if (veto != null) {
      throw new IllegalStateException(
          "the change of " + Printable.quote(node.path()) + " was refused: " + veto);
    }
  }

  @Override
  public String toString() {
    return kind + " " + node + ": " + before + " -> " + after;
  }
}
