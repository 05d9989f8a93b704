package dev.shownif.analysis.logic;

import com.google.common.collect.Lists;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Property;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What must change before some barriers open, control by control. What is met is left out. */
public sealed interface Requirement {
  /**
   * What is asked of one control.
   *
   * @param control the member, if the name stands for one
   * @param name its label; empty for a test that is about no one variable
   * @param asked such as {@code above 4}
   */
  record Asked(@Nullable MemberNode control, String name, String asked) implements Requirement {}

  /** All or any of the parts. All of none is met already, and any of none never is. */
  record Joined(boolean all, List<Requirement> parts) implements Requirement {}

  /**
   * Returns what some barriers require now.
   *
   * @param seen gives a member's hints with the labels that the reader sees
   */
  static Requirement of(List<Barrier> barriers, Function<MemberNode, Property> seen) {
    if (barriers.stream().anyMatch(barrier -> barrier.site.flagged())) {
      return new Joined(false, List.of());
    }
    // Conditions that read the same variables are taken as one, so that each control is named once.
    Map<List<Object>, List<Barrier>> alike = new LinkedHashMap<>();
    for (Barrier barrier : barriers) {
      if (barrier.ask(Map.of()).failure() == null && barrier.site.condition().problem().isEmpty()) {
        alike
            .computeIfAbsent(
                List.of(barrier.object, barrier.site.condition().isWide()),
                key -> new ArrayList<>())
            .add(barrier);
      }
    }
    List<Requirement> parts = new ArrayList<>();
    for (List<Barrier> some : alike.values()) {
      Proposition whole = Proposition.join(true, Lists.transform(some, Barrier::proposition));
      if (!some.get(0).meets(whole, Map.of())) {
        parts.add(unmet(some.get(0), whole, seen));
      }
    }
    return join(true, parts);
  }

  private static Requirement unmet(
      Barrier barrier, Proposition whole, Function<MemberNode, Property> seen) {
    String subject = TestWords.subject(whole);
    if (subject != null || !(whole instanceof Proposition.Junction junction)) {
      return new TestWords(barrier, subject, seen).asked(whole);
    }
    Map<Object, List<Proposition>> bySubject = new LinkedHashMap<>();
    for (Proposition part : junction.parts()) {
      Object key = TestWords.subject(part);
      bySubject
          .computeIfAbsent(key == null ? bySubject.size() : key, any -> new ArrayList<>())
          .add(part);
    }
    List<Requirement> parts = new ArrayList<>();
    for (List<Proposition> tests : bySubject.values()) {
      Proposition part = Proposition.join(junction.all(), tests);
      if (!barrier.meets(part, Map.of())) {
        parts.add(unmet(barrier, part, seen));
      }
    }
    return join(junction.all(), parts);
  }

  private static Requirement join(boolean all, List<Requirement> parts) {
    List<Requirement> flat = new ArrayList<>();
    for (Requirement part : parts) {
      if (part instanceof Joined inner && inner.all == all) {
        flat.addAll(inner.parts);
      } else if (part instanceof Joined inner && inner.parts.isEmpty()) {
        return part;
      } else {
        flat.add(part);
      }
    }
    return flat.size() == 1 ? flat.get(0) : new Joined(all, flat);
  }
}
