package dev.shownif.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeTest {
  private static final Map<String, Type> TYPES =
      ImmutableMap.<String, Type>builder()
          .put("bool", Type.BOOL)
          .put("int", Type.INT)
          .put("uchar", Type.integer("uchar", 8, false))
          .put("uint64", Type.integer("uint64", 64, false))
          .put("half", Type.HALF)
          .put("float", Type.FLOAT)
          .put("double", Type.DOUBLE)
          .put("string", Type.STRING)
          .put("asset", Type.ASSET)
          .put("color", Type.COLOR)
          .put("colors", Type.COLOR.array())
          .put("strings", Type.STRING.array())
          .put("several", Type.BOOL.orSeveral())
          .put("enum", Type.of(TimeUnit.class))
          .put("any", Type.ANY)
          .buildOrThrow();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      bool;    1;                     true
      bool;    False;                 false
      int;     +3.0;                  3
      int;     "7";                   7
      int;     None;                  None
      uint64;  18446744073709551615;  18446744073709551615
      half;    0.1;                   0.099975586
      float;   .1;                    0.1
      double;  -inf;                  -inf
      double;  1e20;                  1e20
      string;  key light;             "key light"
      string;  None;                  "None"
      string;  [a];                   "[a]"
      string;  "a\\n\\u001b\\"";      "a\\n\\u001b\\""
      asset;   @a b.png@;             "a b.png"
      color;   (1, 0, .5);            (1, 0, 0.5)
      color;   1 0 0;                 (1, 0, 0)
      colors;  [(1,0,0), [0,1,0],];   [(1, 0, 0), (0, 1, 0)]
      strings; ["a b", c];            ["a b", "c"]
      several; [true, false];         [true, false]
      enum;    DAYS;                  DAYS
      any;     area;                  "area"
      any;     (1, "a");              [1, "a"]
      """)
  void readsWhatPeopleTypeAndPrintsWhatReadsBack(String name, String typed, String printed) {
    Type type = TYPES.get(name);
    Object value = type.parse(typed);
    assertThat(type.format(value)).isEqualTo(printed);
    assertThat(type.parse(printed)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      bool;   2;            true or false
      int;    1.5;          a whole number
      int;    true;         a whole number
      int;    3000000000;   out of range
      uchar;  -1;           out of range
      float;  1e39;         out of range
      double; 1e999;        out of range
      double; 0,5;          decimal point
      color;  0,5 0,5 0,5;  decimal comma
      color;  (1, 0);       3 values
      color;  (1, 0, 0;     closing ')'
      string; "a;           closing quote
      string; "a" b;        after the value
      string; "C:\\x";      no escape
      enum;   DAY;          did you mean 'DAYS'
      """)
  void refusesWhatDoesNotFitAndNamesTheCause(String name, String typed, String cause) {
    assertThatThrownBy(() -> TYPES.get(name).parse(typed))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aBaseAndADefaultAreFittedAsAnEditIs() {
    Schema lamp = Schema.of("Lamp", Property.of("watts", Type.DOUBLE).defaultValue(40));
    Workspace workspace = new Workspace();
    ObjectNode desk = workspace.create(lamp, "desk", Map.of("watts", 60));
    assertThat(List.of(workspace.create(lamp).get("watts"), desk.get("watts")))
        .containsExactly(40.0, 60.0);
    assertThatThrownBy(() -> desk.member("watts").setBase("many"))
        .hasMessageContaining("'watts': expected double");
    assertThatThrownBy(() -> workspace.create(lamp, "desk", Map.of("wats", 1)))
        .hasMessage("'desk' has no property 'wats'; did you mean 'watts'?");
  }

  @Test
  void aWholeNumberIsKeptExactlyOrRefused() {
    long odd = 9_007_199_254_740_993L;
    for (Object given :
        List.of(new BigDecimal(odd), new AtomicLong(odd), new BigDecimal(odd + ".00"))) {
      assertThat(Type.LONG.accept(given)).isEqualTo(odd);
    }
    assertThat(Type.of(BigInteger.class).accept(odd)).isEqualTo(BigInteger.valueOf(odd));
    assertThat(Type.LONG.parse(odd + ".0")).isEqualTo(odd);
    assertThat(Type.LONG.accept(new BigDecimal(Long.MAX_VALUE))).isEqualTo(Long.MAX_VALUE);
    for (String text :
        List.of("9007199254740992.5", "1.0000000000000000001", "1e-999999999", "1e999999999")) {
      assertThatThrownBy(() -> Type.LONG.accept(new BigDecimal(text)))
          .isInstanceOf(IllegalArgumentException.class);
      assertThatThrownBy(() -> Type.LONG.parse(text)).isInstanceOf(IllegalArgumentException.class);
    }
  }
}
