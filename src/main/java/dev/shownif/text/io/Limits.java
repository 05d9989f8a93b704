package dev.shownif.text.io;

/** How much input is accepted. Each limit stands far above real files. */
public final class Limits {
  /** The size of a file, in bytes. */
  public static final int FILE_BYTES = 256 << 20;

  /** How deeply anything may nest. Recursive readers rely on it to stay within the stack. */
  public static final int DEPTH = 1000;

  /** The length of a condition, in characters. */
  public static final int CONDITION_CHARS = 1 << 20;

  /** What a reader says of input that nests past {@link #DEPTH}. */
  public static final String TOO_DEEP = "nested deeper than the limit of 1,000 levels";

  /** What a reader says of a condition past {@link #CONDITION_CHARS}. */
  public static final String TOO_LONG = "the condition is longer than the limit of 1 MiB";

  /** What a reader says of a file past {@link #FILE_BYTES}. */
  public static final String TOO_BIG = "the file is larger than the limit of 256 MiB";

  /** What is said when the heap runs out. */
  public static final String NO_MEMORY =
      "there is not enough memory; give Java more, as in 'java -Xmx4g ...'";

  private Limits() {}
}
