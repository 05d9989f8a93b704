package dev.shownif.files;

import static java.util.Objects.requireNonNull;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.KnownTexts;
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

  private record Saved(Path file, OverlayEdits edits) {}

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

  Map<String, Map<String, String>> variants() {
    return Map.of();
  }

  final OverlayEdits edits() {
    return workspace.loader().locked(() -> OverlayEdits.of(opened(), variants()));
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
          markSaved(to);
        });
  }

  final void markSaved(Path file) {
    saved = new Saved(file, edits());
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
    OverlayEdits now = edits();
    OverlayEdits then = savedEdits();
    return !now.since(then, opened()).isEmpty() || !now.variants().equals(then.variants());
  }

  /**
   * While the file of edits is as this left it, all edits go on top of the same files again. Once
   * it has changed, it is read, and only the edits since the last save go on top.
   */
  @Override
  final Handover handover() {
    Path target = savePath().orElse(null);
    boolean reads = target != null && knownTexts().hasChanged(target);
    OverlayEdits savedEdits = savedEdits();
    boolean savedInPlace = target != null && FilePaths.isSameFile(target, file());
    OverlayEdits carried =
        (reads || savedInPlace ? edits().since(savedEdits, opened()) : edits()).over(waiting);
    Optional<String> text = Optional.ofNullable(target).flatMap(knownTexts()::of);
    Path file = reads ? fileToOpenFor(requireNonNull(target)) : file();
    return new Handover() {
      @Override
      public Path file() {
        return file;
      }

      @Override
      public void apply(Document document) {
        OverlayDocument fresh = (OverlayDocument) document;
        if (target != null && reads) {
          fresh.takeIn(target);
        } else if (target != null && !savedInPlace) {
          text.ifPresent(known -> fresh.knownTexts().note(target, known));
          fresh.saved = new Saved(target, savedEdits);
        }
        fresh.waiting = EditReplay.play(carried, fresh, fresh.workspace);
      }
    };
  }
}
