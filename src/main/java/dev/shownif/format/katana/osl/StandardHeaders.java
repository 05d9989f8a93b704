package dev.shownif.format.katana.osl;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.Set;

/** What oslc and the headers that come with it define, so that those files are not needed. */
public final class StandardHeaders {
  /** The constants of {@code stdosl.h}, which every shader includes. */
  public static final Map<String, Double> CONSTANTS =
      ImmutableMap.<String, Double>builder()
          .put("M_PI", Math.PI)
          .put("M_PI_2", Math.PI / 2)
          .put("M_PI_4", Math.PI / 4)
          .put("M_2_PI", 2 / Math.PI)
          .put("M_2PI", 2 * Math.PI)
          .put("M_4PI", 4 * Math.PI)
          .put("M_2_SQRTPI", 2 / Math.sqrt(Math.PI))
          .put("M_E", Math.E)
          .put("M_LN2", Math.log(2))
          .put("M_LN10", Math.log(10))
          .put("M_LOG2E", 1 / Math.log(2))
          .put("M_LOG10E", 1 / Math.log(10))
          .put("M_SQRT2", Math.sqrt(2))
          .put("M_SQRT1_2", Math.sqrt(0.5))
          .buildOrThrow();

  /** The structs, each of which has a header of its name. */
  public static final Set<String> STRUCTS =
      Set.of("color2", "color4", "matrix33", "vector2", "vector4");

  /** Read before each shader. A constant is its own expansion, so that it is defined yet stays. */
  static final String PRELUDE =
      """
      #define OSL_VERSION_MAJOR 1
      #define OSL_VERSION_MINOR 14
      #define OSL_VERSION_PATCH 0
      #define OSL_VERSION 11400
      """
          + CONSTANTS.keySet().stream()
              .map(name -> "#define " + name + " " + name + "\n")
              .collect(joining());

  private StandardHeaders() {}

  /** Tells whether an {@code #include} names one of these headers. */
  static boolean has(String header) {
    String name = header.substring(header.lastIndexOf('/') + 1);
    return name.equals("stdosl.h")
        || name.equals("oslutil.h")
        || STRUCTS.stream().anyMatch(struct -> name.equals(struct + ".h"));
  }
}
