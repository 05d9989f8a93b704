package dev.shownif.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import dev.shownif.expr.Expr;
import dev.shownif.expr.Operator;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds the searches to trying every value, on seeded random conditions. */
@Tag("long")
class BruteForceTest {
  private static final Type TINY = Type.integer("tiny", 2, true);
  private static final List<String> NUMBERS = List.of("flag", "a", "b", "mode");
  private static final List<String> NAMES = List.of("flag", "a", "b", "mode", "word");
  private static final List<List<Object>> STATES =
      Lists.cartesianProduct(
          List.of(false, true),
          List.of(-2, -1, 0, 1),
          List.of(-2, -1, 0, 1),
          List.of(0, 2, 3),
          List.<Object>of("x", "y", "z"));

  private final Random random = new Random(8);

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String condition(int depth) {
    if (depth == 0) {
      return atom();
    }
    String left = "(" + condition(random.nextInt(depth)) + ")";
    String right = "(" + condition(depth - 1) + ")";
    return any(List.of("", "", "!"))
        + left
        + any(List.of(" && ", " && ", " || ", " || ", " != "))
        + right;
  }

  /** Equality with {@code mode} keeps to its options, which the linter would otherwise excuse. */
  private String atom() {
    String operator = " " + any(List.of(Operator.values())).symbol() + " ";
    String small = any(NUMBERS.subList(0, 3));
    return switch (random.nextInt(6)) {
      case 0 -> small;
      case 1 -> small + operator + any(NUMBERS.subList(0, 3));
      case 2 -> "mode" + operator + any(List.of(0, 2, 3));
      case 3 -> "word" + any(List.of(" == ", " != ")) + any(List.of("'x'", "'y'"));
      default -> small + operator + any(List.of("-2", "-1", "0", "0.5", "1", "2"));
    };
  }

  private static ObjectNode form(String group, String own) {
    return Forms.objectOf(
        Schema.of(
                "Form",
                Property.of("flag", Type.BOOL, false),
                Property.of("a", TINY, 0),
                Property.of("b", TINY, 0),
                Property.of("mode", Type.INT, 0).oneOf(0, 2, 3),
                Property.of("word", Type.STRING, "x"),
                Forms.flag("it").shownIf(own).group("G"))
            .with(DisplayGroup.of("G").shownIf(group)));
  }

  private static List<List<Object>> statesMeeting(String condition) {
    Expr expr = Expr.parse(condition);
    return STATES.stream()
        .filter(state -> expr.test(name -> state.get(NAMES.indexOf(name))))
        .toList();
  }

  @Test
  void neverAndAlwaysShownAreExact() {
    Set<String> seen = new HashSet<>();
    for (int trial = 0; trial < 1500; trial++) {
      String group = condition(1);
      String own = condition(3);
      List<String> expected = new ArrayList<>();
      if (statesMeeting(group).isEmpty()) {
        expected.add("G never-shown");
      } else {
        if (statesMeeting(group).size() == STATES.size()) {
          expected.add("G always-shown");
        }
        if (statesMeeting("(" + group + ") && (" + own + ")").isEmpty()) {
          expected.add("it never-shown");
        } else if (statesMeeting(own).size() == STATES.size()) {
          expected.add("it always-shown");
        }
      }
      assertThat(Forms.findings(form(group, own))).as("%s in %s", own, group).isEqualTo(expected);
      seen.addAll(expected);
    }
    assertThat(seen).hasSize(4);
  }

  @Test
  void aRevealHasTheFewestEditsAndWorks() {
    Set<Integer> sizes = new HashSet<>();
    for (int trial = 0; trial < 1500; trial++) {
      String group = condition(2);
      String own = condition(3);
      ObjectNode form = form(group, own);
      // As an option, the third word is no made-up value.
      form.member("word").reauthor(property -> property.oneOf("x", "y", "z"));
      List<Object> start = any(STATES);
      NAMES.forEach(name -> form.set(name, start.get(NAMES.indexOf(name))));
      int fewest =
          statesMeeting("(" + group + ") && (" + own + ")").stream()
              .mapToInt(state -> distance(start, state))
              .min()
              .orElse(0);

      Optional<Reveal> reveal = Reveal.of(form.at("it"));

      assertThat(reveal.map(r -> r.edits().size()).orElse(0))
          .as("%s in %s from %s", own, group, start)
          .isEqualTo(fewest);
      reveal.ifPresent(Reveal::apply);
      assertThat(fewest == 0 || form.isVisible("it")).isTrue();
      sizes.add(fewest);
    }
    assertThat(sizes).contains(0, 1, 2, 3);
  }

  private static int distance(List<Object> from, List<Object> to) {
    return (int)
        IntStream.range(0, from.size()).filter(i -> !from.get(i).equals(to.get(i))).count();
  }
}
