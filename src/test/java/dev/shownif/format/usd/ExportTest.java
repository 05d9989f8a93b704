package dev.shownif.format.usd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.Corpus;
import dev.shownif.Json;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.NamedFunction;
import dev.shownif.format.katana.Katana;
import dev.shownif.model.Bounds;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
  @TempDir Path folder;

  private ObjectNode converted(ObjectNode object) {
    Path file = folder.resolve("out.usda");
    Usd.export(object, file);
    Stage stage = Usd.open(file);
    ObjectNode prim = stage.object(stage.paths().get(0));
    assertThat(stage.workspace().diagnostics()).isEmpty();
    return prim;
  }

  @Test
  void namesDefaultsOrderAndHintsSurvive() {
    Property mode =
        Property.of("mode", Type.INT, 2)
            .options(List.of(new Option("Rough edge", 2), new Option("Flat", 0)));
    Property tint =
        Property.of("tint", Type.FLOAT.tuple(3).named("color"), List.of(1, 0, 0))
            .group("Look:Fine")
            .label("Tint")
            .help("A \"colour\".")
            .softLimits(0, 1);
    Property frame =
        Property.of("frame", Type.FLOAT.tuple(16), Collections.nCopies(16, 1)).hidden(true);
    Schema schema =
        Schema.of("2 tone", mode, tint, frame).with(DisplayGroup.of("Look").shownIf("mode == 2"));
    ObjectNode prim = converted(new Workspace().create(schema));
    assertThat(prim.name()).isEqualTo("/_2_tone");
    assertThat(prim.schema().properties())
        .map(Property::toString)
        .containsExactly("int mode", "color3f tint", "matrix4d frame");
    assertThat(prim.member("mode").property().options()).isEqualTo(mode.options());
    assertThat(prim.member("tint").property())
        .extracting(Property::group, Property::label, Property::help, Property::softLimits)
        .containsExactly("Look:Fine", "Tint", "A \"colour\".", new Bounds(0, 1));
    assertThat(prim.visibleValues()).isEqualTo(Map.of("mode", 2, "tint", List.of(1f, 0f, 0f)));
    prim.set("mode", 0);
    assertThat(prim.isVisible("tint")).isFalse();
  }

  @Test
  void aLiteralBesideAFloatIsWrittenAsTheFloatThatOpenUsdWillCompare() {
    Schema schema = Schema.of("S", Property.of("x", Type.FLOAT, 0.1).shownIf("x == 0.1"));
    String text = converted(new Workspace().create(schema)).member("x").property().shownIf().text();
    assertThat(Expr.parse(text).test(name -> 0.1f)).isTrue();
  }

  @Test
  void whatUsdCannotExpressIsNamed() {
    Expr call =
        new Expr.Call(NamedFunction.of("regex", 0, (arguments, values) -> false), List.of());
    Schema schema =
        Schema.of(
            "S",
            Property.of("a.b", Type.INT, 1).widget("checkBox"),
            Property.of("a:b", Type.INT, 2)
                .shownIf(Condition.of(Expr.variable("a.b")))
                .readOnlyIf("true"),
            Property.of("c", Type.INT, 3).shownIf(Condition.of(call)),
            Property.of("d", Type.of(BigDecimal.class), BigDecimal.TEN).shownIf("d == 4"));
    Workspace workspace = new Workspace();
    ObjectNode prim = converted(workspace.create(schema));
    assertThat(prim.member("a:b").property().shownIf().text()).isEqualTo("a:b_2");
    assertThat(workspace.diagnostics())
        .extracting(Diagnostic::message)
        .containsExactlyInAnyOrder(
            "'a.b' is no USD name, and becomes 'a:b_2'",
            "'a:b' stays editable: USD has no read-only hint",
            "the condition of 'c' is left out, so it is always shown: USD conditions have no function 'regex'",
            "'d' becomes a token without a value: USD has no type 'BigDecimal'",
            "the condition of 'd' is left out, so it is always shown: it reads 'd', whose value USD cannot hold",
            "USD has no hint for a widget, so these are kept only in customData: checkBox");
    assertThat(folder.resolve("out.usda")).content(UTF_8).contains("string widget = \"checkBox\"");
  }

  @TestFactory
  Stream<DynamicTest> eachRenderManShaderPlaysItsStepsOnceConverted() {
    return Corpus.rows("katana/expected.jsonl").stream()
        .map(row -> DynamicTest.dynamicTest(row.get("file").text(), () -> play(row)));
  }

  private void play(Json row) {
    ObjectNode shader = Katana.open(Corpus.path("katana/args/" + row.get("file").text()));
    ObjectNode prim = converted(shader);
    assertThat(Scenes.names(prim)).isEqualTo(Scenes.names(shader));
    Set<String> hidden = new HashSet<>(row.get("hiddenAtStart").texts());
    List<String> parameters = row.get("parameters").texts();
    assertThat(parameters).filteredOn(name -> !prim.isVisible(name)).hasSameElementsAs(hidden);
    for (Json step : row.get("steps").items()) {
      prim.set(step.get("set").text(), step.get("to").value());
      step.get("shown").texts().forEach(hidden::remove);
      hidden.addAll(step.get("hidden").texts());
      assertThat(parameters).filteredOn(name -> !prim.isVisible(name)).hasSameElementsAs(hidden);
    }
  }

  @Test
  void noWarningNamesAWidgetThatTheLayerStillImplies() {
    ObjectNode object =
        new Workspace()
            .create(
                Schema.of(
                    "S",
                    Property.of("mode", Type.INT, 0)
                        .widget("mapper")
                        .options(List.of(new Option("Off", 0))),
                    Property.of("secret", Type.INT, 0).widget("Null").hidden(true),
                    Property.of("tint", Type.COLOR).widget("color"),
                    Property.of("knots", Type.FLOAT.array()).widget("dynamicArray"),
                    Property.of("free", Type.STRING).widget("popup")));
    converted(object);
    assertThat(object.workspace().diagnostics())
        .map(Diagnostic::message)
        .singleElement()
        .asString()
        .endsWith(": popup");
  }

  @Test
  void aComputedDefaultIsNamedInAWarning() throws IOException {
    ObjectNode shader =
        Katana.open(Files.writeString(folder.resolve("s.osl"), "shader s(float at = u) {}"));
    converted(shader);
    assertThat(shader.workspace().diagnostics())
        .map(Diagnostic::message)
        .containsExactly("'at' gets no value: USD cannot express its default 'u'");
  }

  @Test
  void aFileThatTheObjectWasReadFromIsNeverOverwritten() throws IOException {
    Scenes scenes = new Scenes(folder);
    Path base = scenes.write("base.usda", "def \"P\" { int x = 1 }");
    ObjectNode prim = scenes.open("(subLayers = [@base.usda@])").object("/P");
    Path source = Files.writeString(folder.resolve("s.osl"), "shader s(int x = 1) {}");
    Map<Path, ObjectNode> readers =
        Map.of(
            base,
            prim,
            folder.resolve("root.usda"),
            prim,
            folder.resolve("./s.osl"),
            Katana.open(source));
    for (Map.Entry<Path, ObjectNode> reader : readers.entrySet()) {
      String before = Files.readString(reader.getKey());
      assertThatThrownBy(() -> Usd.export(reader.getValue(), reader.getKey()))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("never rewritten");
      assertThat(Files.readString(reader.getKey())).isEqualTo(before);
    }
  }
}
