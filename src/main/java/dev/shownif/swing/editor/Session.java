package dev.shownif.swing.editor;

import static java.util.Objects.requireNonNullElse;

import dev.shownif.analysis.Finding;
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
import dev.shownif.present.view.Wording;
import dev.shownif.simulation.Simulation;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Printable;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.tree.DefaultMutableTreeNode;

/** The files that are open in the editor: which of them were edited, and where each is saved. */
final class Session implements AutoCloseable {
  final Documents documents;
  final History history;
  final DefaultMutableTreeNode objects;

  /** The script that the one document was restored from, if saving loses no line of it. */
  private Optional<Path> script = Optional.empty();

  /** The documents that changed since each was saved, even if that was undone. */
  private final Set<Document> touched = ConcurrentHashMap.newKeySet();

  private final Map<ContainerNode, Document> byRoot = new HashMap<>();
  private final Disposable watch;
  private boolean movingTime;

  /** Whether only some edits were saved, so that no state in the history is that of the files. */
  private boolean partlySaved;

  private Session(Documents documents) {
    this.documents = documents;
    this.history = documents.workspace().history();
    this.objects = ObjectTree.of(documents);
    history.enable();
    documents.objects().forEach(object -> byRoot.put(object.node(), object.document()));
    this.watch =
        documents
            .workspace()
            .changes()
            .filter(change -> !movingTime)
            .mapOptional(change -> Optional.ofNullable(byRoot.get(change.node().root())))
            .subscribe(touched::add);
  }

  /** Reads files, which may take long. It needs no event thread. */
  static Session open(
      List<Path> files,
      OpenOptions options,
      Consumer<Path> progress,
      Consumer<Documents> afterOpening) {
    boolean script = files.size() == 1 && SavedEdits.recognizes(files.get(0));
    Documents documents =
        script
            ? Simulation.restore(files.get(0), options, progress)
            : Documents.open(files, options, progress);
    Session session = new Session(documents);
    if (script && documents.list().size() == 1 && isPlayedWhole(files.get(0), documents)) {
      session.script = Optional.of(files.get(0));
    }
    Disposable oneStep = session.history.beginGesture();
    try {
      afterOpening.accept(documents);
    } catch (RuntimeException e) {
      documents.workspace().report(problem(e));
    } finally {
      oneStep.dispose();
    }
    return session;
  }

  private static boolean isPlayedWhole(Path script, Documents documents) {
    String name = Position.of(script).file();
    return documents.workspace().diagnostics().stream()
        .noneMatch(each -> each.position().file().equals(name));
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
    return change.node().root() instanceof ObjectNode root && byRoot.containsKey(root)
        ? documents.workspace().bases().hierarchy(root)
        : Optional.empty();
  }

  private static boolean placesPart(ValueNode value, CollectionNode parts) {
    ValueNode place = value instanceof ItemNode ? value.parent().holder().orElse(value) : value;
    return value.parent() == parts
        || (place instanceof MemberNode member
            && member.property().inheritance() == Inheritance.CHILDREN);
  }

  /**
   * Returns the problems of the files. A malformed condition is both a warning and a finding, and
   * is listed as the finding.
   */
  List<ProblemList.Problem> problems(List<Finding> findings, Consumer<Finding> visitor) {
    Set<Position> found = findings.stream().map(Finding::position).collect(Collectors.toSet());
    Stream<Diagnostic> warnings =
        documents.workspace().diagnostics().stream()
            .filter(each -> each.position().line() == 0 || !found.contains(each.position()));
    return Stream.of(
            documents.failures().stream().map(ProblemList.Problem::new),
            findings.stream()
                .map(
                    each ->
                        new ProblemList.Problem(each.toDiagnostic(), () -> visitor.accept(each))),
            warnings.map(ProblemList.Problem::new))
        .flatMap(Function.identity())
        .toList();
  }

  void setTime(double time) {
    movingTime = true;
    try {
      documents.setTime(time);
    } finally {
      movingTime = false;
    }
  }

  boolean isUnsaved() {
    return partlySaved || history.status().unsaved();
  }

  /** Returns which of several documents to save. One whose edits were undone needs no new file. */
  List<Document> edited() {
    return documents.list().stream()
        .filter(touched::contains)
        .filter(document -> target(document).isPresent() || hasOverrides(document))
        .toList();
  }

  private static boolean hasOverrides(Document document) {
    return document.objects().stream()
        .flatMap(object -> object.node().declared().stream())
        .anyMatch(ValueNode::isOverridden);
  }

  /** Returns where a plain "Save" puts a document, unless the user has yet to say. */
  Optional<Path> target(Document document) {
    return document.savePath().or(() -> script);
  }

  /** Returns a place to propose for a document. */
  Path proposal(Document document) {
    return FilePaths.whole(target(document).orElseGet(document::suggestedSavePath));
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
    String target = target(all.get(0)).map(Session::nameOf).orElse(first);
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
