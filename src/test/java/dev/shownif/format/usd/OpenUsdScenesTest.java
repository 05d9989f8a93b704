package dev.shownif.format.usd;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Corpus;
import dev.shownif.Json;
import dev.shownif.model.Bounds;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.model.Workspace;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds parsing and composition to the answers that OpenUSD itself gave. */
class OpenUsdScenesTest {
  private static final Set<String> RECORDED_TYPES =
      Set.of(
          "bool", "uchar", "int", "uint", "int64", "uint64", "half", "float", "double", "string",
          "token");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> eachLayerAloneHasItsPrimsTypesAndValues() {
    return Corpus.rows("usd/layers.expected.jsonl").stream()
        .map(row -> DynamicTest.dynamicTest(row.get("file").text(), () -> checkLayer(row)));
  }

  private static void checkLayer(Json row) {
    Stage stage =
        Usd.open(
            Corpus.path("usd/layers/" + row.get("file").text()),
            new Workspace(),
            UsdOptions.DEFAULT.singleLayer(true));
    List<Json> objects = row.get("objects").items();
    assertThat(stage.paths()).isEqualTo(objects.stream().map(o -> o.get("object").text()).toList());
    for (Json expected : objects) {
      ObjectNode prim = stage.object(expected.get("object").text());
      assertThat(Scenes.names(prim)).containsExactlyInAnyOrderElementsOf(names(expected));
      for (Json property : expected.get("properties").items()) {
        MemberNode member = prim.member(property.get("name").text());
        assertThat(member.type().name()).isEqualTo(property.get("type").text());
        boolean finite = !(member.get() instanceof Number n) || Double.isFinite(n.doubleValue());
        if (property.has("value") || (RECORDED_TYPES.contains(member.type().name()) && finite)) {
          checkValue(member, property);
        }
      }
    }
  }

