package dev.shownif.files;

import static java.util.stream.Collectors.toMap;

import dev.shownif.expr.Condition;
import dev.shownif.files.authoring.ConditionTarget;
import dev.shownif.files.merge.AssetMerge;
import dev.shownif.files.merge.PartTree;
import dev.shownif.format.stride.Asset;
import dev.shownif.format.stride.AssetLoader;
import dev.shownif.model.Hierarchy;
import dev.shownif.model.ValueNode;
import dev.shownif.model.Workspace;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.KnownTexts;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Source;
import io.reactivex.rxjava3.disposables.Disposable;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Passes on the edits of a Stride asset. They may be of any shape, and each changes only its own
 * lines. So they are joined with the file as text, and the result is read in its place.
 */
final class AssetHandover implements Handover {
  private final Path file;
  private final @Nullable AssetMerge edits;
  private final KnownTexts known;
  private final Map<ConditionTarget.Address, Condition> tried;

  /** The parts that one side alone has out of place. Joining the sides must add none. */
  private final Set<UUID> misplaced = new HashSet<>();

  private boolean fileHasChanged;

  /**
   * The caller holds the workspace's lock.
   *
   * @param file where the asset was read from, or last saved
   * @param edits the unsaved ones, if there are any
   * @param known the texts of the files that the asset could be saved to
   */
  AssetHandover(Asset asset, Path file, @Nullable AssetMerge edits, KnownTexts known) {
    this.file = file;
    this.edits = edits;
    this.known = known;
    this.tried =
        ConditionTarget.triedIn(asset.object()).stream()
            .collect(toMap(ConditionTarget::address, ConditionTarget::get, (first, twin) -> first));
    if (edits != null) {
      noteMisplaced(asset);
    }
  }

  private void noteMisplaced(Asset side) {
    side.hierarchy().ifPresent(parts -> misplaced.addAll(PartTree.misplaced(parts).keySet()));
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public void prepare(Workspace fresh) {
    fresh.loader().filesRead().note(file);
    if (edits != null) {
      Source theirs = Source.read(file);
      fileHasChanged = !theirs.original().equals(edits.ancestor());
      if (fileHasChanged) {
        readAlone();
      }
      fresh.loader().filesRead().standIn(file, edits.onto(theirs));
    }
  }

  /** An error should name its line in the file, and not in the joined text. */
  private void readAlone() {
    try (Workspace scratch = new Workspace()) {
      Disposable unused = scratch.diagnosticStream().subscribe();
      noteMisplaced(new AssetLoader(scratch).setNoBase(true).open(file));
    }
  }

  @Override
  public Optional<Handover> apply(Document document) {
    AssetDocument fresh = (AssetDocument) document;
    if (edits != null) {
      edits.checkKeptIn(fresh.asset.text());
      fresh.asset.hierarchy().filter(parts -> fileHasChanged).ifPresent(this::checkTree);
      fresh.touch();
    }
    fresh.knownTexts().addMissingFrom(known);
    tried.forEach(fresh::tryAgain);
    return Optional.empty();
  }

  private void checkTree(Hierarchy joined) {
    PartTree.misplaced(joined)
        .forEach(
            (id, part) -> {
              if (!misplaced.contains(id)) {
                Object name = part.find("Name").map(ValueNode::get).orElse(id);
                throw new InputException(
                    Position.of(file),
                    "the file and your unsaved edits have both moved parts, which leaves "
                        + Printable.quote(name.toString())
                        + " without one place; undo that edit, or save under another name");
              }
            });
  }
}
