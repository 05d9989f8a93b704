package dev.shownif.files;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import dev.shownif.model.Bounds;
import dev.shownif.model.Workspace;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import io.reactivex.rxjava3.core.Observable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The files of one call, open in one workspace. A file that cannot be read is listed among the
 * {@linkplain #failures failures}, and the others open all the same.
 */
public final class Documents implements AutoCloseable {
  private final Workspace workspace;
  private final List<Path> paths;
  private final OpenOptions options;
  private final List<Document> documents;
  private final List<Diagnostic> failures;
  private volatile Index index;

  /** The Stride assets that are open only as bases. An edit can reach them too. */
  final List<AssetDocument> bases;

  /** By the whole path of a file that was named: the file that a reload has opened in its place. */
  final Map<Path, Path> redirects;

  private volatile OptionalDouble time;
  private volatile boolean closed;

  /** The objects of all documents, as of one list from each. */
  private record Index(
      List<List<NamedObject>> parts,
      List<NamedObject> all,
      ListMultimap<String, NamedObject> byName) {
    static Index of(List<Document> documents) {
      List<List<NamedObject>> parts = documents.stream().map(Document::objects).toList();
      List<NamedObject> all = parts.stream().flatMap(List::stream).toList();
      ListMultimap<String, NamedObject> byName = Multimaps.index(all, NamedObject::name);
      all.forEach(object -> object.shared = byName.get(object.name()).size() > 1);
      return new Index(parts, all, byName);
    }
  }

  /** Opens files into a workspace that is fresh. */
  Documents(
      Workspace workspace,
      List<Path> paths,
      OpenOptions options,
      Map<Path, Path> redirects,
      Consumer<Path> progress) {
    List<Set<Diagnostic>> unusedHints =
        options.hints().stream().map(file -> HintFile.read(file, workspace)).toList();
    Opener opener = new Opener(workspace, options, redirects, progress);
    this.workspace = workspace;
    this.paths = List.copyOf(paths);
    this.options = options;
    this.redirects = Map.copyOf(redirects);
    this.time = options.time();
    this.documents = List.copyOf(opener.open(paths));
    this.failures = List.copyOf(opener.failures());
    unusedHints.forEach(unused -> List.copyOf(unused).forEach(workspace::report));
    this.index = Index.of(this.documents);
    documents.forEach(document -> document.neighbours = this.documents);
    this.bases = AssetDocument.basesOf(documents, workspace);
  }

  /** Opens files and folders with the default options. */
  public static Documents open(Path... paths) {
    return open(List.of(paths), OpenOptions.DEFAULT, file -> {});
  }

  /**
   * Opens files and folders. A folder stands for the files of known kinds below it.
   *
   * @param progress told of each file before it is read
   * @throws InputException if the hint file cannot be read
   */
  public static Documents open(List<Path> paths, OpenOptions options, Consumer<Path> progress) {
    return new Documents(new Workspace(), paths, options, Map.of(), progress);
  }

  /**
   * Reads the files again into a new workspace, and puts the unsaved edits and the time on top. The
   * workspace's functions and settings go along; its subscribers do not. This stays open and as it
   * is. The new history starts afresh, and is unsaved if there are such edits.
   *
   * @param newOptions {@link #options()}, or others, such as with one more schema
   * @throws InputException if a file that could be read now cannot, or if an asset's unsaved edits
   *     cannot be joined with what its file or a base has become
   */
  public Documents reload(OpenOptions newOptions) {
    return Reload.of(this, paths, newOptions);
  }

  /**
   * Returns the files {@linkplain #reload reloaded}, each time that any of them changes on disk: an
   * open file, a layer, a base, a header, a schema or the hint file. Each item closes the one
   * before it, and the first closes this.
   *
   * <p>While a file is broken there is no item. The error is then reported to the workspace of the
   * last good state, which stays open. It emits on a background thread, never fails, and completes
   * at the first change after the last state was closed.
   */
  public Observable<Documents> reloads() {
    return Reload.follow(this);
  }

  /** Returns the workspace, whose diagnostics hold the warnings of the files. */
  public Workspace workspace() {
    return workspace;
  }

  /** Returns the options that the files were opened with. */
  public OpenOptions options() {
    return options;
  }

  /** Returns what was opened, in the order given. */
  public List<Document> list() {
    return documents;
  }

  /** Returns why each of the other files was not. */
  public List<Diagnostic> failures() {
    return failures;
  }

  /** Returns the objects of all documents. Selecting a variant may change them. */
  public List<NamedObject> objects() {
    return index().all;
  }

  /**
   * Returns the {@link #objects()}: now, and after each change of a variant selection. It emits on
   * the committing thread, fails with an {@link InputException} if a scene then passes a limit, and
   * completes when no such change can come any more.
   */
  public Observable<List<NamedObject>> liveObjects() {
    return Observable.<Object>merge(Lists.transform(documents, Document::selections))
        .mergeWith(Observable.just(this))
        .map(unused -> objects());
  }

  @SuppressWarnings("ReferenceEquality")
  private Index index() {
    for (int i = 0; i < documents.size(); i++) {
      if (documents.get(i).objects() != index.parts.get(i)) {
        index = Index.of(documents);
      }
    }
    return index;
  }

  /**
   * Returns the objects of a name, which may be qualified as {@code file#name}.
   *
   * @throws IllegalArgumentException if there is none; the message suggests a near name
   */
  public List<NamedObject> objects(String name) {
    ListMultimap<String, NamedObject> byName = index().byName;
    List<NamedObject> found = new ArrayList<>(byName.get(name));
    for (int mark = name.indexOf('#'); mark >= 0; mark = name.indexOf('#', mark + 1)) {
      Path file = Path.of(name.substring(0, mark)).normalize();
      byName.get(name.substring(mark + 1)).stream()
          .filter(object -> isIn(object, file))
          .forEach(found::add);
    }
    if (found.isEmpty()) {
      throw new IllegalArgumentException(
          "there is no object "
              + Printable.quote(name)
              + Spelling.didYouMean(
                  name,
                  Lists.transform(
                      objects(),
                      name.contains("#") ? NamedObject::qualifiedName : NamedObject::name)));
    }
    return found;
  }

  /** The end of a file's path is enough, as long as it starts at a folder or the file's name. */
  private static boolean isIn(NamedObject object, Path file) {
    Path actual = FilePaths.whole(object.document().file());
    return actual.endsWith(file) || actual.equals(FilePaths.whole(file));
  }

  /**
   * Returns the one object of a name.
   *
   * @throws IllegalArgumentException if there is none, or several
   */
  public NamedObject object(String name) {
    List<NamedObject> found = objects(name);
    List<NamedObject> exact =
        found.stream().filter(object -> object.qualifiedName().equals(name)).toList();
    checkArgument(
        found.size() == 1 || exact.size() == 1,
        "%s files have an object %s; name one as in '%s'",
        found.size(),
        Printable.quote(name),
        found.get(0).qualifiedName());
    return exact.isEmpty() ? found.get(0) : exact.get(0);
  }

  /**
   * Returns where each shader and asset goes when all are {@linkplain Document#convert converted}
   * into a folder. If two would get one name, all keep their subfolders.
   *
   * @throws IllegalArgumentException if two would still be written to one file
   */
  public Map<Document, Path> convertedFiles(Path folder) {
    List<Document> convertible =
        documents.stream().filter(document -> document.convertedName().isPresent()).toList();
    boolean flat =
        convertible.stream().map(Document::convertedName).distinct().count() == convertible.size();
    Path shared = flat ? null : sharedFolder(convertible);
    Map<Path, Document> sources = new HashMap<>();
    Map<Document, Path> targets = new LinkedHashMap<>();
    for (Document document : convertible) {
      Path place = shared == null ? folder : folder.resolve(shared.relativize(folderOf(document)));
      Path target = place.resolve(document.convertedName().orElseThrow());
      Document rival = sources.put(target, document);
      if (rival != null) {
        throw new IllegalArgumentException(
            rival.file() + " and " + document.file() + " would both be written to " + target);
      }
      targets.put(document, target);
    }
    return targets;
  }

  private static Path sharedFolder(List<Document> documents) {
    Path shared = folderOf(documents.get(0));
    for (Document document : documents) {
      while (!folderOf(document).startsWith(shared) && shared.getParent() != null) {
        shared = shared.getParent();
      }
    }
    return shared;
  }

  private static Path folderOf(Document document) {
    return requireNonNullElse(FilePaths.whole(document.file()).getParent(), document.file());
  }

  /** Returns the times from the first sample to the last, if any document has samples. */
  public Optional<Bounds> timeRange() {
    return documents.stream()
        .flatMap(document -> document.timeRange().stream())
        .reduce((a, b) -> new Bounds(Math.min(a.min(), b.min()), Math.max(a.max(), b.max())));
  }

  /** Moves every document to a time, in one transaction. */
  public void setTime(double time) {
    workspace.transaction(() -> documents.forEach(document -> document.setTime(time)));
    this.time = OptionalDouble.of(time);
  }

  /** Takes every document back to its default values, in one transaction. */
  public void clearTime() {
    workspace.transaction(() -> documents.forEach(Document::clearTime));
    time = OptionalDouble.empty();
  }

  /** Returns the time that the documents were last moved to, or nothing for the default values. */
  public OptionalDouble time() {
    return time;
  }

  /** Closes the workspace. */
  @Override
  public void close() {
    closed = true;
    workspace.close();
  }

  boolean isClosed() {
    return closed;
  }
}
