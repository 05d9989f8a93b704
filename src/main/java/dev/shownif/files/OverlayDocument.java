package dev.shownif.files;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.KnownTexts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A document whose edits lie on top of its files, and are saved to a file of their own. */
abstract class OverlayDocument extends Document {
  final Workspace workspace;

  /** Where the edits were last saved, and what they then were. */
  private volatile @Nullable Saved saved;

  /** The edits from before a reload that did not fit after it. */
  private volatile OverlayEdits waiting = OverlayEdits.NONE;

  /** Whether a save has replaced the very file that this was opened from. */
  volatile boolean rewritten;

  /** A file of edits, and what it holds. */
  record Saved(Path file, OverlayEdits edits) {}

  OverlayDocument(List<Path> files, Workspace workspace) {
    super(files);
    this.workspace = workspace;
  }

  /** Returns the objects that were handed out, and so may have been edited. */
  abstract Map<String, ObjectNode> opened();

  abstract KnownTexts knownTexts();

  /** Writes the edits. */
  abstract void write(Path to);

  /** Returns the file of edits that this was opened from, if it was. */
  abstract Optional<Path> origin();

  /** Returns the edits that this had when it was opened. */
  OverlayEdits editsAtOrigin() {
    return OverlayEdits.NONE;
  }

  /** Returns the file to open, so that the edits in a file of edits can be had. */
  abstract Path fileToOpenFor(Path edits);

  /** Takes in the edits of a file, in a document that was opened from {@link #fileToOpenFor}. */
  void takeIn(Path edits) {}

  /** Tells whether a save keeps the saved edits that no longer fit. */
  abstract boolean savesWhatNoLongerFits();

  /** Returns those of some edits that reading a saved file does not bring back. */
  OverlayEdits notReadBack(OverlayEdits edits) {
    return OverlayEdits.NONE;
  }

  Map<String, Map<String, String>> variants() {
    return Map.of();
  }

  /** Returns how a reload makes some of this document's edits again. */
  EditReplay.Plan planFor(OverlayEdits edits) {
    return new EditReplay.Plan(edits, List.of(), OverlayEdits.NONE);
  }

  private OverlayEdits edits() {
    return workspace.loader().locked(() -> OverlayEdits.of(opened(), variants()));
  }

  /** Returns the edits, with those that wait. */
  final OverlayEdits allEdits() {
    return edits().over(waiting);
  }

  @Override
  public final Optional<Path> savePath() {
    return Optional.ofNullable(saved).map(Saved::file).or(this::origin);
  }

  @Override
  public final void save(Path to) {
    workspace.transaction(
        () -> {
          write(to);
          OverlayEdits before = savedEdits();
          OverlayEdits kept =
              before.only(
                  (object, name) ->
                      savesWhatNoLongerFits()
                          && (waiting.has(object, name) || !before.hasPlaceIn(this, object, name)));
          rewritten |= FilePaths.isSameFile(to, file());
          saved = new Saved(to, edits().over(kept));
        });
  }

  final Optional<Saved> lastSave() {
    return savePath().map(file -> new Saved(file, savedEdits()));
  }

  final void countAsSaved(Saved earlier) {
    saved = earlier;
  }

  /** Makes edits again. Those that do not fit wait. */
  final EditReplay replay(EditReplay.Plan plan) {
    EditReplay replay = EditReplay.play(plan, this);
    waiting = replay.unfit().over(waiting.only((object, name) -> !plan.edits().has(object, name)));
    return replay;
  }

  final boolean hasWaitingEdits() {
    return !waiting.isEmpty();
  }

  private OverlayEdits savedEdits() {
    Saved last = saved;
    return last == null ? editsAtOrigin() : last.edits;
  }

  @Override
  final boolean isUnsaved() {
    OverlayEdits now = allEdits();
    OverlayEdits then = savedEdits();
    return !now.since(then, this).isEmpty()
        || !now.variants().equals(then.variants())
        || (!then.isEmpty() && savePath().filter(Files::notExists).isPresent());
  }

  @Override
  final Handover handover() {
    return OverlayHandover.of(this);
  }
}
