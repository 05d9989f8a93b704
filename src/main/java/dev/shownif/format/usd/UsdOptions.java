package dev.shownif.format.usd;

import dev.shownif.format.usd.schema.SchemaSources;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** How a scene is opened. Immutable; each method that takes a setting returns a changed copy. */
public final class UsdOptions {
  /** Composes all layers, knows no schemas, and reads default values, not time samples. */
  public static final UsdOptions DEFAULT =
      new UsdOptions(SchemaSources.NONE, false, OptionalDouble.empty(), false);

  final SchemaSources schemas;
  final boolean singleLayer;
  final OptionalDouble time;
  final boolean held;

  private UsdOptions(
      SchemaSources schemas, boolean singleLayer, OptionalDouble time, boolean held) {
    this.schemas = schemas;
    this.singleLayer = singleLayer;
    this.time = time;
    this.held = held;
  }

  /**
   * Reads the schemas of these places. Each is a {@code generatedSchema.usda}, a {@code
   * schema.usda}, a {@code plugInfo.json}, a plugin's folder or an installation's. A schema file
   * wins over a plugin, and otherwise an earlier place over a later one.
   */
  public UsdOptions schemas(List<Path> files) {
    return new UsdOptions(schemas.naming(files), singleLayer, time, held);
  }

  /**
   * Finds what OpenUSD would under some environment variables, which are usually {@link
   * System#getenv()}: the plugins of {@code PXR_PLUGINPATH_NAME}, those of the installation whose
   * {@code usdcat} is on the {@code PATH}, and layers in {@code PXR_AR_DEFAULT_SEARCH_PATH}. No
   * program is run.
   */
  public UsdOptions environment(Map<String, String> variables) {
    return new UsdOptions(schemas.in(variables), singleLayer, time, held);
  }

  /** Says whether to read the file alone: without sublayers, arcs, variants or schemas. */
  public UsdOptions singleLayer(boolean alone) {
    return new UsdOptions(schemas, alone, time, held);
  }

  /** Returns the time code to start at, if one was chosen. */
  public OptionalDouble time() {
    return time;
  }

  /**
   * Starts at a time code.
   *
   * @throws IllegalArgumentException if it is NaN
   */
  public UsdOptions time(double timeCode) {
    return new UsdOptions(
        schemas, singleLayer, OptionalDouble.of(Timeline.checked(timeCode)), held);
  }

  /** Says whether real numbers hold from one sample to the next, and are not interpolated. */
  public UsdOptions held(boolean hold) {
    return new UsdOptions(schemas, singleLayer, time, hold);
  }
}
