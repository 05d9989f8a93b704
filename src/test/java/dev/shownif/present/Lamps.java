package dev.shownif.present;

import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The objects that the presenter tests share. */
final class Lamps {
  static final Schema LAMP =
      Schema.of(
          "Lamp",
          Property.of("Watts", Type.INT, 40).readOnlyIf("Sealed"),
          Property.of("Sealed", Type.BOOL, false),
          Property.of("Dimmable", Type.BOOL, false),
          Property.of("Level", Type.DOUBLE, 0.5).shownIf("Dimmable").group("Dimmer"));

  private Lamps() {}

  static class Cone {
    int angle = 30;
  }

  static class Globe {
    int radius;
  }

  static class Fitting {
    @Nullable Object shade = new Cone();
  }

  static class Chandelier {
    final List<Cone> arms = new ArrayList<>();
    Map<String, Integer> fuses = new LinkedHashMap<>();
    @Nullable Cone spare;
  }

  static List<String> names(Row parent) {
    return parent.children().stream().map(row -> row.property().name()).toList();
  }

  static Updater onFinalize(Consumer<Presenter> step) {
    return new Updater() {
      @Override
      public void finalizeTree(Presenter root) {
        step.accept(root);
      }
    };
  }
}
