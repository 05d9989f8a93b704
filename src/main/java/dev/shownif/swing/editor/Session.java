package dev.shownif.swing.editor;

import static java.util.Objects.requireNonNullElse;

import com.google.common.io.MoreFiles;
import dev.shownif.files.Document;
import dev.shownif.files.Documents;
import dev.shownif.files.OpenOptions;
import dev.shownif.files.script.SavedEdits;
import dev.shownif.model.Change;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.Hierarchy;
import dev.shownif.model.History;
import dev.shownif.model.Inheritance;
import dev.shownif.model.ItemNode;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.load.Loader;
import dev.shownif.present.view.Wording;
import dev.shownif.simulation.Simulation;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.FileStamp;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Printable;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.tree.DefaultMutableTreeNode;

/** The files that are open in the editor: which of them were edited, and where each is saved. */
final class Session implements AutoCloseable {
  final Documents documents;
  final History history;

  /** What the user asked for. */
  final List<Path> files;

  /** The entries as of opening, made off the event thread. */
  DefaultMutableTreeNode objects = new DefaultMutableTreeNode();

  /**
   * The files that changed since each was saved. An asset can differ from its file without that,
   * when it was reconciled with its base.
   */
  private final Set<Document> touched = ConcurrentHashMap.newKeySet();

  /** The roots of the assets. */
  private final Map<ContainerNode, Document> assets = new HashMap<>();

  private final Disposable watch;

  /** Whether only some edits were saved, so that no state in the history is that of the files. */
  private boolean partlySaved;

  private Session(List<Path> files, Documents documents) {
    this.files = files;
    this.documents = documents;
    this.history = documents.workspace().history();
    history.enable();
    documents.objects().stream()
        .filter(object -> object.document().omitsDefaults())
        .forEach(object -> assets.put(object.node(), object.document()));
    this.watch =
        documents
            .workspace()
            .changes()
            .mapOptional(change -> Optional.ofNullable(assets.get(change.node().root())))
            .subscribe(touched::add);
  }

  /** Reads files, which may take long. It needs no event thread. */
  static Session open(
      List<Path> files,
      OpenOptions options,
      Consumer<Path> progress,
      Consumer<Documents> afterOpening) {
    Documents documents =
        files.size() == 1 && SavedEdits.recognizes(files.get(0))
            ? Simulation.restore(files.get(0), options, progress)
            : Documents.open(files, options, progress);
    Session session = new Session(files, documents);
    Disposable oneStep = session.history.beginGesture();
    try {
      afterOpening.accept(documents);
    } catch (RuntimeException e) {
      documents.workspace().report(problem(e));
    } finally {
      oneStep.dispose();
    }
    session.objects = ObjectEntry.treeOf(documents);
    return session;
  }

  /**
   * Reads the files again, with the unsaved edits on top. It needs no event thread.
   *
   * @throws InputException if one is broken now
   */
  Session reload(OpenOptions options) {
    Session fresh = new Session(files, documents.reload(options));
    fresh.objects = ObjectEntry.treeOf(fresh.documents);
    fresh.partlySaved = partlySaved;
    Set<Path> edited =
        touched.stream()
            .map(each -> each.savePath().orElse(each.file()))
            .collect(Collectors.toSet());
    fresh.assets.values().stream()
        .filter(each -> edited.contains(each.file()))
        .forEach(fresh.touched::add);
    return fresh;
  }

  Loader loader() {
    return documents.workspace().loader();
  }

  static Diagnostic problem(Throwable failure) {
    if (failure instanceof InputException input) {
      return input.diagnostic();
    }
    return Diagnostic.error(
        Position.NONE,
        failure instanceof OutOfMemoryError ? Limits.NO_MEMORY : Wording.reason(failure));
  }

  /** Returns the changes in the assets that are made of parts. */
  Observable<Change> partChanges() {
    return documents.workspace().changes().filter(change -> hierarchyAround(change).isPresent());
  }

