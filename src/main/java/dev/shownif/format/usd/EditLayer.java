package dev.shownif.format.usd;

import com.google.common.collect.Lists;
import dev.shownif.format.usd.asset.LayerAddress;
import dev.shownif.format.usd.compose.Offset;
import dev.shownif.format.usd.compose.Opinion;
import dev.shownif.format.usd.compose.Scene;
import dev.shownif.format.usd.compose.ScenePaths;
import dev.shownif.format.usd.layer.Dictionary;
import dev.shownif.format.usd.layer.Layer;
import dev.shownif.format.usd.layer.LayerWriter;
import dev.shownif.format.usd.layer.Locator;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.format.usd.layer.Names;
import dev.shownif.format.usd.layer.PrimSpec;
import dev.shownif.model.Type;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.Encoding;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.KnownTexts;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Saves a stage's edits beside its files, and never into one that someone else wrote. */
final class EditLayer {
  /**
   * What describes one layer. The rest describes the scene, and is read from its top layer alone.
   */
  private static final Set<String> OWN_METADATA =
      Set.of("subLayers", "customLayerData", "comment", "doc", "relocates");

  private final Scene scene;
  private final KnownTexts known;
  private final Predicate<Path> isSchema;
  private final Consumer<Diagnostic> report;
  private volatile Optional<Path> file;
  private boolean rewroteTop;

  EditLayer(Scene scene, KnownTexts known, Predicate<Path> isSchema, Consumer<Diagnostic> report) {
    this.known = known;
    this.scene = scene;
    this.isSchema = isSchema;
    this.report = report;
    scene.files().savedEdits().forEach(known::note);
    this.file =
        Optional.of(scene.top())
            .filter(
                top -> top.holdsSavedEdits() && FilePaths.extension(top.file()).matches("usda?"))
            .map(Layer::file);
  }

  Optional<Path> file() {
    return file;
  }

  /** Saves the edits of a scene that has some variants selected. */
  void save(Path target, Scene selected, Selections selections, Collection<Prim> prims) {
    PrimSpec all = overlay(beneath(target), overs(selected, selections, prims));
    known.checkNoRival(target, Layer.EDITS_MARKER);
    known.save(target, LayerWriter.textOf(new Layer(target, all)), Encoding.DEFAULT);
    file = Optional.of(target);
    rewroteTop |= FilePaths.isSameFile(target, scene.top().file());
    Path folder = FilePaths.whole(LayerAddress.of(scene.top().file()).file()).getParent();
    if (scene.files().dependsOnRootFolder()
        && !Objects.equals(folder, FilePaths.whole(target).getParent())) {
      report.accept(
          Diagnostic.warning(
              Position.of(target),
              "the scene finds some layers by searching beside its root layer; to open this one,"
                  + " add "
                  + folder
                  + " to PXR_AR_DEFAULT_SEARCH_PATH"));
    }
  }

  private static PrimSpec overlay(PrimSpec earlier, Map<String, PrimSpec> overs) {
    PrimSpec root = PrimSpec.of("", Metadata.NONE, List.of(), List.of()).withChildren(overs);
    return GroupConditions.withoutShadowed(earlier.overlaidBy(root));
  }

  /** Returns what the new edits are laid on: earlier ones, or else an empty layer. */
  private PrimSpec beneath(Path target) {
    List<Opinion> stack = scene.stack();
    for (int i = 0; i < stack.size(); i++) {
      Opinion layer = stack.get(i);
      if (layer.layer().holdsSavedEdits()
          && FilePaths.isSameFile(layer.layer().file(), target)
          && layer.offset().equals(Offset.NONE)) {
        return withStronger(layer.spec(), stack.subList(0, i), target);
      }
    }
    if (Files.exists(target) && (scene.uses(target) || isSchema.test(target))) {
      throw new InputException(
          Position.of(target),
          "the open scene is made from this file, which is never rewritten; save the edits under another name");
    }
    return isTopOutdated() ? topMovedTo(target) : emptyLayer(target);
  }

