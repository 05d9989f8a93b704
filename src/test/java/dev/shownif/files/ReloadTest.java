package dev.shownif.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.expr.NamedFunction;
import dev.shownif.expr.Several;
import dev.shownif.model.History;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.text.io.FilesRead;
import io.reactivex.rxjava3.disposables.Disposable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReloadTest extends ReloadCase {
  private static final String BASE =
      """
      #usda 1.0
      def "Lamp" (variantSets = "size") {
          int watts = 1
          int hue = 1
          int age.timeSamples = { 0: 0, 9: 9 }
          float blur = 0 (uiHints = { string shownIf = "watts > 1" })
          variantSet "size" = { "big" { int legs = 3 } }
      }
      """;
  private static final String SHADER =
      "<args><param name='watts' type='int' default='1'/><param name='hue' type='int' default='1'/></args>";

  @Test
  void valuesVariantsConditionsAndTheTimeStayOnTopAsOneStep() throws IOException {
    open("a.usda", BASE);
    lamp().selectVariant("size", "big");
    lamp().setText("legs", "4");
    lamp().node().member("hue").reauthor(hue -> hue.shownIf("legs > 9"));
    open.setTime(9);
    write("a.usda", BASE.replace("int hue = 1", "int hue = 7 (displayName = \"Tint\")"));
    reload();

    assertThat(lamp().node().visibleValues()).isEqualTo(Map.of("watts", 1, "legs", 4, "age", 9));
    assertThat(lamp().node().member("hue").property().label()).isEqualTo("Tint");
    assertThat(isUnsaved()).isTrue();
    open.workspace().history().undo();
    assertThat(lamp().node().visibleValues()).isEqualTo(Map.of("watts", 1, "hue", 7, "age", 9));
    assertThat(isUnsaved()).isFalse();
  }

  @Test
  void aConditionThatWasChangedInTheFileWinsOverTheOneThatWasTried() throws IOException {
    open("a.usda", BASE);
    lamp().node().member("blur").reauthor(blur -> blur.shownIf("hue > 1"));
    write("a.usda", BASE.replace("watts > 1", "hue > 2"));
    reload();

    assertThat(lamp().node().member("blur").property().shownIf().text()).isEqualTo("hue > 2");
    assertThat(open.workspace().diagnostics())
        .singleElement()
        .asString()
        .endsWith("tried: hue > 1");
    assertThat(lamp().document().hasUnsavedEdits()).isFalse();
  }

  @Test
  void aTriedConditionThatWasPastedIntoTheFileIsNoEditAnyMore() throws IOException {
    open("a.usda", BASE);
    open.workspace().history().enable();
    lamp().node().member("blur").reauthor(blur -> blur.shownIf("hue > 2"));
    write("a.usda", BASE.replace("watts > 1", "hue > 2"));
    reload();

    assertThat(open.workspace().diagnostics()).isEmpty();
    assertThat(open.workspace().history().status())
        .isEqualTo(new History.Status(false, false, false));
  }

  @Test
  void anEditThatFitsNoLongerIsNamedAndComesBackWithItsProperty() throws IOException {
    open("a.args", SHADER);
    lamp().setText("hue", "5");
    write("a.args", SHADER.replace("hue", "tint"));
    reload();
    assertThat(open.workspace().diagnostics()).singleElement().asString().contains("'hue' = 5");

    write("a.args", SHADER);
    reload();
    assertThat(lamp().node().get("hue")).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({"a.usda, out.usda", "a.args, out.script"})
  void savedEditsStaySavedAndAChangeOfTheirFileGoesBeneathTheUnsavedOnes(String name, String out)
      throws IOException {
    open(name, name.endsWith("usda") ? BASE : SHADER);
    lamp().setText("watts", "22");
    save(out);
    reload();
    assertThat(lamp().node().member("watts").isOverridden()).isTrue();
    assertThat(lamp().document().savePath()).contains(folder.resolve(out));
    assertThat(isUnsaved()).isFalse();

    lamp().setText("hue", "3");
    write(out, Files.readString(folder.resolve(out)).replace("22", "88"));
    assertThatThrownBy(() -> save(out)).hasMessageContaining("changed on disk");
    reload();
    reload();
    assertThat(lamp().node().visibleValues()).containsEntry("watts", 88).containsEntry("hue", 3);
    assertThat(isUnsaved()).isTrue();
    save(out);
    assertThat(folder.resolve(out)).content().contains("88").containsPattern("hue[ =]+3");
  }

  @Test
  void editsAndSelectionsUnderAnotherVariantComeBackWithIt() throws IOException {
    open(
        "a.usda",
        """
        #usda 1.0
        def "Lamp" (variantSets = "size"; variants = { string size = "small" }) {
            variantSet "size" = {
                "small" { int clips = 1 }
                "big" (variantSets = "foot") {
                    variantSet "foot" = { "wide" { def "Leg" { int rings = 1 } } }
                }
                "flat" { string clips = "none" }
            }
        }
        """);
    lamp().setText("clips", "5");
    lamp().selectVariant("size", "big");
    lamp().selectVariant("foot", "wide");
    open.object("/Lamp/Leg").setText("rings", "9");
    lamp().selectVariant("size", "flat");
    reload();
    reload();

    assertThat(open.workspace().diagnostics()).isEmpty();
    assertThat(lamp().node().get("clips")).isEqualTo("none");
    lamp().selectVariant("size", "big");
    assertThat(open.object("/Lamp/Leg").node().get("rings")).isEqualTo(9);
    lamp().selectVariant("size", "small");
    assertThat(lamp().node().get("clips")).isEqualTo(5);
  }

  @Test
  void renamedAndAddedPropertiesKeepTheirValues() throws IOException {
    open("a.usda", BASE);
    lamp().node().rename("hue", "tint");
    lamp().node().add(Property.of("mass", Type.INT, 3));
    write("a.usda", BASE.replace("int watts = 1", "int watts = 1\nint mass = 8"));
    reload();

    assertThat(lamp().node().visibleValues()).containsEntry("tint", 1).containsEntry("mass", 3);
  }

  @Test
  void theWorkspacesFunctionsAndSettingsGoAlong() throws IOException {
    open("a.usda", BASE);
    open.workspace().define(NamedFunction.of("yes", 0, (arguments, values) -> true));
    open.workspace().setHidesReaders(true);
    lamp().node().member("hue").reauthor(hue -> hue.shownIf("yes()"));
    reload();

    assertThat(lamp().node().isVisible("hue")).isTrue();
    assertThat(open.workspace().hidesReaders()).isTrue();
  }

  @Test
  void theStreamFollowsEachKindOfFileAndWaitsWhileOneIsBroken() throws Exception {
    write("base.usda", BASE);
    Path schema = write("schema.usda", "#usda 1.0\nclass Bulb \"Bulb\" { int glow = 1 }");
    Path hints = write("hints.json", "{}");
    Path root = write("a.usda", "#usda 1.0\n(subLayers = [@./base.usda@])\nover Bulb \"Lamp\" {}");
    Documents first =
        Documents.open(
            List.of(root), OpenOptions.DEFAULT.schemas(List.of(schema)).hints(hints), file -> {});
    first.objects().get(0).setText("hue", "3");
    BlockingQueue<Documents> states = new LinkedBlockingQueue<>();
    Disposable following = first.reloads().subscribe(states::add);

    write("base.usda", BASE.replace("{ 0:", "{ 0"));
    assertThat(first.workspace().diagnosticStream().timeout(30, TimeUnit.SECONDS).blockingFirst())
        .asString()
        .contains("base.usda:5:");
    assertThat(states).isEmpty();
    write("base.usda", BASE.replace("watts = 1", "watts = 2"));
    assertThat(next(states).visibleValues()).containsEntry("watts", 2).containsEntry("hue", 3);
    assertThatThrownBy(() -> first.objects().get(0).setText("hue", "4"))
        .isInstanceOf(IllegalStateException.class);
    write("schema.usda", Files.readString(schema).replace("glow = 1", "glow = 2"));
    assertThat(next(states).get("glow")).isEqualTo(2);
    write("hints.json", "{\"Bulb\": {\"glow\": {\"hidden\": true}}}");
    assertThat(next(states).isVisible("glow")).isFalse();
    following.dispose();
  }

  private static ObjectNode next(BlockingQueue<Documents> states) throws InterruptedException {
    return states.poll(30, TimeUnit.SECONDS).objects().get(0).node();
  }

  @Test
  void aHeaderAndANewFileInAFolderCountAsChangesAndAnOwnSaveDoesNot() throws IOException {
    write("a.h", "#define N 1");
    write("a.osl", "#include \"a.h\"\nshader a(int n = N) {}");
    write("b.usda", BASE);
    open = Documents.open(folder);
    FilesRead read = open.workspace().loader().filesRead();
    open.list().get(1).save(folder.resolve("b-edits.usda"));
    write("notes.txt", "");
    assertThat(read.changed()).isEmpty();

    write("a.h", "#define N 2");
    write("c.args", SHADER);
    assertThat(read.changed()).containsOnlyKeys(folder, folder.resolve("a.h"));
  }

  @Test
  void valuesByConfigurationGetAWarningWhenTheConfigurationsChange() throws IOException {
    open("p.xaml", "<Rule Name='P'><BoolProperty Name='Trim'/></Rule>");
    lamp().node().set("P/Trim", Several.of(true, false));
    open = open.reload(open.options().configurations(List.of("Ship", "Dev")));

    assertThat(open.workspace().diagnostics()).singleElement().asString().contains("in order");
  }
}
