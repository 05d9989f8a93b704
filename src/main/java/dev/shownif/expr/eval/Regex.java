package dev.shownif.expr.eval;

import static com.google.common.base.Preconditions.checkArgument;

import dev.shownif.text.io.Printable;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Runs a regular expression from a file under a step budget.
 *
 * <p>The JDK's matcher has no budget, so the text counts how often it is asked for anything. A
 * pattern can also backtrack without reading, through parts that match nothing, as in {@code
 * (|)(|)(|)}. Each such part therefore gets an empty lookahead, which asks for the text's length.
 */
public final class Regex {
  private static final int STEPS = 10_000_000;
  private static final int PATTERN_CHARS = 10_000;
  private static final String STEP = "(?=)";
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:Q.*?(?:\\\\E|\\z)|[pPxNb]\\{\\w[^}]*+}|k<\\w++>|c.|[1-9]\\d*+|.)",
          Pattern.DOTALL);
  private static final Pattern MAY_MATCH_NOTHING =
      Pattern.compile("[$^]|\\\\(?:[bB](?:\\{g})?|[AGZz]|k<\\w++>|[1-9]\\d*+)");

  /** What cannot be repeated. A count after one of these repeats nothing, however often. */
  private static final Pattern NO_ATOM =
      Pattern.compile("\\((?:\\?(?:[a-zA-Z-]*+[:)]|<?[=!]|>|<\\w++>))?|[|*+?]|\\{[\\d,]++}");

  private Regex() {}

  /**
   * Tells whether a pattern occurs in a text.
   *
   * @throws IllegalArgumentException if the pattern is malformed, or the budget is spent
   */
  public static boolean occurs(String pattern, String text) {
    return run(pattern, text, Matcher::find);
  }

  /** As {@link #occurs}, for the whole text. */
  public static boolean matches(String pattern, String text) {
    return run(pattern, text, Matcher::matches);
  }

  private static boolean run(String pattern, String text, Predicate<Matcher> search) {
    check(pattern);
    try {
      Pattern counting = Pattern.compile(withSteps(pattern));
      return search.test(counting.matcher(new Metered(text, pattern)).useTransparentBounds(true));
    } catch (StackOverflowError e) {
      throw new IllegalArgumentException(describe(pattern) + " repeats a group too often", e);
    }
  }

  /** Throws {@code IllegalArgumentException} if a pattern cannot be run. */
  public static void check(String pattern) {
    checkArgument(
        pattern.length() <= PATTERN_CHARS,
        "a regular expression is longer than the limit of 10,000 characters");
    try {
      Pattern.compile(pattern);
    } catch (PatternSyntaxException e) {
      String cause = Printable.shorten(e.getDescription(), 100);
      throw new IllegalArgumentException(describe(pattern) + " is malformed: " + cause, e);
    }
  }

  private static String withSteps(String pattern) {
    StringBuilder counting = new StringBuilder();
    boolean afterAtom = false;
    int at = 0;
    while (at < pattern.length()) {
      int end = pattern.charAt(at) == '[' ? endOfClass(pattern, at) : endOfToken(pattern, at);
      String token = pattern.substring(at, end);
      if (MAY_MATCH_NOTHING.matcher(token).matches()) {
        counting.append("(?:").append(token).append(STEP).append(')');
      } else {
        boolean step =
            token.equals(")") || token.equals("|") || (token.startsWith("{") && !afterAtom);
        counting.append(step ? STEP : "").append(token);
      }
      afterAtom = !NO_ATOM.matcher(token).matches();
      at = end;
    }
    return counting.toString();
  }

  private static int endOfToken(String pattern, int at) {
    Matcher token = (pattern.charAt(at) == '\\' ? ESCAPE : NO_ATOM).matcher(pattern);
    return token.region(at, pattern.length()).lookingAt() ? token.end() : at + 1;
  }

  private static int endOfClass(String pattern, int from) {
    int depth = 0;
    int at = from;
    do {
      if (pattern.charAt(at) == '[') {
        depth++;
        at += pattern.startsWith("^", at + 1) ? 2 : 1;
        // A bracket that comes first in a class is a member, not the end.
        at += pattern.startsWith("]", at) ? 1 : 0;
      } else {
        depth -= pattern.charAt(at) == ']' ? 1 : 0;
        at = endOfToken(pattern, at);
      }
    } while (depth > 0 && at < pattern.length());
    return at;
  }

  private static String describe(String pattern) {
    return "the regular expression " + Printable.quote(pattern);
  }

  /** Text that can be consulted only so often. A long one may be read a few times over. */
  private static final class Metered implements CharSequence {
    private final String text;
    private final String pattern;
    private long left;

    Metered(String text, String pattern) {
      this.text = text;
      this.pattern = pattern;
      this.left = STEPS + 10L * text.length();
    }

    private void step() {
      if (--left < 0) {
        throw new IllegalArgumentException(
            describe(pattern) + " spent its budget of 10,000,000 steps; make it backtrack less");
      }
    }

    @Override
    public char charAt(int index) {
      step();
      return text.charAt(index);
    }

    @Override
    public int length() {
      step();
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
