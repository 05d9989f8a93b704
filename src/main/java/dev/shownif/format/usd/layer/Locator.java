package dev.shownif.format.usd.layer;

import dev.shownif.text.Position;
import org.jspecify.annotations.Nullable;

/**
 * A sublayer, an arc or a target: {@code @asset@</path> (offset = 1)}, of which any part but one
 * may be missing.
 *
 * @param asset the file as it was written, or null for a link within the scene
 * @param path the scene path as it was written, or null
 * @param metadata the offset and scale
 * @param position where it stands
 */
public record Locator(
    @Nullable String asset, @Nullable String path, Metadata metadata, Position position) {
  /** Returns a link to a file. */
  public static Locator toFile(String asset) {
    return new Locator(asset, null, Metadata.NONE, Position.NONE);
  }

  static Locator toPrim(String path) {
    return new Locator(null, path, Metadata.NONE, Position.NONE);
  }
}
