package dev.shownif.files.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import com.google.common.collect.Lists;
import dev.shownif.expr.Condition;
import dev.shownif.files.Documents;
import dev.shownif.format.katana.Katana;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionLanguageTest {
  private static final Schema LAMP =
      Schema.of(
          "Lamp",
          Property.of("shadow:on", Type.BOOL).label("Cast Shadows"),
          Property.of("mode", Type.STRING).oneOf("spot", "area"),
          Property.of("Build/Kind", Type.INT).options(List.of(new Option("Library", 2))));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          USD   | !sh                                      | !shadow:on
          USD   | a && cast                                | a && shadow:on
          USD   | mode == 'a                               | mode == "area"
          USD   | shadow:on != f                           | shadow:on != false
          USD   | mode == "area" m                         | ``
          RULES | (and (has-ev                             | (and (has-evaluated-value
          RULES | (has-evaluated-value "Build" "K          | (has-evaluated-value "Build" "Kind"
          RULES | (has-evaluated-value "Build" "Kind" lib  | (has-evaluated-value "Build" "Kind" 2
          """)
  void namesAndOptionsAreCompletedAlsoByTheirLabels(
      ConditionLanguage language, String typed, String first) {
    assertThat(
            Completion.of(language, LAMP, typed).stream()
                .map(way -> typed.substring(0, way.from()) + way.text())
                .findFirst()
                .orElse(""))
        .isEqualTo(first);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a",
        "!(a == 1 || b > 1)",
        "a >= 1 && s == '<\"x' && !(b < 2 && s != 'y')",
        "a == b",
        "1 <= a && !(1 > b)",
        "endsWith(s, 'x') && a == 1 || !contains(s, '<') && regex(s, '^y')"
      })
  void whatIsCopiedForAShaderReadsBackAsWhatWasTyped(String text) throws IOException {
    Map<String, String> files =
        Map.of(
            "a.args",
            "<args><param name='a' type='int' default='0'/><param name='b' type='int' default='0'/>"
                + "<param name='s' type='string' default=''/><param name='it' type='int' default='0' %s/></args>",
            "a.osl",
            "shader a(int a = 0, int b = 0, string s = \"\", int it = 0 [[ %s ]]) {}");
    for (Map.Entry<String, String> form : files.entrySet()) {
      Path file = folder.resolve(form.getKey());
      ConditionLanguage language = ConditionLanguage.of(file);
      Condition typed = language.parse(text);
      String copied =
          language
              .spell(new ConditionTarget(new Workspace().create(LAMP), "it", false, false), typed)
              .orElseThrow();
      ObjectNode shader = Katana.open(Files.writeString(file, form.getValue().formatted(copied)));
      for (List<Object> values :
          Lists.<Object>cartesianProduct(
              List.of(0, 1, 2), List.of(0, 1, 2), List.of("<\"x", "y"))) {
        shader.set("a", values.get(0));
        shader.set("b", values.get(1));
        shader.set("s", values.get(2));
        assertThat(shader.isVisible("it"))
            .as("%s at %s", copied, values)
            .isEqualTo(shader.holds(typed));
      }
      assertThat(shader.workspace().diagnostics()).isEmpty();
    }
  }

  @Test
  void aLockThatIsCopiedForARuleSaysWhenThePropertyIsEditable() throws IOException {
    ConditionTarget lock = new ConditionTarget(new Workspace().create(LAMP), "P/B", false, true);
    String copied =
        ConditionLanguage.RULES
            .spell(lock, ConditionLanguage.RULES.parse("(has-evaluated-value \"P\" \"A\" true)"))
            .orElseThrow();
    Path rule =
        Files.writeString(
            folder.resolve("p.xaml"),
            "<Rule Name='P'><BoolProperty Name='A'/><BoolProperty Name='B'><BoolProperty.Metadata>"
                + copied
                + "</BoolProperty.Metadata></BoolProperty></Rule>");
    ObjectNode project = Documents.open(rule).objects().get(0).node();

    assertThat(project.member("P/B").isReadOnly()).isFalse();
    project.set("P/A", true);
    assertThat(project.member("P/B").isReadOnly()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "deep, false, top, ../../../top",
    "deep, false, tint, ../../tint",
    "deep, false, twin, ../twin",
    "top, false, deep, ../Sheen/Inner/deep",
    "Sheen:Inner, true, tint, ../tint",
    "Sheen:Inner, true, deep, deep"
  })
  void aCopiedPathHasAStepForEachPage(String place, boolean group, String read, String path)
      throws IOException {
    String args =
        """
        <args><param name='top' type='int'/><page name='Sheen'><param name='tint' type='int'/>
        <page name='Inner'><param name='deep' type='int'/><param name='twin' type='int'/></page></page></args>
        """;
    ObjectNode shader = Katana.open(Files.writeString(folder.resolve("a.args"), args));

    assertThat(
            ConditionLanguage.ARGS.spell(
                new ConditionTarget(shader, place, group, false),
                ConditionLanguage.ARGS.parse("1 < " + read)))
        .get(STRING)
        .contains("Op=\"greaterThan\"", "Path=\"" + path + "\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"''|dictionary \"A\" = { string \"B\" = \"on\" }", "on|string \"A:B\" = \"on\""})
  void aNestedGroupsKeyIsNestedWhereItCanBe(String outer, String entry) {
    Schema schema =
        Schema.of(
            "Lamp",
            List.of(Property.of("on", Type.BOOL).group("A:B")),
            List.of(DisplayGroup.of("A").shownIf(outer)));
    ConditionTarget inner = new ConditionTarget(new Workspace().create(schema), "A:B", true, false);

    assertThat(ConditionLanguage.USD.spell(inner, ConditionLanguage.USD.parse("on")))
        .contains(entry);
  }
}
