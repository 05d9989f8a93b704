package dev.shownif.analysis;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import dev.shownif.analysis.logic.Sort;
import dev.shownif.analysis.logic.Terms;
import dev.shownif.model.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Values that may satisfy a function, made of the constants in its call. They are only tried, so a
 * wrong one costs nothing but a step.
 */
final class Guesses {
  private static final int LONGEST_LIST = 1000;

  /** What a simple regular expression has besides the text that it matches. */
  private static final Pattern PATTERN_SYNTAX = Pattern.compile("\\.[*?]|\\|[^)]*+|[\\\\^$()?*+]");

  private Guesses() {}

  static List<Object> of(Type type, List<Object> constants) {
    List<Object> guesses = new ArrayList<>();
    StringBuilder all = new StringBuilder();
    for (String text : Iterables.filter(constants, String.class)) {
      guesses.add(PATTERN_SYNTAX.matcher(text.replace("\\d", "1")).replaceAll(""));
      all.append(text);
    }
    guesses.add(all.toString());
    type.element().ifPresent(element -> addLists(type, element, constants, guesses));
    return guesses;
  }

  private static void addLists(
      Type type, Type element, List<Object> constants, List<Object> guesses) {
    guesses.addAll(List.of(constants, List.of()));
    Set<Integer> sizes = new LinkedHashSet<>(List.of(Math.max(1, type.size())));
    for (Double number : Iterables.filter(constants, Double.class)) {
      if (type.size() == 0 && number >= 0 && number < LONGEST_LIST) {
        sizes.add(number.intValue());
      }
    }
    for (Object item : Iterables.concat(constants, List.of(0.0, 1.0, ""))) {
      Double spelled = item instanceof String text ? Doubles.tryParse(text) : null;
      Object fitting = spelled != null && !Terms.accepts(element, item) ? spelled : item;
      guesses.add(Collections.nCopies(Math.max(1, type.size()), fitting));
    }
    Object blank = Sort.heldBy(element).contains(Sort.TEXT) ? "" : (Object) 0.0;
    Object item = element.size() == 0 ? blank : Collections.nCopies(element.size(), 0.0);
    sizes.forEach(size -> guesses.add(Collections.nCopies(size, item)));
  }
}
