package dev.shownif.format.usd.layer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A parsed file.
 *
 * @param file where it was read from; its asset paths are relative to this
 * @param root a nameless prim that holds the layer's metadata and its root prims
 */
public record Layer(Path file, PrimSpec root) {
  private static final List<String> BINARY_STARTS = List.of("PXR-USDC", "PK\003\004");
  private static final double USUAL_RATE = 24;

  /**
   * Reads a file.
   *
   * @throws InputException if it cannot be read, is binary or is malformed
   */
  public static Layer read(Path file) {
    if (Files.isRegularFile(file) && BINARY_STARTS.stream().anyMatch(head(file)::startsWith)) {
      throw new InputException(
          Position.of(file),
          "this is binary USD, and only text is read; convert it with 'usdcat FILE -o OUT.usda'");
    }
    return new Layer(file, LayerParser.parse(Source.read(file)));
  }

  private static String head(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(8), ISO_8859_1);
    } catch (IOException e) {
      throw Source.unreadable(file, e);
    }
  }

  /** Returns the layer's own metadata. */
  public Metadata metadata() {
    return root.metadata();
  }

  /** Returns how many of this layer's time codes make a second. */
  public double rate() {
    double rate =
        metadata()
            .number("timeCodesPerSecond")
            .or(() -> metadata().number("framesPerSecond"))
            .orElse(USUAL_RATE);
    return rate > 0 && Double.isFinite(rate) ? rate : USUAL_RATE;
  }
}
