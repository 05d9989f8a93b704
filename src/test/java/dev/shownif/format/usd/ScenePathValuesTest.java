package dev.shownif.format.usd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.format.usd.compose.Scene;
import dev.shownif.text.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenePathValuesTest {
  @TempDir Path folder;
  private Scenes scenes;

  @BeforeEach
  void useFolder() {
    scenes = new Scenes(folder);
  }

  /** Opens a prim {@code /P} that refers to an asset's {@code /A}. */
  private Stage referring(String own, String asset) {
    scenes.write("asset.usda", "def \"A\" {\n" + asset + "\n}");
    return scenes.open("def \"P\" (references = @asset.usda@</A>) {\n" + own + "\n}");
  }

  @Test
  void aTargetOutsideAReferenceIsLeftOutWithAWarning() {
    Stage stage = referring("", "rel look = [</Looks>, </A/Kid.size>, <Kid>]");
    assertThat(stage.object("/P").get("look")).isEqualTo(List.of("/P/Kid.size", "/P/Kid"));
    assertThat(scenes.warnings(stage.workspace()))
        .singleElement()
        .asString()
        .startsWith("asset.usda:3:13: warning: the target '/Looks' of 'look' is left out");
  }

  @Test
  void aListThatIsReplacedOrThatDeletesGivesNoWarning() {
    Stage stage = referring("rel a = </Own>", "rel a = </Looks>\ndelete rel b = </Looks>");
    assertThat(stage.object("/P").get("a")).isEqualTo(List.of("/Own"));
    assertThat(stage.workspace().diagnostics()).isEmpty();
  }

  @Test
  void aClassOrAnInternalReferenceLetsThroughAllButWhatPointsIntoItsUser() {
    Stage stage =
        scenes.open(
            """
        class "C" { rel r = [</P/Kid>, </Q/Kid>, </C/Part>] }
        def "P" (inherits = </C>) {}
        def "Q" (references = </C>) {}
        """);
    assertThat(stage.object("/P").get("r")).isEqualTo(List.of("/Q/Kid", "/P/Part"));
    assertThat(stage.object("/Q").get("r")).isEqualTo(List.of("/P/Kid", "/Q/Part"));
  }

  @Test
  void connectionsComposeAsTargetsDo() {
    referring("append float x.connect = </Own.y>", "float x.connect = [</A.y>, </Out.y>]");
    Scene scene = Scenes.compose(folder.resolve("root.usda"));
    List<Statement> statements =
        Statement.byName(scene.prim("/P").orElseThrow().opinions()).getOrDefault("x", List.of());
    List<Diagnostic> warnings = new ArrayList<>();
    assertThat(ScenePathValues.targets(statements, warnings::add))
        .containsExactly("/P.y", "/Own.y");
    assertThat(warnings).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a  b                 | ``                 | /P/a /P/b
      a+b&c-d              | ``                 | /P/a + /P/b & /P/c - /P/d
      (a) - (b - c)        | ``                 | /P/a - (/P/b - /P/c)
      ~(~a) ~(b c)         | ``                 | /P/a ~(/P/b /P/c)
      . .// .. ../Q.x      | ``                 | /P /P// / /Q.x
      a/b*//c.x k[a-c] /*  | ``                 | /P/a/b*//c.x /P/k[a-c] /*
      // a                 | ``                 | //
      a{ isa:Foo }         | ``                 | /P/a{isa:"Foo"}
      {(x and y) or not z} | ``                 | /P/{x and y or not z}
      a{f(1.50,  k = x)}   | ``                 | /P/a{f(1.5, k="x")}
      ``                   | k                  | ``
      /X %_                | ``                 | /X
      /X %_                | k %_               | /X (/P/k %_)
      /X & %_              | k j                | /X & /P/k /P/j
      /X - %_              | /Out               | /X
      ~%_                  | /Out               | //
      %_                   | /* //x /A//        | //x /P//
      %_                   | /A/k* /A{x} /A.p   | /P/k* /P.p
      %_                   | %/A:n %:n %/Out:n  | %/P:n %:n
      """)
  void anExpressionIsComposedAndSpelledAsInOpenUsd(String own, String weaker, String expected) {
    String form = "pathExpression e = \"%s\"";
    Stage stage = referring(form.formatted(own), form.formatted(weaker));
    assertThat(stage.object("/P").get("e")).isEqualTo(new PathExpression(expected));
    assertThat(stage.workspace().diagnostics()).isEmpty();
  }

  @Test
  void arraysOfOneLengthComposeItemByItem() {
    Stage stage =
        referring(
            "pathExpression[] e = [\"k %_\", \"%_\"]\npathExpression[] f = [\"k %_\", \"%_\"]",
            "pathExpression[] e = [\"a\", \"b\"]\npathExpression[] f = [\"a\"]");
    assertThat(stage.object("/P").get("e")).isEqualTo(List.of("/P/k /P/a", "/P/b"));
    assertThat(stage.object("/P").get("f")).isEqualTo(List.of("/P/k %_", "%_"));
  }

  @Test
  void aMalformedOrTooDeepExpressionStaysAsItIsWithAWarning() {
    for (String text : List.of("a &&", "(a", "a{x", "a{f:'", "%x", "(".repeat(50_000))) {
      Stage stage = referring("pathExpression e = \"" + text + "\"", "");
      assertThat(stage.object("/P").get("e")).isEqualTo(new PathExpression(text));
      assertThat(scenes.warnings(stage.workspace()))
          .singleElement()
          .asString()
          .contains("the path expression of 'e' is not composed");
    }
  }

  @Test
  void expressionsThatDoubleAtEachLevelAreRefused() {
    StringBuilder layer = new StringBuilder("def \"P40\" { pathExpression e = \"/A\" }\n");
    for (int i = 0; i < 40; i++) {
      layer.append(
          "def \"P%d\" (inherits = </P%d>) { pathExpression e = \"%%_ %%_\" }\n"
              .formatted(i, i + 1));
    }
    Stage stage = scenes.open(layer.toString());
    assertThat(stage.object("/P0").get("e")).isEqualTo(new PathExpression("%_ %_"));
    assertThat(scenes.warnings(stage.workspace())).singleElement().asString().contains("limit");
  }
}
