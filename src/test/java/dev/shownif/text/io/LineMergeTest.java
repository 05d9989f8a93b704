package dev.shownif.text.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LineMergeTest {
  @Test
  void changesOfDifferentLinesAreBothKept() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      StringBuilder[] texts =
          Stream.generate(StringBuilder::new).limit(4).toArray(StringBuilder[]::new);
      for (int block = 0; block < 12; block++) {
        String old = "key" + block + ": 0\n";
        String changed =
            List.of("", "key" + block + ": 1\n", old + "more" + block + ": 0\n")
                .get(random.nextInt(3));
        int who = random.nextInt(4);
        // The ancestor, ours, theirs and both.
        for (int text = 0; text < 4; text++) {
          texts[text]
              .append("Id: " + block + "\n")
              .append(text > 0 && who > 0 && (text & who) != 0 ? changed : old)
              .append("End: true\n");
        }
      }
      assertThat(
              LineMerge.of(
                  texts[0].toString(), texts[1].toString(), Source.of("f", texts[2].toString())))
          .as("seed %s", seed)
          .isEqualTo(texts[3].toString());
    }
  }

  @Test
  void theResultHasTheFilesLineEnds() {
    assertThat(LineMerge.of("a: 1\nb: 1\n", "a: 2\nb: 1\n", Source.of("f", "a: 3\r\nb: 3")))
        .isEqualTo("a: 2\r\nb: 3");
  }

  @Test
  void anEditDoesNotLandInAnotherObjectThatLooksTheSame() {
    String old = "Parts:\n  - Entity:\n      Id: a\n      Size: 1\n";
    assertThatThrownBy(
            () ->
                LineMerge.of(
                    old, old.replace("1", "2"), Source.of("f", old.replace("Id: a", "Id: b"))))
        .hasMessageContaining("both changed it at 'Id: a'");
  }
}
