package dev.shownif.analysis;

import com.google.common.collect.Lists;
import dev.shownif.analysis.logic.Barrier;
import dev.shownif.analysis.logic.ConditionSite;
import dev.shownif.analysis.logic.Phrases;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ValueNode;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Why a value is shown or hidden, as of the moment it was asked.
 *
 * @param visible whether it is shown
 * @param reasons the flags and comparisons that decide it, with their present values, such as
 *     {@code enableShadows is 0, not 1}. There is at least one, and each is one line of plain text.
 */
public record Explanation(boolean visible, List<String> reasons) {
  private static final int MOST_REASONS = 20;

  /** Copies the reasons. */
  public Explanation {
    reasons = List.copyOf(reasons);
  }

  /**
   * Explains a value. It searches nothing, so it costs about as much as evaluating the conditions.
   */
  public static Explanation of(ValueNode value) {
    boolean visible = value.isVisible();
    Set<String> reasons = new LinkedHashSet<>();
    for (Barrier barrier : Barrier.of(value)) {
      if (barrier.isOpen(Map.of()) == visible) {
        reasons.addAll(reasons(barrier, value, visible));
      }
    }
    if (reasons.isEmpty()) {
      reasons.add("it has no condition");
    }
    return new Explanation(visible, firstOf(reasons));
  }

  /**
   * Says why a value is locked, as {@link #reasons} says why it is hidden.
   *
   * @return no reason if it can be edited
   */
  public static List<String> whyLocked(ValueNode value) {
    if (!value.isReadOnly()) {
      return List.of();
    }
    if (value instanceof MemberNode member && member.property().readOnly()) {
      return List.of("it is marked as read-only");
    }
    Set<String> reasons = new LinkedHashSet<>();
    for (Barrier barrier : Barrier.locking(value)) {
      if (!barrier.isOpen(Map.of())) {
        reasons.addAll(reasons(barrier, value, false));
      }
    }
    return reasons.isEmpty() ? List.of("the program gives no way to set it") : firstOf(reasons);
  }

  private static List<String> firstOf(Set<String> reasons) {
    List<String> first = new ArrayList<>(reasons.stream().limit(MOST_REASONS).toList());
    if (reasons.size() > MOST_REASONS) {
      first.add("and " + (reasons.size() - MOST_REASONS) + " more");
    }
    return List.copyOf(first);
  }

  private static List<String> reasons(Barrier barrier, ValueNode value, boolean visible) {
    ConditionSite site = barrier.site;
    boolean own = barrier.member == value && !site.isGroup();
    String carrier = site.isGroup() ? site.carrier() : Printable.quote(barrier.member.path());
    if (site.flagged()) {
      return List.of((own ? "it" : carrier) + " is marked as hidden");
    }
    String kind = site.locks() ? "read-only condition" : "condition";
    String title = own ? "its " + kind : "the " + kind + " of " + carrier;
    Optional<String> problem = site.condition().problem();
    if (problem.isPresent()) {
      return List.of(title + " is malformed, so it is ignored: " + Phrases.brief(problem.get()));
    }
    String failure = barrier.ask(Map.of()).failure();
    if (failure != null) {
      return List.of(title + " fails, so it is ignored: " + Phrases.brief(failure));
    }
    List<String> facts = Facts.deciding(barrier, visible);
    if (facts.isEmpty()) {
      return List.of(title + (visible || site.locks() ? " always holds" : " never holds"));
    }
    String prefix =
        own
            ? ""
            : carrier + (site.locks() ? " is locked: " : visible ? " is shown: " : " is hidden: ");
    return Lists.transform(facts, fact -> prefix + fact);
  }

  /** Returns the reasons on one line. */
  @Override
  public String toString() {
    return String.join("; ", reasons);
  }
}
