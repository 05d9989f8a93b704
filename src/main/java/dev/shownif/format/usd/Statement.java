package dev.shownif.format.usd;

import dev.shownif.format.usd.compose.Opinion;
import dev.shownif.format.usd.layer.PropertySpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What one opinion says about one property.
 *
 * @param spec what it says
 * @param opinion where it comes from
 */
record Statement(PropertySpec spec, Opinion opinion) {
  /** Returns the statements about each property, strongest first. */
  static Map<String, List<Statement>> byName(List<Opinion> opinions) {
    Map<String, List<Statement>> statements = new HashMap<>();
    for (Opinion opinion : opinions) {
      for (PropertySpec spec : opinion.spec().properties().values()) {
        statements
            .computeIfAbsent(spec.name(), name -> new ArrayList<>(2))
            .add(new Statement(spec, opinion));
      }
    }
    return statements;
  }
}