  /** Returns those that add, remove or move a part. */
  Observable<Change> partMoves() {
    return documents
        .workspace()
        .changes()
        .filter(
            change ->
                hierarchyAround(change)
                    .filter(parts -> placesPart(change.node(), parts.list()))
                    .isPresent());
  }

  private Optional<Hierarchy> hierarchyAround(Change change) {
    return change.node().root() instanceof ObjectNode root && assets.containsKey(root)
        ? documents.workspace().bases().hierarchy(root)
        : Optional.empty();
  }

  private static boolean placesPart(ValueNode value, CollectionNode parts) {
    ValueNode place = value instanceof ItemNode ? value.parent().holder().orElse(value) : value;
    return value.parent() == parts
        || (place instanceof MemberNode member
            && member.property().inheritance() == Inheritance.CHILDREN);
  }

  boolean isUnsaved() {
    return partlySaved || history.status().unsaved();
  }

  /** Tells whether closing would lose edits. Those of a saved file that was deleted count too. */
  boolean hasEditsToLose() {
    return isUnsaved()
        || documents.list().stream()
            .filter(
                each ->
                    !each.omitsDefaults() || each.savePath().filter(Files::notExists).isPresent())
            .anyMatch(Document::hasUnsavedEdits);
  }

  /** Returns which of several documents to save. */
  List<Document> edited() {
    return documents.list().stream()
        .filter(document -> !document.omitsDefaults() || touched.contains(document))
        .filter(Document::hasUnsavedEdits)
        .toList();
  }

  /** Returns a place to propose for a document. It is never that of another file. */
  Path proposal(Document document) {
    return document
        .savePath()
        .map(FilePaths::whole)
        .orElseGet(() -> unused(document.suggestedSavePath()));
  }

  /** Returns a name, or if that is taken the same with a number. */
  static Path unused(Path file) {
    Path free = file;
    for (int n = 2; Files.exists(free, LinkOption.NOFOLLOW_LINKS); n++) {
      free =
          file.resolveSibling(
              FilePaths.stem(file).replaceFirst("-\\d+$", "")
                  + "-"
                  + n
                  + "."
                  + MoreFiles.getFileExtension(file));
    }
    return free;
  }

  /** Returns the latest file of edits that lies beside the one document, unless that is open. */
  Optional<Path> savedEditsBeside() {
    Document only = documents.list().size() == 1 ? documents.list().get(0) : null;
    if (only == null || only.savePath().isPresent()) {
      return Optional.empty();
    }
    Path first = only.suggestedSavePath();
    String extension = "." + FilePaths.extension(first);
    return Stream.iterate(1, n -> n + 1)
        .map(
            n -> n == 1 ? first : first.resolveSibling(FilePaths.stem(first) + "-" + n + extension))
        .takeWhile(Files::isRegularFile)
        .max(Comparator.comparing(file -> FileStamp.of(file).modified()));
  }

  /**
   * Saves a document. The history counts as saved once no other has edits.
   *
   * @throws InputException if that fails; the edits then stay in memory
   */
  void save(Document document, Path file) {
    document.save(file);
    touched.remove(document);
    partlySaved = !edited().isEmpty();
    if (!partlySaved) {
      history.markSaved();
    }
  }

  /** Returns the first file's name, and how many more there are. */
  String title() {
    List<Document> all = documents.list();
    String first = nameOf(all.get(0));
    String target = all.get(0).savePath().map(Session::nameOf).orElse(first);
    if (all.size() > 1) {
      return first + " and " + (all.size() - 1) + " more";
    }
    return target.equals(first) ? first : target + " (" + first + ")";
  }

  static String nameOf(Document document) {
    int more = document.files().size() - 1;
    return nameOf(document.file()) + (more > 0 ? " and " + more + " more" : "");
  }

  static String nameOf(Path file) {
    Path name = FilePaths.whole(file).getFileName();
    return Printable.line(requireNonNullElse(name, file).toString());
  }

  @Override
  public void close() {
    watch.dispose();
    documents.close();
  }
}