  /** Tells whether the opened file is a layer of edits that no longer says what was read. */
  private boolean isTopOutdated() {
    return scene.top().holdsSavedEdits() && (rewroteTop || known.isOutdated(scene.top().file()));
  }

  /** Returns the opened layer as it was read, for a file that takes its place. */
  private PrimSpec topMovedTo(Path target) {
    PrimSpec top = scene.stack().get(0).spec();
    Path from = scene.top().file();
    if (Objects.equals(FilePaths.whole(from).getParent(), FilePaths.whole(target).getParent())) {
      return top;
    }
    if (LayerWriter.textOf(new Layer(target, top.with("subLayers", List.of()))).contains("@.")) {
      report.accept(
          Diagnostic.warning(
              Position.of(target),
              "the earlier edits name files relative to " + from + ", and are saved as they are"));
    }
    return top.with(
        "subLayers",
        top.metadata().field("subLayers").stream()
            .flatMap(field -> field.items(Locator.class).stream())
            .map(sublayer -> moved(sublayer, from, target))
            .toList());
  }

  private static Locator moved(Locator link, Path from, Path to) {
    String asset = link.asset();
    return asset == null || !asset.startsWith(".")
        ? link
        : new Locator(
            way(to, from.resolveSibling(FilePaths.parse(asset))),
            link.path(),
            link.metadata(),
            link.position());
  }

  /**
   * Takes in the edits that were saved on top of a layer, so that it shows all of them by itself.
   */
  private PrimSpec withStronger(PrimSpec earlier, List<Opinion> stronger, Path target) {
    PrimSpec all = earlier;
    for (Opinion layer : Lists.reverse(stronger)) {
      if (layer.layer().holdsSavedEdits()) {
        all = overlay(all, layer.spec().children());
      } else {
        report.accept(
            Diagnostic.warning(
                Position.of(target),
                "the edits are saved beneath " + layer.layer().file() + ", whose own values win"));
      }
    }
    return all;
  }

  private PrimSpec emptyLayer(Path target) {
    List<Metadata.Field> fields = new ArrayList<>();
    fields.add(
        Metadata.Field.of(
            "customLayerData",
            new Dictionary(
                Map.of(Layer.EDITS_MARKER, Dictionary.Entry.of(Type.INT, Layer.EDITS_VERSION)))));
    scene.top().metadata().fields().stream()
        .filter(field -> !OWN_METADATA.contains(field.key()) && Names.isPropertyName(field.key()))
        .forEach(fields::add);
    fields.add(
        Metadata.Field.of("subLayers", List.of(Locator.toFile(way(target, scene.top().file())))));
    return PrimSpec.of("", new Metadata(fields), List.of(), List.of());
  }

  /** To OpenUSD, a relative path without a leading dot is one to search for. */
  private static String way(Path from, Path to) {
    String way = FilePaths.reference(from, to);
    return way.startsWith("../") || new File(way).isAbsolute() ? way : "./" + way;
  }

  /** USD ignores an over inside an instance, so an instance on the way stops being one. */
  private Map<String, PrimSpec> overs(
      Scene selected, Selections selections, Collection<Prim> prims) {
    Overs overs = new Overs(report);
    OverTree tree = selections.toOvers();
    Set<String> parents = new HashSet<>();
    Set<String> edited = new TreeSet<>(selections.byPrim().keySet());
    for (Prim prim : prims) {
      String path = prim.object.name();
      PrimSpec over = overs.of(prim).orElse(null);
      if (over != null) {
        edited.add(path);
        tree.put(path, over);
        if (parents.add(ScenePaths.parent(path))) {
          OverTree.instancesAround(selected, path).forEach(tree::open);
        }
      }
    }
    Map<String, PrimSpec> roots = tree.roots();
    VariantSpill.of(selected, roots, edited)
        .forEach(
            spill -> report.accept(Diagnostic.warning(Position.of(scene.top().file()), spill)));
    return roots;
  }
}
