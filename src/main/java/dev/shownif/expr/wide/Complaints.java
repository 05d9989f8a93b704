package dev.shownif.expr.wide;

import static java.util.Objects.requireNonNull;

import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes the mistakes that binding meets. Their words are made only if somebody reads them. */
public final class Complaints {
  /** Drops them. */
  static final Complaints NONE = new Complaints("", null);

  private final String noun;
  private final @Nullable Set<Mistake> found;
  private final Spelling.Allowance spelling = new Spelling.Allowance();

  private Complaints(String noun, @Nullable Set<Mistake> found) {
    this.noun = noun;
    this.found = found;
  }

  /** Returns a collector for objects whose names are called so: "member" or "property". */
  public static Complaints of(String noun) {
    return new Complaints(noun, new LinkedHashSet<>());
  }

  /** Returns the mistakes since the last call. */
  public List<Mistake> take() {
    List<Mistake> taken = List.copyOf(requireNonNull(found));
    found.clear();
    return taken;
  }

  boolean areWanted() {
    return found != null;
  }

  void add(Mistake.Kind kind, String subject, Supplier<String> what) {
    if (found != null) {
      found.add(new Mistake(kind, subject, what.get()));
    }
  }

  void mismatch(Term subject, Supplier<String> what) {
    if (found != null) {
      add(Mistake.Kind.MISMATCH, subject.brief(), what);
    }
  }

  void unknown(String name, Supplier<String> advice) {
    add(
        Mistake.Kind.UNKNOWN_NAME,
        name,
        () ->
            "names "
                + Printable.quote(name)
                + ", which is no "
                + (name.endsWith("()") ? "method" : noun)
                + advice.get());
  }

  @Nullable String nearest(String word, Collection<String> known) {
    return spelling.nearest(word, known).orElse(null);
  }

  String suggest(String word, Collection<String> known) {
    return spelling.didYouMean(word, known);
  }

  static String didYouMean(String prefix, @Nullable String near) {
    return near == null ? "" : "; did you mean " + Printable.quote(prefix + near) + "?";
  }
}
