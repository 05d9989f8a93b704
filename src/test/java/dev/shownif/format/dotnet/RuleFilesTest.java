package dev.shownif.format.dotnet;

import static dev.shownif.format.dotnet.Rules.shownIf;
import static dev.shownif.format.dotnet.Rules.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.model.Workspace;
import dev.shownif.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleFilesTest {
  private Rules rules;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    rules = new Rules(folder);
  }

  private static List<String> visible(Project project) {
    return project.object().children().stream()
        .filter(MemberNode::isVisible)
        .map(MemberNode::name)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"CSharp, B/One B/Two B/Three", "visualbasic, B/Basic", "FSharp, B/Two"})
  void aFolderGivesTheBaseAndThenOneLanguage(String language, String expected) throws IOException {
    rules.write("B.XAML", "Name='B'", shownIf("One", "false"), text("Two"));
    rules.write("B.CSharp.xaml", "Name='B' OverrideMode='Extend'", text("Three"), text("One"));
    rules.write(
        "B.VisualBasic.xaml", "Name='B' OverrideMode='Replace'", shownIf("Basic", "(is-vb)"));
    Files.writeString(rules.folder().resolve("Main.xaml"), "<Window/>");
    Project project =
        DotNet.open(
            List.of(rules.folder()), new Workspace(), DotNetOptions.DEFAULT.language(language));
    assertThat(String.join(" ", visible(project))).isEqualTo(expected);
  }

  @Test
  void rulesOfOneNameInDifferentContextsMakeOnePage() {
    Path plain = rules.write("X.xaml", "Name='X'", shownIf("Both", "false"), text("Built"));
    Path browse = rules.write("X.BrowseObject.xaml", "Name='X'", text("Both"), text("Seen"));
    for (Project project :
        List.of(
            DotNet.open(plain, browse), DotNet.open(browse, plain), DotNet.open(rules.folder()))) {
      assertThat(visible(project)).containsExactly("X/Both", "X/Built", "X/Seen");
      assertThat(project.object().workspace().diagnostics())
          .singleElement()
          .asString()
          .startsWith(plain + ":2:1: note: 'X/Both' has another VisibilityCondition")
          .endsWith(browse + ":2:1; that one counts");
    }
    rules.write("X.browseobject.CSharp.xaml", "Name='X' OverrideMode='Replace'", text("Sharp"));
    assertThat(visible(DotNet.open(rules.folder()))).containsExactly("X/Built", "X/Sharp");
  }

  @Test
  void anExtensionWaitsForItsBaseAndALaterPageDiscardsBoth() {
    Path extension = rules.write("A.xaml", "Name='B' OverrideMode='Extend'", text("One"));
    Path base = rules.write("B.xaml", "Name='B'", shownIf("One", "false"), text("Two"));
    Path basic =
        rules.write("B.VisualBasic.xaml", "Name='B' OverrideMode='Replace'", text("Basic"));
    Path other = rules.write("C.xaml", "Name='B'", text("Other"));
    assertThat(visible(DotNet.open(extension, base))).containsExactly("B/One", "B/Two");
    assertThat(visible(DotNet.open(extension))).containsExactly("B/One");
    assertThat(visible(DotNet.open(basic, base))).containsExactly("B/Basic");
    assertThat(visible(DotNet.open(base, extension, other))).containsExactly("B/Other");
  }

  @Test
  void pagesAndCategoriesBecomeOrderedGroups() {
    rules.write(
        "A.xaml",
        "Name='LaunchPage' DisplayName='Launch' PageTemplate='commandNameBasedDebugger' xmlns:x='x' xmlns:s='s'",
        "<Rule.Metadata><s:String x:Key='CommandName'>Run</s:String></Rule.Metadata>",
        text("Arguments"));
    rules.write(
        "B.xaml",
        "Name='B' Order='1'",
        "<Rule.Categories><Category Name='a:b' DisplayName='First'/><Category Name='Empty'/></Rule.Categories>",
        text("Late"),
        "<BoolProperty Name='Early' Category='a:b' Visible='false'/>");
    ObjectNode object = DotNet.open(rules.folder()).object();
    assertThat(object.children())
        .map(MemberNode::name)
        .containsExactly("B/Early", "B/Late", "Run/Arguments");
    assertThat(object.schema().groups())
        .map(group -> group.path() + "=" + group.label())
        .containsExactly(
            "B=B", "B:a_b=First", "B:General=General", "Run=Launch", "Run:General=General");
    assertThat(object.isGroupVisible("B:a_b")).isFalse();
  }

  @Test
  void aPropertyKeepsItsHintsAndOnlyItsOwnFirstCondition() {
    ObjectNode object =
        rules
            .page(
                """
                <EnumProperty Name='Kind' DisplayName='The kind' Description='Help.' ReadOnly='True'>
                  <EnumProperty.ValueEditors><ValueEditor EditorType='String'><ValueEditor.Metadata>
                    <NameValuePair Name='VisibilityCondition' Value='false'/>
                  </ValueEditor.Metadata></ValueEditor></EnumProperty.ValueEditors>
                  <EnumProperty.Metadata>
                    <NameValuePair Name='VisibilityCondition' Value='(not false)'/>
                    <NameValuePair Name='VisibilityCondition' Value='false'/>
                  </EnumProperty.Metadata>
                  <EnumValue Name='a'/><EnumValue Name='b' DisplayName='Bee' IsDefault='True'/>
                </EnumProperty>
                <IntProperty Name='Level' Default='4' MaxValue='9'/>
                <BoolProperty Name='On' Default='True'/>
                """)
            .object();
    Property kind = object.member("P/Kind").property();
    assertThat(List.of(kind.label(), kind.help(), kind.type().name(), kind.shownIf().text()))
        .containsExactly("The kind", "Help.", "EnumProperty", "(not false)");
    assertThat(kind.shownIf().position().line()).isEqualTo(7);
    assertThat(kind.options()).containsExactly(new Option("a", "a"), new Option("Bee", "b"));
    assertThat(kind.readOnly()).isTrue();
    assertThat(object.visibleValues()).isEqualTo(Map.of("P/Kind", "b", "P/Level", 4, "P/On", true));
  }

  @Test
  void nothingIsDroppedInSilence() {
    Project project =
        rules.page(
            "<BoolPropery Name='A'/>",
            "<BoolProperty/>",
            text("B"),
            text("B"),
            "<IntProperty Name='C' Default='x'/>");
    assertThat(project.object().workspace().diagnostics())
        .map(d -> d.position().line())
        .containsExactly(2, 3, 5, 6);
  }

  @Test
  void aBadFileIsThrownOrHandedOverWhileTheRestLoad() throws IOException {
    Path good = rules.write("Good.xaml", "Name='G'", text("A"));
    rules.write("Cut.xaml", "Name='C'", "<BoolProperty");
    rules.write("Nameless.xaml", "");
    Files.writeString(rules.folder().resolve("Empty.xaml"), "");
    assertThatThrownBy(() -> DotNet.open(rules.folder())).hasMessageContaining("Cut.xaml:2:");

    List<InputException> failures = new ArrayList<>();
    Project project =
        DotNet.open(
            List.of(rules.folder(), good), new Workspace(), DotNetOptions.DEFAULT, failures::add);
    assertThat(project.files()).containsExactly(good);
    assertThat(failures).hasSize(3);
  }

  @Test
  void aMistypedLanguageGetsASuggestion() {
    assertThatThrownBy(() -> DotNetOptions.DEFAULT.language("CShrap"))
        .hasMessageContaining("did you mean 'CSharp'?");
  }

  @Test
  void contextsThatDifferOnlyInSpellingGetNoNote() {
    rules.write(
        "X.File.xaml",
        "Name='X'",
        shownIf("A", "(not\n  false )"),
        "<BoolProperty Name='B' Default='False'/><IntProperty Name='C' Default='1'/>");
    rules.write(
        "X.BrowseObject.xaml",
        "Name='X'",
        shownIf("A", "(not false)"),
        "<BoolProperty Name='B'/><IntProperty Name='C' Default='2'/>");
    ObjectNode object = DotNet.open(rules.folder()).object();
    assertThat(object.get("X/C")).isEqualTo(2);
    assertThat(object.workspace().diagnostics())
        .singleElement()
        .asString()
        .contains("note: 'X/C' has another default");
  }
}
