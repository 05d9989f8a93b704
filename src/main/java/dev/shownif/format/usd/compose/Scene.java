package dev.shownif.format.usd.compose;

import dev.shownif.format.usd.layer.Layer;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.FilePaths;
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
  private final CompositionBudget budget;
  private final Layers layers;
  private final Targets targets;
  private final boolean composed;
  private final PrimIndex root;

  /** The prims whose children were asked for, by path. */
  private final Map<String, PrimIndex> parents = new HashMap<>();

  private Scene(
      List<Path> files, boolean composed, Predicate<String> optional, Consumer<Diagnostic> report) {
    this.budget = new CompositionBudget(Position.of(files.get(0)));
    this.layers = new Layers(report, optional, budget);
    this.targets = new Targets(layers, budget, Map.of());
    this.composed = composed;
    List<Layer> tops = files.stream().map(layers::open).toList();
    Layer top = tops.get(0);
    this.root =
        PrimIndex.of(
            !composed
                ? new LayerStack(
                    List.of(new Opinion(top.root(), top, Offset.NONE, UnaryOperator.identity())))
                : tops.size() == 1 ? layers.stack(top) : layers.stack(tops));
  }

  /** Opens a file with all that it uses, or, unless {@code composed}, alone. */
  public static Scene open(Path file, boolean composed, Consumer<Diagnostic> report) {
    return new Scene(List.of(file), composed, asset -> false, report);
  }

  /** Opens files as one stack. An {@code optional} asset path may be missing without a warning. */
  public static Scene open(
      List<Path> files, Predicate<String> optional, Consumer<Diagnostic> report) {
    return new Scene(files, true, optional, report);
  }

  /** Returns the file that was opened. */
  public Layer top() {
    return root.root.stack.top();
  }

  /** Returns the root specs of that file and its sublayers, strongest first. */
  public List<Opinion> stack() {
    return root.root.stack.roots;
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

  private @Nullable PrimIndex child(PrimIndex parent, String name, boolean ofInstance) {
    Site site = parent.root.descend(name, budget, ofInstance);
    if (!site.exists()) {
      return null;
    }
    return composed
        ? new Indexer(targets, parent, Map.of()).compose(site)
        : new PrimIndex(site, parent, Map.of());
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
    return Dependencies.of(top(), layers).stream()
        .anyMatch(used -> FilePaths.isSameFile(used, file));
  }
}
