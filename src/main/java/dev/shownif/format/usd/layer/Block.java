package dev.shownif.format.usd.layer;

/** A value that stands for the absence of weaker ones. */
public enum Block {
  /** Discards weaker values and samples. */
  VALUE("None"),
  /** Discards weaker samples, and lets a weaker default through. */
  ANIMATION("AnimationBlock");

  private final String word;

  Block(String word) {
    this.word = word;
  }

  @Override
  public String toString() {
    return word;
  }
}
