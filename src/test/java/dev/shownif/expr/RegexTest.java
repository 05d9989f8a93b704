package dev.shownif.expr;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.expr.eval.Regex;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RegexTest {
  static Stream<String> runaways() {
    return Stream.of(
        "(.*a){30}b",
        "(|)".repeat(60) + "\\z\\A",
        "^?".repeat(60) + "\\z\\A",
        "{2000000000}".repeat(99) + "b");
  }

  @ParameterizedTest
  @MethodSource("runaways")
  void aRunawayEndsAtItsBudget(String pattern) {
    assertThatThrownBy(() -> Regex.occurs(pattern, "a".repeat(60))).hasMessageContaining("budget");
  }

  @Test
  void aGroupRepeatedPastTheStackFailsLikeAnyFunction() {
    assertThatThrownBy(() -> Regex.occurs("^(a|b)*$", "ab".repeat(500_000)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void countingStepsChangesNoAnswer() {
    String[] parts = {
      "a", "b", "(", ")", "(?:", "(?i)", "(?<=", "(?!", "|", "*", "+", "?", "{2}", "^", "$", "[",
      "]", "[^", "\\)", "\\b", "\\1", "\\Q", "\\E", ".", "\\p{L}", "\\\\", ":", "="
    };
    Random random = new Random(5);
    int compared = 0;
    for (int round = 0; round < 20_000; round++) {
      String pattern =
          random
              .ints(1 + random.nextInt(6), 0, parts.length)
              .mapToObj(i -> parts[i])
              .collect(joining());
      Pattern plain;
      try {
        plain = Pattern.compile(pattern);
      } catch (IllegalArgumentException e) {
        continue;
      }
      for (String text : List.of("", "ab", "aa b", "(?=)", "A]^|", "=", "b\\$")) {
        assertThat(Regex.occurs(pattern, text))
            .as("%s in %s", pattern, text)
            .isEqualTo(plain.matcher(text).find());
      }
      compared++;
    }
    assertThat(compared).isGreaterThan(3000);
  }
}
