package dev.shownif.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import dev.shownif.format.katana.Katana;
import dev.shownif.model.Bounds;
import dev.shownif.model.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a file says is read, or else named in a message; and no other file is harmed. */
class NothingInSilenceTest {
  private static final String BASE =
      "!Lamp\nId: 00000000-0000-0000-0000-000000000001\nSize: {X: 1.0, Y: 2.0}\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Path derived(String members) throws IOException {
    return write(
        "D.sdlamp",
        "!Lamp\nId: 00000000-0000-0000-0000-000000000002\nArchetype: 00000000-0000-0000-0000-000000000001:B\n"
            + members);
  }

  private static Run play(Path file, String script) {
    return Run.withInput(script, "simulate", file, "--script", "-");
  }

  @Test
  void anAssetIsNeverWrittenOverItsBase() throws IOException {
    Path base = write("B.sdlamp", BASE);
    Path derived = derived("");
    assertThat(Run.of("convert", derived, "-o", base).err()).contains("not replaced");
    assertThat(play(derived, "save " + base).status()).isEqualTo(2);
    assertThat(base).hasContent(BASE);
    assertThat(Run.of("convert", derived, "-o", derived).status()).isZero();
  }

  @Test
  void aBaseThatWasNamedMustBeReadable() throws IOException {
    Run run = Run.of("show", derived(""), "--base", folder.resolve("gone.sdlamp"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("gone.sdlamp", "no such file");
  }

  @Test
  void genericTagsDifferByAllTheirArguments() throws IOException {
    write("B.sdlamp", BASE + "Pair: !N.Pair%602[[Int32,Core],[Single,Core]],Game {}\n");
    Path derived = derived("Pair: !N.Pair%602[[Int32,Core],[String,Core]],Game {}\n");
    assertThat(Run.of("show", derived).out()).contains("N.Pair%602[[Int32,Core],[Single,Core]]\n");
  }

  @Test
  void aDecimalCommaIsNamedWhereverNumbersStandTogether() throws IOException {
    Path shader =
        write(
            "a.args",
            "<args><param name='k' type='float' default='0,25 0,75' isDynamicArray='1'/></args>");
    assertThat(Run.of("show", shader).err()).contains("a.args:1:", "'0,25' has a decimal comma");
    assertThat(play(shader, "set k [0,5 1,5]").err()).contains("'0,5' has a decimal comma");
    assertThat(play(shader, "set k [0,5, 1,5]\nexpect value k [0, 5, 1, 5]").status()).isZero();
    assertThat(play(write("B.sdlamp", BASE), "set Size {X: 0,5, Y: 1}").err())
        .contains("'0,5' has a decimal comma");
  }

  @Test
  void aShadersOddlyPlacedLockAndSizedTypeAreReadAndAMistypedTypeIsNamed() throws IOException {
    Path shader =
        write(
            "a.args",
            """
        <args>
          <param name="knots" type="float[3]" default="0 1"/>
          <param name="gain" type="flaot"/>
          <param name="mode" type="int"><hintdict name="conditionalVisOps">
            <string name="conditionalLockOp" value="equalTo"/>
            <string name="conditionalLockPath" value="../mode"/>
            <string name="conditionalLockValue" value="0"/>
          </hintdict></param>
        </args>
        """);
    Run run = play(shader, "expect value knots [0, 1, 0]\nexpect readonly mode");
    assertThat(run.status()).isZero();
    assertThat(run.err()).hasLineCount(1).contains("a.args:3:", "did you mean 'float'");
  }

  @Test
  void aRulesConditionIsReadAsContentAndUnderAnotherKindsName() throws IOException {
    Path rules =
        write(
            "a.xaml",
            """
        <Rule Name="A">
          <StringProperty Name="One"><StringProperty.Metadata>
            <NameValuePair Name="VisibilityCondition">(eq 1 2)</NameValuePair>
          </StringProperty.Metadata></StringProperty>
          <StringProperty Name="Two"><BoolProperty.Metadata>
            <NameValuePair Name="VisibilityCondition" Value="false"/>
          </BoolProperty.Metadata></StringProperty>
        </Rule>
        """);
    assertThat(play(rules, "expect hidden A/One A/Two").status()).isZero();
  }

  @Test
  void conditionsOnDimensionsAndRowsAreCheckedOnce() throws IOException {
    Path rules =
        write(
            "a.xaml",
            """
        <Rule Name="A"><StringProperty Name="One"><StringProperty.Metadata>
          <NameValuePair Name="DimensionVisibilityCondition" Value='(has-evaluated-value "A" "Gone" 1)'/>
          <NameValuePair Name="ConfiguredValueVisibilityCondition" Value="(not"/>
        </StringProperty.Metadata></StringProperty></Rule>
        """);
    Run run = Run.of("check", rules, "--json");
    assertThat(run.err()).isEmpty();
    assertThat(run.json())
        .extracting(finding -> finding.get("property").text() + " " + finding.get("code").text())
        .containsExactly("A/One unknown-variable", "A/One malformed");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making a link needs a privilege there")
  void aFolderGivesWhatItsLinksLeadToOnceAndNamesWhatIsBroken() throws IOException {
    Path top = write("top/a/B.sdlamp", BASE).getParent().getParent();
    Files.createSymbolicLink(top.resolve("out"), write("far/Far.args", "<args/>").getParent());
    Files.createSymbolicLink(top.resolve("a/up"), top);
    Files.createSymbolicLink(top.resolve("gone.usda"), folder.resolve("nowhere"));
    Files.write(
        top.resolve("stray.xml"),
        Bytes.concat("<args help='éé".getBytes(UTF_8), new byte[] {-1, '\'', '/', '>'}));

    Run run = Run.of("show", top, "--json");
    assertThat(run.json())
        .extracting(object -> object.get("object").text())
        .containsExactly("B", "Far");
    assertThat(run.err()).hasLineCount(2).contains("gone.usda", "stray.xml:1:");
  }

  @Test
  void aFolderLeavesOutWhatIsNoAssetButAPackageOpensByName() throws IOException {
    write("B.sdlamp", BASE);
    write("Compile.sdeffectlog", "--- !Request\nName: a\n--- !Request\nName: b\n");
    write("robot.sdf", "<sdf/>");
    Path game = write("Game.sdpkg", "!Package\nName: Game\n");
    assertThat(Run.of("check", folder).out()).contains("in 1 object");
    assertThat(Run.of("check", folder).status()).isZero();
    assertThat(Run.of("show", game).out()).contains("Package");
  }

  @Test
  void aGraphTellsObjectsOfOneNameApart() throws IOException {
    String shader =
        "<args><param name='on' type='int'/><param name='x' type='int' shownIf='on'/></args>";
    Path first = write("a/Dots.args", shader);
    Path second = write("b/Dots.args", shader);
    assertThat(Run.of("graph", first, second).out())
        .contains("Dots in " + first, "Dots in " + second);
  }

  @Test
  void aKeyWithAMarkTooManyIsRefusedWithItsPlace() throws IOException {
    assertThat(Run.of("show", write("B.sdlamp", BASE + "Watts!!: 1\n")).err())
        .contains("B.sdlamp:4:1: error", "ends in a mark");
  }

  @Test
  void untypedParametersConvertWithTheirConditions() throws IOException {
    Path shader =
        write(
            "a.args",
            """
        <args>
          <param name="mode" widget="popup" options="a|b"/>
          <param name="gain"/>
          <param name="x" type="int" conditionalVisOp="equalTo" conditionalVisPath="../mode" conditionalVisValue="b"/>
          <group name="g">
            <param name="y" type="int" conditionalVisOp="greaterThan" conditionalVisPath="gain" conditionalVisValue="0"/>
            <param name="z" type="int"/>
          </group>
        </args>
        """);
    Path prim = folder.resolve("a.usda");
    assertThat(Run.of("convert", shader, "-o", prim).err())
        .hasLineCount(2)
        .contains("'mode' and 1 more have no type", "'g.y' becomes 'g:y', and 1 more likewise");
    assertThat(
            play(prim, "expect hidden x g:y\nset mode b\nset gain 0.5\nexpect shown x g:y")
                .status())
        .isZero();
  }

  @Test
  void aShadersLoneDefaultFillsItsArrayAndLooseHintsAreRead() throws IOException {
    ObjectNode shader =
        Katana.open(
            write(
                "a.args",
                """
        <args>
          <param name="routes" type="int" default="-1" arraySize="3"/>
          <param name="on" type="bool" default="true"/>
          <param name="channel" type="int" widget="mapper" options="Red:0|Green:1|" softmin="0" softmax="1" shownIf="on == 1"/>
          <outputs/>
        </args>
        """));
    assertThat(shader.visibleValues())
        .isEqualTo(Map.of("routes", List.of(-1, -1, -1), "on", true, "channel", 0));
    assertThat(shader.member("channel").property().options()).hasSize(2);
    assertThat(shader.member("channel").property().softLimits()).isEqualTo(new Bounds(0, 1));
    assertThat(shader.workspace().diagnostics()).isEmpty();
  }

  @Test
  void rulesAreFoundInXmlFilesAndOneThatDisplacesAnotherSaysSo() throws IOException {
    write("a.xml", "<Rule Name='Item'><BoolProperty Name='Old'/></Rule>");
    write("b.xml", "<Rule Name='Item'><StringProperty Name='{}{Type}' Default='{x:Null}'/></Rule>");
    Run run = Run.of("show", folder);
    assertThat(run.out()).contains("Item/{Type}  \"\"").doesNotContain("Old");
    assertThat(run.err()).hasLineCount(1).contains("b.xml:1:1: warning", "a.xml:1:1", "Replace");
  }

  @Test
  void aLayerIsFoundByAWindowsPathAndOneThatIsMissingIsNamedOnce() throws IOException {
    write("parts/cone.usda", "#usda 1.0\ndef \"Cone\" { int sides = 9 }\n");
    Path scene =
        write(
            "scene.usda",
            """
        #usda 1.0
        def "A" (references = @.\\parts\\cone.usda:SDF_FORMAT_ARGS:lod=1@</Cone>) {}
        def "B" (references = @gone.usda@) {}
        def "C" (references = @gone.usda@) {}
        """);
    assertThat(Run.of("show", scene).out()).contains("sides  9");
    Run check = Run.of("check", scene);
    assertThat(check.err()).hasLineCount(1).contains("scene.usda:3:");
    assertThat(check.out()).contains("besides 1 problem in reading");
  }

  @Test
  void anXmlDeclarationThatIsNeverClosedIsBrokenXml() throws IOException {
    Path rules =
        write("a.xaml", "<?xml version='1.0'>\n<Rule Name='A'><BoolProperty Name='B'/></Rule>");
    assertThat(Run.of("show", rules).err()).contains("a.xaml:1:", "broken XML");
  }
}
