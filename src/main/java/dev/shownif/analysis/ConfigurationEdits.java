package dev.shownif.analysis;

import com.google.common.collect.Comparators;
import dev.shownif.analysis.CandidateValues.Candidate;
import dev.shownif.analysis.CandidateValues.Use;
import dev.shownif.expr.Several;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The ways to edit a value that varies: some configurations change, and the rest keep theirs. */
final class ConfigurationEdits {
  /** The mixes grow exponentially with the configurations, so only the smallest are listed. */
  private static final int MOST_MIXES = 2000;

  /**
   * The values after some changes.
   *
   * @param next the first place in {@link #order} that a further change may take
   */
  private record Mix(List<Object> values, Use use, int next) {}

  private final List<Object> present;

  /** The configurations in the order in which they are given up. A default is the least loss. */
  private final List<Integer> order;

  ConfigurationEdits(Several present, @Nullable Object defaultValue) {
    this.present = present.values();
    this.order =
        IntStream.range(0, present.values().size())
            .boxed()
            .sorted(Comparator.comparing(i -> !present.values().get(i).equals(defaultValue)))
            .toList();
  }

  /**
   * Returns the values to try: those that change few configurations, those that replace one value
   * wherever it stands, and those that give all configurations one value.
   *
   * @param singles what one configuration may be set to, best first
   * @param shared what else may be set in all of them
   */
  List<Candidate> candidates(List<Candidate> singles, List<Candidate> shared) {
    Map<List<Object>, Use> uses = new LinkedHashMap<>();
    mixes(singles).forEach(mix -> uses.put(mix.values, mix.use));
    for (Object old : new LinkedHashSet<>(present)) {
      if (Collections.frequency(present, old) > 1) {
        for (Candidate single : singles) {
          List<Object> values = new ArrayList<>(present);
          Collections.replaceAll(values, old, single.value());
          uses.putIfAbsent(values, single.use());
        }
      }
    }
    for (List<Candidate> some : List.of(singles, shared)) {
      for (Candidate each : some) {
        uses.merge(Collections.nCopies(present.size(), each.value()), each.use(), Comparators::min);
      }
    }
    uses.remove(present);
    List<Candidate> candidates = new ArrayList<>();
    uses.forEach((values, use) -> candidates.add(new Candidate(new Several(values), use)));
    return candidates;
  }

  /** Lists the mixes breadth first, so by the number of their changes. */
  private List<Mix> mixes(List<Candidate> singles) {
    List<Mix> mixes = new ArrayList<>(List.of(new Mix(present, Use.SET, 0)));
    for (int i = 0; i < mixes.size(); i++) {
      Mix mix = mixes.get(i);
      for (int place = mix.next; place < order.size() && mixes.size() < MOST_MIXES; place++) {
        int configuration = order.get(place);
        for (Candidate single : singles) {
          if (!single.value().equals(present.get(configuration))) {
            List<Object> values = with(mix.values, configuration, single.value());
            mixes.add(new Mix(values, Comparators.max(mix.use, single.use()), place + 1));
          }
        }
      }
    }
    return mixes;
  }

  /** Returns an edit with each configuration's present value put back, wherever it still works. */
  Several narrowed(Several edit, Predicate<Several> works) {
    Several narrowest = edit;
    for (int place = order.size() - 1; place >= 0; place--) {
      int configuration = order.get(place);
      Several narrower =
          new Several(with(narrowest.values(), configuration, present.get(configuration)));
      if (!narrower.equals(narrowest) && works.test(narrower)) {
        narrowest = narrower;
      }
    }
    return narrowest;
  }

  /** Returns a value as one for each configuration, or null if one value holds in all. */
  static @Nullable Several varying(@Nullable Object value) {
    return value instanceof Several several && several.values().size() > 1 ? several : null;
  }

  /** Returns how many values an edit replaces. One that holds in all configurations counts once. */
  static long changes(@Nullable Object present, Object edit) {
    return present instanceof Several from
            && edit instanceof Several to
            && from.values().size() == to.values().size()
        ? IntStream.range(0, to.values().size())
            .filter(i -> !from.values().get(i).equals(to.values().get(i)))
            .count()
        : 1;
  }

  private static List<Object> with(List<Object> values, int configuration, Object value) {
    List<Object> changed = new ArrayList<>(values);
    changed.set(configuration, value);
    return changed;
  }
}
