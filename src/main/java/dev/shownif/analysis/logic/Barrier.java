package dev.shownif.analysis.logic;

import dev.shownif.expr.Expr;
import dev.shownif.expr.Precision;
import dev.shownif.expr.Values;
import dev.shownif.expr.eval.Answer;
import dev.shownif.expr.wide.Folding;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.model.view.Meanings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A flag or condition that can hide or lock a value. It can be asked about values that its object
 * does not hold.
 */
public final class Barrier {
  public final ObjectNode object;
  public final ConditionSite site;

  /** The member that carries this, or that lies in the group that does. */
  public final MemberNode member;

  private final Meanings meanings;
  private final Expr expr;
  private final Proposition proposition;

  private Barrier(MemberNode member, ConditionSite site) {
    this.object = member.parent();
    this.site = site;
    this.member = member;
    this.meanings = object.workspace().loader().meanings();
    // A malformed condition is ignored, so it locks nothing.
    this.expr =
        site.locks() && site.condition().problem().isPresent()
            ? new Expr.Constant(false)
            : meanings.bind(object, site.condition()).typed(this::precision);
    this.proposition = proposition(object, site.locks() ? Expr.not(expr) : expr);
  }

  /** Returns all that can hide a value: on it, on its groups, and likewise on what holds it. */
  public static List<Barrier> of(ValueNode value) {
    List<Barrier> barriers = new ArrayList<>();
    Set<MemberNode> seen = new HashSet<>();
    addUpFrom(value, seen, barriers);
    if (value.workspace().hidesReaders()) {
      for (int i = 0; i < barriers.size(); i++) {
        Barrier barrier = barriers.get(i);
        for (String name : barrier.expr.variables()) {
          barrier.object.variable(name).ifPresent(read -> addUpFrom(read, seen, barriers));
        }
      }
    }
    return barriers;
  }

  /** Returns the conditions that can lock a value: on it, its groups, and what holds it. */
  public static List<Barrier> locking(ValueNode value) {
    List<Barrier> barriers = new ArrayList<>();
    for (MemberNode member : membersUpFrom(value)) {
      add(member, ConditionSite::locking, ConditionSite.locking(member.property()), barriers);
    }
    return barriers;
  }

  /** Returns all that can keep a person from editing a value: what hides it, and what locks it. */
  public static List<Barrier> hidingOrLocking(ValueNode value) {
    return Stream.concat(of(value).stream(), locking(value).stream()).toList();
  }

  /** Tells whether a condition that can hide or lock a value reads a control. */
  public static boolean governs(MemberNode control, ValueNode value) {
    return hidingOrLocking(value).stream()
        .anyMatch(barrier -> !barrier.variablesFor(control).isEmpty());
  }

  /** Tells whether a condition anywhere in a control's tree reads it. */
  public static boolean governsAny(MemberNode control) {
    return control.root().descendants().stream().anyMatch(value -> governs(control, value));
  }

  /** Returns a value if it is a member, and the members that hold it, innermost first. */
  public static List<MemberNode> membersUpFrom(ValueNode value) {
    List<MemberNode> members = new ArrayList<>();
    for (ValueNode at = value; at != null; at = at.parent().holder().orElse(null)) {
      if (at instanceof MemberNode member) {
        members.add(member);
      }
    }
    return members;
  }

  private static void addUpFrom(ValueNode value, Set<MemberNode> seen, List<Barrier> barriers) {
    for (MemberNode member : membersUpFrom(value)) {
      if (seen.add(member)) {
        add(member, ConditionSite::showing, ConditionSite.showing(member.property()), barriers);
      }
    }
  }

  private static void add(
      MemberNode member,
      Function<DisplayGroup, ConditionSite> ofGroup,
      ConditionSite own,
      List<Barrier> barriers) {
    Stream.concat(
            member.parent().schema().groupsAround(own.around()).stream().map(ofGroup),
            Stream.of(own))
        .filter(site -> site.flagged() || !site.condition().isAbsent())
        .forEach(site -> barriers.add(new Barrier(member, site)));
  }

