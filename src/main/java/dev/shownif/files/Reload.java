package dev.shownif.files;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import dev.shownif.model.Workspace;
import dev.shownif.model.load.Loader;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.FilePaths;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** Opens some documents again, with their unsaved edits on top. */
final class Reload {
  private Reload() {}

  static Documents of(Documents old, List<Path> paths, OpenOptions options) {
    Workspace from = old.workspace();
    Map<Document, Handover> handovers =
        from.loader().locked(() -> Maps.toMap(old.list(), Document::handover));
    Map<Path, Path> redirects = new HashMap<>(old.redirects);
    handovers.forEach(
        (document, handover) -> {
          redirects.replaceAll(
              (named, file) -> file.equals(document.file()) ? handover.file() : file);
          if (!handover.file().equals(document.file())) {
            redirects.put(FilePaths.whole(document.file()), handover.file());
          }
        });
    Workspace workspace = new Workspace();
    // Whoever takes the result reads its warnings, and nobody wants those of a failed attempt.
    Disposable quiet = workspace.diagnosticStream().subscribe();
    try {
      handovers.values().forEach(handover -> handover.prepare(workspace));
      Documents fresh = new Documents(workspace, paths, options, redirects, file -> {});
      carry(old, handovers, fresh);
      return fresh;
    } catch (InputException e) {
      from.loader().filesRead().catchUpWith(workspace.loader().filesRead());
      workspace.close();
      throw e;
    } finally {
      quiet.dispose();
    }
  }

  private static void carry(Documents old, Map<Document, Handover> handovers, Documents fresh) {
    Loader before = old.workspace().loader();
    Workspace workspace = fresh.workspace();
    // A plugin's schemas are read only when a prim needs them.
    fresh.objects().forEach(NamedObject::node);
    Diagnostic broken = before.filesRead().brokenIn(workspace.loader().filesRead()).orElse(null);
    if (broken != null) {
      throw new InputException(broken.position(), broken.message());
    }
    old.time().ifPresentOrElse(fresh::setTime, fresh::clearTime);
    if (before.isRecording()) {
      workspace.history().enable();
    }
    Disposable oneStep = workspace.history().beginGesture();
    handovers.forEach(
        (document, handover) -> heirOf(document, handover, fresh).ifPresent(handover::apply));
    oneStep.dispose();
    if (!old.workspace().history().status().unsaved()
        || fresh.list().stream().noneMatch(Reload::hasEditsToLose)) {
      workspace.history().markSaved();
    } else if (!workspace.history().status().unsaved() || hasUnsavedAsset(fresh)) {
      workspace.loader().markUnsaved();
    }
  }

  private static boolean hasEditsToLose(Document document) {
    return document.isUnsaved()
        || (document instanceof OverlayDocument overlay && overlay.hasWaitingEdits());
  }

  /** An asset's edits are in the text that it was read from, so no undo takes them back. */
  private static boolean hasUnsavedAsset(Documents documents) {
    return documents.list().stream()
        .anyMatch(each -> each instanceof AssetDocument && each.isUnsaved());
  }

  private static Optional<Document> heirOf(Document document, Handover handover, Documents fresh) {
    Optional<Document> heir =
        fresh.list().stream()
            .filter(each -> each.getClass() == document.getClass())
            .filter(
                each ->
                    each.files().stream()
                        .anyMatch(
                            file -> FilePaths.whole(file).equals(FilePaths.whole(handover.file()))))
            .findFirst();
    if (heir.isEmpty() && document.isUnsaved()) {
      throw new InputException(
          Position.of(document.file()),
          "the file is gone, but has unsaved edits; save them, or undo them");
    }
    return heir;
  }

  static Observable<Documents> follow(Documents first) {
    return Observable.defer(
        () -> {
          AtomicReference<Documents> current = new AtomicReference<>(first);
          return Observable.defer(() -> next(requireNonNull(current.get())))
              .doOnNext(current::set)
              .repeatUntil(() -> requireNonNull(current.get()).isClosed());
        });
  }

  /** Returns the state after the next change that leaves the files readable. */
  private static Observable<Documents> next(Documents current) {
    return current
        .workspace()
        .loader()
        .filesRead()
        .changes()
        .takeWhile(changed -> !current.isClosed())
        .mapOptional(changed -> replace(current))
        .take(1);
  }

  /** Under the lock, no edit can slip in between: it comes before and is carried, or it fails. */
  private static Optional<Documents> replace(Documents current) {
    try {
      return Optional.of(
          current
              .workspace()
              .loader()
              .locked(
                  () -> {
                    Documents fresh = current.reload(current.options());
                    current.close();
                    return fresh;
                  }));
    } catch (InputException e) {
      current.workspace().report(e.diagnostic());
      return Optional.empty();
    }
  }
}