  @TestFactory
  Stream<DynamicTest> eachComposedCaseResolvesAsInOpenUsd() {
    return Corpus.rows("usd/composed/expected.jsonl").stream()
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row.get("file").text()
                        + row.get("object").text()
                        + " "
                        + row.get("time").value(),
                    () -> checkComposed(row)));
  }

  private static void checkComposed(Json row) {
    UsdOptions options = UsdOptions.DEFAULT.held(row.has("interpolation"));
    Path file = Corpus.path("usd/composed/" + row.get("file").text());
    Stage scrubbed = Usd.open(file, new Workspace(), options);
    ObjectNode early = scrubbed.object(row.get("object").text());
    if (row.get("time").value() instanceof Number time) {
      options = options.time(time.doubleValue());
      scrubbed.setTime(time.doubleValue());
    }
    checkPrim(early, row);
    checkPrim(Usd.open(file, new Workspace(), options).object(row.get("object").text()), row);
    assertThat(scrubbed.workspace().diagnostics()).isEmpty();
  }

  @TestFactory
  Stream<DynamicTest> eachMixOfArcsResolvesAsInOpenUsd() {
    return forEachMixOfArcs(this::checkArcs);
  }

  private interface SceneCheck {
    void run(Json row, int number) throws IOException;
  }

  private static Stream<DynamicTest> forEachMixOfArcs(SceneCheck check) {
    List<Json> rows = Corpus.rows("usd/arcs.jsonl");
    return IntStream.range(0, rows.size())
        .mapToObj(i -> DynamicTest.dynamicTest("scene " + i, () -> check.run(rows.get(i), i)));
  }

  /** Writes the layers of a scene into a folder of its own, and returns the root layer. */
  private Path write(Json row, int number) throws IOException {
    Path scene = Files.createDirectory(folder.resolve("scene" + number));
    for (String name : row.get("files").keys()) {
      Files.writeString(scene.resolve(name), row.get("files").get(name).text());
    }
    return scene.resolve("root.usda");
  }

  private void checkArcs(Json row, int number) throws IOException {
    Stage stage = Usd.open(write(row, number));
    for (Json expected : row.get("objects").items()) {
      checkPrim(stage.object(expected.get("object").text()), expected);
      assertThat(stage.paths()).contains(expected.get("object").text());
    }
  }

  private static void checkPrim(ObjectNode prim, Json expected) {
    if (prim.schema().groups().isEmpty()) {
      assertThat(Scenes.names(prim)).isEqualTo(names(expected));
    }
    assertThat(Scenes.names(prim)).containsExactlyInAnyOrderElementsOf(names(expected));
    for (Json property : expected.get("properties").items()) {
      MemberNode member = prim.member(property.get("name").text());
      checkValue(member, property);
      assertThat(member.property().shownIf().text())
          .isEqualTo(requireNonNullElse(property.get("shownIf").text(), ""));
      assertThat(member.property().group())
          .isEqualTo(requireNonNullElse(property.get("displayGroup").text(), ""));
      assertThat(member.property().hidden())
          .isEqualTo(Boolean.TRUE.equals(property.get("hidden").value()));
    }
  }

  private static List<String> names(Json object) {
    return object.get("properties").items().stream().map(p -> p.get("name").text()).toList();
  }

  private static void checkValue(MemberNode member, Json property) {
    assertThat(comparable(member.get()))
        .as("%s of %s", member, member.parent())
        .isEqualTo(comparable(property.get("value").value()));
  }

  private static Object comparable(Object value) {
    if (value instanceof Float || value instanceof Double) {
      return ((Number) value).doubleValue();
    }
    return value instanceof Number whole ? new BigInteger(whole.toString()) : value;
  }

  @Test
  void everyLayerComposesAtATimeWithTheStockSchemas() {
    for (Json row : Corpus.rows("usd/layers.expected.jsonl")) {
      Stage stage =
          Usd.open(
              Corpus.path("usd/layers/" + row.get("file").text()),
              new Workspace(),
              UsdOptions.DEFAULT.schemas(List.of(stock("usdLux.generatedSchema"))).time(1.5));
      stage.paths().forEach(path -> assertThat(stage.object(path).name()).isEqualTo(path));
    }
  }

  private static Path stock(String name) {
    return Corpus.path("usd/layers/" + name + ".usda");
  }

  @ParameterizedTest
  @ValueSource(strings = {"generatedSchema", "schema"})
  void stockLightsHaveTheirInheritedPropertiesGroupsAndFallbacks(String form) {
    List<Path> schemas =
        Stream.of("usdLux." + form, "usdGeom." + form, "usdPhysics." + form, "usd.generatedSchema")
            .map(OpenUsdScenesTest::stock)
            .toList();
    Stage stage =
        new Scenes(folder)
            .open(
                UsdOptions.DEFAULT.schemas(schemas),
                """
        def SphereLight "Bulb" (prepend apiSchemas = ["ShadowAPI", "PhysicsDriveAPI:rotX"]) {}
        def DistantLight "Sun" {}
        """);
    ObjectNode bulb = stage.object("/Bulb");
    assertThat(bulb.get("inputs:radius")).isEqualTo(0.5f);
    assertThat(bulb.get("inputs:intensity")).isEqualTo(1f);
    assertThat(bulb.get("visibility")).isEqualTo("inherited");
    assertThat(bulb.get("collection:lightLink:includeRoot")).isEqualTo(true);
    assertThat(bulb.get("drive:rotX:physics:type")).isEqualTo("force");
    assertThat(bulb.member("inputs:shadow:color").property().group()).isEqualTo("Shadows");
    Property intensity = stage.object("/Sun").member("inputs:intensity").property();
    assertThat(intensity.defaultValue()).isEqualTo(50000f);
    assertThat(intensity.group()).isEqualTo("Basic");
    assertThat(stage.workspace().diagnostics()).isEmpty();
  }

  @Test
  void theHintedLayersShowTheirGroupsLabelsAndConditions() throws IOException {
    Map<String, ObjectNode> prims = new HashMap<>();
    try (Stream<Path> files = Files.list(Corpus.path("usd/hinted"))) {
      for (Path file : files.toList()) {
        Stage stage = Usd.open(file);
        stage.paths().forEach(path -> prims.put(path, stage.object(path)));
        assertThat(stage.workspace().diagnostics()).isEmpty();
      }
    }
    ObjectNode tree = prims.get("/TreeA");
    assertThat(tree.schema().label()).isEqualTo("Tree template");
    assertThat(tree.schema().groups())
        .extracting(DisplayGroup::label)
        .containsExactly("Trunk settings", "Body settings", "Branch settings", "Leaf settings");
    assertThat(tree.member("trunkSize").property().options())
        .extracting(Option::label)
        .containsExactly("sapling", "standard", "huge");
    tree.set("trunkSize", 1);
    assertThat(tree.visibleValues())
        .doesNotContainKeys("leafColor", "tempNotes")
        .containsKey("branchLength");
    assertThat(Scenes.names(prims.get("/PropertyOrderPrimWithDisplayGroups")))
        .containsExactly("attribute4", "attribute2", "attribute1", "attribute3");
    assertThat(prims.get("/PrimUsingExpressions").isGroupVisible("Deformation parameters"))
        .isFalse();
    assertThat(
            prims
                .get("/PrimWithPropertyHints")
                .member("exampleRelationship")
                .property()
                .shownIf()
                .text())
        .isEqualTo("showProperties == 1");
    assertThat(prims.get("/PrimWithAttributesWithLabels").member("priority").parse("very low"))
        .isEqualTo(1);
    assertThat(prims.get("/HintsPrim").schema().hidden()).isTrue();
    assertThat(
            prims.get("/TestUIHintsAPI").member("inputs:hardAndSoftLimits").property().softLimits())
        .isEqualTo(new Bounds(1, 5));
  }

  @TestFactory
  Stream<DynamicTest> editsOfEachMixOfArcsAreSavedAsTheyAreShown() {
    return forEachMixOfArcs(this::checkEdits);
  }

  private void checkEdits(Json row, int number) throws IOException {
    Path root = write(row, number);
    Stage stage = Usd.open(root);
    Random random = new Random(number);
    for (String path : stage.paths()) {
      stage.object(path).children().stream()
          .filter(member -> random.nextInt(3) == 0)
          .forEach(member -> member.set(100 + random.nextInt(900)));
    }
    stage.save(root.resolveSibling("edits.usda"));
    Stage reopened = Usd.open(root.resolveSibling("edits.usda"));
    for (String path : stage.paths()) {
      assertThat(stage.object(path).visibleValues())
          .as(path)
          .isEqualTo(reopened.object(path).visibleValues());
    }
  }
}
