package dev.shownif.expr.wide;

import com.google.common.base.CharMatcher;
import dev.shownif.expr.Values;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Escapes;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The name of a variable as the steps that lead to its value: {@code lines[0].tags.size()}.
 *
 * @param name the whole text
 * @param hops at least one
 */
public record Route(String name, List<Hop> hops) {
  /** What a step does. */
  public enum Kind {
    /** Reads a member. */
    MEMBER,
    /** Calls a method without arguments. */
    METHOD,
    /** Takes an item by its index or its key. */
    ITEM,
    /** Takes a {@link Facet}. No condition can spell that. */
    FACET
  }

  /**
   * One step.
   *
   * @param text a name, or an item's index or key
   * @param end where it ends in the route's name
   */
  public record Hop(Kind kind, String text, int start, int end) {
    /** Returns a step that is part of no name yet. */
    public static Hop of(Kind kind, String text) {
      return new Hop(kind, text, 0, 0);
    }

    /** Returns how this is written after another step. */
    public String spelling() {
      return switch (kind) {
        case MEMBER -> "." + text;
        case METHOD -> "." + text + "()";
        case ITEM -> "[" + (INDEX.matcher(text).matches() ? text : Escapes.quote(text)) + "]";
        case FACET -> ".#" + text;
      };
    }

    /**
     * Tells whether this names a member or a method of the program's, and nothing that the language
     * brings.
     */
    public boolean isProgramsName() {
      return kind == Kind.MEMBER || (kind == Kind.METHOD && !Lookups.isBuiltIn(text));
    }

    /** Returns what a shape or a class knows a member or a method as. */
    public String key() {
      return kind == Kind.METHOD ? text + "()" : text;
    }
  }

  /** How many steps may be one member's name. It keeps the cost of a long path in proportion. */
  private static final int MOST_IN_A_NAME = 16;

  private static final Pattern INDEX = Pattern.compile("-?\\d{1,18}");
  private static final CharMatcher BREAK = CharMatcher.anyOf(".:[");
  private static final CharMatcher WIDE = CharMatcher.anyOf(".[(");
  private static final Set<String> OUTWARD = Set.of("this", "parent", "root");

  /** Splits a name. Any text is a route, if only of one member that nothing has. */
  public static Route of(String name) {
    List<Hop> hops = new ArrayList<>(2);
    int at = 0;
    do {
      Hop hop =
          at > 0 && name.charAt(at) == '[' ? item(name, at) : named(name, at == 0 ? 0 : at + 1);
      hops.add(hop);
      at = hop.end;
    } while (at < name.length());
    return new Route(name, hops);
  }

  private static Hop named(String name, int start) {
    int next = start < name.length() ? BREAK.indexIn(name, start + 1) : -1;
    int end = next < 0 ? name.length() : next;
    String text = name.substring(start, end);
    if (text.startsWith("#") && Facet.named(text.substring(1)) != null) {
      return new Hop(Kind.FACET, text.substring(1), start, end);
    }
    return text.endsWith("()")
        ? new Hop(Kind.METHOD, text.substring(0, text.length() - 2), start, end)
        : new Hop(Kind.MEMBER, text, start, end);
  }

  private static Hop item(String name, int start) {
    boolean quoted = name.startsWith("'", start + 1) || name.startsWith("\"", start + 1);
    char closing = quoted ? name.charAt(start + 1) : ']';
    int from = start + (quoted ? 2 : 1);
    int to = from;
    while (to < name.length() && name.charAt(to) != closing) {
      to += name.charAt(to) == '\\' ? 2 : 1;
    }
    to = Math.min(to, name.length());
    String text = name.substring(from, to);
    return new Hop(
        Kind.ITEM,
        quoted ? Escapes.unescape(text) : text,
        start,
        Math.min(name.length(), to + (quoted ? 2 : 1)));
  }

  /** Tells whether a name has a step that OpenUSD's language lacks. */
  public static boolean isWide(String name) {
    return WIDE.matchesAnyOf(name);
  }

  /** Tells whether a word leads to the object itself or out of it, unless it is a member. */
  public static boolean isOutward(String word) {
    return OUTWARD.contains(word);
  }

  /**
   * Finds the member that some steps name together, since a name may hold dots and colons: the
   * longest run of them, or else the shortest that there is.
   *
   * @return the index after those steps, or {@code from} if there is no such member
   */
  public int endOfMember(int from, Predicate<String> exists) {
    int run = from;
    while (run < Math.min(hops.size(), from + MOST_IN_A_NAME)
        && (hops.get(run).kind == Kind.MEMBER || (run > from && hops.get(run).kind == Kind.ITEM))) {
      run++;
    }
    if (run > from && exists.test(text(from, run))) {
      return run;
    }
    for (int end = from + 1; end < run; end++) {
      if (exists.test(text(from, end))) {
        return end;
      }
    }
    return from;
  }

  /** Returns how a stretch of the steps is written. */
  public String text(int from, int to) {
    return name.substring(hops.get(from).start, hops.get(to - 1).end);
  }

  /** Tells whether a step calls a method that the language does not bring, and so may fail. */
  boolean callsProgram() {
    return hops.stream().anyMatch(hop -> hop.kind == Kind.METHOD && !Lookups.isBuiltIn(hop.text));
  }

  /** Tells whether the value stands for all that is in it, so that it may change in place. */
  public boolean isWhole() {
    Hop last = hops.get(hops.size() - 1);
    return last.kind == Kind.FACET && Facet.named(last.text) == Facet.WHOLE;
  }

  /** Returns the name among some that this starts with, or null. */
  public @Nullable String head(Predicate<String> exists) {
    int end = endOfMember(0, exists);
    return end == 0 ? null : text(0, end);
  }

  /**
   * Follows this from some named values of a program's. A method that throws gives a {@link
   * Failure}.
   */
  public @Nullable Object read(Predicate<String> exists, Values values) {
    int end = endOfMember(0, exists);
    return end == 0 ? readFrom(1, null) : readFrom(end, values.get(text(0, end)), true);
  }

  /** Takes the steps from an index on, in a program's value. */
  public @Nullable Object readFrom(int from, @Nullable Object start) {
    return readFrom(from, start, false);
  }

  /** Where no declared type was checked, a slip in a name can only be told now. */
  private @Nullable Object readFrom(int from, @Nullable Object start, boolean checks) {
    try {
      Object value = Lookups.unwrap(start);
      for (int i = from; i < hops.size(); i++) {
        String meant = checks ? Lookups.meantBy(value, hops.get(i)) : null;
        if (meant != null) {
          return new Failure(
              "there is no "
                  + Printable.quote(text(0, i + 1))
                  + " (did you mean "
                  + Printable.quote(meant)
                  + "?)");
        }
        value = Lookups.take(value, hops.get(i));
      }
      return value;
    } catch (Throwable e) {
      return new Failure(
          Printable.quote(Facet.strip(name)) + " threw " + Printable.shorten(e.toString(), 300));
    }
  }

  /**
   * Returns what was read as its variable holds it. A getter that throws is missing, and is told
   * of.
   */
  public @Nullable Object settle(@Nullable Object read, Consumer<Diagnostic> report) {
    if (read instanceof Failure failure && !callsProgram()) {
      report.accept(Diagnostic.warning(Position.NONE, failure.message() + ", so it has no value"));
      return null;
    }
    return read;
  }

  /** What a variable holds while the program's code throws. It fails a condition that reads it. */
  public record Failure(String message) {}
}
