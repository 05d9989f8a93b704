package dev.shownif.format.katana;

import dev.shownif.text.Position;
import dev.shownif.text.io.NoBreakSpace;
import dev.shownif.text.io.Printable;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Warns of a no-break space that changes what a hint means. In a label or in help it is at home.
 */
final class NoBreakHints {
  /** Where a limit or a condition has one, the warning that it is ignored names it. */
  private static final Set<String> SETTINGS =
      Set.of(
          "widget",
          "readOnly",
          "editable",
          "page",
          "open",
          "closed",
          "arraySize",
          "isDynamicArray",
          "size",
          "tupleSize");

  private NoBreakHints() {}

  /** Checks a parameter: its name, its hints, and the values among which a user chooses. */
  static void check(Parameter parameter, List<Hints.Entry> choices, ShaderOutline outline) {
    String owner = parameter.name();
    Hints hints = parameter.hints();
    check(owner, hints, outline);
    warn("the name", "a parameter", owner, parameter::position, outline);
    for (Hints.Entry choice : choices) {
      warn("an option", Printable.quote(owner), choice.value(), place(hints, "options"), outline);
    }
    if (!choices.isEmpty() && parameter.defaultValue() instanceof String text) {
      warn("the default", Printable.quote(owner), text, parameter::position, outline);
    }
  }

  /** Checks the hints of a parameter or a page. */
  static void check(String owner, Hints hints, ShaderOutline outline) {
    String quoted = Printable.quote(owner);
    hints
        .flattened()
        .forEach(
            (name, text) -> {
              warn("the name of a hint", quoted, name, place(hints, name), outline);
              if (SETTINGS.contains(name)) {
                warn("the " + name, quoted, text, place(hints, name), outline);
              }
            });
  }

  private static Supplier<Position> place(Hints hints, String name) {
    return () -> hints.position(name).orElseThrow();
  }

  private static void warn(
      String what, String owner, String text, Supplier<Position> place, ShaderOutline outline) {
    NoBreakSpace.in(what + " of " + owner, text)
        .ifPresent(problem -> outline.warn(place.get(), problem));
  }
}
