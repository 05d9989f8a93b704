package dev.shownif.format.usd.compose;

import org.jspecify.annotations.Nullable;

/**
 * An arc that is about to be added to a tree.
 *
 * @param kind what it is
 * @param host the site that it starts at
 * @param target where it leads
 * @param toHost turns the target's paths into the host's
 * @param number where it stands in the list that it was written in
 * @param age how many levels above this prim it stands
 * @param origin the site that it is a copy of, if it was not written on the host
 */
record NewArc(
    Arc kind,
    Site host,
    Location target,
    PathMap toHost,
    int number,
    int age,
    @Nullable Site origin) {
  static NewArc written(Arc kind, Site host, Location target, PathMap toHost, int number) {
    return new NewArc(kind, host, target, toHost, number, 0, null);
  }

  static NewArc copyOf(Site origin, Site host, Location target, PathMap toHost) {
    return new NewArc(origin.arc, host, target, toHost, origin.number, 0, origin);
  }
}
