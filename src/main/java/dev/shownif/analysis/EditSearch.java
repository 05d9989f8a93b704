package dev.shownif.analysis;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import dev.shownif.analysis.logic.Barrier;
import dev.shownif.analysis.logic.Proposition;
import dev.shownif.analysis.logic.Terms;
import dev.shownif.expr.Expr;
import dev.shownif.expr.Operator;
import dev.shownif.expr.Values;
import dev.shownif.expr.eval.Answer;
import dev.shownif.model.MemberNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest edits that open some barriers, by branch and bound. Whatever is unmet can be
 * met only by editing one of the members that it reads, so the search branches on those alone.
 */
final class EditSearch {
  /** An edit outweighs all the drawbacks of the others, so the fewest always win. */
  private static final long EDIT = 1L << 24;

  /** A choice that is left to a person outweighs any number of edits. */
  private static final long CHOICE = 1L << 44;

  private static final int UNUSUAL_VALUE = 4;
  private static final int LOCKED_CONTROL = 2;
  private static final int HIDDEN_CONTROL = 1;

  /**
   * Values with which the barriers are open.
   *
   * @param madeUp the members whose values only stand in for a person's choice
   */
  record Solution(Map<MemberNode, Object> values, Set<MemberNode> madeUp) {}

  private final List<Barrier> barriers;
  private final Budget budget;
  private final EditableMembers editable;
  private final Cuts<Object> cuts = new Cuts<>();
  private final SetMultimap<MemberNode, Object> asked = LinkedHashMultimap.create();
  private final Map<MemberNode, List<CandidateValues.Candidate>> candidates = new HashMap<>();
  private final Map<MemberNode, Integer> drawbacks = new HashMap<>();
  private final Map<MemberNode, Object> edits = new LinkedHashMap<>();
  private final Set<MemberNode> madeUp = new HashSet<>();

  /** The members whose every value an earlier branch has tried. */
  private final Set<MemberNode> settled = new HashSet<>();

  private @Nullable Solution best;
  private long bestCost = Long.MAX_VALUE;
  private boolean anyWillDo;

  private EditSearch(List<Barrier> barriers, EditableMembers editable, Budget budget) {
    this.barriers = barriers;
    this.editable = editable;
    this.budget = budget;
    for (Barrier barrier : barriers) {
      for (Proposition.Atom atom : barrier.proposition().atoms()) {
        cuts.add(atom, name -> barrier.object.variable(name).<Object>map(m -> m).orElse(name));
        noteWhatIsAsked(barrier, atom);
      }
    }
  }

  /** Only a wanted equality asks for a value. A suffix or a pattern is but a part of one. */
  private void noteWhatIsAsked(Barrier barrier, Proposition.Atom atom) {
    Expr test = atom.expr();
    Object value =
        test instanceof Expr.Comparison comparison
                && comparison.operator() == Operator.EQUAL
                && comparison.right() instanceof Expr.Constant constant
            ? Terms.plain(constant.value())
            : Terms.elements(test).orElse(null);
    if (value != null && atom.wanted()) {
      Optional.ofNullable(Terms.variable(test.operands().get(0)))
          .flatMap(barrier.object::variable)
          .ifPresent(member -> asked.put(member, value));
    }
  }

  static Optional<Solution> opening(List<Barrier> barriers) {
    if (isFlagged(barriers)) {
      return Optional.empty();
    }
    EditSearch search = new EditSearch(barriers, new EditableMembers(), new Budget());
    try {
      search.search(0);
    } catch (Budget.Spent unfinished) {
      // The best so far works, though there may be fewer.
    }
    return Optional.ofNullable(search.best).filter(found -> !found.values.isEmpty());
  }

  /** Tells whether any edits open some barriers, or throws {@link Budget.Spent}. */
  static boolean canOpen(List<Barrier> barriers, EditableMembers editable, Budget budget) {
    EditSearch search = new EditSearch(barriers, editable, budget);
    search.anyWillDo = true;
    search.search(0);
    return search.best != null;
  }

  static boolean isFlagged(List<Barrier> barriers) {
    return barriers.stream().anyMatch(barrier -> barrier.site.flagged());
  }

  /**
   * Tells whether an atom calls a function on a value that is left to a person, who can meet it.
   */
  static boolean isLeftToPerson(
      Barrier barrier, Proposition.Atom atom, Map<MemberNode, Object> edits) {
    return atom.variables().stream()
            .anyMatch(
                name ->
                    barrier.object.variable(name).map(edits::get).orElse(null)
                        == CandidateValues.ANYTHING)
        && atom.isOpaque();
  }

