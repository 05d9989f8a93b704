package dev.shownif.present.view;

import static java.util.stream.Collectors.joining;

import dev.shownif.analysis.logic.Requirement;
import dev.shownif.model.MemberNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line of text, some parts of which lead to a control. */
public record Sentence(List<Part> parts) {
  /** Some words, and the control that they name, if they do. */
  public record Part(String text, @Nullable MemberNode control) {}

  private static final int MOST_CLAUSES = 3;

  static Sentence of(String text) {
    return new Sentence(List.of(new Part(text, null)));
  }

  /** Returns an opening, and after it what is asked of each control. */
  static Sentence of(String opening, Requirement requirement) {
    Writer writer = new Writer();
    writer.add(opening + " ");
    writer.write(requirement, true);
    if (writer.clauses > MOST_CLAUSES) {
      writer.add(" (and " + Wording.count(writer.clauses - MOST_CLAUSES, "more test") + ")");
    }
    return new Sentence(List.copyOf(writer.parts));
  }

  /** Returns the words alone. */
  public String text() {
    return parts.stream().map(Part::text).collect(joining());
  }

  private static final class Writer {
    final List<Part> parts = new ArrayList<>();
    int clauses;

    void add(String text) {
      parts.add(new Part(text, null));
    }

    void write(Requirement requirement, boolean outermost) {
      if (requirement instanceof Requirement.Joined joined) {
        write(joined, outermost);
      } else if (clauses++ < MOST_CLAUSES) {
        Requirement.Asked asked = (Requirement.Asked) requirement;
        MemberNode control = asked.control();
        boolean hasRow =
            control != null && !control.property().unlisted() && !control.property().hidden();
        parts.add(new Part(asked.name(), hasRow ? control : null));
        add((asked.name().isEmpty() ? "" : ": ") + asked.asked());
      }
    }

    private void write(Requirement.Joined joined, boolean outermost) {
      boolean bracketed = !outermost && clauses < MOST_CLAUSES;
      String before = bracketed ? "(" : "";
      for (Requirement part : joined.parts()) {
        if (clauses < MOST_CLAUSES) {
          add(before);
        }
        write(part, false);
        before = joined.all() ? ", and " : ", or ";
      }
      if (bracketed) {
        add(")");
      }
    }
  }
}
