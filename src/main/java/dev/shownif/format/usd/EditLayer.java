package dev.shownif.format.usd;

import com.google.common.collect.Lists;
import dev.shownif.format.usd.compose.Offset;
import dev.shownif.format.usd.compose.Opinion;
import dev.shownif.format.usd.compose.PrimIndex;
import dev.shownif.format.usd.compose.Scene;
import dev.shownif.format.usd.compose.ScenePaths;
import dev.shownif.format.usd.layer.Dictionary;
import dev.shownif.format.usd.layer.Layer;
import dev.shownif.format.usd.layer.LayerWriter;
import dev.shownif.format.usd.layer.Locator;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.format.usd.layer.PrimSpec;
import dev.shownif.model.Type;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.FilePaths;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Saves a stage's edits beside its files, and never into one that someone else wrote. */
final class EditLayer {
  /** The key in {@code customLayerData} that marks a saved layer, and the version of its layout. */
  private static final String MARKER = "shownifEdits";

  private static final int VERSION = 1;

  /**
   * What describes one layer. The rest describes the scene, and is read from its top layer alone.
   */
  private static final Set<String> OWN_METADATA =
      Set.of("subLayers", "customLayerData", "comment", "doc", "relocates");

  private static final PrimSpec EMPTY_OVER =
      PrimSpec.of("over", Metadata.NONE, List.of(), List.of());
  private static final PrimSpec NO_INSTANCE =
      PrimSpec.of(
          "over",
          new Metadata(List.of(Metadata.Field.of("instanceable", false))),
          List.of(),
          List.of());

  private final Scene scene;
  private final List<Path> schemas;
  private final Consumer<Diagnostic> report;
  private volatile Optional<Path> file;

  /** The overs of a prim and of those below it, while they are collected. */
  private static final class Branch {
    PrimSpec own = EMPTY_OVER;
    final Map<String, Branch> children = new LinkedHashMap<>();

    PrimSpec toSpec() {
      Map<String, PrimSpec> specs = new LinkedHashMap<>();
      for (Map.Entry<String, Branch> child : children.entrySet()) {
        specs.put(child.getKey(), child.getValue().toSpec());
      }
      return own.withChildren(specs);
    }
  }

  EditLayer(Scene scene, List<Path> schemas, Consumer<Diagnostic> report) {
    this.scene = scene;
    this.schemas = schemas;
    this.report = report;
    this.file = Optional.of(scene.top()).filter(EditLayer::isSaved).map(Layer::file);
  }

  Optional<Path> file() {
    return file;
  }

  private static boolean isSaved(Layer layer) {
    return layer
        .metadata()
        .dictionary("customLayerData")
        .get(MARKER, Integer.class)
        .equals(Optional.of(VERSION));
  }

  void save(Path target, Collection<Prim> prims) {
    LayerWriter.write(new Layer(target, beneath(target).overlaidBy(overs(prims))));
    file = Optional.of(target);
  }

  /** Returns what the new edits are laid on: earlier ones, or else an empty layer. */
  private PrimSpec beneath(Path target) {
    List<Opinion> stack = scene.stack();
    for (int i = 0; i < stack.size(); i++) {
      Opinion layer = stack.get(i);
      if (isSaved(layer.layer())
          && FilePaths.isSameFile(layer.layer().file(), target)
          && layer.offset().equals(Offset.NONE)) {
        return withStronger(layer.spec(), stack.subList(0, i), target);
      }
    }
    if (Files.exists(target)
        && (scene.uses(target)
            || schemas.stream().anyMatch(schema -> FilePaths.isSameFile(schema, target)))) {
      throw new InputException(
          Position.of(target),
          "the open scene is made from this file, which is never rewritten; save the edits under another name");
    }
    return emptyLayer(target);
  }

  /**
   * Takes in the edits that were saved on top of a layer, so that it shows all of them by itself.
   */
  private PrimSpec withStronger(PrimSpec earlier, List<Opinion> stronger, Path target) {
    PrimSpec all = earlier;
    for (Opinion layer : Lists.reverse(stronger)) {
      if (isSaved(layer.layer())) {
        all = all.overlaidBy(EMPTY_OVER.withChildren(layer.spec().children()));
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
            new Dictionary(Map.of(MARKER, Dictionary.Entry.of(Type.INT, VERSION)))));
    scene.top().metadata().fields().stream()
        .filter(field -> !OWN_METADATA.contains(field.key()))
        .forEach(fields::add);
    fields.add(Metadata.Field.of("subLayers", List.of(Locator.toFile(wayFrom(target)))));
    return PrimSpec.of("", new Metadata(fields), List.of(), List.of());
  }

  /** To OpenUSD, a relative path without a leading dot is one to search for. */
  private String wayFrom(Path target) {
    String way = FilePaths.reference(target, scene.top().file());
    return way.startsWith("../") || new File(way).isAbsolute() ? way : "./" + way;
  }

  private PrimSpec overs(Collection<Prim> prims) {
    Overs overs = new Overs(report);
    Branch root = new Branch();
    for (Prim prim : prims) {
      overs
          .of(prim)
          .ifPresent(
              over -> {
                Branch branch = branch(root, prim.object().name());
                branch.own = branch.own.overlaidBy(over);
              });
    }
    return root.toSpec();
  }

  /** USD ignores an over inside an instance, so an instance on the way stops being one. */
  private Branch branch(Branch root, String path) {
    Branch branch = root;
    StringBuilder above = new StringBuilder();
    for (String name : ScenePaths.names(path)) {
      if (branch.children.isEmpty()
          && scene.prim(above.toString()).filter(PrimIndex::isInstance).isPresent()) {
        branch.own = branch.own.overlaidBy(NO_INSTANCE);
      }
      branch = branch.children.computeIfAbsent(name, key -> new Branch());
      above.append('/').append(name);
    }
    return branch;
  }
}
