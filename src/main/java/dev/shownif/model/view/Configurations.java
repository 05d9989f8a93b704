package dev.shownif.model.view;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import dev.shownif.expr.Several;
import dev.shownif.model.Property;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * How a property with one value a configuration tells a view so. A format writes these hints, and
 * the rows read them.
 */
public final class Configurations {
  /** The hint that names the configurations, in the order of the values. */
  public static final String NAMES = "Configurations";

  /** Stands between the names. */
  public static final String SEPARATOR = ";";

  /** The hint that says whether a person may vary the property: {@code True} or {@code False}. */
  public static final String MAY_VARY = "HasConfigurationCondition";

  /** The dimension that the configurations make up. */
  public static final String DIMENSION = "Configuration";

  private Configurations() {}

  /** Returns the names of a property's configurations. Most properties have none. */
  public static List<String> of(Property property) {
    String names = property.hints().get(NAMES);
    return names == null || !property.hints().containsKey(MAY_VARY)
        ? List.of()
        : Splitter.on(SEPARATOR).splitToList(names);
  }

  /** Returns the name of a configuration that has none, by its index. */
  public static String numbered(int index) {
    return DIMENSION + " " + (index + 1);
  }

  /** Names the unlisted member that is shown while a property may vary by a dimension. */
  public static String dimension(String property, String dimension) {
    return property + " by " + dimension;
  }

  /**
   * Names the unlisted member that is shown while one configuration's row is, or the row for all.
   */
  public static String row(String property, OptionalInt configuration) {
    return property + " in " + (configuration.isPresent() ? configuration.getAsInt() : "all");
  }

  /** Returns how many configurations a value tells apart. */
  public static int count(@Nullable Object value) {
    return value instanceof Several several ? several.values().size() : 1;
  }

  /** Returns a value in one configuration. A single value holds in all. */
  public static @Nullable Object in(int configuration, @Nullable Object value) {
    if (!(value instanceof Several several)) {
      return value;
    }
    List<Object> values = several.values();
    return values.size() == 1 ? values.get(0) : Iterables.get(values, configuration, null);
  }
}
