package dev.shownif.fuzz;

import static com.google.common.base.Verify.verify;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.Lists;
import dev.shownif.analysis.Explanation;
import dev.shownif.analysis.Graph;
import dev.shownif.analysis.Linter;
import dev.shownif.analysis.Reveal;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.files.Documents;
import dev.shownif.files.NamedObject;
import dev.shownif.files.OpenOptions;
import dev.shownif.format.dotnet.DotNet;
import dev.shownif.format.stride.Asset;
import dev.shownif.format.stride.Stride;
import dev.shownif.format.usd.Stage;
import dev.shownif.format.usd.Usd;
import dev.shownif.format.usd.UsdOptions;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.model.Workspace;
import dev.shownif.simulation.Simulation;
import dev.shownif.text.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Gives input to a parser, and uses what comes out. Each catches only what its parser documents.
 */
final class Targets {
  private static final Path SCENE = Path.of("examples/rig/rig.usda");

  private static final String LAMP =
      """
      #usda 1.0
      def Lamp "Key" {
          bool on = true
          token mode = "spot"
          float width = 1
      }
      """;

  /** A sublayer, reference or include that could lie outside the input's folder. */
  private static final Pattern ELSEWHERE =
      Pattern.compile("(?s)@(/|[^@]*\\.\\.)|include.*([\"<]/|\\.\\.)");

  private static final List<Type> TYPES =
      List.of(
          Type.BOOL,
          Type.INT,
          Type.integer("uint64", 64, false),
          Type.HALF,
          Type.DOUBLE,
          Type.STRING,
          Type.ASSET,
          Type.COLOR,
          Type.COLOR.array(),
          Type.STRING.array(),
          Type.STRING.orSeveral(),
          Type.ANY);

  private static final Schema CONTROLS =
      Schema.of(
          "Controls",
          Property.of("on", Type.BOOL, false),
          Property.of("n", Type.INT, 0),
          Property.of("h", Type.HALF, 0).limits(0, 1),
          Property.of("x", Type.DOUBLE),
          Property.of("mode", Type.STRING, "a").oneOf("a", "b"),
          Property.of("P/A", Type.STRING.orSeveral(), "a"),
          Property.of("P/B", Type.BOOL.orSeveral(), false));

  private final Path folder;

  Targets(Path folder) {
    this.folder = folder;
  }

  static void infix(String text) {
    Condition condition = Condition.parse(text, Expr::parse);
    condition.expr().ifPresent(expr -> verify(expr.equals(Expr.parseWide(text))));
    condition
        .expr()
        .map(Expr::toString)
        .ifPresent(
            printed -> verify(Expr.parse(printed).toString().equals(printed), "%s", printed));
    analyse(condition);
  }

  enum Plan {
    FREE,
    TEAM
  }

  record Part(int size) {}

  /** What the full language is tried on. */
  static final class Sample {
    boolean on;
    int n;
    double x;
    String name = "a";
    Plan plan = Plan.FREE;
    LocalDate day = LocalDate.of(2030, 1, 1);
    Set<String> tags = Set.of("a");
    List<Part> parts = List.of(new Part(1));
    Map<String, Integer> quotas = Map.of("disk", 1);
    int it;

    boolean large() {
      return 10 / n > 1;
    }
  }

  static void wide(String text) {
    Condition condition = Condition.parse(text);
    condition
        .expr()
        .map(Expr::toString)
        .ifPresent(
            printed -> verify(Expr.parseWide(printed).toString().equals(printed), "%s", printed));
    Workspace workspace = quiet();
    workspace.types().hint(Sample.class, "it", property -> property.shownIf(condition));
    analyse(List.of(workspace.wrap(new Sample())));
    analyse(condition);
  }

  private static Workspace quiet() {
    Workspace workspace = new Workspace();
    var unused = workspace.diagnosticStream().subscribe();
    return workspace;
  }

  static void sExpression(String text) {
    analyse(Condition.parse(text, DotNet::parse));
  }

