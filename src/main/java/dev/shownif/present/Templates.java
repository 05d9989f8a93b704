package dev.shownif.present;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Chooses how to draw each part of a row. It belongs to the view's thread.
 *
 * @param <V> the toolkit's kind of view
 */
public final class Templates<V> {
  private record Use(Row row, Template<?> template) {}

  private final List<Template<V>> templates = new ArrayList<>();
  private final Set<Use> drawing = new HashSet<>();

  /** Makes an empty set. */
  public Templates() {}

  /**
   * Adds a template.
   *
   * @throws IllegalArgumentException if its part has one of that name
   */
  public void add(Template<V> template) {
    checkArgument(
        templates.stream()
            .noneMatch(old -> old.part() == template.part() && old.name().equals(template.name())),
        "there is already a template '%s'",
        template.name());
    templates.add(template);
  }

  /** Returns the matching template that no other goes before. */
  public Optional<Template<V>> choose(Template.Part part, Row row) {
    List<Template<V>> matching =
        templates.stream()
            .filter(each -> each.part() == part && !drawing.contains(new Use(row, each)))
            .filter(each -> each.matches().test(row))
            .toList();
    // Names can make a circle in which each is beaten; the ranks alone then decide.
    return matching.stream()
        .filter(each -> matching.stream().noneMatch(other -> other.precedes(each)))
        .findFirst()
        .or(() -> matching.stream().min(Comparator.comparing(Template::rank)));
  }

  /**
   * Returns the view that the chosen template makes. A template that asks again for the same row
   * gets the next best one, which it can then decorate.
   */
  public Optional<V> render(Template.Part part, Row row) {
    return choose(part, row).map(template -> render(template, row));
  }

  private V render(Template<V> template, Row row) {
    Use use = new Use(row, template);
    drawing.add(use);
    try {
      return template.view().apply(row);
    } finally {
      drawing.remove(use);
    }
  }
}
