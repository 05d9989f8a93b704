package dev.shownif.format.usd.compose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.text.io.FilesRead;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VariantArcsTest {
  @TempDir Path folder;

  private Path write(String name, String body) throws IOException {
    return Files.writeString(folder.resolve(name), "#usda 1.0\n" + body);
  }

  private PrimIndex compose(String body, String path, Map<String, List<String>> fallbacks)
      throws IOException {
    Path file = write("root.usda", body);
    Scene.Setup setup =
        new Scene.Setup(true, List.of(), fallbacks, asset -> false, new FilesRead());
    return Scene.open(List.of(file), setup, warning -> {}).prim(path).orElseThrow();
  }

  private static List<String> docs(PrimIndex index) {
    return index.opinions().stream()
        .flatMap(opinion -> opinion.spec().metadata().text("doc").stream())
        .toList();
  }

  @Test
  void setsAreListedFromTheStrongestSiteWithAllTheirChoices() throws IOException {
    PrimIndex index =
        compose(
            """
        def "A" (variantSets = ["size", "look"]; variants = { string size = "big" }) {
          variantSet "size" = { "big" (variantSets = "inner") { variantSet "inner" = { "i" {} } } }
          variantSet "look" = { "red" {} "Blue" {} }
        }
        def "P" (references = </A>; variantSets = "look"; variants = { string look = "gone" }) {
          variantSet "look" = { "green" {} }
        }
        """,
            "/P",
            Map.of());
    assertThat(index.variantSets())
        .containsExactly(
            new OfferedSet("look", List.of("Blue", "green", "red"), "gone"),
            new OfferedSet("size", List.of("big"), "big"),
            new OfferedSet("inner", List.of("i"), ""));
  }

  @Test
  void aSetThatNothingSelectsTakesTheFirstFallbackThatItHas() throws IOException {
    PrimIndex index =
        compose(
            """
        def "P" (variantSets = ["a", "b", "c"]; variants = { string b = "x"; string c = "" }) {
          variantSet "a" = { "x" (doc = "ax") {} "y" (doc = "ay") {} }
          variantSet "b" = { "x" (doc = "bx") {} "y" (doc = "by") {} }
          variantSet "c" = { "y" (doc = "cy") {} }
        }
        """,
            "/P",
            Map.of("a", List.of("z", "y", "x"), "b", List.of("y"), "c", List.of("y")));
    assertThat(docs(index)).containsExactly("ay", "bx", "cy");
    assertThat(index.variantSets()).map(OfferedSet::selection).containsExactly("y", "x", "y");
  }

  @Test
  void aSelectionInsideAnotherVariantBeatsAFallback() throws IOException {
    PrimIndex index =
        compose(
            """
        def "P" (variantSets = ["a", "b"]; variants = { string b = "x" }) {
          variantSet "a" = { "x" (doc = "ax") {} "y" (doc = "ay") {} }
          variantSet "b" = { "x" (variants = { string a = "x" }) {} }
        }
        """,
            "/P",
            Map.of("a", List.of("y")));
    assertThat(docs(index)).containsExactly("ax");
  }

  @Test
  void aSelectionReachesIntoASubRootReferenceWhoseAncestorKeepsItsOwn() throws IOException {
    write(
        "asset.usda",
        """
        def "A" (variantSets = "v"; variants = { string v = "x" }) {
          variantSet "v" = {
            "x" {
              def "Part" (variantSets = "v"; variants = { string v = "x" }) {
                variantSet "v" = { "x" (doc = "xx") {} "y" (doc = "xy") {} }
              }
            }
            "y" { def "Part" (doc = "y") {} }
          }
        }
        """);
    PrimIndex index =
        compose(
            "def \"P\" (references = @asset.usda@</A/Part>; variants = { string v = \"y\" }) {}",
            "/P",
            Map.of());
    assertThat(docs(index)).containsExactly("xy");
    assertThat(index.variantSets()).containsExactly(new OfferedSet("v", List.of("x", "y"), "y"));
  }
}
