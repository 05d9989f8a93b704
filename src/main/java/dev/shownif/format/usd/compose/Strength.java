package dev.shownif.format.usd.compose;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lists the sites of an index, strongest first. That is depth first, except that whatever is
 * specialized, however deep in the tree, comes after all that is not.
 */
final class Strength {
  /** Where a written specializes arc stands: nested ones follow the outermost around them. */
  private record Rank(int age, int place) {}

  private final List<Site> specialized = new ArrayList<>(0);
  private final Map<@Nullable Object, Rank> ranks = new HashMap<>();

  private Strength() {}

  static List<Site> order(Site root) {
    List<Site> sites = new ArrayList<>();
    if (collect(root, sites)) {
      Strength strength = new Strength();
      strength.findSpecialized(root, -1);
      strength.specialized.sort(
          Comparator.comparing(
                  strength::rank, Comparator.comparingInt(Rank::age).thenComparingInt(Rank::place))
              .thenComparingInt(site -> -site.generation));
      strength.specialized.forEach(site -> collect(site, sites));
    }
    return sites;
  }

  /** Adds a subtree without what it specializes, and tells whether there was any of that. */
  private static boolean collect(Site site, List<Site> sites) {
    sites.add(site);
    boolean skipped = false;
    for (Site child : site.children) {
      skipped |= child.arc == Arc.SPECIALIZE || collect(child, sites);
    }
    return skipped;
  }

  private void findSpecialized(Site site, int outerAge) {
    int age = outerAge < 0 && site.arc == Arc.SPECIALIZE ? site.age : outerAge;
    if (site.arc == Arc.SPECIALIZE) {
      Rank rank = new Rank(age, specialized.size());
      specialized.add(site);
      ranks.merge(site.family, rank, (first, next) -> site.generation == 0 ? next : first);
    }
    for (Site child : site.children) {
      findSpecialized(child, age);
    }
  }

  private Rank rank(Site site) {
    return requireNonNull(ranks.get(site.family));
  }
}