  private void search(long cost) {
    List<Set<MemberNode>> obstacles = obstacles();
    if (obstacles.isEmpty()) {
      best = new Solution(new LinkedHashMap<>(edits), Set.copyOf(madeUp));
      bestCost = anyWillDo ? 0 : cost;
      return;
    }
    obstacles.sort(Comparator.comparingInt(Set::size));
    long least = cost + leastCost(obstacles);
    List<MemberNode> members = new ArrayList<>(obstacles.get(0));
    members.sort(Comparator.comparingInt(this::drawback));
    for (int i = 0; i < members.size() && least < bestCost; i++) {
      MemberNode member = members.get(i);
      for (CandidateValues.Candidate candidate : candidates(member)) {
        long next = cost + EDIT + drawback(member) + drawback(candidate.use());
        if (Math.max(least, next) < bestCost && !candidate.value().equals(member.get())) {
          edits.put(member, candidate.value());
          if (candidate.use() == CandidateValues.Use.ASK) {
            madeUp.add(member);
          }
          search(next);
          edits.remove(member);
          madeUp.remove(member);
        }
      }

      settled.add(member);
    }
    members.forEach(settled::remove);
  }

  /** Obstacles that share no member need an edit each. */
  private long leastCost(List<Set<MemberNode>> obstacles) {
    Set<MemberNode> counted = new HashSet<>();
    long cost = 0;
    for (Set<MemberNode> members : obstacles) {
      if (Collections.disjoint(counted, members)) {
        counted.addAll(members);
        cost += EDIT + members.stream().mapToInt(this::drawback).min().orElse(0);
      }
    }
    return cost;
  }

  /** Returns, for each thing that is unmet, the members of which one must yet be edited. */
  private List<Set<MemberNode>> obstacles() {
    List<Set<MemberNode>> obstacles = new ArrayList<>();
    boolean hasAnything = !madeUp.isEmpty() && edits.containsValue(CandidateValues.ANYTHING);
    for (Barrier barrier : barriers) {
      budget.spend(1);
      int before = obstacles.size();
      for (Proposition part : barrier.proposition().conjuncts()) {
        Optional.ofNullable(culprits(barrier, part)).ifPresent(obstacles::add);
      }
      if (!hasAnything && barrier.ask(edits).failure() != null) {
        // A failing condition hides nothing, but to make one fail is no way to show something.
        if (barrier.ask(Map.of()).failure() != null) {
          obstacles.subList(before, obstacles.size()).clear();
        } else if (obstacles.size() == before) {
          obstacles.add(Set.of());
        }
      }
    }
    return obstacles;
  }

  /**
   * Returns the members of which one must be edited to meet a proposition, or null if it is met.
   */
  private @Nullable Set<MemberNode> culprits(Barrier barrier, Proposition proposition) {
    if (!(proposition instanceof Proposition.Junction junction)) {
      return culpritsOfAtom(barrier, (Proposition.Atom) proposition);
    }
    Set<MemberNode> found = junction.all() ? null : new LinkedHashSet<>();
    for (Proposition part : junction.parts()) {
      Set<MemberNode> members = culprits(barrier, part);
      if (junction.all()) {
        found =
            members != null && (found == null || members.size() < found.size()) ? members : found;
      } else if (members == null) {
        return null;
      } else {
        requireNonNull(found).addAll(members);
      }
    }
    return found;
  }

  /** Watching the evaluation also finds what a function reads without declaring it. */
  private @Nullable Set<MemberNode> culpritsOfAtom(Barrier barrier, Proposition.Atom atom) {
    budget.spend(1L + atom.variables().size());
    if (!madeUp.isEmpty() && isLeftToPerson(barrier, atom, edits)) {
      return null;
    }
    Values values = barrier.values(edits);
    Set<MemberNode> read = new LinkedHashSet<>();
    Values watched =
        name -> {
          barrier.object.variable(name).filter(this::isFree).ifPresent(read::add);
          return values.get(name);
        };
    return Answer.of(atom.expr(), watched).is(atom.wanted()) ? null : read;
  }

  private boolean isFree(MemberNode member) {
    return !edits.containsKey(member) && !settled.contains(member) && editable.contains(member);
  }

  private static long drawback(CandidateValues.Use use) {
    return switch (use) {
      case SET -> 0;
      case SET_RELUCTANTLY -> UNUSUAL_VALUE;
      case ASK -> CHOICE;
    };
  }

  private int drawback(MemberNode member) {
    return drawbacks.computeIfAbsent(
        member, m -> (m.isReadOnly() ? LOCKED_CONTROL : 0) + (m.isVisible() ? 0 : HIDDEN_CONTROL));
  }

  private List<CandidateValues.Candidate> candidates(MemberNode member) {
    return candidates.computeIfAbsent(
        member, m -> CandidateValues.forReveal(m, cuts.family(m), asked.get(m), budget));
  }
}
