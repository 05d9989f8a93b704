package dev.shownif.analysis;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Maps;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Property;
import dev.shownif.model.ValueNode;
import dev.shownif.text.io.Printable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The fewest edits that show a hidden value, through its groups and holders too.
 *
 * <pre>{@code
 * Reveal.of(light.at("shadowColor")).ifPresent(Reveal::apply);
 * }</pre>
 *
 * <p>Among equally few, it prefers controls that are visible and editable, and values that an
 * editor offers. It never edits an {@linkplain Property#unlisted() unlisted} member.
 */
public final class Reveal {
  /**
   * One value to set.
   *
   * @param member where to set it
   * @param value what to set, as the member's type holds it
   */
  public record Edit(MemberNode member, Object value) {
    /** Returns {@code path = value}, with the option's label if there is one. */
    @Override
    public String toString() {
      return Phrases.brief(member.path()) + " = " + Phrases.value(member.property(), value);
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
   * @return empty if the value is shown already, or if no edits were found that show it
   */
  public static Optional<Reveal> of(ValueNode value) {
    return value.isVisible()
        ? Optional.empty()
        : EditSearch.opening(Barrier.of(value)).map(edits -> new Reveal(value, inOrder(edits)));
  }

  private static List<Edit> inOrder(Map<MemberNode, Object> edits) {
    Map<MemberNode, List<Barrier>> waiting =
        new LinkedHashMap<>(Maps.toMap(edits.keySet(), Barrier::of));
    Map<MemberNode, Object> made = new LinkedHashMap<>();
    while (!waiting.isEmpty()) {
      MemberNode next =
          waiting.entrySet().stream()
              .filter(entry -> entry.getValue().stream().allMatch(barrier -> barrier.isOpen(made)))
              .findFirst()
              .orElse(waiting.entrySet().iterator().next())
              .getKey();
      waiting.remove(next);
      made.put(next, requireNonNull(edits.get(next)));
    }
    return made.entrySet().stream().map(edit -> new Edit(edit.getKey(), edit.getValue())).toList();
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
