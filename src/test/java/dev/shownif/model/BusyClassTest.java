package dev.shownif.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The getters of a class that is edited often are joined. They must still miss nothing. */
class BusyClassTest {
  enum Unit {
    MM,
    INCH
  }

  static class Gauge {
    int count;
    long serial;
    float gain;
    double offset;
    boolean armed;
    char mark = 'a';
    Integer limit;
    String label;
    Unit unit;
    private int ticks;
    private Runnable onTick = () -> {};

    int getTicks() {
      return ticks;
    }

    void setTicks(int value) {
      ticks = value;
      onTick.run();
    }

    int getAverage() {
      return 100 / (count + 1);
    }
  }

  static Stream<Arguments> effects() {
    return Stream.of(
        effect("count", 2, gauge -> gauge.count = 2),
        effect("serial", 1L << 40, gauge -> gauge.serial = 1L << 40),
        effect("gain", Float.NaN, gauge -> gauge.gain = Float.NaN),
        effect("offset", -0.0, gauge -> gauge.offset = -0.0),
        effect("armed", true, gauge -> gauge.armed = true),
        effect("mark", 'b', gauge -> gauge.mark = 'b'),
        effect("limit", 0, gauge -> gauge.limit = 0),
        effect("label", "", gauge -> gauge.label = ""),
        effect("unit", Unit.INCH, gauge -> gauge.unit = Unit.INCH),
        effect("average", null, gauge -> gauge.count = -1));
  }

  private static Arguments effect(String member, Object value, Consumer<Gauge> effect) {
    return Arguments.of(member, value, effect);
  }

  @ParameterizedTest
  @MethodSource("effects")
  void aSettersEffectIsSeenAfterManyEdits(String member, Object value, Consumer<Gauge> effect) {
    Gauge gauge = new Gauge();
    ObjectNode node = new Workspace().wrap(gauge);
    IntStream.range(0, 300).forEach(i -> node.set("ticks", i));

    gauge.onTick = () -> effect.accept(gauge);
    node.set("ticks", -1);

    assertThat(node.get(member)).isEqualTo(value);
  }
}
