package dev.shownif.format.usd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Examples;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  @Test
  void aSchemaGivesItsPrimsLiveConditions() throws Exception {
    assertThat(Examples.run("SchemaConditions"))
        .containsExactly(
            "Key shows [on, power, shape, beam:angle, gel:front:tint]",
            "flicker:rate shown: false",
            "flicker:rate shown: true");
  }

  @Test
  void scrubbingAShotTellsOnlyWhatFlips() throws Exception {
    assertThat(Examples.run("Scrubbing"))
        .containsExactly(
            "frame 10: /Hall/Near shows [flame:height]",
            "frame 21: /Hall/Near shows [sparks]",
            "frame 30: /Hall/Far shows [flame:height]",
            "frame 41: /Hall/Far shows [sparks]");
  }
}
