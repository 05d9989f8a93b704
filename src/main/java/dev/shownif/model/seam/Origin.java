package dev.shownif.model.seam;

/** Why a step was made. */
public enum Origin {
  /** Someone asked the model for it, or a setter did it besides. It overrides a base. */
  EDIT,
  /** The program had made it already. It is a fact, which no other step's undo takes back. */
  PROGRAM,
  /** It follows from a step in a base, and so overrides nothing. */
  BASE,
  /** An undo, a redo or a rollback made it, and it has no consequences of its own. */
  REPLAY;

  /** Tells whether a step of this origin overrides a base. */
  public boolean isLocal() {
    return this == EDIT || this == PROGRAM;
  }
}
