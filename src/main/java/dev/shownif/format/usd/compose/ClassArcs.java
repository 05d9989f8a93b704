package dev.shownif.format.usd.compose;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.List;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Adds the inherits and specializes of one prim, and the copies that they imply.
 *
 * <p>A class is implied one site up at a time, under the name that it has there. This is what lets
 * a shot override a class that an asset inherits. The classes of a class are copied with it, and
 * stay below its copy.
 */
final class ClassArcs {
  private final CompositionBudget budget;

  /** False on a detour. Its root is not the prim's, so nothing can be moved there yet. */
  private final boolean moves;

  /** The sites whose classes their parents still lack. */
  private final NavigableSet<Site> implying = new TreeSet<>(Strength::compareLeavesFirst);

  /** The trees that came from detours, and may hold markers that were not moved. */
  private final Queue<Site> unmoved = new ArrayDeque<>(0);

  ClassArcs(CompositionBudget budget, boolean moves) {
    this.budget = budget;
    this.moves = moves;
  }

  /** Returns the site of a class below its host, which may have had it before. */
  @Nullable Site add(Indexer indexer, NewArc arc) {
    Site host = arc.host();
    Site origin = arc.origin();
    boolean specialized = arc.kind() == Arc.SPECIALIZE;
    Site known = indexer.childAt(host, arc.target());
    if (known != null) {
      // Of two ways to one specialized site, the stronger decides its rank.
      boolean supersedes =
          specialized
              && host.parent == null
              && origin != null
              && known.origin != null
              && Strength.compare(origin, known.origin) < 0;
      if (!supersedes) {
        return known;
      }
      Strength.order(known).forEach(Site::silence);
    }
    if (specialized && (host.parent != null || !moves)) {
      return addSpecializedBelowRoot(indexer, arc);
    }
    // A copy at its original's own location has nothing new to say, but is still implied further.
    if (arc.target().isSameAs(host.location)
        || (origin != null && arc.target().isSameAs(origin.location))) {
      Site marker = indexer.addMarker(arc);
      if (marker != null) {
        noteArrival(marker, false);
      }
      return marker;
    }
    return indexer.add(arc, true);
  }

  private @Nullable Site addSpecializedBelowRoot(Indexer indexer, NewArc arc) {
    Site marker = indexer.addMarker(arc);
    if (marker == null || !moves) {
      return marker;
    }
    Site moved = move(indexer, marker);
    if (moved != null && moved.origin != marker) {
      noteArrival(marker, false);
    }
    return moved;
  }

  /** Queues what a new site asks of the sites above it. */
  void noteArrival(Site site, boolean fromDetour) {
    Site start = site.arc.isClass() ? implyingSite(site) : site;
    if (start.parent != null && (site.arc.isClass() || hasClass(site))) {
      budget.spend(site.depth);
      implying.add(start);
    }
    if (fromDetour && moves) {
      unmoved.add(site);
    }
  }

  /**
   * Returns the site from which a class is implied. That is its heir, unless the heir is itself
   * part of an ancestor's class. Then all go together, except a class that lies inside that one.
   */
  private static Site implyingSite(Site site) {
    Site heir = site;
    while (heir.arc.isClass()) {
      Site first = firstOfChain(heir);
      heir = heirOf(first);
      if (heir.arc.isClass()
          && ScenePaths.isWithin(
              first.location.address, heir.location.ancestor(heir.age).address)) {
        break;
      }
    }
    return heir;
  }

  /** Of classes that inherit each other on one prim, returns the one that the heir names. */
  static Site firstOfChain(Site site) {
    Site first = site.unmoved();
    for (Site above = heirOf(first);
        above.arc.isClass() && above.age == first.age;
        above = heirOf(first)) {
      first = above;
    }
    return first;
  }

  static Site heirOf(Site site) {
    return requireNonNull(site.parent).unmoved();
  }

  /** Moves the specialized sites of one detour's tree, and tells whether a tree was waiting. */
  boolean moveNext(Indexer indexer) {
    Site tree = unmoved.poll();
    if (tree != null) {
      for (Site site : Strength.order(tree)) {
        if (site.arc == Arc.SPECIALIZE) {
          move(indexer, site);
        }
      }
    }
    return tree != null;
  }

  private @Nullable Site move(Indexer indexer, Site marker) {
    Site root = marker.root();
    Site moved = indexer.childAt(root, marker.location);
    if (moved == null) {
      moved = indexer.add(NewArc.copyOf(marker, root, marker.location, marker.toRoot()), true);
      if (moved != null) {
        moved.offset = marker.offsetInScene();
      }
    }
    return moved;
  }

  /** Implies the classes of one site into its parent, and tells whether a site was waiting. */
  boolean implyNext(Indexer indexer) {
    Site site = implying.pollFirst();
    if (site != null) {
      imply(indexer, site, requireNonNull(site.parent), site.toParent.opened(), true);
    }
    return site != null;
  }

  /** Repeats the classes below {@code from} under {@code to}, whose paths {@code rename} gives. */
  private void imply(Indexer indexer, Site from, Site to, PathMap rename, boolean first) {
    for (Site source : List.copyOf(from.moved(budget).children)) {
      // What a class itself inherits hangs below it, and does not become its heir's own.
      boolean sameChain = first && from.arc.isClass() && from.age == source.age;
      if (!source.arc.isClass() || sameChain) {
        continue;
      }
      int size = rename.renames().size() + source.toParent.renames().size();
      budget.spend(1 + to.children.size() + size * size);
      PathMap toHost =
          rename.isIdentity()
              ? source.toParent
              : rename.inverse().then(source.toParent).then(rename).opened();
      Site copy = copyBelow(to, source);
      String path = toHost.applyBackwards(to.path);
      if (copy == null && path != null) {
        copy = add(indexer, NewArc.copyOf(source, to, to.location.resolve(path, budget), toHost));
      }
      if (copy != null && hasClass(source.moved(budget))) {
        PathMap below = source.toParent.then(rename).then(toHost.inverse());
        imply(indexer, source, copy.moved(budget), below, false);
      }
    }
  }

  private static boolean hasClass(Site site) {
    return site.children.stream().anyMatch(child -> child.arc.isClass());
  }

  private static @Nullable Site copyBelow(Site host, Site source) {
    for (Site child : host.children) {
      if (child.origin == source && !child.isMoved()) {
        return child;
      }
    }
    return null;
  }
}
