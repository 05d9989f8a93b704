package dev.shownif.format.usd;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/** How a scene is opened. Immutable; each method that takes a setting returns a changed copy. */
public final class UsdOptions {
  /** Composes all layers, knows no schemas, and reads default values, not time samples. */
  public static final UsdOptions DEFAULT =
      new UsdOptions(List.of(), false, OptionalDouble.empty(), false);

  final List<Path> schemas;
  final boolean singleLayer;
  final OptionalDouble time;
  final boolean held;

  private UsdOptions(List<Path> schemas, boolean singleLayer, OptionalDouble time, boolean held) {
    this.schemas = List.copyOf(schemas);
    this.singleLayer = singleLayer;
    this.time = time;
    this.held = held;
  }

  /** Reads these {@code generatedSchema.usda} or {@code schema.usda} files. An earlier one wins. */
  public UsdOptions schemas(List<Path> files) {
    return new UsdOptions(files, singleLayer, time, held);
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
