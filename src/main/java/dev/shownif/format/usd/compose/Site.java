package dev.shownif.format.usd.compose;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A node of a prim's index: one location, reached by an arc. Its children are kept in order of
 * strength, and adding one never changes the order of those that are there.
 *
 * <p>What is specialized must be weaker than all else. So below the root such an arc is only a
 * silent marker, and a <em>moved</em> copy among the root's last children speaks for it.
 */
final class Site {
  private static final int NEVER = Integer.MAX_VALUE;

  final Location location;
  final LayerStack stack;
  final String path;

  /** What the location contributes: nothing, if the site is silent. */
  List<Opinion> specs;

  Arc arc = Arc.ROOT;
  Offset offset = Offset.NONE;
  PathMap toParent = PathMap.IDENTITY;

  /** How many levels above this prim the arc was added. */
  int age;

  /** Where the arc, or the variant's set, stands in the list that it was written in. */
  int number;

  /** How many arcs lead here. A moved site counts those that lead to its marker. */
  int depth;

  @Nullable Site parent;
  List<Site> children = List.of();

  /** Where the site stands among its parent's children. One that is not there yet comes last. */
  int index = NEVER;

  /** The site that this is an implied or a moved copy of. Null if the arc was written. */
  @Nullable Site origin;

  /** The site contributes nothing to addresses of this many steps or more. */
  private int silentFrom = NEVER;

  /** Whether the site is kept only to rank its copies. Once set, that holds for all descendants. */
  boolean idle;

  private @Nullable PathMap toRoot;

  Site(Location location) {
    this.location = location;
    this.stack = location.stack;
    this.path = location.path;
    this.specs = location.specs;
  }

  /** Makes the site contribute nothing to this prim and its descendants. */
  void silence() {
    silenceFrom(location.steps);
  }

  void silenceFrom(int steps) {
    silentFrom = Math.min(silentFrom, steps);
    specs = List.of();
  }

  boolean isSilent() {
    return silentFrom != NEVER;
  }

  boolean speaksAt(int steps) {
    return steps < silentFrom;
  }

  /**
   * Returns the same tree for a child prim. Below an instance, sites are silent until an arc is
   * crossed that was added on the instance itself.
   */
  Site descend(String name, CompositionBudget budget, boolean ofInstance) {
    Map<Site, Site> classes = children.isEmpty() ? Map.of() : new HashMap<>();
    Site root = descend(name, budget, ofInstance, classes);
    classes.forEach(
        (old, copy) -> copy.origin = old.origin == null ? null : classes.get(old.origin));
    return root;
  }

  private Site descend(
      String name, CompositionBudget budget, boolean muted, Map<Site, Site> classes) {
    Site copy = new Site(location.child(name, budget));
    copy.arc = arc;
    copy.offset = offset;
    copy.toParent = toParent;
    copy.toRoot = toRoot;
    copy.age = age + 1;
    copy.number = number;
    copy.depth = depth;
    copy.idle = idle;
    if (muted || isSilent()) {
      copy.silenceFrom(Math.min(silentFrom, location.steps));
    }
    if (arc.isClass()) {
      classes.put(this, copy);
    }
    for (Site child : children) {
      copy.insert(
          copy.children.size(), child.descend(name, budget, muted && child.age > 0, classes));
    }
    return copy;
  }

  void insert(int at, Site child) {
    children = children.isEmpty() ? new ArrayList<>(2) : children;
    children.add(at, child);
    child.parent = this;
    renumberFrom(at);
  }

  void renumberFrom(int first) {
    for (int i = first; i < children.size(); i++) {
      children.get(i).index = i;
    }
  }

  Site root() {
    Site root = this;
    while (root.parent != null) {
      root = root.parent;
    }
    return root;
  }

  /** Returns the site whose written arc this one is a copy of, however indirectly, or itself. */
  Site written() {
    Site site = this;
    while (site.origin != null) {
      site = site.origin;
    }
    return site;
  }

  boolean isMoved() {
    return arc == Arc.SPECIALIZE
        && origin != null
        && requireNonNull(parent).parent == null
        && origin.location.isSameAs(location);
  }

  /** Returns the marker of a moved site, and any other site itself. */
  Site unmoved() {
    return isMoved() ? requireNonNull(origin) : this;
  }

  /** Returns the moved copy of a marker, and any other site itself. */
  Site moved(CompositionBudget budget) {
    List<Site> last = arc == Arc.SPECIALIZE ? root().children : List.of();
    for (int i = last.size() - 1; i >= 0 && last.get(i).arc == Arc.SPECIALIZE; i--) {
      budget.spend(1);
      if (last.get(i).origin == this && last.get(i).isMoved()) {
        return last.get(i);
      }
    }
    return this;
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

  /** Tells whether an arc from here to an address would lead into or around a site on the way. */
  boolean wouldCycle(LayerStack target, String address) {
    for (Site site = this; site != null; site = site.parent) {
      if (site.stack == target
          && (ScenePaths.isWithin(site.location.address, address)
              || ScenePaths.isWithin(address, site.location.address))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the renaming into the scene. The answer is kept, so the root must be the prim's. */
  PathMap toRoot() {
    if (toRoot == null) {
      toRoot = parent == null ? PathMap.IDENTITY : toParent.then(parent.toRoot());
    }
    return toRoot;
  }

  /** Returns what the scene calls a path that is written at this site, or the empty string. */
  String toScene(String written) {
    String absolute = ScenePaths.absolute(written, path);
    return requireNonNullElse(toRoot().apply(absolute.isEmpty() ? "/" : absolute), "");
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
