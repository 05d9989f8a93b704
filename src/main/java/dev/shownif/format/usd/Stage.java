package dev.shownif.format.usd;

import static java.util.Objects.requireNonNull;

import dev.shownif.format.usd.compose.Opinion;
import dev.shownif.format.usd.compose.PrimIndex;
import dev.shownif.format.usd.compose.Scene;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.model.Bounds;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import dev.shownif.text.InputException;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import io.reactivex.rxjava3.core.ObservableSource;
import io.reactivex.rxjava3.disposables.Disposable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * An open scene. What its layers say is the base of each prim, and an edit is an override on top.
 *
 * <p>A stage is safe to use from any thread: it works under its workspace's lock. Prims are
 * composed, and the layers that they refer to are read, when they are first asked for; so warnings
 * reach the workspace's diagnostics then.
 */
public final class Stage {
  private final Workspace workspace;
  private final Scene scene;
  private final PrimShapes shapes;
  private final Timeline timeline;
  private final Heirs heirs;
  private final boolean held;
  private final EditLayer edits;
  private final Map<String, Prim> prims = new ConcurrentHashMap<>();
  private volatile @Nullable List<String> paths;

  Stage(Path file, Workspace workspace, UsdOptions options) {
    this.workspace = workspace;
    this.scene = Scene.open(file, !options.singleLayer, workspace::report);
    SchemaRegistry schemas =
        new SchemaRegistry(options.singleLayer ? List.of() : options.schemas, workspace::report);
    this.shapes = new PrimShapes(schemas, workspace::report);
    this.timeline = new Timeline(workspace, options);
    this.heirs = new Heirs(workspace, timeline, prims);
    this.held = options.held;
    this.edits = new EditLayer(scene, options.schemas, workspace::report);
  }

  /** Returns the workspace that the prims belong to. */
  public Workspace workspace() {
    return workspace;
  }

  /**
   * Returns the path of every prim, whatever its specifier, depth first.
   *
   * @throws InputException if composing the scene passes a limit
   */
  public List<String> paths() {
    if (paths == null) {
      workspace.transaction(() -> paths = paths == null ? scene.paths() : paths);
    }
    return requireNonNull(paths);
  }

  /**
   * Returns a prim, such as {@code /World/Key}. The same path always gives the same object.
   *
   * @throws IllegalArgumentException if there is none; the message suggests a near path
   * @throws InputException if composing it passes a limit
   * @throws IllegalStateException if it is first asked for after the workspace was closed
   */
  public ObjectNode object(String path) {
    if (!prims.containsKey(path)) {
      workspace.transaction(() -> compose(path));
    }
    Prim prim = prims.get(path);
    if (prim == null) {
      throw new IllegalArgumentException(
          scene.top().file()
              + " has no prim "
              + Printable.quote(path)
              + Spelling.didYouMean(path, paths()));
    }
    return prim.object();
  }

  private void compose(String path) {
    PrimIndex index = prims.containsKey(path) ? null : scene.prim(path).orElse(null);
    if (index != null) {
      List<Opinion> opinions = index.opinions();
      scene.warnOfUncomposed(opinions);
      Map<String, List<Statement>> statements = Statement.byName(opinions);
      PrimShape shape = shapes.of(opinions, statements);
      Resolver layers = new Resolver(shape.schema(), statements, workspace::report);
      BaseValues values = new BaseValues(layers, held, heirs.sharesOf(index, opinions));
      ObjectNode object = timeline.create(shape.schema(), path, values);
      prims.put(path, new Prim(object, object.schema(), shape.uniform()));
      heirs.add(object, values);
    }
  }

  /** Returns the time code that values are read at, or nothing while they are the defaults. */
  public OptionalDouble time() {
    return timeline.time();
  }

  /**
   * Moves to a time code, in one transaction over the sampled values that differ. An override stays
   * on top, and the history records nothing.
   *
   * @throws IllegalArgumentException if it is NaN
   */
  public void setTime(double timeCode) {
    timeline.moveTo(timeCode);
  }

  /**
   * Moves to each time code that a stream emits, on the thread that emits it, until the result is
   * disposed or the workspace is closed. When the stream ends, time stays; a failure is reported to
   * the workspace's diagnostics.
   */
  public Disposable followTime(ObservableSource<? extends Number> timeCodes) {
    return workspace.feed("time", timeCodes, timeCode -> setTime(timeCode.doubleValue()));
  }

  /**
   * Returns the times to scrub through, or nothing if no value is sampled. They run from the opened
   * layer's {@code startTimeCode} to its {@code endTimeCode}; an end that it does not give is the
   * first or the last sample. This composes every prim.
   *
   * @throws InputException if composing the scene passes a limit
   */
  public Optional<Bounds> timeRange() {
    Metadata metadata = scene.top().metadata();
    Optional<Double> start =
        metadata.number("startTimeCode").or(() -> metadata.number("startFrame"));
    Optional<Double> end = metadata.number("endTimeCode").or(() -> metadata.number("endFrame"));
    paths().forEach(this::object);
    return timeline
        .sampled()
        .map(all -> new Bounds(start.orElse(all.min()), end.orElse(all.max())));
  }

  /**
   * Saves the edits as a small layer of {@code over}s that sublayers the opened file. If the scene
   * uses {@code file} and an earlier save made it, its edits are kept beneath the new ones.
   * Whatever USD cannot express is a warning in the workspace's diagnostics.
   *
   * @throws InputException if {@code file} is any other file that the scene uses, or cannot be
   *     written; it is then untouched, and the edits stay in memory
   */
  public void save(Path file) {
    workspace.transaction(() -> edits.save(file, new TreeMap<>(prims).values()));
  }

  /**
   * Returns where a plain Save goes: the file last saved, or else the opened file if a save made
   * it.
   */
  public Optional<Path> editLayer() {
    return edits.file();
  }
}
