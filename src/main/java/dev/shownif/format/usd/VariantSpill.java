package dev.shownif.format.usd;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.shownif.format.usd.compose.PrimIndex;
import dev.shownif.format.usd.compose.Scene;
import dev.shownif.format.usd.compose.ScenePaths;
import dev.shownif.format.usd.layer.PrimSpec;
import dev.shownif.text.io.Printable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds where saved edits will show that the open stage does not. An {@code over} counts under
 * every variant, so it brings its prim or its property also where the selected variant lacks them.
 */
final class VariantSpill {
  private static final int MOST = 20;

  private VariantSpill() {}

  /** Returns a sentence for each such place. */
  static List<String> of(Scene scene, Map<String, PrimSpec> overs, Set<String> edited) {
    if (edited.stream().noneMatch(path -> liesInVariantSet(scene, path))) {
      return List.of();
    }
    Scene saved = scene.asIfSaved(overs);
    Set<String> spills = new LinkedHashSet<>();
    for (String path : saved.paths()) {
      PrimIndex live = scene.prim(path).orElse(null);
      if (live == null) {
        spills.add(
            Printable.quote(path)
                + " is not in the selected variants; the saved edits show there as a bare 'over'");
      } else {
        saved.prim(path).ifPresent(after -> compare(scene, path, live, after, edited, spills));
      }
    }
    return spills.stream().limit(MOST).toList();
  }

  private static boolean liesInVariantSet(Scene scene, String path) {
    for (String at = path; !at.isEmpty(); at = ScenePaths.parent(at)) {
      if (scene.prim(at).map(index -> !index.variantSets().isEmpty()).orElse(true)) {
        return true;
      }
    }
    return false;
  }

  private static void compare(
      Scene scene,
      String path,
      PrimIndex live,
      PrimIndex saved,
      Set<String> edited,
      Set<String> spills) {
    for (String donor : Sets.intersection(saved.donors().keySet(), edited)) {
      Map<String, String> before = types(live);
      Map<String, String> declared = scene.prim(donor).map(VariantSpill::types).orElse(Map.of());
      types(saved)
          .forEach(
              (name, type) -> {
                if (declared.containsKey(name) && !type.equals(before.get(name))) {
                  spills.add(
                      "in the saved layer, "
                          + Printable.quote(path)
                          + " gets the "
                          + type
                          + " "
                          + Printable.quote(name)
                          + " from the edit of "
                          + Printable.quote(donor)
                          + ", which its own variant lacks");
                }
              });
    }
  }

  private static Map<String, String> types(PrimIndex prim) {
    return Maps.transformValues(
        Statement.byName(prim.opinions()), all -> all.get(0).spec().type().name());
  }
}
