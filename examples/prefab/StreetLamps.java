import static java.util.stream.Collectors.joining;

import dev.shownif.format.stride.Asset;
import dev.shownif.format.stride.AssetLoader;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import java.nio.file.Path;
import java.util.List;

/**
 * Edits a prefab, and watches its two instances in a scene: one follows, and one has an override.
 */
public final class StreetLamps {
  private static final String INTENSITY = "Components[1].Intensity";

  private StreetLamps() {}

  public static void main(String[] arguments) {
    try (Workspace workspace = new Workspace()) {
      AssetLoader loader = new AssetLoader(workspace);
      Asset street = loader.open(Path.of("examples/prefab/Street.sdscene"));
      Asset prefab = loader.open(Path.of("examples/prefab/Lantern.sdprefab"));
      List<ObjectNode> lanterns = street.hierarchy().orElseThrow().parts();
      print("as opened", lanterns);

      prefab.hierarchy().orElseThrow().parts().get(0).set(INTENSITY, 2.0);
      print("prefab edited", lanterns);

      lanterns.get(1).at(INTENSITY).applyToBase();
      print("override applied", lanterns);
    }
  }

  private static void print(String moment, List<ObjectNode> lanterns) {
    System.out.println(
        lanterns.stream()
            .map(lantern -> lantern.at(INTENSITY))
            .map(value -> value.get() + (value.isOverridden() ? "*" : ""))
            .collect(joining(" ", moment + ": ", "")));
  }
}