  static void value(String text) {
    for (Type type : TYPES) {
      Object value;
      try {
        value = type.parse(text);
      } catch (IllegalArgumentException refused) {
        continue;
      }
      String printed = type.format(value);
      String again = type.format(type.parse(printed));
      // Without a type, text is read by its look, and -0 looks whole.
      verify(type == Type.ANY || again.equals(printed), "%s %s", type, printed);
    }
  }

  void file(String extension, byte[] input) throws IOException {
    if (!ELSEWHERE.matcher(letters(input)).find()
        && !(extension.equals("osl") && OslTargets.mayLeaveFolder(letters(input)))) {
      open(Files.write(folder.resolve("input." + extension), input), OpenOptions.DEFAULT);
    }
  }

  /** The names in a crate are compressed, so it is read alone. That includes every value. */
  void binary(String extension, byte[] input) throws IOException {
    Path file = Files.write(folder.resolve("input." + extension), input);
    try {
      Stage stage = Usd.open(file, quiet(), UsdOptions.DEFAULT.singleLayer(true));
      analyse(Lists.transform(stage.paths(), stage::object));
      for (double time : new double[] {-1e9, 5, 1e9}) {
        for (String path : stage.paths()) {
          verify(stage.object(path).visibleValues().toString().startsWith("{"));
        }
        stage.setTime(time);
      }
    } catch (InputException refused) {
      verify(refused.diagnostic().position().file().startsWith(file.toString()));
    }
  }

  void plugins(byte[] input) throws IOException {
    String letters = letters(input);
    if (!letters.contains("\"/") && !letters.contains("..") && !letters.contains("\\")) {
      Path index = Files.write(folder.resolve("plugInfo.json"), input);
      open(
          Files.writeString(folder.resolve("lamp.usda"), LAMP),
          OpenOptions.DEFAULT.schemas(List.of(index)));
    }
  }

  void asset(byte[] input) throws IOException {
    Path file = Files.write(folder.resolve("input.sdmat"), input);
    Asset asset;
    try {
      asset = Stride.open(file);
    } catch (InputException refused) {
      return;
    }
    analyse(List.of(asset.object()));
    asset.save(file);
    verify(Stride.open(file).text().equals(asset.text()));
  }

  void hints(byte[] input) throws IOException {
    Path scene = Files.writeString(folder.resolve("lamp.usda"), LAMP);
    try {
      open(scene, OpenOptions.DEFAULT.hints(Files.write(folder.resolve("hints.json"), input)));
    } catch (InputException refused) {
      verify(!refused.diagnostic().message().isBlank());
    }
  }

  void script(byte[] input) {
    String letters = letters(input);
    if (letters.contains("save") || letters.contains("\\u")) {
      return;
    }
    try (Documents documents = Documents.open(SCENE)) {
      new Simulation(documents)
          .play("script", new ByteArrayInputStream(input))
          .onErrorComplete(InputException.class::isInstance)
          .blockingSubscribe();
    }
  }

  /** Returns text in which ASCII words can be found, in whichever encoding they came. */
  private static String letters(byte[] input) {
    return new String(input, ISO_8859_1).replace("\0", "");
  }

  private static void open(Path file, OpenOptions options) {
    try (Documents documents = Documents.open(List.of(file), options, each -> {})) {
      analyse(Lists.transform(documents.objects(), NamedObject::node));
    }
  }

  private static void analyse(Condition condition) {
    Schema schema = CONTROLS.with(Property.of("it", Type.INT, 0).shownIf(condition));
    analyse(List.of(quiet().create(schema)));
  }

  private static void analyse(List<ObjectNode> objects) {
    Linter.check(objects).forEach(finding -> verify(finding.toString().lines().count() == 1));
    verify(!Graph.of(objects).toDot().isEmpty());
    for (ObjectNode object : objects) {
      for (ValueNode value : object.descendants()) {
        verify(value.visibility().blockingFirst() == Explanation.of(value).visible());
        verify(value.readOnlyState().blockingFirst() == value.isReadOnly());
        Reveal.of(value).ifPresent(Reveal::apply);
      }
    }
  }
}
