package dev.shownif.files;

import dev.shownif.expr.Condition;
import dev.shownif.files.authoring.ConditionTarget;
import dev.shownif.files.merge.AssetMerge;
import dev.shownif.format.stride.AssetLoader;
import dev.shownif.model.Workspace;
import dev.shownif.text.io.KnownTexts;
import dev.shownif.text.io.Source;
import io.reactivex.rxjava3.disposables.Disposable;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Passes on the edits of a Stride asset. They may be of any shape, and each changes only its own
 * lines. So they are joined with the file as text, and the result is read in its place.
 *
 * @param file where the asset was read from, or last saved
 * @param edits the unsaved ones, if there are any
 * @param known the texts of the files that the old document could save to
 * @param tried the conditions that were set, which no asset's text holds
 */
record AssetHandover(
    Path file,
    @Nullable AssetMerge edits,
    KnownTexts known,
    Map<ConditionTarget.Address, Condition> tried)
    implements Handover {

  @Override
  public void prepare(Workspace fresh) {
    fresh.loader().filesRead().note(file);
    if (edits != null) {
      Source theirs = Source.read(file);
      if (!theirs.original().equals(edits.ancestor())) {
        checkWellFormed();
      }
      fresh.loader().filesRead().standIn(file, edits.onto(theirs));
    }
  }

  /** An error should name its line in the file, and not in the joined text. */
  private void checkWellFormed() {
    try (Workspace scratch = new Workspace()) {
      Disposable unused = scratch.diagnosticStream().subscribe();
      new AssetLoader(scratch).setNoBase(true).open(file);
    }
  }

  @Override
  public Optional<Handover> apply(Document document) {
    AssetDocument fresh = (AssetDocument) document;
    if (edits != null) {
      edits.checkKeptIn(fresh.text());
      fresh.touch();
    }
    fresh.knownTexts().addMissingFrom(known);
    tried.forEach(fresh::tryAgain);
    return Optional.empty();
  }
}
