package dev.shownif.format.usd.schema;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import dev.shownif.format.usd.compose.Scene;
import dev.shownif.format.usd.layer.Layer;
import dev.shownif.format.usd.layer.ListEdit;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.format.usd.layer.PrimSpec;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Says once that prims lack the properties of their schemas, and how to give them those. */
public final class UnknownSchemas {
  private static final int LISTED = 8;

  private final SchemaRegistry registry;
  private final Consumer<Diagnostic> report;
  private final Set<String> said = new HashSet<>();

  /** Starts with nothing said. */
  public UnknownSchemas(SchemaRegistry registry, Consumer<Diagnostic> report) {
    this.registry = registry;
    this.report = report;
  }

  /**
   * Takes in what a prim lacks. Prims are composed one by one, so the note also names what the
   * scene's other prims will lack.
   */
  public void note(Set<String> lacking, Scene scene) {
    if (said.containsAll(lacking)) {
      return;
    }
    Set<String> names = new TreeSet<>(lacking);
    Set<String> fallingBack =
        scene.top().metadata().dictionary("fallbackPrimTypes").entries().keySet();
    for (String name : schemasIn(scene)) {
      if (!registry.knows(name) && !fallingBack.contains(name)) {
        names.add(name);
      }
    }
    List<String> fresh = names.stream().filter(said::add).toList();
    String listed =
        fresh.stream().limit(LISTED).map(name -> Printable.shorten(name, 60)).collect(joining(", "))
            + (fresh.size() > LISTED ? " and " + (fresh.size() - LISTED) + " more" : "");
    report.accept(
        Diagnostic.note(
            Position.of(scene.top().file()),
            "no schema was found for "
                + listed
                + ", so prims lack those properties; give the folder of OpenUSD or of a plugin to"
                + " --schema (in Java, UsdOptions.schemas), or set PXR_PLUGINPATH_NAME"));
  }

  private static Set<String> schemasIn(Scene scene) {
    Set<String> names = new HashSet<>();
    Deque<PrimSpec> open = new ArrayDeque<>(Lists.transform(scene.files().layers(), Layer::root));
    while (!open.isEmpty()) {
      PrimSpec spec = open.pop();
      names.add(spec.typeName());
      for (Metadata.Field field : spec.metadata().fields()) {
        if (field.key().equals("apiSchemas") && field.edit() != ListEdit.DELETE) {
          field.items(String.class).forEach(api -> names.add(SchemaRegistry.className(api)));
        }
      }
      open.addAll(spec.children().values());
      spec.variantSets().values().forEach(variants -> open.addAll(variants.values()));
    }
    names.remove("");
    return names;
  }
}
