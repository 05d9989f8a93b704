package dev.shownif.format.usd.compose;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Drops the sites that a composed prim's descendants cannot need. Without that, each prim would
 * carry every arc of every ancestor.
 */
final class Pruning {
  private Pruning() {}

  static void prune(Site root) {
    if (root.children.isEmpty()) {
      return;
    }
    Set<Site> idle = new HashSet<>();
    Deque<Site> origins = new ArrayDeque<>();
    findIdle(root, root.stack, idle, origins);
    if (idle.isEmpty()) {
      return;
    }
    for (Site site : idle) {
      site.idle = true;
      site.silence();
    }
    // A copy is ranked by where its original stands, so that one stays, and the way to it.
    while (!origins.isEmpty()) {
      for (Site site = origins.pop(); site != null && idle.remove(site); site = site.parent) {
        if (site.origin != null) {
          origins.push(site.origin);
        }
      }
    }
    drop(root, idle);
  }

  private static boolean findIdle(
      Site site, LayerStack scene, Set<Site> idle, Deque<Site> origins) {
    boolean isIdle =
        site.parent != null && site.age > 0 && site.specs.isEmpty() && !isSceneClass(site, scene);
    for (Site child : site.children) {
      isIdle &= findIdle(child, scene, idle, origins);
    }
    if (isIdle) {
      idle.add(site);
    } else if (site.origin != null) {
      origins.push(site.origin);
    }
    return isIdle;
  }

  /** A class below a root prim may be a prim of the scene though only a reference defines it. */
  private static boolean isSceneClass(Site site, LayerStack scene) {
    if (site.arc != Arc.INHERIT || site.stack != scene) {
      return false;
    }
    Site written = site.written();
    return !written.location.ancestor(written.age).isRootPrim();
  }

  private static void drop(Site site, Set<Site> idle) {
    List<Site> kept = new ArrayList<>(site.children);
    kept.removeIf(idle::contains);
    site.children = kept;
    site.renumberFrom(0);
    for (Site child : kept) {
      drop(child, idle);
    }
  }
}
