package dev.shownif.reactive.circuit;

/** What keeps the steps of a scope's transactions, if anything does. */
public interface Ledger {
  /** Keeps nothing. */
  Ledger NONE = new Ledger() {};

  /** Returns the position that a transaction which begins now would roll back to. */
  default int mark() {
    return 0;
  }

  /** Takes back what was done since a mark. The failed transaction is still open. */
  default void rollBack(int mark) {}

  /** Ends the outermost transaction, before conditions see it. */
  default void commit() {}
}
