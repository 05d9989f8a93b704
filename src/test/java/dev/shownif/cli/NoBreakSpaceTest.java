package dev.shownif.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the texts, {@code ~} is a no-break space and {@code $} a line break. */
class NoBreakSpaceTest {
  @TempDir Path folder;

  private static String spelled(String text) {
    return text.replace('~', '\u00a0').replace('$', '\n');
  }

  private Path write(String extension, String text) throws IOException {
    return Files.writeString(folder.resolve("a." + extension), spelled(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "osl; shader~a() {}; 1:7",
        "osl; shader a~() {}; 1:9",
        "osl; shader a($~int b = 1) {}; 2:1",
        "osl; shader a(int b =~1) {}; 1:17",
        "osl; shader a(int b = 1\u202f[[ int min = 0 ]]) {}; 1:19",
        "osl; ~#define B 1$shader a() {}; 1:1",
        "osl; #define~B 1$shader a() {}; 1:8",
        "osl; #define B~1$shader a(int b = B) {}; 2:18",
        "osl; #if 1~$#endif$shader a() {}; 1:6",
        "osl; shader a(int b = 1 [[ string visibleExpression = \"b~> 1\" ]]) {}; 1:23",
        "oso; ~OpenShadingLanguage 1.00; 1:1",
        "oso; OpenShadingLanguage 1.00$shader a$param int b~1$; 3:12",
        "args; <args>$<param~name='a'/></args>; 2:7",
        "args; <args>$<param name='a'~type='int'/></args>; 2:16",
        "args; ~<args/>; 1:1",
        "args; <args>$<param name='a' type='color' default='1~1~1'/></args>; 2:30",
        "xaml; <Rule~Name='A'/>; 1:6",
        "usda; #usda~1.0; 1:6",
        "usda; #usda 1.0$def~Scope \"A\" {}; 2:4",
        "usda; #usda 1.0$def \"A\" {$int a =~1$}; 3:8",
        "usda; #usda 1.0$def \"A\" {$int a = 1~$}; 3:10",
        "sdmat; !A$B: 1$C:~2$D: 3; 3:3",
        "sdmat; !A$B:$~~C: 2; 3:1",
        "sdmat; !A$B: 1~; 2:1",
        "sdmat; !A$B: {X:~1}; 2:7",
        "sdmat; !A$B: {X: 1~}; 2:5",
        "sdmat; !A$B:$  -~1; 2:1",
        "sdmat; !A$B:$  C:~2; 2:1"
      })
  void oneThatStopsAReaderIsNamed(String extension, String text, String place) throws IOException {
    assertThat(Run.of("show", write(extension, text)).err())
        .contains("a." + extension + ":" + place + ":", "no-break space");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"args; <args><help>a~b</help><param></args>", "sdmat; !A$B: a~b$C: [1"})
  void oneThatIsNotTheCauseIsNotBlamed(String extension, String text) throws IOException {
    assertThat(Run.of("show", write(extension, text)).err())
        .contains("error")
        .doesNotContain("no-break");
  }

  @Test
  void conditionsValuesAndScriptsNameItToo() throws IOException {
    Path shader = write("osl", "shader a(int n = 0, color c = 0, string s = \"a~b\") {}");
    assertThat(Run.of("show", shader).err()).isEmpty();
    assertThat(
            new Run[] {
              Run.of("eval", spelled("1~== 1")),
              Run.of("eval", "--syntax", "usd", spelled("1 ==~1")),
              Run.of("eval", "--syntax", "sexpr", spelled("(eq~1 1)")),
              Run.of("show", shader, "--set", spelled("n=1~000")),
              Run.of("show", shader, "--set", spelled("c=(1,~0, 0)")),
              Run.of("show", shader, "--set", spelled("n~=1")),
              Run.withInput(spelled("set c (1,~0, 0)"), "simulate", shader, "--script", "-")
            })
        .allSatisfy(run -> assertThat(run.err()).contains("no-break space"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          args; <args><param name='a' widget='null~'/></args>
          args; <args><param name='a' readOnly='True~'/></args>
          args; <args><param name='a~'/></args>
          args; <args><param name='a'><int name='readOnly~' value='1'/></param></args>
          args; <args><page name='A' open='~False'/></args>
          args; <args><param name='a' type='int' widget='popup' options='2|4|8~'/></args>
          args; <args><param name='a' type='string' widget='popup' options='x~y|z'/></args>
          args; <args><param name='a' type='string' default='z~' widget='popup' options='y|z'/></args>
          args; <args><param name='s' type='string'/><param name='a' conditionalVisOp='equalTo' conditionalVisPath='s' conditionalVisValue='x~'/></args>
          osl; shader a(int b = 1 [[ string widget = "a long name that no message quotes in full, as it is so very long~" ]]) {}
          osl; shader a(string s = "", int b = 1 [[ string visibleExpression = "s == \\"x~\\"" ]]) {}
          xaml; <Rule Name='A~'><BoolProperty Name='B'/></Rule>
          xaml; <Rule Name='A'><BoolProperty Name='B~C'/></Rule>
          xaml; <Rule Name='A'><BoolProperty Name='B' Visible='False~'/></Rule>
          xaml; <Rule Name='A'><BoolProperty Name='B'><BoolProperty.ReadOnly>True~</BoolProperty.ReadOnly></BoolProperty></Rule>
          xaml; <Rule Name='A'><EnumProperty Name='B'><EnumValue Name='x~'/></EnumProperty></Rule>
          xaml; <Rule Name='A'><BoolProperty Name='B'><BoolProperty.Metadata><NameValuePair Name='VisibilityCondition' Value='(has-project-capability "X~")'/></BoolProperty.Metadata></BoolProperty></Rule>
          """)
  void oneThatChangesAHintGetsAWarning(String extension, String text) throws IOException {
    Run run = Run.of("show", write(extension, text));
    assertThat(run.status()).isZero();
    assertThat(run.err().lines())
        .singleElement()
        .asString()
        .contains("a." + extension + ":1:", "warning", "no-break space");
  }

  @Test
  void oneInALabelOrInHelpGetsNone() throws IOException {
    Path args =
        write(
            "args",
            "<args><param name='a' type='int' label='5~m' help='~' widget='mapper' options='5~m:0'/></args>");
    Path rule = write("xaml", "<Rule Name='A'><BoolProperty Name='B' DisplayName='5~m'/></Rule>");
    assertThat(Run.of("show", args, rule).err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"{~}; 1:2", "{\"a\":~{}}; 1:6", "{\"a\": {}}~; 1:10", "{\"a\":\u202f{}}; 1:6"})
  void oneInAHintFileIsNamed(String json, String place) throws IOException {
    assertThat(Run.of("show", write("osl", "shader a() {}"), "--hints", write("json", json)).err())
        .contains("a.json:" + place + ":", "no-break space");
  }
}
