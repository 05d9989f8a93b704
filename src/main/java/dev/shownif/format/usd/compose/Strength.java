package dev.shownif.format.usd.compose;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;

/** Ranks the sites of an index. The tree is read depth first, so only siblings need rules. */
final class Strength {
  private Strength() {}

  /** Returns the sites of a tree, strongest first. */
  static List<Site> order(Site root) {
    List<Site> sites = new ArrayList<>();
    collect(root, sites);
    return sites;
  }

  private static void collect(Site site, List<Site> sites) {
    sites.add(site);
    for (Site child : site.children) {
      collect(child, sites);
    }
  }

  /** Adds a site to a parent, after the children that are at least as strong. */
  static void insert(Site parent, Site site, CompositionBudget budget) {
    site.parent = parent;
    List<Site> siblings = parent.children;
    int at = siblings.size();
    if (at > 0 && (outranks(site, siblings.get(0)) || outranks(site, siblings.get(at - 1)))) {
      budget.spend(at);
      at = 0;
      while (!outranks(site, siblings.get(at))) {
        at++;
      }
    }
    parent.insert(at, site);
  }

  /** Compares two sites of one tree. The stronger comes first. */
  static int compare(Site a, Site b) {
    int branches = compareBranches(a, b);
    return branches != 0 ? branches : Integer.compare(level(a), level(b));
  }

  /** Compares as {@link #compare} does, except that a site comes after all that hangs below it. */
  static int compareLeavesFirst(Site a, Site b) {
    int branches = compareBranches(a, b);
    return branches != 0 ? branches : Integer.compare(level(b), level(a));
  }

  /** Compares where the ways to two sites part. Gives 0 if one lies on the way to the other. */
  private static int compareBranches(Site a, Site b) {
    int difference = level(a) - level(b);
    Site left = up(a, difference);
    Site right = up(b, -difference);
    while (left.parent != right.parent) {
      left = up(left, 1);
      right = up(right, 1);
    }
    return Integer.compare(left.index, right.index);
  }

  private static int level(Site site) {
    int level = 0;
    for (Site above = site.parent; above != null; above = above.parent) {
      level++;
    }
    return level;
  }

  private static Site up(Site site, int levels) {
    Site above = site;
    for (int i = 0; i < levels; i++) {
      above = requireNonNull(above.parent);
    }
    return above;
  }

  /** Siblings go by the kind of arc, the nearer arc, the stronger source, and the listed order. */
  private static boolean outranks(Site a, Site b) {
    if (a.arc != b.arc) {
      return a.arc.compareTo(b.arc) < 0;
    }
    if (a.arc == Arc.SPECIALIZE && (a.origin != null || b.origin != null)) {
      return compareSpecialized(a, b) < 0;
    }
    if (a.age != b.age) {
      return a.age < b.age;
    }
    return source(a) == source(b) ? a.number < b.number : compare(source(a), source(b)) < 0;
  }

  /** Returns the site that a copy was made from, or the one that a written arc stands on. */
  private static Site source(Site site) {
    return requireNonNull(site.origin != null ? site.origin : site.parent);
  }

  /**
   * Copies of different arcs go by the nearer arc, unless one was reached through the other, and
   * then by where they were written. Of one arc's copies, the one implied furthest up goes first.
   */
  private static int compareSpecialized(Site a, Site b) {
    Site writtenA = a.written();
    Site writtenB = b.written();
    if (a.age != b.age && !leadsTo(writtenA, writtenB) && !leadsTo(writtenB, writtenA)) {
      return Integer.compare(a.age, b.age);
    }
    int impliedFirst = Boolean.compare(isInPlace(a), isInPlace(b));
    if (a.origin == b.origin) {
      return impliedFirst;
    }
    if (writtenA != writtenB) {
      return compare(writtenA, writtenB);
    }
    if (heirDepth(a) != heirDepth(b)) {
      return Integer.compare(heirDepth(a), heirDepth(b));
    }
    if (generation(a) != generation(b)) {
      return Integer.compare(generation(b), generation(a));
    }
    LayerStack scene = a.root().stack;
    return impliedFirst != 0 && a.stack == scene && b.stack == scene
        ? impliedFirst
        : compare(source(a), source(b));
  }

  /** Tells whether one site was reached through another, wherever those between were moved to. */
  private static boolean leadsTo(Site earlier, Site later) {
    for (Site site = later; site != null; site = site.isMoved() ? site.origin : site.parent) {
      if (site == earlier) {
        return true;
      }
    }
    return false;
  }

  private static boolean isInPlace(Site site) {
    return site.location.isSameAs(source(site).location);
  }

  /** Returns how deep the prim lies whose arc brought in the heir of a copy's original. */
  private static int heirDepth(Site site) {
    if (site.origin == null) {
      return 0;
    }
    Site heir = ClassArcs.heirOf(ClassArcs.firstOfChain(site.origin));
    return heir.parent == null ? 0 : ScenePaths.depth(heir.parent.path) - heir.age;
  }

  private static int generation(Site site) {
    int generation = 0;
    for (Site copied = site.origin; copied != null; copied = copied.origin) {
      generation++;
    }
    return generation;
  }
}
