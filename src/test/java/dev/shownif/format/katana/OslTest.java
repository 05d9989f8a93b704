package dev.shownif.format.katana;

import static dev.shownif.format.katana.Shaders.property;
import static dev.shownif.format.katana.Shaders.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.text.InputException;
import io.reactivex.rxjava3.observers.TestObserver;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OslTest {
  private static final String SOURCE =
      """
      #ifndef GRAIN_OSL
      #define GRAIN_OSL
      #include "noise.h"
      #define SQUARE(x) \\
          shader fake(int no = 1) /* it's
          long */ ((x) * (x))
      #if 0
      shader old(int don't = 1) {}
      #endif
      struct Pair { float a; float b; };
      float twice(float x) { return 2 * x; } // shader commented(int no = 1)
      surface grain [[ string label = "Grain", string help = FROM_A_HEADER ]] (
          int mode = 0x2 [[ string widget = "mapper", string options = "Flat:0|" "Rough:2", ]],
          output closure color bsdf = 0,
      #pragma osl nowarn
          float size = -.5 [[ string page = "Look.Fine", float min = -1, string help = "a, ]] \\"é\\" }",
              string conditionalVisOp = "in", string conditionalVisPath = "../../../mode",
              int conditionalVisValue[] = {1, 2} ]],
          color tint = color(0.5),
          float knots[3] = {0, 1, 2},
          float s = u,
      ) { Ci = SQUARE(size) * bsdf; }
      #endif
      """;

  private static final String COMPILED =
      """
      OpenShadingLanguage 1.00
      # a comment
      surface grain\t%meta{string,label,"Grain"}
      param\tint\tmode\t2\t\t%meta{string,widget,"mapper"} %meta{string,options,"Flat:0|Rough:2"}  %read{1,1}
      oparam\tclosure color\tbsdf\t\t\t%read{1,1} %write{0,0}
      param\tfloat\tsize\t-0.5\t\t%meta{string,page,"Look.Fine"} %meta{float,min,-1} \
      %meta{string,help,"a, ]] \\"é\\" }"} %meta{string,conditionalVisOp,"in"} \
      %meta{string,conditionalVisPath,"../../../mode"} %meta{int[2],conditionalVisValue,1,2}
      param\tcolor\ttint\t0.5 0.5 0.5\t\t%read{1,1}
      param\tfloat[3]\tknots\t0 1 2\t\t%read{1,1}
      param\tfloat\ts\t0\t\t%read{1,1} %initexpr
      global\tfloat\tu\t%read{0,0}
      const\tstring\t$const1\t"param"
      code s
      \tassign\t\ts u \t%filename{"grain.osl"} %argrw{"wr"}
      """;

  private Shaders shaders;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    shaders = new Shaders(folder);
  }

  @ParameterizedTest
  @CsvSource({"osl, false", "osl, true", "OSO, false", "OSO, true"})
  void sourceAndCompiledGiveTheSameShader(String extension, boolean untidy) {
    String text = extension.equals("osl") ? SOURCE : COMPILED;
    ObjectNode shader =
        shaders.open(
            "grain." + extension,
            untidy ? "\ufeff\r\n" + text.replace("\n", " \r\n").strip() : text);
    assertThat(shader.schema().properties())
        .map(p -> p + " = " + p.defaultValue())
        .containsExactly(
            "int mode = 2",
            "float size = -0.5",
            "color tint = [0.5, 0.5, 0.5]",
            "float[3] knots = [0.0, 1.0, 2.0]",
            "float s = null");
    assertThat(shader.schema().label()).isEqualTo("Grain");
    assertThat(property(shader, "mode").options())
        .extracting(Option::label)
        .containsExactly("Flat", "Rough");
    Property size = property(shader, "size");
    assertThat(size.group()).isEqualTo("Look:Fine");
    assertThat(size.help()).isEqualTo("a, ]] \"é\" }");
    assertThat(size.limits().min()).isEqualTo(-1);
    TestObserver<Boolean> shown = shader.visibility("size").test();
    shader.set("mode", 0);
    shown.assertValues(true, false);
    assertThat(warnings(shader)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          float p = -(1); -1.0
          float p = (-1); -1.0
          float p = M_PI; 3.1415927
          float p = (float) first; null
          float p = noise(P[0], first); null
          int p = first and not first; null
          vector p = {1, -2, 3}; [1.0, -2.0, 3.0]
          point p = 1; [1.0, 1.0, 1.0]
          color p = color("hsv", 1, 1, 1); null
          color p = color(1) * color(2); [2.0, 2.0, 2.0]
          color p[] = {0, color(1, 2, 3),}; [[0.0, 0.0, 0.0], [1.0, 2.0, 3.0]]
          string p[] = {"a" "b", "c"}; [ab, c]
          float p[] = {}; []
          Pair p = {1, 2}; null
          closure color p = 0; null
          """)
  void onlyAConstantDefaultIsAValue(String declaration, String value) {
    ObjectNode shader =
        shaders.open(
            "a.osl",
            "struct Pair { float a, b; };\nshader a(int first = 1, " + declaration + ") {}");
    assertThat(String.valueOf(shader.get("p"))).isEqualTo(value);
    assertThat(warnings(shader)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          maps\\dusk.hdr; maps\\dusk.hdr
          \\d+\\.\\x41\\8; \\d+\\.\\x41\\8
          a\\\\d\\"; a\\d"
          \\101\\303\\251; Aé
          """)
  void onlyTheEscapesOfTheCompilerLoseTheirBackslash(String written, String value) {
    assertThat(shaders.open("a.osl", "shader a(string s = \"" + written + "\") {}").get("s"))
        .isEqualTo(value);
    String compiled = "OpenShadingLanguage 1.00\nshader a\nparam string s \"" + written + "\"\n";
    assertThat(shaders.open("a.oso", compiled).get("s")).isEqualTo(value);
  }

  @Test
  void commasMayRepeat() {
    ObjectNode shader =
        shaders.open(
            "a.osl", "shader a(int b = 1 [[ int min = 0,, int max = 2,, ]],,, int c = 2,,) {}");
    assertThat(property(shader, "b").limits().max()).isEqualTo(2);
    assertThat(shader.get("c")).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          string p = "b"; Aa:a|Bb:b; [Aa=a, Bb=b]
          string p = "b"; Aa:a|b; [Aa=a, b=b]
          string p = "4:3"; 16:9|4:3; [16:9=16:9, 4:3=4:3]
          int p = 0; Near|Far|; [Near=0, Far=1]
          int p = 0; On|Off; [On=0, Off=1]
          int p = 0; Auto|1|Many:8; [Auto=0, 1=1, Many=8]
          int p = 2; 2|4|8; [2=2, 4=4, 8=8]
          int p = 0; 16:9:0|4:3:1; [16:9=0, 4:3=1]
          string p = ""; lpe:diffuse|lpe:spec; [lpe:diffuse=lpe:diffuse, lpe:spec=lpe:spec]
          string p = "no"; no|lpe:a|lpe:b; [no=no, lpe:a=lpe:a, lpe:b=lpe:b]
          float p = 1; Half:.5|1; [Half=0.5, 1=1.0]
          """)
  void aPopupHasLabelsAndValues(String parameter, String options, String expected) {
    ObjectNode shader =
        shaders.open(
            "a.osl",
            "shader a(%s [[ string widget = \"popup\", string options = \"%s\" ]]) {}"
                .formatted(parameter, options));
    assertThat(
            property(shader, "p").options().stream().map(o -> o.label() + "=" + o.value()).toList())
        .hasToString(expected);
    assertThat(warnings(shader)).isEmpty();
  }

  @Test
  void aPopupInXmlIsSplitOnlyIfEveryItemHasALabel() {
    ObjectNode shader =
        shaders.args(
            """
            <param name='a' type='string' default='none' widget='popup' options='none|lpe:diffuse'/>
            <param name='b' type='string' default='x' widget='popup' options='Ex:x|Why:y'/>
            """);
    assertThat(property(shader, "a").options())
        .map(Option::value)
        .containsExactly("none", "lpe:diffuse");
    assertThat(property(shader, "b").options()).map(Option::value).containsExactly("x", "y");
  }

  @Test
  void aSourceCutInItsParametersIsNeverHalfShown() {
    for (int end = 1; end < SOURCE.indexOf("{ Ci"); end += 3) {
      String cut = SOURCE.substring(0, end);
      assertThatThrownBy(() -> shaders.open("a.osl", cut))
          .as(cut)
          .isInstanceOf(InputException.class);
    }
  }

  @Test
  void deepBracketsAreRefused() {
    assertThatThrownBy(() -> shaders.open("a.osl", "shader a(int a = " + "(".repeat(50_000)))
        .hasMessageContaining("1,000 levels");
  }

  @Test
  void theFieldsOfACompiledStructShareItsCondition() {
    ObjectNode shader =
        shaders.open(
            "a.oso",
            """
            OpenShadingLanguage 1.00
            shader a
            param int on 0
            param struct Pair pair %meta{string,shownIf,"on"} %meta{string,label,"Pair"} %structfields{a,b}
            param float pair.a 1 %mystruct{pair}
            """);
    assertThat(shader.isVisible("pair.a")).isFalse();
    assertThat(property(shader, "pair.a").label()).isEqualTo("pair.a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          shader a; :1:1: error: not compiled OSL
          OpenShadingLanguage 1.00; no shader is declared
          OpenShadingLanguage 1.00|shader a|param int; :3:10: error: expected the parameter's name
          OpenShadingLanguage 1.00|shader a|param int b 0 %meta{string,help,"cut; expected '"'
          """)
  void aBrokenCompiledFileGetsItsPlace(String lines, String message) {
    assertThatThrownBy(() -> shaders.open("a.oso", lines.replace('|', '\n')))
        .hasMessageContaining(message);
  }

  @Test
  void aCompiledFileThatIsCutShortAnywhereIsRefusedOrGetsAWarning() {
    String whole =
        """
        OpenShadingLanguage 1.00
        # Compiled by oslc 1.13
        shader s
        param int a 10 %meta{string,page,"P"} %read{0,0}
        param int b 20
        code ___main___
        """;
    for (int end = 0; end < whole.indexOf("code") + 4; end++) {
      String cut = whole.substring(0, end);
      List<String> complaints;
      try {
        complaints = warnings(shaders.open("s.oso", cut));
      } catch (InputException e) {
        complaints = List.of(e.toString());
      }
      assertThat(complaints).as(cut).isNotEmpty();
    }
    assertThat(warnings(shaders.open("s.oso", whole))).isEmpty();
  }

  @Test
  void anArrayOfAFixedLengthIsFilledUpWithZeros() {
    assertThat(
            List.of(
                shaders.open("s.osl", "shader s(int a[3] = {7}) {}"),
                shaders.open("s.oso", "OpenShadingLanguage 1.00\nshader s\nparam int[3] a 7\n"),
                shaders.args("<param name='a' type='int' arraySize='3' default='7 0'/>")))
        .allSatisfy(shader -> assertThat(shader.member("a").get()).isEqualTo(List.of(7, 0, 0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          int p = 1 + 2 * 3; 7
          int p = 8 - 2 - 1; 5
          int p = (1 + 2) * -(3 + 4); -21
          float p = -7 / 2; -3.0
          float p = 1 / 4.; 0.25
          float p = 2 * M_PI; 6.2831855
          color p = color(1 / 2., 0x10 - 15, 0); [0.5, 1.0, 0.0]
          float p = 1 / 0; 0.0
          int p = 1 << 2 | 1; 5
          int p = 7 % 3; 1
          int p = 1 > 2 ? 3 : ~4; -5
          int p = !0 + (1 && 2); 2
          int p = int(2.7); 2
          int p = (int) -2.7; -2
          int p = 16777216 + 1; 16777217
          int p = 2147483647 + 1; -2147483648
          float p = (float) 7 / 2; 3.5
          float p = float(1) / 4; 0.25
          float p = pow(2, 3) + sqrt(4); 10.0
          string p = OSL_VERSION > 1 ? "new" : "old"; new
          color p = -color(1, 0, 2); [-1.0, 0.0, -2.0]
          color p = color(1, 2, 4) / 2 + (color) 1; [1.5, 2.0, 3.0]
          color p = (color(1, 2, 3)); [1.0, 2.0, 3.0]
          color p = 0 ? color(1, 2, 3) : 4; [4.0, 4.0, 4.0]
          vector p = vector(point(1, 2, 3)); [1.0, 2.0, 3.0]
          float p = (-matrix(2) * 3)[1][1] + matrix(2)[0][1]; -6.0
          matrix p = matrix(2) * matrix(3); null
          point p = point("object", 0, 0, 0); null
          float p = 2 * u; null
          float p = 2 * (1 +); null
          """)
  void arithmeticOnLiteralsIsWorkedOut(String parameter, String value) {
    assertThat(
            String.valueOf(
                shaders.open("s.osl", "shader s(" + parameter + ") {}").member("p").get()))
        .isEqualTo(value);
  }

  @Test
  void aConditionThatReadsAComputedDefaultGetsAWarning() {
    ObjectNode shader =
        shaders.open(
            "s.osl",
            """
            shader s(float at = u, int p = 0 [[ string conditionalVisOp = "equalTo",
              string conditionalVisPath = "../at", string conditionalVisValue = "0" ]]) {}
            """);
    assertThat(warnings(shader))
        .containsExactly(
            "1: a condition of 'p' reads 'at', whose default is not known; it is unset until it gets a value");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          color p = (1, 2, 3); [3.0, 3.0, 3.0]
          float p = (1, 2); 2.0
          color p = color((1, 2, 3)); [3.0, 3.0, 3.0]
          color p = (color) (1, 2, 3); [3.0, 3.0, 3.0]
          color p = color(1, 2, 3) * (0, 0, 2); [2.0, 4.0, 6.0]
          color p[] = {(1, 2, 3)}; [[3.0, 3.0, 3.0]]
          color p = P * (1, 2, 3); null
          """)
  void aListInParenthesesGivesItsLastValueWithAWarning(String parameter, String value) {
    ObjectNode shader = shaders.open("s.osl", "shader s(" + parameter + ") {}");
    assertThat(String.valueOf(shader.get("p"))).isEqualTo(value);
    assertThat(warnings(shader))
        .singleElement()
        .asString()
        .startsWith("1: in the value of 'p', a list in parentheses gives only its last value");
  }

  @Test
  void aDefaultThatDoesNotFitGetsAWarning() {
    ObjectNode shader =
        shaders.open(
            "s.osl", "shader s(float j[2] = {1, 2, 3},\ncolor c = color(1, 2),\nint n = 2.7) {}");
    assertThat(shader.get("j")).isEqualTo(List.of(1f, 2f));
    assertThat(warnings(shader))
        .containsExactly(
            "1: the default of 'j' has 3 elements, but float[2] holds 2; the rest are ignored",
            "2: the default of 'c' is ignored: color takes 3 values, not 2",
            "3: the default of 'n' is ignored: expected int (a whole number), not 2.7");
  }

  @Test
  void optionsThatCannotBeToldApartGetAWarning() {
    ObjectNode shader =
        shaders.open(
            "s.osl",
            "shader s(string p = \"a\" [[ string widget = \"popup\", string options = \"x:a|x:b\" ]]) {}");
    assertThat(property(shader, "p").options()).map(Option::value).containsExactly("a", "b");
    assertThat(warnings(shader)).containsExactly("1: several options of 'p' have the label 'x'");
  }

  @Test
  void oneNumberLimitsAllComponentsOfAColour() {
    ObjectNode shader =
        shaders.open("s.osl", "shader s(color p = 1 [[ color min = 0, color max = color(2) ]]) {}");
    assertThat(property(shader, "p").limits().min()).isZero();
    assertThat(property(shader, "p").limits().max()).isEqualTo(2);
  }

  @Test
  void aSecondShaderGetsAWarning() {
    ObjectNode shader =
        shaders.open("s.osl", "shader a(int p = 1) {\n#warning body\n}\nsurface b(int q = 2) {}");
    assertThat(shader.children()).hasSize(1);
    assertThat(warnings(shader))
        .containsExactly("4: the shader 'b' is ignored, since a file holds only one");
  }
}
