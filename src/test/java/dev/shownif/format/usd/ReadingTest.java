package dev.shownif.format.usd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.AssetPath;
import dev.shownif.model.ObjectNode;
import dev.shownif.text.InputException;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReadingTest {
  @TempDir Path folder;
  private Scenes scenes;

  @BeforeEach
  void useFolder() {
    scenes = new Scenes(folder);
  }

  static Stream<Arguments> values() {
    return Stream.of(
        Arguments.of("bool x = False", false),
        Arguments.of("bool x = 2", true),
        Arguments.of("bool x = \"yes\"", true),
        Arguments.of("int x = 1.7", 1),
        Arguments.of("int x = -2e3", -2000),
        Arguments.of("uint x = 4294967295", 4294967295L),
        Arguments.of("int64 x = -9223372036854775808", Long.MIN_VALUE),
        Arguments.of(
            "uint64[] x = [18446744073709551615]", List.of(new BigInteger("18446744073709551615"))),
        Arguments.of("half x = 0.1", 0.099975586f),
        Arguments.of("float x = .5", 0.5f),
        Arguments.of("double x = -inf", Double.NEGATIVE_INFINITY),
        Arguments.of("double x = 0.1234567890123456789", 0.12345678901234568),
        Arguments.of("string x = '''a\n\"# b'''", "a\n\"# b"),
        Arguments.of("token x = \"\\xc3\\xa9\\t\"", "é\t"),
        Arguments.of("asset x = @@@a@b\\@@@c@@@@", new AssetPath("a@b@@@c@")),
        Arguments.of("asset x = @//host/a#1@ // why", new AssetPath("//host/a#1")),
        Arguments.of("custom uniform int [] x = [\n1, /* two */ 2,\n]", List.of(1, 2)),
        Arguments.of(
            "double2[] x = [(1, 2), (3, 4)]", List.of(List.of(1.0, 2.0), List.of(3.0, 4.0))),
        Arguments.of(
            "matrix2d[] x = [((1, 2), (3, 4))]",
            List.of(List.of(List.of(1.0, 2.0), List.of(3.0, 4.0)))),
        Arguments.of("Vec3f x = (1, 2, 3)", List.of(1f, 2f, 3f)),
        Arguments.of("int x = 1; int def = 5; int x = 2; int x.connect = </P.def>", 2),
        Arguments.of(
            "rel x = [<Child>, <../Q.size>]\nprepend rel x = </A>",
            List.of("/A", "/P/Child", "/Q.size")));
  }

  @ParameterizedTest
  @MethodSource("values")
  void aValueIsHeldInTheClassOfItsType(String statement, Object value) {
    assertThat(scenes.prim(statement).get("x")).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      uchar x = 256                 | 3:11: error: '256' is out of range for uchar
      uint x = -1                   | 3:10: error: '-1' is out of range for uint
      float x = 1,5                 | 3:12: error: a number takes a decimal point, not a comma
      token x = area                | 3:11: error: expected a token in quotes, not 'area'
      int[] x = 1                   | 3:11: error: expected '[', not '1'
      float3 x = (1, 2)             | 3:12: error: a float3 has 3 values, not 2
      int x = 1 int y = 2           | 3:11: error: expected a line break or ';', not 'int'
      int x; float x                | 3:14: error: 'x' has the type 'int' at line 3, and cannot change it
      def "A" {} def "A" {}         | 3:12: error: the prim 'A' is already at line 3
      def "a b" {}                  | 3:5: error: 'a b' is no prim name
      string x = "open              | 3:12: error: this string is never closed
      int x (a = 1, b = 2)          | 3:13: error: expected a line break or ';', not ','
      def "A" {                     | 2:9: error: this '{' is never closed
      int x (a = @a@ (b = @b@ ()))  | 3:25: error: the parentheses of an arc take only
      /* open                       | 3:1: error: this comment is never closed
      def "A" (references = "a") {} | 3:23: error: expected @file@ or </Prim>
      """)
  void aBrokenFileIsRefusedWithThePlaceAndTheCause(String statement, String message) {
    assertThatThrownBy(() -> scenes.prim(statement))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("root.usda:" + message);
  }

  @Test
  void aFileThatIsCutAnywhereOpensOrIsRefused() throws IOException {
    String whole = Files.readString(Path.of("examples/shot/torch.usda"));
    int refused = 0;
    for (int end = 0; end < whole.length(); end++) {
      Path file = Files.writeString(folder.resolve("cut.usda"), whole.substring(0, end));
      try {
        assertThat(Usd.open(file).paths()).hasSizeLessThan(2);
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(whole.length() - 20);
  }

  @Test
  void otherTextIsNotTakenForUsd() throws IOException {
    Path file = Files.writeString(folder.resolve("notes.usda"), "def \"A\" {}");
    assertThatThrownBy(() -> Usd.open(file)).hasMessageContaining("'#usda 1.0'");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16BE,false", "windows-1252,false"})
  void encodingsLineEndsAndLeadingLinesChangeNothing(String charset, boolean marked)
      throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text =
          (marked ? "\ufeff" : "")
              + "\n\n#usda 1.0  \ndef \"Café\"\n{\n string x = \"é\" \n}".replace("\n", end);
      Path file = Files.write(folder.resolve("A B.USDA"), text.getBytes(Charset.forName(charset)));
      assertThat(Usd.open(file).object("/Café").get("x")).isEqualTo("é");
    }
  }

  @Test
  void aMistypedPathGetsASuggestion() {
    Stage stage = scenes.open("def \"World\" { def \"Key\" {} }");
    assertThatThrownBy(() -> stage.object("/World/Kye"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageEndingWith("did you mean '/World/Key'?");
    assertThatThrownBy(() -> stage.object("Key"))
        .hasMessageEndingWith("did you mean '/World/Key'?");
    assertThat(stage.object("/World/Key")).isSameAs(stage.object("/World/Key"));
  }

  @Test
  void aSingleLayerHasNoSublayersArcsOrVariants() {
    Stage stage =
        scenes.open(
            UsdOptions.DEFAULT.singleLayer(true),
            """
        (subLayers = [@missing.usda@])
        class "C" { int fromClass }
        over "P" (inherits = </C>; variantSets = "v"; variants = { string v = "a" }) {
          int own
          variantSet "v" = { "a" { def "Child" {} } }
        }
        """);
    assertThat(stage.paths()).containsExactly("/C", "/P");
    assertThat(Scenes.names(stage.object("/P"))).containsExactly("own");
    assertThat(stage.workspace().diagnostics()).isEmpty();
  }

  @Test
  void valuesThatAreNotReadAreNamedInWarnings() {
    ObjectNode prim =
        scenes.prim(
            """
        double a.spline = { bezier, 1: 5; pre (0, 1), }
        int[] b = edit [append 1; erase [0]]
        token c = </P.a>
        """);
    assertThat(prim.visibleValues()).isEmpty();
    assertThat(scenes.warnings(prim.workspace()))
        .containsExactlyInAnyOrder(
            "root.usda:3:8: warning: the spline of 'a' is ignored: only time samples are read",
            "root.usda:4:7: warning: this value of 'b' is ignored: array edits are not composed",
            "root.usda:5:7: warning: this value of 'c' is ignored: a path is no value; for a connection, add '.connect' to the name");
  }
}
