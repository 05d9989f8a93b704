package dev.shownif.format.usd.layer;

import dev.shownif.text.InputException;
import dev.shownif.text.io.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A parsed file.
 *
 * @param file what it is called; an entry of a package is {@code a.usdz[b.usdc]}
 * @param root a nameless prim that holds the layer's metadata and its root prims
 */
public record Layer(Path file, PrimSpec root) {
  /** The key in {@code customLayerData} that marks a saved layer. */
  public static final String EDITS_MARKER = "shownifEdits";

  /** The version of such a layer's layout. */
  public static final int EDITS_VERSION = 1;

  private static final double USUAL_RATE = 24;

  /**
   * Parses USD text.
   *
   * @throws InputException if it is malformed
   */
  public static PrimSpec parse(Source text) {
    return LayerParser.parse(text);
  }

  /** Returns what stands after a metadata key's {@code =}. What does not parse is a string. */
  public static Object metadataValue(String text) {
    try {
      PrimSpec root = parse(Source.of("", "#usda 1.0\n(\nkey = " + text + "\n)"));
      List<Metadata.Field> fields = root.metadata().fields();
      return fields.size() == 1 ? fields.get(0).value() : text;
    } catch (InputException e) {
      return text;
    }
  }

  /** Tells whether saving a stage made this. */
  public boolean holdsSavedEdits() {
    return metadata()
        .dictionary("customLayerData")
        .get(EDITS_MARKER, Integer.class)
        .equals(Optional.of(EDITS_VERSION));
  }

  /** Returns the layer's own metadata. */
  public Metadata metadata() {
    return root.metadata();
  }

  /** Returns how many of this layer's time codes make a second, as it says: maybe 0, or less. */
  public double rate() {
    return metadata()
        .number("timeCodesPerSecond")
        .or(() -> metadata().number("framesPerSecond"))
        .orElse(USUAL_RATE);
  }
}
