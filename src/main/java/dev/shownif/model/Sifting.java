package dev.shownif.model;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import dev.shownif.model.seam.Step;
import java.util.ArrayList;
import java.util.List;

/**
 * Steps, parted into the program's and a transaction's own. Where the program has since written
 * over an own step, that step goes with the program's: taking it back would lose what it wrote.
 *
 * @param facts the program's, in their order
 * @param own the rest, in their order
 */
record Sifting(List<Recorded> facts, List<Recorded> own) {
  /** Sifts the steps of a transaction that began at a depth of calls into the program's code. */
  static Sifting of(List<Recorded> steps, int depth) {
    List<Recorded> facts = new ArrayList<>();
    List<Recorded> own = new ArrayList<>();
    ListMultimap<ValueNode, Step> later = ArrayListMultimap.create();
    for (Recorded each : Lists.reverse(steps)) {
      if (each.isFact(depth)) {
        facts.add(each);
        if (each.step instanceof Step.OfValue fact && Edits.canReplay(fact)) {
          List<Step> known = later.get(fact.node());
          if (known.stream().noneMatch(fact.getClass()::isInstance)) {
            known.add(fact);
          }
        }
      } else if (each.step instanceof Step.OfValue step
          && later.containsKey(step.node())
          && later.get(step.node()).stream().anyMatch(fact -> overwrites(fact, step))) {
        facts.add(each.asFact());
      } else {
        own.add(each);
      }
    }
    return new Sifting(Lists.reverse(facts), Lists.reverse(own));
  }

  private static boolean overwrites(Step fact, Step earlier) {
    if (fact instanceof Step.Assign) {
      return !(earlier instanceof Step.Move || earlier instanceof Step.Rename);
    }
    return fact instanceof Step.Remove || fact.getClass() == earlier.getClass();
  }
}
