package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.shownif.model.seam.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The steps of the open transaction. Rollback, undo, events and inheritance all read this list. */
final class Journal {
  private List<Recorded> steps = new ArrayList<>();

  /** How many of the steps the follower has been given. */
  private int followed;

  /**
   * How many of the first steps are the program's or follow from those. No failure touches them.
   */
  private int settled;

  int size() {
    return steps.size();
  }

  int settled() {
    return settled;
  }

  /** Returns the steps since a mark, as a view. */
  List<Recorded> since(int mark) {
    return steps.subList(mark, steps.size());
  }

  /** Makes a step on the nodes, and tells of it. */
  void make(Recorded made) {
    steps.add(made);
    Effects.apply(made.step);
    made.told = Events.tell(made.step);
    Effects.notifyOfOverride(made.step);
  }

  /** Returns the next step that the follower has yet to hear of. */
  @Nullable Recorded nextToFollow() {
    return followed < steps.size() ? steps.get(followed++) : null;
  }

  boolean isFollowedUpTo(int mark) {
    return followed == mark;
  }

  /** Notes that all since a mark is the program's, or follows from that. */
  void settleFrom(int mark) {
    if (settled == mark) {
      settled = steps.size();
    }
  }

  /** Forgets the steps since a mark but for some of them, and leaves the nodes as they are. */
  void replace(int mark, List<Recorded> staying) {
    List<Recorded> gone = since(mark);
    gone.forEach(each -> Events.setStanding(each.told, false));
    staying.forEach(each -> Events.setStanding(each.told, true));
    gone.clear();
    steps.addAll(staying);
    followed = Math.min(followed, mark);
  }

  /** Takes back on the nodes some of the steps since a mark, as if they had never been. */
  void withdraw(int mark, Predicate<Recorded> unwanted, Refitting refitting) {
    Map<Boolean, List<Recorded>> parts =
        since(mark).stream().collect(Collectors.partitioningBy(unwanted));
    replace(mark, requireNonNull(parts.get(false)));
    for (Recorded each : Lists.reverse(requireNonNull(parts.get(true)))) {
      Step back = refitting.refit(each.step.inverse());
      if (back != null) {
        Effects.apply(back);
        Effects.notifyOfOverride(back);
      }
    }
  }

  /** Returns where a step stands, which is near the end. */
  int indexOf(Step step) {
    int index = steps.size() - 1;
    while (steps.get(index).step != step) {
      index--;
    }
    return index;
  }

  /** Returns all steps, and starts afresh. */
  List<Recorded> close() {
    List<Recorded> all = steps;
    steps = new ArrayList<>();
    followed = 0;
    settled = 0;
    return all;
  }
}