  /**
   * Returns a condition without its tests of bookkeeping: unlisted members of no particular type
   * that still hold their defaults. Those mean nothing to the person who reads about it.
   */
  public static Proposition proposition(ObjectNode object, Expr expr) {
    return Proposition.of(expr, true)
        .map(
            atom ->
                !atom.variables().isEmpty()
                        && atom.variables().stream().allMatch(name -> isBookkeeping(object, name))
                        && !atom.isOpaque()
                    ? Proposition.constant(atom.isMet(name -> present(object, name)))
                    : atom);
  }

  private static boolean isBookkeeping(ObjectNode object, String name) {
    return object
        .variable(name)
        .filter(member -> member.property().unlisted() && member.type().kind() == Type.Kind.OTHER)
        .filter(
            member ->
                member.get() instanceof String text
                    && text.equals(member.property().defaultValue()))
        .isPresent();
  }

  private static @Nullable Object present(ObjectNode object, String name) {
    return object.variable(name).map(MemberNode::get).orElse(null);
  }

  private Precision precision(String name) {
    return object.variable(name).map(read -> read.type().precision()).orElse(Precision.DOUBLE);
  }

  /** Returns the names by which the condition reads a member. */
  public List<String> variablesFor(MemberNode control) {
    return expr.variables().stream()
        .filter(name -> object.variable(name).orElse(null) == control)
        .toList();
  }

  /** Returns what must be met for this to be open. */
  public Proposition proposition() {
    return proposition;
  }

  /** Returns the variables as they would be after some edits. */
  public Values values(Map<MemberNode, Object> edits) {
    return name -> {
      MemberNode read = object.variable(name).orElse(null);
      if (read != null && edits.containsKey(read)) {
        return edits.get(read);
      }
      return site.condition().isWide()
          ? meanings.read(object, name)
          : read == null ? null : read.get();
    };
  }

  /** Tells whether a part of a condition is met after some edits. */
  public boolean meets(Proposition part, Map<MemberNode, Object> edits) {
    return part.holdsIf(atom -> Answer.of(atom.expr(), values(edits)).is(atom.wanted()));
  }

  /** Tells whether a name stands for nothing. */
  public boolean isUnknown(String name) {
    return isUnknown(object, site, name);
  }

  public static boolean isUnknown(ObjectNode object, ConditionSite site, String name) {
    return object.variable(name).isEmpty()
        && !(site.condition().isWide()
            && object.workspace().loader().meanings().isKnown(object, name));
  }

  /** Returns what the condition answers, or what is wrong if a function fails. */
  public Answer ask(Map<MemberNode, Object> edits) {
    Values values = values(edits);
    Answer answer = Answer.of(expr, values);
    if (edits.isEmpty() || !answer.is(!site.locks()) || !site.condition().isWide()) {
      return answer;
    }
    Proposition sure =
        proposition.map(
            atom ->
                Proposition.constant(
                    !mayBeMoved(atom, edits.keySet())
                        && Answer.of(atom.expr(), values).is(atom.wanted())));
    return sure.is(true)
        ? answer
        : new Answer(false, "what a method answers after the edits is unknown");
  }

  /** Tells whether edits may change an atom through the program's code, which cannot be tried. */
  private boolean mayBeMoved(Proposition.Atom atom, Set<MemberNode> edited) {
    for (String name : Folding.fold(atom.expr()).variables()) {
      ContainerNode basis = meanings.restsOn(object, name);
      if (basis != null && edited.stream().anyMatch(member -> liesIn(member, basis))) {
        return true;
      }
    }
    return false;
  }

  private static boolean liesIn(ValueNode value, ContainerNode container) {
    ValueNode at = value;
    while (at != null && at.parent() != container) {
      at = at.parent().holder().orElse(null);
    }
    return at != null;
  }

  /**
   * Tells whether this would leave its carrier alone. A condition that fails hides and locks
   * nothing.
   */
  public boolean isOpen(Map<MemberNode, Object> edits) {
    return !site.flagged() && !ask(edits).is(site.locks());
  }
}
