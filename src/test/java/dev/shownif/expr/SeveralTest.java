package dev.shownif.expr;

import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SeveralTest {
  @Test
  void aNullIsRefusedWithItsIndex() {
    assertThatNullPointerException()
        .isThrownBy(() -> Several.of("a", null))
        .withMessage("several values cannot include null, but the one at index 1 is");
    assertThatNullPointerException()
        .isThrownBy(() -> new Several(Arrays.asList(null, "b")))
        .withMessageContaining("index 0");
  }
}
