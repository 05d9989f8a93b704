package dev.shownif.format.usd;

/**
 * The value of a {@code pathExpression} attribute. Unlike text, it is empty in a condition.
 *
 * @param text the expression as it was written
 */
public record PathExpression(String text) {
  @Override
  public String toString() {
    return text;
  }
}
