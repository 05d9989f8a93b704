package dev.shownif.format.usd;

import com.google.common.collect.Sets;
import dev.shownif.format.usd.compose.Opinion;
import dev.shownif.format.usd.compose.PrimIndex;
import dev.shownif.format.usd.compose.Scene;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import dev.shownif.model.load.Loader;
import dev.shownif.text.Diagnostic;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The prims of a stage that were asked for so far. Callers that change any hold the lock. */
final class Prims {
  private record Composed(PrimShape shape, BaseValues values) {}

  private final Workspace workspace;
  private final KnownSchemas schemas;
  private final UsdOptions options;
  private final Timeline timeline;
  private final Consumer<Diagnostic> report;
  private final PrimShapes shapes;
  private final Heirs heirs;
  private final Map<String, Prim> byPath = new ConcurrentHashMap<>();

  Prims(
      Workspace workspace,
      Scene scene,
      KnownSchemas schemas,
      UsdOptions options,
      Timeline timeline) {
    this.workspace = workspace;
    this.schemas = schemas;
    this.options = options;
    this.timeline = timeline;
    this.report = warning -> workspace.report(scene.files().placed(warning));
    Metadata metadata = options.singleLayer ? Metadata.NONE : scene.top().metadata();
    this.shapes =
        new PrimShapes(schemas.registry(), metadata.dictionary("fallbackPrimTypes"), report);
    this.heirs = new Heirs(workspace, timeline, byPath);
  }

  /** Returns a prim that was composed and is still there. This needs no lock. */
  Optional<ObjectNode> known(String path) {
    return Optional.ofNullable(byPath.get(path)).filter(Prim::isPresent).map(prim -> prim.object);
  }

  /** Returns all that were composed, by path, those that have gone since too. */
  Collection<Prim> all() {
    return new TreeMap<>(byPath).values();
  }

  /** Composes a prim, if the scene has it and that was not done before. */
  void add(Scene scene, String path) {
    Composed composed = byPath.containsKey(path) ? null : compose(scene, path);
    if (composed != null) {
      ObjectNode object = timeline.create(composed.shape.schema(), path, composed.values);
      byPath.put(path, new Prim(object, composed.shape.uniform(), composed.values));
      heirs.add(object, composed.values);
      heirs.offer(object);
    }
  }

  /** Gives each prim what another scene says of it, under its edits and its live streams. */
  void moveTo(Scene scene) {
    Loader loader = workspace.loader();
    for (Prim prim : all()) {
      Composed composed = compose(scene, prim.object.name());
      BaseValues old = prim.values;
      if (old != null) {
        heirs.remove(prim.object, old);
        timeline.remove(prim.object);
      }
      prim.values = composed == null ? null : composed.values;
      if ((old == null) != (composed == null)) {
        loader.setGone(prim.object, composed == null);
      }
      if (composed != null) {
        prim.uniform = Set.copyOf(Sets.union(prim.uniform, composed.shape.uniform()));
        loader.swapBase(prim.object, composed.shape.schema(), composed.values.at(timeline.time()));
        timeline.add(prim.object, composed.values);
        heirs.add(prim.object, composed.values);
      }
    }
  }

  private @Nullable Composed compose(Scene scene, String path) {
    PrimIndex index = scene.prim(path).orElse(null);
    if (index == null) {
      return null;
    }
    List<Opinion> opinions = index.opinions();
    scene.warnOfUncomposed(opinions);
    Map<String, List<Statement>> statements = Statement.byName(opinions);
    PrimShape shape = shapes.of(opinions, statements);
    if (!options.singleLayer) {
      schemas.unknown().note(shape.unknown(), scene);
    }
    Resolver layers = new Resolver(shape.schema(), statements, report);
    return new Composed(
        shape, new BaseValues(layers, options.held, heirs.sharesOf(index, opinions)));
  }
}
