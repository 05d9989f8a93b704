package dev.shownif.analysis;

import dev.shownif.analysis.logic.Barrier;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Property;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which members a reveal may change: none that is hidden or locked for good. */
final class EditableMembers {
  /** How far a chain of controls that hide each other is followed. */
  private static final int MOST_DEPTH = 8;

  /** What it costs to set up a search, in steps. */
  private static final int SETUP = 50;

  private final Budget budget = new Budget();
  private final Map<MemberNode, Boolean> known = new HashMap<>();
  private int depth;

  boolean contains(MemberNode member) {
    Boolean answer = known.get(member);
    if (answer == null) {
      // A control that hides itself is not hidden for good: setting it is the way back.
      known.put(member, true);
      answer = !isFixed(member) && (member.isVisible() || canBeShown(member));
      known.put(member, answer);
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

  /** Only what is proven to stay hidden counts as hidden for good. */
  private boolean canBeShown(MemberNode member) {
    List<Barrier> barriers = Barrier.of(member);
    if (EditSearch.isFlagged(barriers)) {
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
