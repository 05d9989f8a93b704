package dev.shownif.format.katana;

import static dev.shownif.format.katana.Shaders.property;
import static dev.shownif.format.katana.Shaders.visibleIf;
import static dev.shownif.format.katana.Shaders.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.Bounds;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.text.InputException;
import io.reactivex.rxjava3.observers.TestObserver;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgsTest {
  private Shaders shaders;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    shaders = new Shaders(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          type='float' default='.5f'; float; 0.5
          type='int' default='2.'; int; 2
          type='int'; int; 0
          type='string' default='1 a'; string; 1 a
          type='color' default='1. 0 -1e1'; color; [1.0, 0.0, -10.0]
          type='normal' default=''; normal; [0.0, 0.0, 0.0]
          type='float2' default='3'; float2; [3.0, 3.0]
          type='point' arraySize='-1' default='1 2 3 4 5 6'; point[]; [[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]]
          type='string' isDynamicArray='1' default='a b'; string[]; [a, b]
          type='float' size='4' tupleSize='2' default='1,2, 3,4'; float2[]; [[1.0, 2.0], [3.0, 4.0]]
          type='float' size='3' widget='color' default='1,1,0'; color; [1.0, 1.0, 0.0]
          type='lightfilter' default='x'; lightfilter; x
          default='4'; float; 4.0
          default='off'; string; off
          default='On' widget='checkBox'; int; 1
          label='untyped'; any; null
          """)
  void defaultsTakeTheirTypes(String attributes, String type, String value) {
    ObjectNode shader = shaders.args("<param name='p' " + attributes + "/>");
    assertThat(shader.member("p").type()).hasToString(type);
    assertThat(String.valueOf(shader.get("p"))).isEqualTo(value);
    assertThat(warnings(shader)).isEmpty();
  }

  @Test
  void theDefaultsAreTheBase() {
    ObjectNode shader =
        shaders.open("Wet Stone.v2.ARGS", "<args><param name='p' type='int' default='3'/></args>");
    shader.set("p", 4);
    assertThat(shader.member("p").isOverridden()).isTrue();
    shader.member("p").reset();
    assertThat(shader.get("p")).isEqualTo(3);
    assertThat(shader.name()).isEqualTo("Wet Stone.v2");
  }

  @Test
  void hintsForTheEditorAreKept() {
    ObjectNode shader =
        shaders.args(
            """
            <param name='gain' type='float' label='Gain' min='0' slidermax='2.f' readOnly='Yes'>
              <help>Scales   the
                <b>result</b>.<ol><li>one</li><li>two</li></ol></help>
            </param>
            <param name='id' type='string' widget='mapper' options='None:|Name:id:name'/>
            <param name='step' type='int'>
              <string name='widget' value='popup'/>
              <hintlist name='options'><int value='1'/><int value='4'/></hintlist>
            </param>
            <param name='map' type='string' widget='assetIdInput' options='texture'/>
            <param name='free' type='string' widget='popup' editable='1' options='a|b'/>
            <param name='secret' type='int' widget='Null'/>
            """);
    Property gain = property(shader, "gain");
    assertThat(gain.label()).isEqualTo("Gain");
    assertThat(gain.help()).isEqualTo("Scales the result.\n- one\n- two");
    assertThat(gain.softLimits()).isEqualTo(new Bounds(0, 2));
    assertThat(gain.readOnly()).isTrue();
    assertThat(property(shader, "id").options())
        .containsExactly(new Option("None", ""), new Option("Name", "id:name"));
    assertThat(property(shader, "step").options()).extracting(Option::value).containsExactly(1, 4);
    assertThat(property(shader, "map").options()).isEmpty();
    assertThat(property(shader, "free").options()).isEmpty();
    assertThat(shader.isVisible("secret")).isFalse();
  }

  @Test
  void pagesStayDistinctWhateverTheirNames() {
    ObjectNode shader =
        shaders.args(
            """
            <param name='a' page='Top.Fine'/>
            <page name='Top' open='False'><param name='b'/></page>
            <page name='Top' widget='null'><param name='c'/></page>
            <page name='Top:Fine'><param name='d'/></page>
            """);
    assertThat(shader.schema().groups())
        .map(group -> group.path() + "=" + group.label())
        .containsExactly("Top=Top", "Top:Fine=Fine", "Top (2)=Top", "Top_Fine=Top:Fine");
    assertThat(shader.schema().groups().get(0).expanded()).isFalse();
    assertThat(shader.children())
        .filteredOn(MemberNode::isVisible)
        .map(MemberNode::name)
        .containsExactly("a", "b", "d");
  }

  @Test
  void aGenericAssignGroupIsPartOfNamesAndPaths() {
    ObjectNode shader =
        shaders.open(
            "settings.XML",
            """
            <args format='1.0' scope='/root'>
              <group name='near'><int name='on' default='0'/></group>
              <group name='far'>
                <int name='on' default='0'/>
                <page name='More'>
                  <string name='label' value='Further'/>
                  <float name='own' default='2, 2' size='2' tupleSize='2' %s/>
                  <float name='other' %s/>
                  <float name='first' %s/>
                </page>
              </group>
            </args>
            """
                .formatted(
                    visibleIf("equalTo", "../../on", "1"),
                    visibleIf("equalTo", "../../../near/on", "1"),
                    visibleIf("equalTo", "../on", "1")));
    assertThat(shader.schema().properties())
        .map(p -> p.name() + " " + p.shownIf())
        .containsExactly(
            "near.on ",
            "far.on ",
            "far.own far.on == 1",
            "far.other near.on == 1",
            "far.first near.on == 1");
    assertThat(shader.schema().group("far:More").orElseThrow().label()).isEqualTo("Further");
    TestObserver<Boolean> shown = shader.visibility("far.own").test();
    shader.set("far.on", 1);
    shown.assertValues(false, true);
    assertThat(shader.get("far.own")).isEqualTo(List.of(2f, 2f));
  }

  @Test
  void nothingIsDroppedInSilence() {
    ObjectNode shader =
        shaders.args(
            """
            <param name='a' type='float' default='0,5'/>
            <param name='a' type='int'/>
            <parm name='b'/>
            <param type='int'/>
            <param name='c' type='color' default='1 2'/>
            <param name='d' type='int' widget='mapper' options='x:y'/>
            <param name='e' type='int' min='low'/>
            <output name='result'/>
            """);
    assertThat(shader.children()).map(MemberNode::name).containsExactly("a", "c", "d", "e");
    assertThat(warnings(shader))
        .map(warning -> warning.charAt(0))
        .containsExactly('2', '3', '4', '5', '6', '7', '8');
    assertThat(warnings(shader).get(0)).contains("write a decimal point");
  }

  @Test
  void otherXmlIsNeitherRecognizedNorOpened() {
    assertThatThrownBy(() -> shaders.open("pom.xml", "<project/>"))
        .hasMessageContaining("not a Katana file");
    shaders.open("a.xml", "<!-- <project> --><args/>");
    assertThat(Stream.of("pom.xml", "a.xml", "missing.xml", "b.OSO", "c.txt"))
        .map(name -> Katana.recognizes(shaders.folder().resolve(name)))
        .containsExactly(false, true, false, true, false);
  }

  @Test
  void dottedPagesAreLimitedInDepth() {
    assertThatThrownBy(() -> shaders.args("<param name='p' page='" + "a.".repeat(50_000) + "'/>"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("1,000 levels");
  }

  @Test
  void whatOpenUsdsShaderRegistryReadsGetsNoWarning() {
    ObjectNode shader =
        shaders.args(
            "<departments>fx</departments><usdSchemaDef><schemaName value='S'/></usdSchemaDef><sdrGlobalConfig/>");
    assertThat(warnings(shader)).isEmpty();
  }
}
