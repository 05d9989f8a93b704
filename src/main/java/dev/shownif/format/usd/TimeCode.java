package dev.shownif.format.usd;

import dev.shownif.text.io.Numbers;

/**
 * The value of a {@code timecode} attribute. Unlike a number, it is empty in a condition.
 *
 * @param value the time in the scene, after all layer offsets
 */
public record TimeCode(double value) {
  @Override
  public String toString() {
    return Numbers.format(value);
  }
}
