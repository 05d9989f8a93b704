package dev.shownif.files;

import dev.shownif.model.Workspace;
import dev.shownif.text.InputException;
import java.nio.file.Path;
import java.util.Optional;

/** What a document passes on to the one that a reload opens in its place. */
interface Handover {
  /** Returns the file to open: the document's own, or the one that it was saved to. */
  Path file();

  /**
   * Prepares the workspace that is about to read that file.
   *
   * @throws InputException if the edits cannot go on top of it
   */
  default void prepare(Workspace fresh) {}

  /**
   * Puts the edits on top of the document that was opened from that file.
   *
   * @return the handover with which to start again, if this one would lose saved edits
   * @throws InputException if unsaved edits would be lost
   */
  Optional<Handover> apply(Document fresh);
}
