package dev.shownif.files;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.shownif.expr.Condition;
import dev.shownif.files.authoring.ConditionTarget;
import dev.shownif.files.merge.AssetMerge;
import dev.shownif.format.stride.Asset;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.Workspace;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Folders;
import dev.shownif.text.io.KnownTexts;
import dev.shownif.text.io.Printable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A Stride asset. */
final class AssetDocument extends Document {
  private final ObjectNode object;
  private final List<String> names;
  final Asset asset;
  private volatile Path savePath;

  /** The bases that were opened for the sake of the documents, and are none themselves. */
  private List<AssetDocument> unlisted = List.of();

  /** Whether it has changed since it was read. Reconciling it as it was opened does not count. */
  private volatile boolean touched;

  /** Whether a value of its own has changed, and not just one that it inherits. */
  private volatile boolean edited;

  AssetDocument(Path file, Asset asset) {
    super(List.of(file));
    this.object = asset.object();
    this.names = List.of(object.name());
    this.asset = asset;
    this.savePath = file;
    Disposable unused =
        object
            .changedWithin()
            .subscribe(
                change -> {
                  touched = true;
                  edited = edited || !followsBase(change.node());
                });
  }

  /** Returns the assets of a workspace that are none of its documents, and tells those of them. */
  static List<AssetDocument> basesOf(List<Document> documents, Workspace workspace) {
    List<AssetDocument> listed =
        ImmutableList.copyOf(Iterables.filter(documents, AssetDocument.class));
    Set<Asset> assets = listed.stream().map(each -> each.asset).collect(toSet());
    List<AssetDocument> bases =
        workspace.loader().announced(Asset.class).stream()
            .filter(asset -> !assets.contains(asset))
            .map(asset -> new AssetDocument(asset.file(), asset))
            .toList();
    listed.forEach(each -> each.unlisted = bases);
    return bases;
  }

  private static boolean followsBase(ValueNode node) {
    return !node.isOverridden() && node.base().isPresent();
  }

  /** Notes that the text that this was read from holds unsaved edits. */
  void touch() {
    touched = true;
    edited = true;
  }

  @Override
  List<String> names() {
    return names;
  }

  @Override
  ObjectNode object(String name) {
    return object;
  }

  @Override
  void write(String name, String path, String text) {
    asset.setText(path, text);
    if (object.find(path).orElse(null) instanceof MemberNode member) {
      warnIfNoOption(member);
    }
  }

  @Override
  public boolean omitsDefaults() {
    return true;
  }

  @Override
  public Optional<Path> savePath() {
    return Optional.of(savePath);
  }

  @Override
  public void save(Path to) {
    checkTarget(to, Format.ASSET);
    asset.save(to);
    savePath = to;
    for (ConditionTarget tried : ConditionTarget.triedIn(object)) {
      warn(
          to,
          "an asset has no place for a condition; copy that of "
              + Printable.quote(tried.name())
              + " to a hint file: "
              + tried.get().text());
    }
    unlisted.stream()
        .filter(base -> base.edited && base.isUnsaved())
        .forEach(
            base ->
                warn(
                    base.file(),
                    "this base was edited, but is none of the open documents, so it is not saved;"
                        + " open it together with the assets that derive from it"));
  }

  @Override
  boolean isUnsaved() {
    return !asset.text().lines().toList().equals(known().lines().toList())
        || (touched && Files.notExists(savePath));
  }

  @Override
  boolean hasEditsToLose() {
    return touched && isUnsaved();
  }

  boolean hasTriedConditions() {
    return !ConditionTarget.triedIn(object).isEmpty();
  }

  KnownTexts knownTexts() {
    return object.workspace().loader().knownTexts(object);
  }

  private String known() {
    return knownTexts().of(savePath).orElse("");
  }

  @Override
  Handover handover() {
    AssetMerge edits =
        hasEditsToLose() ? new AssetMerge(savePath.toString(), known(), asset.text()) : null;
    return new AssetHandover(asset, savePath, edits, knownTexts());
  }

  /** Sets a condition that was tried before a reload, unless a hint file now has it. */
  void tryAgain(ConditionTarget.Address address, Condition condition) {
    address
        .in(object)
        .ifPresentOrElse(
            target -> {
              if (!target.get().text().equals(condition.text())) {
                target.set(condition);
              }
            },
            () ->
                warn(
                    file(),
                    Printable.quote(address.name())
                        + " is gone, and so is the condition that was tried for it: "
                        + condition.text()));
  }

  private void warn(Path file, String message) {
    object.workspace().report(Diagnostic.warning(Position.of(file), message));
  }

  @Override
  Optional<String> convertedName() {
    return Optional.of(String.valueOf(file().getFileName()));
  }

  @Override
  public void convert(Path to) {
    checkTarget(to, Format.ASSET);
    Folders.makeParents(to);
    asset.save(to);
  }
}
