package dev.shownif.model;

import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A value that names another root object. {@link Workspace#resolve} finds that by the id alone.
 *
 * @param id the id of the asset
 * @param location where it was when this was written, for people to read
 */
public record AssetReference(UUID id, String location) {
  private static final Pattern TEXT =
      Pattern.compile("(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}):(.*)");

  /** Reads {@code id:location}, if the text is that. */
  public static Optional<AssetReference> parse(String text) {
    Matcher parts = TEXT.matcher(text);
    return parts.matches()
        ? Optional.of(new AssetReference(UUID.fromString(parts.group(1)), parts.group(2)))
        : Optional.empty();
  }

  /** Returns {@code id:location}. */
  @Override
  public String toString() {
    return id + ":" + location;
  }
}
