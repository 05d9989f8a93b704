package dev.shownif.files;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import dev.shownif.expr.Several;
import dev.shownif.model.History;
import dev.shownif.model.Workspace;
import dev.shownif.model.load.Loader;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.FilesRead;
import dev.shownif.text.io.Printable;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** Opens some documents again, with their unsaved edits on top. */
final class Reload {
  private Reload() {}

  static Documents of(Documents old, List<Path> paths, OpenOptions options) {
    Map<Document, Handover> handovers =
        new LinkedHashMap<>(
            old.workspace().loader().locked(() -> Maps.toMap(withBases(old), Document::handover)));
    while (true) {
      Optional<Documents> fresh = attempt(old, handovers, paths, options);
      if (fresh.isPresent()) {
        return fresh.get();
      }
    }
  }

  private static List<Document> withBases(Documents documents) {
    return ImmutableList.copyOf(Iterables.concat(documents.list(), documents.bases));
  }

  /** Gives no result if a handover has named another to take its place. */
  private static Optional<Documents> attempt(
      Documents old, Map<Document, Handover> handovers, List<Path> paths, OpenOptions options) {
    Workspace workspace = new Workspace();
    // Whoever takes the result reads its warnings, and nobody wants those of a failed attempt.
    Disposable quiet = workspace.diagnosticStream().subscribe();
    try {
      workspace.loader().takeSettingsOf(old.workspace());
      handovers.values().forEach(handover -> handover.prepare(workspace));
      Documents fresh =
          new Documents(workspace, paths, options, redirects(old, handovers), file -> {});
      checkWhole(old, fresh);
      Map<Document, Handover> seconds = carry(old, handovers, fresh);
      if (seconds.isEmpty()) {
        mark(old, fresh);
        warnOfOtherConfigurations(old, fresh);
        return Optional.of(fresh);
      }
      handovers.putAll(seconds);
      workspace.close();
      return Optional.empty();
    } catch (InputException e) {
      old.workspace().loader().filesRead().catchUpWith(workspace.loader().filesRead());
      workspace.close();
      throw e;
    } finally {
      quiet.dispose();
    }
  }

  private static Map<Path, Path> redirects(Documents old, Map<Document, Handover> handovers) {
    Map<Path, Path> redirects = new HashMap<>(old.redirects);
    handovers.forEach(
        (document, handover) -> {
          if (!handover.file().equals(document.file())) {
            redirects.replaceAll(
                (named, file) -> file.equals(document.file()) ? handover.file() : file);
            redirects.put(FilePaths.whole(document.file()), handover.file());
          }
        });
    return redirects;
  }

  private static void checkWhole(Documents old, Documents fresh) {
    // A plugin's schemas are read only when a prim needs them.
    fresh.objects().forEach(NamedObject::node);
    FilesRead later = fresh.workspace().loader().filesRead();
    Diagnostic broken = old.workspace().loader().filesRead().brokenIn(later).orElse(null);
    if (broken != null) {
      throw new InputException(broken.position(), broken.message());
    }
  }

  /** Returns the handovers that must take the place of others. */
  private static Map<Document, Handover> carry(
      Documents old, Map<Document, Handover> handovers, Documents fresh) {
    Workspace workspace = fresh.workspace();
    old.time().ifPresentOrElse(fresh::setTime, fresh::clearTime);
    if (old.workspace().loader().isRecording()) {
      workspace.history().enable();
    }
    Map<Document, Handover> seconds = new HashMap<>();
    ListMultimap<Path, Document> heirs = ArrayListMultimap.create();
    for (Document each : withBases(fresh)) {
      each.files().forEach(file -> heirs.put(FilePaths.whole(file), each));
    }
    Disposable oneStep = workspace.history().beginGesture();
    handovers.forEach(
        (document, handover) ->
            heirOf(document, handover, heirs)
                .flatMap(handover::apply)
                .ifPresent(second -> seconds.put(document, second)));
    oneStep.dispose();
    return seconds;
  }

  /** Has the new history say whether anything is unsaved. */
  private static void mark(Documents old, Documents fresh) {
    History history = fresh.workspace().history();
    List<Document> unsaved = withBases(fresh).stream().filter(Document::hasEditsToLose).toList();
    boolean tried =
        old.workspace().history().status().unsaved()
            && fresh.list().stream()
                .anyMatch(
                    each -> each instanceof AssetDocument asset && asset.hasTriedConditions());
    if (unsaved.isEmpty() && !tried) {
      history.markSaved();
    } else if (!history.status().unsaved() || unsaved.stream().anyMatch(Reload::outlastsUndo)) {
      fresh.workspace().loader().markUnsaved();
    }
  }

  private static void warnOfOtherConfigurations(Documents old, Documents fresh) {
    if (!old.options().configurations().equals(fresh.options().configurations())) {
      Loader loader = fresh.workspace().loader();
      fresh.objects().stream()
          .flatMap(object -> loader.overridden(object.node()).stream())
          .filter(member -> member.get() instanceof Several)
          .map(
              member ->
                  Diagnostic.warning(
                      member.property().position(),
                      "the configurations are others now, and the values of "
                          + Printable.quote(member.name())
                          + " go to them in order: "
                          + member.type().format(member.get())))
          .forEach(fresh.workspace()::report);
    }
  }

  /** An asset's edits are in the text that it was read from, so no undo takes them back. */
  private static boolean outlastsUndo(Document document) {
    return !(document instanceof OverlayDocument overlay) || overlay.hasWaitingEdits();
  }

  private static Optional<Document> heirOf(
      Document document, Handover handover, ListMultimap<Path, Document> byFile) {
    Optional<Document> heir =
        byFile.get(FilePaths.whole(handover.file())).stream()
            .filter(each -> each.getClass() == document.getClass())
            .findFirst();
    if (heir.isEmpty() && document.hasEditsToLose()) {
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
