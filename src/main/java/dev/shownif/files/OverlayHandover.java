package dev.shownif.files;

import dev.shownif.files.OverlayDocument.Saved;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.KnownTexts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Passes on the edits that lie on top of some files, in one of two ways. Usually all go on top of
 * the same files again, and so stay overrides that can be reset. Where that would not give what the
 * saved file says, that file is read, and only the edits since the last save go on top.
 *
 * @param file what to open
 * @param plan what to do there
 * @param known the texts of the files that the old document could save to
 * @param saved the last save, if there was one
 * @param readsSaved whether the saved file is read
 * @param second what to do if a saved edit no longer fits
 */
record OverlayHandover(
    Path file,
    EditReplay.Plan plan,
    KnownTexts known,
    @Nullable Saved saved,
    boolean readsSaved,
    @Nullable Handover second)
    implements Handover {

  /** The caller holds the workspace's lock. */
  static Handover of(OverlayDocument old) {
    KnownTexts known = old.knownTexts();
    Saved saved = old.lastSave().orElse(null);
    OverlayEdits edits = old.allEdits();
    EditReplay.Plan all = old.planFor(edits);
    if (saved == null) {
      return new OverlayHandover(old.file(), all, known, null, false, null);
    }
    Path target = saved.file();
    EditReplay.Plan news =
        old.planFor(old.notReadBack(edits).over(edits.since(saved.edits(), old)));
    Handover reading =
        new OverlayHandover(old.fileToOpenFor(target), news, known, saved, true, null);
    if (known.hasChanged(target)
        || old.rewritten
        || known.isOutdated(old.file())
        || FilePaths.isSameFile(target, old.file())) {
      return reading;
    }
    boolean needsSecond = !old.savesWhatNoLongerFits() && Files.exists(target);
    return new OverlayHandover(old.file(), all, known, saved, false, needsSecond ? reading : null);
  }

  @Override
  public Optional<Handover> apply(Document document) {
    OverlayDocument fresh = (OverlayDocument) document;
    if (saved != null && readsSaved) {
      fresh.takeIn(saved.file());
    } else if (saved != null) {
      known.of(saved.file()).ifPresent(text -> fresh.knownTexts().note(saved.file(), text));
      fresh.countAsSaved(saved);
    }
    fresh.knownTexts().addMissingFrom(known);
    EditReplay replay = fresh.replay(plan);
    return saved != null && replay.hasDroppedAnyOf(saved.edits())
        ? Optional.ofNullable(second)
        : Optional.empty();
  }
}
