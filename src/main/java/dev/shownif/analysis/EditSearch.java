package dev.shownif.analysis;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.collect.Table;
import dev.shownif.analysis.logic.Barrier;
import dev.shownif.analysis.logic.Proposition;
import dev.shownif.analysis.logic.Terms;
import dev.shownif.expr.Expr;
import dev.shownif.expr.Operator;
import dev.shownif.expr.Several;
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
import java.util.function.Predicate;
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

  private static final int FURTHER_CONFIGURATION = 8;
  private static final int UNUSUAL_VALUE = 4;
  private static final int LOCKED_CONTROL = 2;
  private static final int HIDDEN_CONTROL = 1;

  /**
   * Values with which the barriers are open.
   *
   * @param madeUp the members whose values only stand in for a person's choice
   * @param access for some of those, the barriers before their controls, which are open too
   */
  record Solution(
      Map<MemberNode, Object> values,
      Set<MemberNode> madeUp,
      Map<MemberNode, List<Barrier>> access) {}

  private final List<Barrier> barriers;

  /** What must be open as well if a member is left to a person, who has to reach its control. */
  private final Map<MemberNode, List<Barrier>> access;

  private final Budget budget;
  private final EditableMembers editable;
  private final Cuts<Object> cuts = new Cuts<>();
  private final SetMultimap<MemberNode, Object> asked = LinkedHashMultimap.create();
  private final Map<MemberNode, SetMultimap<MemberNode, Object>> askedForAccess = new HashMap<>();
  private final Table<MemberNode, Set<Object>, List<CandidateValues.Candidate>> candidates =
      HashBasedTable.create();
  private final Map<MemberNode, Integer> drawbacks = new HashMap<>();
  private final Map<MemberNode, Object> edits = new LinkedHashMap<>();
  private final Set<MemberNode> madeUp = new HashSet<>();

  /** The members whose every value an earlier branch has tried. */
  private final Set<MemberNode> settled = new HashSet<>();

  private @Nullable Solution best;
  private long bestCost = Long.MAX_VALUE;
  private boolean anyWillDo;

  private EditSearch(
      List<Barrier> barriers,
      Map<MemberNode, List<Barrier>> access,
      EditableMembers editable,
      Budget budget) {
    this.barriers = barriers;
    this.access = access;
    this.editable = editable;
    this.budget = budget;
    note(barriers, asked);
    access.forEach(
        (member, before) ->
            note(before, askedForAccess.computeIfAbsent(member, m -> LinkedHashMultimap.create())));
  }

  private void note(List<Barrier> some, SetMultimap<MemberNode, Object> asked) {
    for (Barrier barrier : some) {
      for (Proposition.Atom atom : barrier.proposition().atoms()) {
        cuts.add(atom, name -> barrier.object.variable(name).<Object>map(m -> m).orElse(name));
        noteWhatIsAsked(barrier, atom, asked);
      }
    }
  }

  /** Only a wanted equality asks for a value. A suffix or a pattern is but a part of one. */
  private static void noteWhatIsAsked(
      Barrier barrier, Proposition.Atom atom, SetMultimap<MemberNode, Object> asked) {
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

  /**
   * Returns the best way to open some barriers. Where it leaves a choice in a control that is
   * hidden or locked, the search is repeated with that control's barriers. If they cannot be open
   * as well, the choice stays without them.
   */
  static Optional<Solution> opening(List<Barrier> barriers) {
    if (isFlagged(barriers)) {
      return Optional.empty();
    }
    EditableMembers editable = new EditableMembers();
    Budget budget = new Budget();
    Map<MemberNode, List<Barrier>> access = new LinkedHashMap<>();
    Solution found = new EditSearch(barriers, access, editable, budget).cheapest();
    while (found != null) {
      MemberNode control = outOfReach(found, access.keySet());
      if (control == null) {
        break;
      }
      access.put(control, Barrier.hidingOrLocking(control));
      Solution reaching = new EditSearch(barriers, access, editable, budget).cheapest();
      if (reaching == null) {
        access.put(control, List.of());
      } else {
        found = reaching;
      }
    }
    return Optional.ofNullable(found).filter(solution -> !solution.values.isEmpty());
  }

  private static @Nullable MemberNode outOfReach(Solution found, Set<MemberNode> tried) {
    for (MemberNode member : found.values.keySet()) {
      if (found.madeUp.contains(member) && !tried.contains(member)) {
        Map<MemberNode, Object> others = without(member, found.values);
        if (!Barrier.hidingOrLocking(member).stream().allMatch(each -> each.isOpen(others))) {
          return member;
        }
      }
    }
    return null;
  }

  /** A person must reach a control before it has its new value. */
  private static Map<MemberNode, Object> without(MemberNode member, Map<MemberNode, Object> edits) {
    return Maps.filterKeys(edits, other -> other != member);
  }

  private @Nullable Solution cheapest() {
    try {
      search(0);
    } catch (Budget.Spent unfinished) {
      // The best so far works, though there may be fewer.
    }
    return best;
  }

  /** Tells whether any edits open some barriers, or throws {@link Budget.Spent}. */
  static boolean canOpen(List<Barrier> barriers, EditableMembers editable, Budget budget) {
    EditSearch search = new EditSearch(barriers, Map.of(), editable, budget);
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
    List<Set<MemberNode>> obstacles = obstacles(edits);
    if (obstacles.isEmpty()) {
      best =
          new Solution(
              narrowedEdits(),
              Set.copyOf(madeUp),
              new LinkedHashMap<>(Maps.filterKeys(access, madeUp::contains)));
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
        long next = cost + EDIT + drawback(member) + drawback(member, candidate);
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

  /** Returns the edits, less each change of a configuration that they can do without. */
  private Map<MemberNode, Object> narrowedEdits() {
    Map<MemberNode, Object> narrowed = new LinkedHashMap<>(edits);
    for (MemberNode member : Sets.difference(edits.keySet(), madeUp)) {
      Several present = ConfigurationEdits.varying(member.get());
      if (present != null && edits.get(member) instanceof Several edit) {
        Predicate<Several> works =
            value -> {
              narrowed.put(member, value);
              return obstacles(narrowed).isEmpty();
            };
        narrowed.put(
            member,
            new ConfigurationEdits(present, member.property().defaultValue())
                .narrowed(edit, works));
        narrowed.remove(member, present);
      }
    }
    return narrowed;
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
  private List<Set<MemberNode>> obstacles(Map<MemberNode, Object> after) {
    List<Set<MemberNode>> obstacles = new ArrayList<>();
    addObstacles(barriers, after, obstacles);
    access.forEach(
        (member, before) -> {
          if (madeUp.contains(member)) {
            addObstacles(before, without(member, after), obstacles);
          }
        });
    return obstacles;
  }

  private void addObstacles(
      List<Barrier> some, Map<MemberNode, Object> after, List<Set<MemberNode>> obstacles) {
    boolean hasAnything = !madeUp.isEmpty() && after.containsValue(CandidateValues.ANYTHING);
    for (Barrier barrier : some) {
      budget.spend(1);
      int before = obstacles.size();
      for (Proposition part : barrier.proposition().conjuncts()) {
        Optional.ofNullable(culprits(barrier, part, after)).ifPresent(obstacles::add);
      }
      if (!hasAnything && barrier.ask(after).failure() != null) {
        // A failing condition hides nothing, but to make one fail is no way to show something.
        if (barrier.ask(Map.of()).failure() != null) {
          obstacles.subList(before, obstacles.size()).clear();
        } else if (obstacles.size() == before) {
          obstacles.add(Set.of());
        }
      }
    }
  }

  /**
   * Returns the members of which one must be edited to meet a proposition, or null if it is met.
   */
  private @Nullable Set<MemberNode> culprits(
      Barrier barrier, Proposition proposition, Map<MemberNode, Object> after) {
    if (!(proposition instanceof Proposition.Junction junction)) {
      return culpritsOfAtom(barrier, (Proposition.Atom) proposition, after);
    }
    Set<MemberNode> found = junction.all() ? null : new LinkedHashSet<>();
    for (Proposition part : junction.parts()) {
      Set<MemberNode> members = culprits(barrier, part, after);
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
  private @Nullable Set<MemberNode> culpritsOfAtom(
      Barrier barrier, Proposition.Atom atom, Map<MemberNode, Object> after) {
    budget.spend(1L + atom.variables().size());
    if (!madeUp.isEmpty() && isLeftToPerson(barrier, atom, after)) {
      return null;
    }
    Values values = barrier.values(after);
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

  private static long drawback(MemberNode member, CandidateValues.Candidate candidate) {
    long further =
        FURTHER_CONFIGURATION * (ConfigurationEdits.changes(member.get(), candidate.value()) - 1);
    return switch (candidate.use()) {
      case SET -> further;
      case SET_RELUCTANTLY -> further + UNUSUAL_VALUE;
      case ASK -> CHOICE;
    };
  }

  private int drawback(MemberNode member) {
    return drawbacks.computeIfAbsent(
        member, m -> (m.isReadOnly() ? LOCKED_CONTROL : 0) + (m.isVisible() ? 0 : HIDDEN_CONTROL));
  }

  private List<CandidateValues.Candidate> candidates(MemberNode member) {
    Set<Object> wanted = new LinkedHashSet<>(asked.get(member));
    for (MemberNode control : access.keySet()) {
      if (madeUp.contains(control)) {
        wanted.addAll(requireNonNull(askedForAccess.get(control)).get(member));
      }
    }
    return candidates
        .row(member)
        .computeIfAbsent(
            wanted,
            values -> CandidateValues.forReveal(member, cuts.family(member), values, budget));
  }
}
