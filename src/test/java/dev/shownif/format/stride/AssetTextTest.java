package dev.shownif.format.stride;

import static dev.shownif.format.stride.Folder.body;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.ItemNode;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.text.InputException;
import dev.shownif.text.io.Limits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is read from a file, and what an edit does to its text. */
class AssetTextTest {
  private static final String UNTIDY =
      """

      # a lamp
      ---
      !Game.Lamp+Inner,Game.Core   # the type
      Id: 0C3AABAE-E000-4E2D-A28C-949C3E790912
      Watts:   40   # bright

      # spelled by another writer
      Gain!: 1.50
      Name:\s
      Poem: |
        one 😀
        two

      Folded: "a
        b"
      Source: !file ../a b.png
      Tags: [x, {y: 1}]
      Rows:
      - a: 1
        b: 2
      - - 3
      -
        c: 4
      ? <5>~long
      : value
      Trees:
        <3>: ~(Deleted)
        <1>*: 'oak'
      # the end
      """;

  @TempDir Path path;
  private Folder folder;

  @BeforeEach
  void makeFolder() {
    folder = new Folder(path);
  }

  static Stream<Arguments> encodings() {
    return Stream.of(UTF_8, UTF_16LE, UTF_16BE, Charset.forName("windows-1252"))
        .flatMap(charset -> Stream.of("\n", "\r\n", "\r").map(end -> Arguments.of(charset, end)));
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void anEditChangesOneLineInAnyEncoding(Charset charset, String end) throws IOException {
    boolean unicode = charset.name().startsWith("UTF");
    String text =
        (unicode ? "\ufeff" + Folder.expand(UNTIDY) : Folder.expand(UNTIDY).replace("😀", "é"))
            .stripTrailing()
            .replace("\n", end);
    Path file = Files.write(path.resolve("Old Lamp.SDMAT"), text.getBytes(charset));
    Asset asset = folder.loader.open(file);
    asset.save(file);
    assertThat(file).hasBinaryContent(text.getBytes(charset));
    asset.object().set("Watts", 60);
    asset.object().at("Rows").add(5);
    asset.save(file);
    assertThat(file)
        .hasBinaryContent(
            text.replace("  40   #", "60   #")
                .replace("c: 4", "c: 4" + end + "- 5")
                .getBytes(charset));
    assertThat(asset.object().name()).isEqualTo("Old Lamp");
    assertThat(asset.object().get("Poem")).isEqualTo(unicode ? "one 😀\ntwo\n" : "one é\ntwo\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Gain        | 2           | Gain!: 1.50          | Gain!: 2.0
      Name        | Tom         | 'Name: \\n'          | Name: Tom\\n
      Folded      | x           | Folded: "a\\n  b"    | Folded: x
      Poem        | x           | 'Poem: |\\n  one 😀\\n  two' | Poem: x
      Source      | c.png       | ../a b.png           | c.png
      Tags[0]     | z           | 'Tags: [x, {y: 1}]'  | Tags:\\n    - z\\n    - {y: 1}
      Rows[0].a   | 7           | a: 1                 | a: 7
      Rows[0]     | 7           | a: 1\\n  b: 2        | 7
      Rows[1][0]  | 7           | - - 3                | - - 7
      Rows        | !A {b: 1}   | Rows:\\n- a: 1\\n  b: 2\\n- - 3\\n-\\n  c: 4 | Rows: !A\\n    b: 1
      Trees[0]    | elm         | ' ''oak'''           | ' elm'
      """)
  void anEditLeavesTheOtherLinesAlone(String member, String value, String before, String after) {
    Asset asset = folder.open("A.sdmat", UNTIDY);
    asset.setText(member, value);
    assertThat(asset.text())
        .isEqualTo(
            Folder.expand(UNTIDY.replace(before.translateEscapes(), after.translateEscapes())));
    folder.workspace.history().undo();
    assertThat(asset.text()).isEqualTo(Folder.expand(UNTIDY));
  }

  @Test
  void theMemberAfterADashCanBeRemoved() {
    Asset asset = folder.base("Rows:\n    -   a: 1\n        b: 2\n");
    asset.object().at("Rows[0]").object().remove("a");
    assertThat(body(asset)).isEqualTo("Rows:\n    -   b: 2\n");
    asset.object().at("Rows[0]").object().remove("b");
    assertThat(body(asset)).isEqualTo("Rows:\n    - {}\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A: 1\n",
        "  A: 1\n  B: 2",
        "# c\n---\nA: 1\n...\n",
        "--- !T\nA:\n",
        "!T {A: 1}\n",
        "%YAML 1.1\n---\nA: !t\nB: !u\n  - 1\n"
      })
  void unusualRootsAreKept(String text) {
    assertThat(folder.open("A.sdmat", text).text()).isEqualTo(text);
  }

  @Test
  void scalarsAreWhatTheyLookLike() {
    ObjectNode asset =
        folder
            .base(
                "A: true\nB: -3\nC: -4.371139E-08\nD: 000\nE: '12'\nF: null\nG: None\nH: {X: 1.0, N: a b}\nI: 0:00:08.0\nJ: NaN\n")
            .object();
    assertThat(asset.children().subList(1, 11))
        .extracting(ValueNode::get)
        .containsExactly(
            true,
            -3,
            -4.371139e-8,
            "000",
            "12",
            null,
            "None",
            Map.of("X", 1.0, "N", "a b"),
            "0:00:08.0",
            Double.NaN);
    for (MemberNode member : asset.children()) {
      assertThat(member.type().parse(member.type().format(member.get()))).isEqualTo(member.get());
    }
    assertThatThrownBy(() -> asset.at("C").setText("1,5")).hasMessageContaining("decimal point");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " a",
        "a: b",
        "a #b",
        "null",
        "12",
        "~(Deleted)",
        "!tag",
        "- x",
        "a\nb\r",
        "\"\\",
        "\u001b[0m\0",
        "日本\u2028\ufeff😀",
        "a, b}",
        "\ud800",
        "x:"
      })
  void anyTextStaysText(String text) {
    Asset asset = folder.base("A: 1\nS: {X: 1}\nMap: {}\n");
    asset.object().set("A", text);
    asset.object().set("S", Map.of("X", text));
    asset.object().at("Map").collection().put(text, 1);
    ObjectNode again = folder.reload(asset).object();
    assertThat(again.get("A")).isEqualTo(text);
    assertThat(again.get("S")).isEqualTo(Map.of("X", text));
    assertThat(again.at("Map").collection().item(0).key()).contains(text);
  }

  @ParameterizedTest
  @CsvSource({
    "1e-8, 1E-08",
    "3.4028235e38, 3.4028235E+38",
    "100, 100.0",
    "-0.0, -0.0",
    "0.00025, 0.00025"
  })
  void realNumbersAreSpelledAsStrideDoes(double value, String text) {
    assertThat(Scalars.spell(value, false)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    false     | 1       | true
    0.5       | 2       | 2.0
    1         | 2.5     | 2.5
    {X: 0.5}  | (2)     | {X: 2.0}
    oak       | 1.50    | "1.50"
    oak       | 12      | 12
    oak       | [new]   | "[new]"
    oak       | null    | null
    """)
  void typedTextIsReadInTheLightOfTheOldValue(String old, String typed, String written) {
    Asset asset = folder.base("Items:\n    <1>: " + old + "\n");
    asset.setText("Items[0]", typed);
    assertThat(body(asset)).isEqualTo("Items:\n    <1>: " + written + "\n");
  }

  @Test
  void hintsApplyByTagWithOrWithoutItsNamespace() {
    folder
        .workspace
        .types()
        .hint("Cone", "Depth", p -> p.shownIf("Angle > 40"))
        .hint("Game.Cone", "Angle", p -> p.order(1));
    Asset asset = folder.base("Shade: !Game.Cone,Game\n    Angle: 30\n    Depth: 2\n");
    var shown = asset.object().visibility("Shade.Depth").test();
    asset.setText("Shade.Angle", "45.5");
    shown.assertValues(false, true);
    assertThat(asset.object().at("Shade").object().children())
        .extracting(MemberNode::name)
        .containsExactly("Depth", "Angle");
    assertThat(body(asset)).endsWith("    Angle: 45.5\n    Depth: 2\n");
  }

  @Test
  void aRepeatedIdAndADanglingReferenceAreWarnings() {
    Asset asset = folder.base("Trees:\n    <1>: oak\n    <1>: elm\nSwitch: ref!! $5\n");
    assertThat(asset.object().at("Trees").collection().children())
        .extracting(ItemNode::id)
        .hasSize(2)
        .doesNotHaveDuplicates();
    assertThat(folder.warnings())
        .map(warning -> warning.substring(0, 12))
        .containsExactly("B.sdlamp:5:5", "B.sdlamp:6:1");
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        Arguments.of("A: " + "[".repeat(50_000), "limit of 1,000 levels"),
        Arguments.of("A:\n" + "- ".repeat(50_000), "limit of 1,000 levels"),
        Arguments.of("A: &a [1]\nB: [*a, *a]", ":1:4: error: YAML anchors and aliases are refused"),
        Arguments.of("!T\nA: {X: 1", "not valid YAML"),
        Arguments.of("!T\nA: \"\\UFFFFFFFF\"", "not valid YAML"),
        Arguments.of("!T\nA: 1\n\tB: 2", ":3:1: error: not valid YAML"),
        Arguments.of("!T\nA: 1\nA*: 2", ":3:1: error: 'A' is given twice"),
        Arguments.of("A: 1\n---\nB: 1", "one YAML document"),
        Arguments.of("[A]: 1", "a key must be a name"),
        Arguments.of("# nothing", "only comments"),
        Arguments.of("just words", "not a Stride asset"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refusals")
  void badFilesAreRefusedBriefly(String text, String message) {
    assertThatThrownBy(() -> folder.open("A.sdmat", text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message)
        .message()
        .hasSizeLessThan(400);
  }

  @Test
  void aFileCutAnywhereIsReadOrRefused() {
    String whole = Folder.expand(UNTIDY).replace("😀", "");
    for (int end = 1; end < whole.length(); end++) {
      String text = whole.substring(0, end);
      try {
        assertThat(Stride.open(folder.write("A.sdmat", text)).text()).isEqualTo(text);
      } catch (InputException e) {
        assertThat(e.diagnostic().position().file()).endsWith("A.sdmat");
      }
    }
  }

  @Test
  void theDeepestFileWorksOnASmallStack() throws Exception {
    String nest =
        IntStream.range(0, Limits.DEPTH - 1)
                .mapToObj(i -> " ".repeat(i) + "A:\n")
                .collect(joining())
            + " ".repeat(Limits.DEPTH)
            + "B: 1\n";
    String flow =
        "C: "
            + "[".repeat(Limits.DEPTH - 1)
            + "]".repeat(Limits.DEPTH - 1)
            + "\nD: "
            + "{a: ".repeat(Limits.DEPTH - 1)
            + "1"
            + "}".repeat(Limits.DEPTH - 1)
            + "\n";
    FutureTask<String> work =
        new FutureTask<>(
            () -> {
              Asset base = folder.base(nest + flow);
              Asset derived = folder.derived("");
              base.object().set("A.".repeat(Limits.DEPTH - 1) + "B", 2);
              folder.workspace.bases().reconcile(derived.object());
              return derived.text();
            });
    new Thread(null, work, "small", 1 << 20).start();
    assertThat(work.get()).contains(" B: 2\n");
  }

  @Test
  void aVeryLongScalarAndKeyAreNoTrouble() {
    Asset asset = folder.base("Blob: " + "x".repeat(8 << 20) + "\nMap: {}\n");
    asset.object().at("Map").collection().put("k".repeat(2000), 1);
    assertThat(folder.reload(asset).object().get("Map[" + "k".repeat(2000) + "]")).isEqualTo(1);
  }

  @Test
  void aFailedSaveKeepsTheOldFileAndTheEdits() {
    Asset asset = folder.base("Switch: null\n");
    asset.object().at("Switch").refer(folder.open("Other.sdmat", "!T\nId: $5\n").object());
    assertThatThrownBy(() -> asset.save(asset.file()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("outside the asset");
    assertThat(asset.file()).content().contains("Switch: null");
    assertThat(asset.object().at("Switch").isReference()).isTrue();
  }
}
