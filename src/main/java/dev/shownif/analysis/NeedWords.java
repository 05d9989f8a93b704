package dev.shownif.analysis;

import dev.shownif.analysis.logic.Barrier;
import dev.shownif.analysis.logic.Phrases;
import dev.shownif.analysis.logic.Proposition;
import dev.shownif.analysis.logic.TestWords;
import dev.shownif.model.MemberNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Says what a solution asks of a member whose value it had to make up. */
final class NeedWords {
  private NeedWords() {}

  static String of(MemberNode member, List<Barrier> barriers, Map<MemberNode, Object> values) {
    Set<String> asked = new LinkedHashSet<>();
    for (Barrier barrier : barriers) {
      for (String name : barrier.variablesFor(member)) {
        Proposition tests = reliedOn(barrier, barrier.proposition(), name, values);
        if (!tests.atoms().isEmpty()) {
          asked.add(new TestWords(barrier, name, MemberNode::property).asked(tests).asked());
        }
      }
    }
    // A function may read a variable without declaring it.
    return asked.isEmpty() ? "another value" : Phrases.list(List.copyOf(asked), "and");
  }

  /** Returns the tests of a variable that the solution rests on. */
  private static Proposition reliedOn(
      Barrier barrier, Proposition tests, String name, Map<MemberNode, Object> values) {
    if (name.equals(TestWords.subject(tests))) {
      return tests;
    }
    if (!(tests instanceof Proposition.Junction junction)) {
      return ((Proposition.Atom) tests).variables().contains(name)
          ? tests
          : Proposition.constant(true);
    }
    List<Proposition> parts = new ArrayList<>();
    for (Proposition part : junction.parts()) {
      if (junction.all()
          || part.holdsIf(
              atom ->
                  EditSearch.isLeftToPerson(barrier, atom, values)
                      || barrier.meets(atom, values))) {
        parts.add(reliedOn(barrier, part, name, values));
      }
    }
    return Proposition.join(junction.all(), parts);
  }
}
