package dev.shownif.format.usd.compose;

import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.Limits;

/**
 * Counts the work of one request, so that a few small layers that multiply each other are refused
 * and do not exhaust the machine.
 */
final class CompositionBudget {
  private static final int SITES_A_PRIM = 100_000;
  private static final int SITES_HELD = 300_000;
  private static final int PRIMS = 5_000_000;
  private static final long STEPS = 30_000_000;

  /** Each of these takes a whole composition's stack frames, so 1,000 would not fit. */
  private static final int DETOURS = 100;

  private final Position scene;
  private long steps;

  CompositionBudget(Position scene) {
    this.scene = scene;
  }

  void renew() {
    steps = 0;
  }

  void spend(int more) {
    steps += more;
    check(steps <= STEPS, "composing takes more than the limit of 30 million steps");
  }

  void checkSites(int count) {
    check(count <= SITES_A_PRIM, "a prim has more than the limit of 100,000 arcs");
  }

  void checkSitesHeld(int count) {
    check(count <= SITES_HELD, "a prim and its ancestors have more than the limit of 300,000 arcs");
  }

  void checkPrims(int count) {
    check(count <= PRIMS, "the scene has more than the limit of 5 million prims");
  }

  void checkDetours(int count) {
    check(
        count <= DETOURS,
        "arcs lead through the ancestors of more than the limit of 100 targets in a row");
  }

  void checkDepth(int depth, String what) {
    if (depth > Limits.DEPTH) {
      throw new InputException(scene, what + " are " + Limits.TOO_DEEP);
    }
  }

  private void check(boolean within, String problem) {
    if (!within) {
      throw new InputException(
          scene, problem + "; do its layers refer to each other many times over?");
    }
  }
}
