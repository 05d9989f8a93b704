package dev.shownif.format.usd.compose;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.shownif.format.usd.asset.LayerFiles;
import dev.shownif.format.usd.layer.Layer;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.format.usd.layer.PrimSpec;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.FilesRead;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The prims that some layers make together. Each is composed when it is asked for. */
public final class Scene {
  /**
   * What a scene is read with.
   *
   * @param composed false to read the file alone
   * @param searchFolders where a search path is tried last
   * @param variantFallbacks by a set's name, the choices to try where nothing selects one
   * @param optional the asset paths that may be missing without a warning
   * @param filesRead told of each file that is read or looked for
   */
  public record Setup(
      boolean composed,
      List<Path> searchFolders,
      Map<String, List<String>> variantFallbacks,
      Predicate<String> optional,
      FilesRead filesRead) {}

  private final CompositionBudget budget;
  private final Layers layers;
  private final Targets targets;
  private final boolean composed;
  private final LayerStack stack;
  private final PrimIndex root;

  /** The layer above all others that holds the selected variants, if there are any. */
  private final @Nullable Layer session;

  /** Whether that layer brings prims into being, as a file does. */
  private final boolean saved;

  /** The prims whose children were asked for, by path. */
  private final Map<String, PrimIndex> parents = new HashMap<>();

  private Scene(
      Targets targets, boolean composed, LayerStack stack, @Nullable Layer session, boolean saved) {
    this.saved = saved;
    this.budget = targets.budget;
    this.layers = targets.layers;
    this.targets = targets;
    this.composed = composed;
    this.stack = stack;
    this.session = session;
    this.root =
        PrimIndex.of(
            session == null
                ? stack
                : new LayerStack(
                    ImmutableList.copyOf(Iterables.concat(alone(session), stack.roots))));
  }

  /**
   * Opens files as one stack.
   *
   * @throws InputException if one of them cannot be read
   */
  public static Scene open(List<Path> files, Setup setup, Consumer<Diagnostic> report) {
    CompositionBudget budget = new CompositionBudget(Position.of(files.get(0)));
    LayerFiles found = new LayerFiles(files.get(0), setup.searchFolders, setup.filesRead);
    Layers layers =
        new Layers(found, warning -> report.accept(found.placed(warning)), setup.optional, budget);
    List<Layer> tops = files.stream().map(found::open).toList();
    LayerStack stack =
        !setup.composed
            ? new LayerStack(alone(tops.get(0)))
            : tops.size() == 1 ? layers.stack(tops.get(0)) : layers.stack(tops);
    return new Scene(
        new Targets(layers, budget, setup.variantFallbacks), setup.composed, stack, null, false);
  }

  private static List<Opinion> alone(Layer layer) {
    return List.of(new Opinion(layer.root(), layer, Offset.NONE, UnaryOperator.identity()));
  }

  /**
   * Returns the same layers beneath {@code overs}, by the names of the root prims. Unlike a file's,
   * they bring no prim into being.
   */
  public Scene beneath(Map<String, PrimSpec> overs) {
    return beneath(overs, false);
  }

  /** Returns the scene that a file of {@code overs} above the same layers would be. */
  public Scene asIfSaved(Map<String, PrimSpec> overs) {
    return beneath(overs, true);
  }

  private Scene beneath(Map<String, PrimSpec> overs, boolean asFile) {
    PrimSpec spec = PrimSpec.of("", top().metadata(), List.of(), List.of()).withChildren(overs);
    return new Scene(
        targets, composed, stack, overs.isEmpty() ? null : new Layer(top().file(), spec), asFile);
  }

  /** Returns the file that was opened. */
  public Layer top() {
    return stack.top();
  }

  /** Returns the root specs of that file and its sublayers, strongest first. */
  public List<Opinion> stack() {
    return stack.roots;
  }

  /** Returns the files of the scene, as far as they were read. */
  public LayerFiles files() {
    return layers.files;
  }

  /**
   * Composes a prim, if there is one.
   *
   * @throws InputException if that passes a limit
   */
  public Optional<PrimIndex> prim(String path) {
    budget.renew();
    List<String> names = ScenePaths.names(path);
    if (names.isEmpty() || !path.equals("/" + String.join("/", names))) {
      return Optional.empty();
    }
    PrimIndex index = parents.get(ScenePaths.parent(path));
    if (index == null) {
      index = root;
      for (int i = 0; i < names.size() - 1 && index != null; i++) {
        PrimIndex parent = index;
        String name = names.get(i);
        budget.checkDepth(i + 1, "prims");
        index = parents.computeIfAbsent(parent.root.path + "/" + name, key -> child(parent, name));
      }
    }
    return Optional.ofNullable(index == null ? null : child(index, ScenePaths.name(path)));
  }

  private @Nullable PrimIndex child(PrimIndex parent, String name) {
    return composed && !parent.isActive()
        ? null
        : child(parent, name, composed && parent.isInstance());
  }

  @SuppressWarnings("ReferenceEquality") // A file may say just what the session does.
  private @Nullable PrimIndex child(PrimIndex parent, String name, boolean ofInstance) {
    Site site = parent.root.descend(name, budget, ofInstance);
    if (!site.exists()) {
      return null;
    }
    PrimIndex index =
        composed
            ? new Indexer(targets, parent, Map.of()).compose(site)
            : new PrimIndex(site, parent, Map.of());
    boolean inSessionAlone =
        session != null
            && !saved
            && index.opinions().stream().allMatch(each -> each.layer() == session);
    return inSessionAlone ? null : index;
  }

  /**
   * Returns the path of every prim, depth first.
   *
   * @throws InputException if that passes a limit
   */
  public List<String> paths() {
    budget.renew();
    PathList.Builder paths = new PathList.Builder();
    walk(root, PathList.NO_PARENT, 1, paths);
    return paths.build();
  }

  private void walk(PrimIndex parent, int parentNumber, int depth, PathList.Builder paths) {
    Set<String> names = parent.childNames(composed);
    if (names.isEmpty() || (composed && !parent.isActive())) {
      return;
    }
    budget.checkDepth(depth, "prims");
    boolean instance = composed && parent.isInstance();
    for (String name : names) {
      PrimIndex child = child(parent, name, instance);
      if (child != null) {
        int number = paths.add(parentNumber, name);
        budget.checkPrims(number + 1);
        walk(child, number, depth + 1, paths);
      }
    }
  }

  /** Warns of what a prim's opinions ask for that is not composed. */
  public void warnOfUncomposed(List<Opinion> opinions) {
    for (Opinion opinion : composed ? opinions : List.<Opinion>of()) {
      Metadata metadata = opinion.spec().metadata();
      layers.warnOfRelocates(metadata);
      metadata
          .field("clips")
          .ifPresent(
              clips ->
                  layers.warn(
                      clips.position(),
                      "value clips are not composed, so their samples are missing"));
    }
  }

  /** Tells whether the scene's layers name a file, under any variant and however indirectly. */
  public boolean uses(Path file) {
    return Dependencies.of(top(), layers.files).stream()
        .anyMatch(used -> FilePaths.isSameFile(used, file));
  }
}
