package dev.shownif.analysis;

import dev.shownif.analysis.logic.Barrier;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which members a reveal may change: none that is hidden or locked for good. */
final class EditableMembers {
  /** How far a chain of controls that hide or lock each other is followed. */
  private static final int MOST_DEPTH = 8;

  /** What it costs to set up a search, in steps. */
  private static final int SETUP = 50;

  private final Budget budget = new Budget();
  private final Map<MemberNode, Boolean> known = new HashMap<>();
  private final List<MemberNode> refused = new ArrayList<>();
  private int depth;

  boolean contains(MemberNode member) {
    Boolean answer = known.get(member);
    if (answer == null) {
      answer = !isFixed(member) && canBeUnlocked(member) && canBeShown(member);
      known.put(member, answer);
      if (!answer) {
        refused.add(member);
      }
    }
    return answer;
  }

  private static boolean isFixed(MemberNode member) {
    Property property = member.property();
    // A Java member that is read-only may have no setter.
    return property.unlisted()
        || property.readOnly()
        || member.target().isPresent()
        || (member.parent().instance().isPresent() && member.isReadOnly());
  }

  /** A control cannot help to lift its own lock, not even by way of others. */
  private boolean canBeUnlocked(MemberNode member) {
    if (!member.isReadOnly()) {
      return true;
    }
    known.put(member, false);
    int before = refused.size();
    List<Barrier> locks = Barrier.locking(member);
    if (locks.stream().allMatch(lock -> lock.isOpen(Map.of())) || !mayOpen(locks)) {
      return false;
    }
    // These were refused on the assumption that this member stays locked.
    List<MemberNode> doubtful = refused.subList(before, refused.size());
    doubtful.forEach(known::remove);
    doubtful.clear();
    return true;
  }

  /** A control that hides itself is not hidden for good: setting it is the way back. */
  private boolean canBeShown(MemberNode member) {
    known.put(member, true);
    return member.isVisible() || mayOpen(Barrier.of(member));
  }

  /** Only what is proven to stay closed counts as closed for good. */
  private boolean mayOpen(List<Barrier> barriers) {
    if (EditSearch.isFlagged(barriers)
        || barriers.stream().anyMatch(barrier -> barrier.proposition().is(false))) {
      return false;
    }
    depth++;
    try {
      budget.spend(SETUP);
      return depth > MOST_DEPTH || EditSearch.canOpen(barriers, this, budget);
    } catch (Budget.Spent undecided) {
      return true;
    } finally {
      depth--;
    }
  }
}
