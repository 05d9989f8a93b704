package dev.shownif.format.usd.layer;

/**
 * Text that is kept as it was written, since no known type says what it means.
 *
 * @param text the text
 */
public record Verbatim(String text) {
  @Override
  public String toString() {
    return text;
  }
}
