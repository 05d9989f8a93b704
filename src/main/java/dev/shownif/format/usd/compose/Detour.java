package dev.shownif.format.usd.compose;

/**
 * The composition of an arc's target, from its first ancestor down, while the arc's own prim waits.
 *
 * @param waiting who composes that prim
 * @param host the site that the arc starts at
 * @param target where it leads
 * @param skipsRepeats whether a site that the waiting prim already has is left out
 */
record Detour(Indexer waiting, Site host, Location target, boolean skipsRepeats) {
  /** Returns what an address that is met on the target's {@code ancestor} will have become. */
  String atTarget(String address, Site ancestor) {
    return address + target.address.substring(ancestor.location.address.length());
  }
}
