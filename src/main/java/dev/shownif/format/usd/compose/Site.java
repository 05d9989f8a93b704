package dev.shownif.format.usd.compose;

import static java.util.Objects.requireNonNull;

import dev.shownif.format.usd.layer.PrimSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of a prim's index: one path in one layer stack, reached by an arc. Its children are kept
 * in order of strength.
 */
final class Site {
  final LayerStack stack;
  final String path;

  /** What the stack's layers say here. Empty too where the site is a repeat and must keep quiet. */
  List<Opinion> specs;

  Arc arc = Arc.ROOT;
  Offset offset = Offset.NONE;

  /** How many levels above this prim the arc was written. */
  int age;

  @Nullable Site parent;
  List<Site> children = List.of();

  /** For an implied class, the site that implies it. Needed only while its prim is composed. */
  @Nullable Site origin;

  /** For a class arc: what it shares with the arcs that it implies, or that imply it. */
  @Nullable Object family;

  /** How many implications lie between the arc that was written and this. */
  int generation;

  /** For a variant, where its set stands in the list. Sets are not always decided in that order. */
  int place;

  Site(LayerStack stack, String path, List<Opinion> specs) {
    this.stack = stack;
    this.path = path;
    this.specs = specs;
  }

  /**
   * Returns the same tree for a child prim. Sites with nothing to say are dropped, except classes,
   * which may yet imply one that has.
   */
  Site descend(String name, CompositionBudget budget) {
    return descend(name, budget, false);
  }

  /**
   * While {@code muted}, sites are silenced until an arc is crossed that was written on this prim.
   */
  Site descend(String name, CompositionBudget budget, boolean muted) {
    budget.spend(1 + specs.size() + path.length() / 128);
    List<Opinion> below = new ArrayList<>(muted ? 0 : Math.min(specs.size(), 2));
    for (int i = 0; i < specs.size() && !muted; i++) {
      PrimSpec child = specs.get(i).spec().children().get(name);
      if (child != null) {
        below.add(specs.get(i).about(child));
      }
    }
    Site copy = new Site(stack, path + "/" + name, below);
    copy.arc = arc;
    copy.offset = offset;
    copy.age = age + 1;
    copy.family = family;
    copy.generation = generation;
    for (Site child : children) {
      Site next = child.descend(name, budget, muted && child.age > 0);
      if (!next.specs.isEmpty() || !next.children.isEmpty() || next.arc.isClass()) {
        copy.insert(copy.children.size(), next);
      }
    }
    return copy;
  }

  /** Adds a child after those that are at least as strong. */
  void adopt(Site child) {
    int at = children.size();
    while (at > 0 && child.outranks(children.get(at - 1))) {
      at--;
    }
    insert(at, child);
  }

  private void insert(int at, Site child) {
    children = children.isEmpty() ? new ArrayList<>(2) : children;
    children.add(at, child);
    child.parent = this;
  }

  /** Siblings rank by arc, then the nearer arc, then a written class before implied ones. */
  private boolean outranks(Site sibling) {
    if (arc != sibling.arc) {
      return arc.compareTo(sibling.arc) < 0;
    }
    if (age != sibling.age) {
      return age < sibling.age;
    }
    if (place != sibling.place) {
      return place < sibling.place;
    }
    if (origin == null || sibling.origin == null) {
      return generation == 0 && sibling.generation > 0;
    }
    return Arrays.compare(origin.address(), sibling.origin.address()) < 0;
  }

  /** Returns which child to take at each level, from the root down to here. */
  private int[] address() {
    int[] address = new int[depth()];
    Site site = this;
    for (int level = address.length - 1; level >= 0; level--) {
      Site above = requireNonNull(site.parent);
      address[level] = above.children.indexOf(site);
      site = above;
    }
    return address;
  }

  int depth() {
    int depth = 0;
    for (Site site = parent; site != null; site = site.parent) {
      depth++;
    }
    return depth;
  }

  /** Tells whether this or a site below it has a spec. */
  boolean exists() {
    for (int i = 0; i < children.size() && specs.isEmpty(); i++) {
      if (children.get(i).exists()) {
        return true;
      }
    }
    return !specs.isEmpty();
  }

  /** Tells whether an arc from here to a path would lead into or around a site on the way here. */
  boolean wouldCycle(LayerStack target, String targetPath) {
    for (Site site = this; site != null; site = site.parent) {
      if (site.stack == target
          && (ScenePaths.isWithin(site.path, targetPath)
              || ScenePaths.isWithin(targetPath, site.path))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns what the parent calls a path of this site. One outside the arc's target keeps its name.
   */
  String toParent(String inner) {
    String target = ScenePaths.ancestor(path, age);
    return parent != null && ScenePaths.isWithin(inner, target)
        ? ScenePaths.ancestor(parent.path, age) + inner.substring(target.length())
        : inner;
  }

  /** Returns what the scene calls a path that is written at this site. */
  String toScene(String written) {
    String mapped = ScenePaths.absolute(written, path);
    for (Site site = this; site != null; site = site.parent) {
      mapped = site.toParent(mapped);
    }
    return mapped.isEmpty() ? "/" : mapped;
  }

  /** Returns where this site's time lies in the scene's. */
  Offset offsetInScene() {
    Offset total = offset;
    for (Site site = parent; site != null; site = site.parent) {
      total = site.offset.then(total);
    }
    return total;
  }
}
