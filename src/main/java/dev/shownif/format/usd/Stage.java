package dev.shownif.format.usd;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.shownif.format.usd.compose.PrimIndex;
import dev.shownif.format.usd.compose.Scene;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.format.usd.schema.SchemaSources;
import dev.shownif.model.Bounds;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.text.InputException;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.core.ObservableSource;
import io.reactivex.rxjava3.disposables.Disposable;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * An open scene. What its layers say is the base of each prim, and an edit is an override on top.
 *
 * <p>A stage is safe to use from any thread: it works under its workspace's lock. Prims are
 * composed, and the layers that they refer to are read, when they are first asked for; so warnings
 * reach the workspace's diagnostics then.
 */
public final class Stage {
  private static final Schema VARIANTS =
      Schema.of("variants", Property.of("selected", Type.of(Selections.class), Selections.NONE));

  private final Workspace workspace;
  private final Scene layers;
  private final boolean composed;
  private final Timeline timeline;
  private final Prims prims;
  private final EditLayer edits;

  /** Holds the selections, so that a change of them is told after its commit, as any other is. */
  private final MemberNode selected;

  // The layers beneath the present selections.
  private Selections selections = Selections.NONE;
  private Scene scene;
  private volatile @Nullable List<String> paths;

  /** The caller holds the lock, since a workspace's stages share their schemas. */
  Stage(Path file, Workspace workspace, UsdOptions options) {
    this.workspace = workspace;
    this.composed = !options.singleLayer;
    KnownSchemas schemas =
        KnownSchemas.of(workspace, composed ? options.schemas : SchemaSources.NONE);
    Scene.Setup setup =
        new Scene.Setup(
            composed,
            options.schemas.searchPath(),
            schemas.registry().variantFallbacks(),
            asset -> false,
            workspace.loader().filesRead());
    this.layers = Scene.open(List.of(file), setup, workspace::report);
    this.scene = layers;
    this.timeline = new Timeline(workspace, options);
    this.prims = new Prims(workspace, layers, schemas, options, timeline);
    this.selected = workspace.create(VARIANTS).member("selected");
    this.edits =
        new EditLayer(
            layers,
            workspace.loader().knownTexts(this),
            target ->
                schemas.registry().uses(target)
                    || options.schemas.named().stream()
                        .anyMatch(schema -> FilePaths.isSameFile(schema, target)),
            workspace::report);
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
    List<String> known = paths;
    return known != null
        ? known
        : workspace.loader().locked(() -> paths = paths == null ? scene.paths() : paths);
  }

  /**
   * Returns the {@link #paths}: now, and after each change of a variant selection, even if they
   * stay the same. It emits on the committing thread, fails with an {@link InputException} if
   * composing passes a limit, and completes when the workspace is closed.
   */
  public Observable<List<String>> livePaths() {
    return selected.values().map(unused -> paths());
  }

  /**
   * Returns a prim, such as {@code /World/Key}. The same path always gives the same object.
   *
   * @throws IllegalArgumentException if there is none; the message suggests a near path
   * @throws InputException if composing it passes a limit, or finds a binary layer damaged
   * @throws IllegalStateException if it is first asked for after the workspace was closed
   */
  public ObjectNode object(String path) {
    if (prims.known(path).isEmpty()) {
      workspace.transaction(() -> prims.add(scene, path));
    }
    return prims.known(path).orElseThrow(() -> unknown(path));
  }

  private IllegalArgumentException unknown(String path) {
    return new IllegalArgumentException(
        layers.top().file()
            + " has no prim "
            + Printable.quote(path)
            + Spelling.didYouMean(path, paths()));
  }

  /**
   * Returns the variant sets that a prim now has. Selecting in one may bring or take away others.
   *
   * @throws IllegalArgumentException if there is no such prim
   */
  public List<VariantSet> variantSets(String path) {
    return workspace
        .loader()
        .locked(
            () -> {
              PrimIndex index = scene.prim(path).orElseThrow(() -> unknown(path));
              return composed
                  ? index.variantSets().stream()
                      .map(set -> new VariantSet(set.name(), set.choices(), set.selection()))
                      .toList()
                  : List.of();
            });
  }

  /**
   * Selects a variant, or with the empty string none. This is an edit: one transaction, which is
   * undone and saved like any other.
   *
   * <p>Subscribers hear only of what flips. The streams of a prim or a property that the variant
   * lacks complete. Its edits are kept, and are there again when it comes back.
   *
   * @throws IllegalArgumentException if there is no such prim, set or variant; the message suggests
   *     a near name
   */
  public void selectVariant(String path, String set, String choice) {
    workspace.transaction(
        () -> {
          checkOffered(path, set, choice);
          Selections next = selections.with(scene, path, set, choice);
          if (!next.equals(selections)) {
            workspace.loader().change(object(path), this::select, selections, next);
          }
        });
  }

  /** Returns the variants that {@link #selectVariant} has selected, by prim and then by set. */
  public Map<String, Map<String, String>> selectedVariants() {
    return workspace
        .loader()
        .locked(
            () ->
                ImmutableMap.copyOf(
                    Maps.transformValues(selections.byPrim(), ImmutableMap::copyOf)));
  }

  private void checkOffered(String path, String set, String choice) {
    checkArgument(composed, "no variant can be selected in a file that is read as a single layer");
    Map<String, VariantSet> sets = Maps.uniqueIndex(variantSets(path), VariantSet::name);
    VariantSet offered = sets.get(set);
    if (offered == null) {
      throw new IllegalArgumentException(
          Printable.quote(path)
              + " has no variant set "
              + Printable.quote(set)
              + hint(set, sets.keySet()));
    }
    checkArgument(
        choice.isEmpty() || offered.choices().contains(choice),
        "the set %s of %s has no variant %s%s",
        Printable.quote(set),
        Printable.quote(path),
        Printable.quote(choice),
        hint(choice, offered.choices()));
  }

  private static String hint(String typed, Collection<String> known) {
    String near = Spelling.didYouMean(typed, known);
    return !near.isEmpty() || known.isEmpty()
        ? near
        : "; it has " + Printable.shorten(String.join(", ", known), 200);
  }

  /** Runs for a selection, and for its undo, redo or rollback. All else follows from it. */
  private void select(Selections next) {
    selections = next;
    scene = layers.beneath(next.toOvers().roots());
    paths = null;
    prims.moveTo(scene);
    workspace.loader().moveBase(selected, next);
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
    timeline.moveTo(OptionalDouble.of(Timeline.checked(timeCode)));
  }

  /** Goes back to the default values, as {@link #setTime} moves to a time code. */
  public void clearTime() {
    timeline.moveTo(OptionalDouble.empty());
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
    Metadata metadata = layers.top().metadata();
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
   * @throws InputException if {@code file} is any other file that the scene uses, has changed since
   *     this read or wrote it, or cannot be written; it is then untouched, and the edits stay in
   *     memory
   */
  public void save(Path file) {
    workspace.transaction(() -> edits.save(file, scene, selections, prims.all()));
  }

  /**
   * Returns where a plain Save goes: the file last saved, or else the opened file if a save made
   * it.
   */
  public Optional<Path> editLayer() {
    return edits.file();
  }
}
