package dev.shownif.format.katana;

import static dev.shownif.format.katana.Shaders.property;
import static dev.shownif.format.katana.Shaders.warnings;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.format.katana.osl.HeaderFiles;
import dev.shownif.format.katana.osl.OslToken;
import dev.shownif.format.katana.osl.Preprocessor;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, {@code $} is a line break. */
class PreprocessorTest {
  @TempDir Path folder;

  private String tokens(String text) {
    Source source = Source.of("a.osl", text.replace('$', '\n'));
    Preprocessor tokens =
        new Preprocessor(folder.resolve("a.osl"), source, List.of(), warning -> {});
    return Stream.generate(tokens::next)
        .takeWhile(token -> token.kind() != OslToken.Kind.END)
        .map(OslToken::text)
        .collect(joining(" "));
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text.replace('$', '\n'));
  }

  private ObjectNode open(String text) throws IOException {
    return Katana.open(write("a.osl", text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "#define A 1 + B$#define B 2$A \"A\" A2; 1 + 2 \"A\" A2",
        "#define A A B$#define B A$A; A A",
        "#define F(x) [x]$F F$((1, 2)) F(F(3)); F [ ( 1 , 2 ) ] [ [ 3 ] ]",
        "#define F (x)$F(1); ( x ) ( 1 )",
        "#define F(x) x G$#define G(x) F(x)$F(1)(2); 1 2 G",
        "#define S(x) #x$#define T(x) S(x)$#define N 4$S(N) T(N) S(); \"N\" \"4\" \"\"",
        "#define S(x) #x$S( it's  /* c */$ \"a\\b\" ); \"it's \\\"a\\\\b\\\"\"",
        "#define J(a, b, c) a ## b ## c$#define x2D 9$J(x, 2, D) J(, 1, ) J(,,); 9 1",
        "#define J(a, b) a##.##b$J(c, r) J(1, 5); c . r 1.5",
        "#define V(a, ...) a(__VA_ARGS__) #__VA_ARGS__$V(f) V(g, 1,2); f ( ) \"\" g ( 1 , 2 ) \"1,2\"",
        "#define V(a, more...) a , ## more$V(1) V(1, 2); 1 1 , 2",
        "#def\\$ine A \"b\\ $c\" // d \\$e$A; \"bc\"",
        "#define A 1$#undef A$A # define; A # define",
        "#if 0$#if ( \"$#else$a$#endif$#elif 1$b$#elif 1/0$c$#else$d$#endif; b",
        "#define A$#ifndef A$a$#elifdef A$b$#endif; b",
        "#define F(a, b) a b$F(1,$#if 0$2$#else$3$#endif$); 1 3",
        "#$#line 7$#pragma osl x$M_PI OSL_VERSION_MAJOR; M_PI 1"
      })
  void macrosAndConditionalsWorkAsInC(String text, String expected) {
    assertThat(tokens(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 + 2 * 3 == 7 && -7 / 2 == -3 && 7 % 4 == 3",
        "010 + 0x10 + 1L == 25",
        "(1 << 4 | 3 & 2 ^ 1) == 19 && (1 << 64) == 0",
        "-1 < 0 && !(-1 < 0u)",
        "defined M_PI && defined(OSL_VERSION) && !defined NONE && !NONE",
        "OSL_VERSION >= 11000",
        "1 || 1 / 0",
        "0 ? 1 / 0 : ~0"
      })
  void anIfComputesWithWholeNumbers(String condition) {
    assertThat(tokens("#if " + condition + "$yes$#endif$#if !(" + condition + ")$no$#endif"))
        .isEqualTo("yes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "$#error needs 'x'; 2:2: error: #error needs 'x'",
        "#if 1; 1:2: error: this #if has no #endif",
        "#endif; 1:2: error: this #endif has no #if",
        "#if 1$#else$#elif 1; 3:2: error: this #elif comes after an #else",
        "#if 1 / 0; 1:7: error: the #if divides by zero",
        "#if 1.5; 1:5: error: expected a whole number",
        "#define; 1:8: error: expected the name of a macro, found the end of the line",
        "#define F(a, a); 1:14: error: the macro has two parameters named 'a'",
        "#define F(a; 1:12: error: expected ')'",
        "#define F(a) #b; 1:14: error: '#' must stand before a parameter",
        "#define A b ##; 1:13: error: '##' needs something",
        "#define F(a)$ F(1, 2); 2:2: error: the macro 'F' takes 1 argument, not 2",
        "#define F(a)$F(1; 2:1: error: the arguments of the macro 'F' are never closed",
        "#include a.h; 1:10: error: expected a header",
        "a\\$b /* c; 2:3: error: this comment is never closed"
      })
  void aFaultGetsItsPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> tokens(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a.osl:" + message);
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("$", "", "$"));
  }

  @Test
  void whatWouldGrowWithoutEndIsRefused() throws IOException {
    assertRefused(
        lines(40, i -> "#define M%s M%2$s M%2$s".formatted(i, i + 1)) + "M0", "2,000,000 tokens");
    assertRefused(
        "#define J(a) a##a$#define D(a) J(a)$" + "D(".repeat(40) + "x" + ")".repeat(40), "32 MiB");
    assertRefused("#define F(a) a$" + "F(".repeat(300) + ")".repeat(300), "200 levels");
    assertRefused("#if " + "(-".repeat(5000), "1,000 levels");
    assertRefused("#if 1$".repeat(1001), "1,000 levels");
    write("self.h", "#include \"self.h\"");
    assertRefused("#include \"self.h\"", "does 'self.h' include itself?");
    for (int i = 0; i < 20; i++) {
      write(i + ".h", "#include \"%s.h\"$".formatted(i + 1).repeat(2));
    }
    assertRefused("#include \"0.h\"", "10,000 times");
    write("long.h", "//" + "x".repeat(1 << 20));
    assertRefused("#include \"long.h\"$".repeat(65), "64 MiB");
  }

  private void assertRefused(String text, String limit) {
    assertThatThrownBy(() -> tokens(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(limit);
  }

  @Test
  void whatIsWithinTheLimitsFitsTheStack() {
    assertThat(tokens(lines(20_000, i -> "#define M%s M%s".formatted(i, i + 1)) + "M0"))
        .isEqualTo("M20000");
    assertThat(tokens("#define F(a) a$" + "F(".repeat(200) + "x" + ")".repeat(200))).isEqualTo("x");
    assertThat(tokens("#if " + "(".repeat(1000) + "1" + ")".repeat(1000) + "$x$#endif"))
        .isEqualTo("x");
  }

  @Test
  void aHeaderIsLookedForBesideItsFileAndThenInTheIncludeFolders() throws IOException {
    Path near = write("near.h", "#define NEAR 1");
    write("first/near.h", "#define NEAR 2");
    Path far = write("first/ui/far.h", "#pragma once$#include \"next.h\"$int far = NEXT,");
    write("second/ui/far.h", "int far = 0,");
    Path next = write("first/ui/next.h", "#define NEXT 3");
    Path empty = write("second/empty.h", "");
    Path file =
        write(
            "a.osl",
            "#include <near.h>$#define UI \"ui\\far.h\"$#include \"empty.h\"$"
                + "shader a($#include UI$#include \"ui/far.h\"$int near = NEAR) {}");
    List<Path> includes = List.of(folder.resolve("first"), folder.resolve("second"));
    ObjectNode shader = Katana.open(file, new Workspace(), includes);
    assertThat(List.of(shader.get("near"), shader.get("far"))).containsExactly(1, 3);
    assertThat(property(shader, "far").position()).isEqualTo(new Position(far.toString(), 3, 5));
    assertThat(HeaderFiles.of(file, includes).read()).containsExactly(near, empty, far, next);
    assertThat(HeaderFiles.of(file, List.of()).absent()).contains(folder.resolve("empty.h"));
  }

  @Test
  void whatAMacroMakesStandsWhereTheMacroIsUsed() throws IOException {
    write("ui.h", "#define KNOB(name) float name = 0 \\$ [[ string visibleExpression = \"on\" ]]");
    ObjectNode shader = open("#include \"ui.h\"$shader a(int on = \\$0,$  KNOB(gain)) {}");
    assertThat(property(shader, "gain").position().toString()).endsWith("a.osl:4:8");
    assertThat(property(shader, "gain").shownIf().position().toString()).endsWith("a.osl:4:3");
    assertThat(shader.isVisible("gain")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shader a(int a = 0,$COMMON(b)) {}",
        "shader a(int a = 0 [[ string page = \"A\",$WHEN(b, 1) ]]) {}",
        "shader a(int a = 0 [[$string page = PAGE ]]) {}",
        "shader a(int a = 0$hidden()) {}",
        "shader a(int a$META) {}",
        "shader a$META () {}",
        "shader a($color a = RGB(1, 0, 0)) {}",
        "shader a($Ramp a = {0, 0}) {}",
        "shader a(int a = 0,$#include \"ui.h\"$) {}",
        "$DECLARE(a) {}"
      })
  void aMissingHeaderThatTheParametersNeedIsNamed(String text) {
    assertThatThrownBy(() -> open("#include \"ui.h\"$" + text))
        .hasMessageContaining("a.osl:3:")
        .hasMessageEndingWith("the missing header 'ui.h'; name its folder with --include");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shader a [[ HELP(a) ]] (int p = 1) { BODY }",
        "#ifndef FAST$float f() { return 1; }$#endif$shader a(int p = 1) {}",
        "#if HAS(noise) > 1$#define UNUSED$#endif$shader a(int p = 1) {}",
        "#ifndef UI_H$#error include ui.h$#endif$shader a(int p = 1) {}",
        "#ifndef A_OSL$#define A_OSL$#define ONE 1$shader a(int p = ONE) {}$#endif",
        "shader a(int p = 1)$#include \"body.h\"",
        "shader a(vector2 a = {0, 0}, color4 b = color4(0, 1), matrix33 c, int p = 1) {}"
      })
  void aMissingHeaderThatTheyDoNotNeedIsPassedOver(String text) throws IOException {
    ObjectNode shader = open("#include \"ui.h\"$" + text);
    assertThat(shader.get("p")).isEqualTo(1);
    assertThat(warnings(shader)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shader a($#ifdef MORE$int b = 1$#endif$) {}",
        "$#if !MORE$shader a() {}$#endif",
        "#define X$#ifndef MORE$#define MORE 4$#endif$shader a(int b = MORE) {}"
      })
  void aConditionalThatAMissingHeaderCouldChangeGetsAWarning(String text) throws IOException {
    assertThat(warnings(open("#include \"ui.h\"$" + text)))
        .singleElement()
        .asString()
        .startsWith("3: the parameters depend on 'MORE', which counts as undefined");
    assertThat(warnings(open("#include \"vector2.h\"$" + text))).isEmpty();
  }

  @Test
  void aMistypedDirectiveGetsAWarning() throws IOException {
    assertThat(warnings(open("#inclde \"a.h\"$shader a() {}")))
        .containsExactly("1: the unknown directive 'inclde' is ignored; did you mean 'include'?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "struct P { float a; };$P twice(P p) { return p; }$void f() {} | false",
        "#include \"gone.h\"$Ramp make() { return 0; } | false",
        "#define HALF 0.5 // shader a() {} | false",
        "float f() {}$#ifdef TEST$shader a() {}$#endif | true",
        "#if 0$the light source is gone$#endif$float f() {} | false",
        "Ramp make(Ramp r) { return r; }$Light lit() { return 1; } | false",
        "Ramp make(); | false",
        "$ | false",
        "imager a(int b = 1) { f(b); return; } | true",
        "#define MAKE(n) shader n()$MAKE(a) {} | true",
        "#include \"gone.h\"$MAKE(a) {} | true",
        "#define SIZE 2$#include \"gone.h\" | true",
        "#include \"gone.h\"$void f() {}$#ifdef GONE$shader a() {}$#endif | true",
        "shadr a() {} | true",
        "float f() { | true",
        "/* shader a() {} | true"
      })
  void onlyAFileThatIsMeantToHaveNoShaderIsALibrary(String text, boolean recognized)
      throws IOException {
    Path file = write("a.osl", text);
    assertThat(Katana.recognizes(file)).isEqualTo(recognized);
    if (!recognized) {
      assertThatThrownBy(() -> Katana.open(file))
          .hasMessageMatching(".*(includes this library|the file is empty)");
    }
  }

  @Test
  void aShaderThatIsSwitchedOffGetsAWarning() throws IOException {
    ObjectNode shader = open("$#ifdef STUDIO$#if 1$shader a(int b = 1) {}$#endif$#endif");
    assertThat(shader.children()).isEmpty();
    assertThat(warnings(shader))
        .singleElement()
        .asString()
        .startsWith("2: no parameters are read: this #ifdef switches off the shader 'a' on line 4");
  }

  @Test
  void metadataThatIsNoConstantIsIgnoredWithAWarning() throws IOException {
    ObjectNode shader =
        open(
            "#include \"ui.h\"$shader a(int b = 1 [[ string label = tr(\"x\"),$"
                + "string visibleExpression = when(1) ]]) {}");
    assertThat(property(shader, "b").label()).isEqualTo("b");
    assertThat(warnings(shader))
        .allMatch(warning -> warning.contains("the missing header 'ui.h'"))
        .satisfiesExactly(
            first -> assertThat(first).startsWith("2: the hint 'label' of 'b' is ignored: 'tr("),
            second -> assertThat(second).startsWith("3: what looks like a condition of 'b'"));
  }

  @Test
  void anIncludeFolderThatIsNotThereGetsAWarning() throws IOException {
    Workspace workspace = new Workspace();
    Katana.open(write("a.osl", "shader a() {}"), workspace, List.of(folder, folder.resolve("no")));
    assertThat(workspace.diagnostics())
        .singleElement()
        .asString()
        .endsWith("no: warning: no header is looked for here, since this is no folder");
  }
}
