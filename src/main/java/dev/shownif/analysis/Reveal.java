package dev.shownif.analysis;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Maps;
import dev.shownif.analysis.logic.Barrier;
import dev.shownif.analysis.logic.Phrases;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Property;
import dev.shownif.model.ValueNode;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The fewest edits that show a hidden value, through its groups and holders too.
 *
 * <pre>{@code
 * Reveal.of(light.at("shadowColor")).ifPresent(Reveal::apply);
 * }</pre>
 *
 * <p>It never makes up a value. It sets only an option, a default, a constant that a condition asks
 * for, a number within the limits, or the value of another configuration. Where a person must
 * choose, {@link #plan} says what is asked.
 *
 * <p>Where a property has a value for each configuration, it keeps those that need not change.
 *
 * <p>It changes nothing that is hidden for good, locked for good or {@linkplain Property#unlisted()
 * unlisted}. Among equally few edits, it prefers controls that are visible and editable.
 */
public final class Reveal {
  /**
   * One value to set.
   *
   * @param member where to set it
   * @param value what to set, as the member's type holds it; for a member that varies, the values
   *     of all its configurations
   */
  public record Edit(MemberNode member, Object value) {
    /** Returns {@code path = value}, with the option's label if there is one. */
    @Override
    public String toString() {
      return Phrases.brief(member.path()) + " = " + Phrases.value(member.property(), value);
    }
  }

  /**
   * A value that a person must choose.
   *
   * @param member where to set it
   * @param asked what the conditions ask of it, such as {@code ending in ".exr"}
   */
  public record Need(MemberNode member, String asked) {
    /** Returns {@code path: asked}. */
    @Override
    public String toString() {
      return Phrases.brief(member.path()) + ": " + asked;
    }
  }

  /**
   * A way to show a value: make the edits, and meet the needs.
   *
   * @param edits what can be set without asking, with what shows and unlocks the controls of the
   *     needs
   * @param needs what is left to a person; if nothing is, the edits are those of {@link Reveal#of}
   */
  public record Plan(List<Edit> edits, List<Need> needs) {
    /** Copies the lists. */
    public Plan {
      edits = List.copyOf(edits);
      needs = List.copyOf(needs);
    }
  }

  private final ValueNode target;
  private final List<Edit> edits;

  private Reveal(ValueNode target, List<Edit> edits) {
    this.target = target;
    this.edits = List.copyOf(edits);
  }

  /**
   * Searches for edits, and changes nothing. If the search runs out of steps, it gives the best
   * that it has found.
   *
   * @return empty if the value is shown already, if no edits were found that show it, or if a
   *     person must choose a value
   */
  public static Optional<Reveal> of(ValueNode value) {
    return plan(value)
        .filter(plan -> plan.needs.isEmpty())
        .map(plan -> new Reveal(value, plan.edits));
  }

  /**
   * Searches as {@link #of} does, and also finds ways in which a person must choose a value. It
   * leaves as few choices as it can.
   *
   * @return empty if the value is shown already, or if no way was found to show it
   */
  public static Optional<Plan> plan(ValueNode value) {
    if (value.isVisible()) {
      return Optional.empty();
    }
    List<Barrier> barriers = Barrier.of(value);
    return EditSearch.opening(barriers).map(found -> plan(found, barriers));
  }

  private static Plan plan(EditSearch.Solution found, List<Barrier> barriers) {
    Map<MemberNode, Object> made = new HashMap<>();
    List<Edit> edits =
        inOrder(
            Maps.filterKeys(found.values(), member -> !found.madeUp().contains(member)),
            Barrier::of,
            made);
    List<Edit> choices =
        inOrder(
            Maps.filterKeys(found.values(), found.madeUp()::contains),
            Barrier::hidingOrLocking,
            made);
    return new Plan(
        edits, choices.stream().map(choice -> need(choice.member, found, barriers)).toList());
  }

  private static Need need(MemberNode member, EditSearch.Solution found, List<Barrier> barriers) {
    List<Barrier> asking = new ArrayList<>(barriers);
    Maps.filterKeys(found.access(), other -> other != member).values().forEach(asking::addAll);
    return new Need(member, NeedWords.of(member, asking, found.values()));
  }

  /**
   * Orders edits so that each control is open when its turn comes, as far as that can be done.
   *
   * @param made the edits that come before these, to which these are added
   */
  private static List<Edit> inOrder(
      Map<MemberNode, Object> edits,
      Function<MemberNode, List<Barrier>> barriers,
      Map<MemberNode, Object> made) {
    Map<MemberNode, List<Barrier>> waiting =
        new LinkedHashMap<>(Maps.toMap(edits.keySet(), barriers::apply));
    List<Edit> ordered = new ArrayList<>();
    while (!waiting.isEmpty()) {
      MemberNode next =
          waiting.entrySet().stream()
              .filter(entry -> entry.getValue().stream().allMatch(barrier -> barrier.isOpen(made)))
              .findFirst()
              .orElse(waiting.entrySet().iterator().next())
              .getKey();
      waiting.remove(next);
      Object value = requireNonNull(edits.get(next));
      made.put(next, value);
      ordered.add(new Edit(next, value));
    }
    return ordered;
  }

  /** Returns the edits. One that shows another's control comes before it. */
  public List<Edit> edits() {
    return edits;
  }

  /**
   * Makes the edits as one transaction, and so as one step of undo.
   *
   * @throws IllegalStateException if they do not show the value, because others have changed since
   *     or a setter took something else; nothing changes then
   */
  public void apply() {
    target
        .workspace()
        .transaction(
            () -> {
              edits.forEach(edit -> edit.member.set(edit.value));
              checkState(
                  target.isVisible(),
                  "%s is still hidden after %s",
                  Printable.quote(target.path()),
                  this);
            });
  }

  /** Returns the edits on one line. */
  @Override
  public String toString() {
    return edits.stream().map(Edit::toString).collect(joining(", "));
  }
}
