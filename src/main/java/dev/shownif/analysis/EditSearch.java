package dev.shownif.analysis;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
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
  private static final long EDIT = 1L << 32;

  private static final int UNUSUAL_VALUE = 4;
  private static final int LOCKED_CONTROL = 2;
  private static final int HIDDEN_CONTROL = 1;

  private final List<Barrier> barriers;
  private final Budget budget = new Budget();
  private final Cuts<Object> cuts = new Cuts<>();
  private final Map<MemberNode, List<Picks.Pick>> picks = new HashMap<>();
  private final Map<MemberNode, Integer> drawbacks = new HashMap<>();
  private final Map<MemberNode, Object> edits = new LinkedHashMap<>();

  /** The members whose every value an earlier branch has tried. */
  private final Set<MemberNode> settled = new HashSet<>();

  private @Nullable Map<MemberNode, Object> best;
  private long bestCost = Long.MAX_VALUE;

  private EditSearch(List<Barrier> barriers) {
    this.barriers = barriers;
    for (Barrier barrier : barriers) {
      for (Proposition.Atom atom : barrier.proposition().atoms()) {
        cuts.add(atom, name -> barrier.object.variable(name).<Object>map(m -> m).orElse(name));
      }
    }
  }

  static Optional<Map<MemberNode, Object>> opening(List<Barrier> barriers) {
    if (barriers.stream().anyMatch(barrier -> barrier.site.flagged())) {
      return Optional.empty();
    }
    EditSearch search = new EditSearch(barriers);
    try {
      search.search(0);
    } catch (Budget.Spent unfinished) {
      // The best so far works, though there may be fewer.
    }
    return Optional.ofNullable(search.best).filter(edits -> !edits.isEmpty());
  }

  private void search(long cost) {
    List<Set<MemberNode>> obstacles = obstacles();
    if (obstacles.isEmpty()) {
      best = new LinkedHashMap<>(edits);
      bestCost = cost;
      return;
    }
    obstacles.sort(Comparator.comparingInt(Set::size));
    long least = cost + leastCost(obstacles);
    List<MemberNode> members = new ArrayList<>(obstacles.get(0));
    members.sort(Comparator.comparingInt(this::drawback));
    for (int i = 0; i < members.size() && least < bestCost; i++) {
      MemberNode member = members.get(i);
      for (Picks.Pick pick : picks(member)) {
        long next = cost + EDIT + drawback(member) + (pick.usual() ? 0 : UNUSUAL_VALUE);
        if (Math.max(least, next) < bestCost && !pick.value().equals(member.get())) {
          edits.put(member, pick.value());
          search(next);
          edits.remove(member);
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
    for (Barrier barrier : barriers) {
      budget.spend(1);
      int before = obstacles.size();
      for (Proposition part : barrier.proposition().conjuncts()) {
        Optional.ofNullable(culprits(barrier, part)).ifPresent(obstacles::add);
      }
      if (barrier.ask(edits).failure() != null) {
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
    if (edits.containsKey(member) || settled.contains(member)) {
      return false;
    }
    // A Java member that is read-only may have no setter.
    boolean fixed = member.parent().instance().isPresent() && member.isReadOnly();
    return !fixed && !member.property().unlisted() && member.target().isEmpty();
  }

  private int drawback(MemberNode member) {
    return drawbacks.computeIfAbsent(
        member, m -> (m.isReadOnly() ? LOCKED_CONTROL : 0) + (m.isVisible() ? 0 : HIDDEN_CONTROL));
  }

  private List<Picks.Pick> picks(MemberNode member) {
    return picks.computeIfAbsent(
        member,
        m -> {
          Cuts.Family<Object> family = cuts.family(m);
          List<Object> others = new ArrayList<>();
          for (MemberNode other : Iterables.filter(family.variables, MemberNode.class)) {
            others.add(Terms.plain(other.get()));
          }
          return Picks.of(m.property(), m.get(), family, others, budget);
        });
  }
}
