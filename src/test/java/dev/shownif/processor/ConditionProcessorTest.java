package dev.shownif.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.model.Workspace;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConditionProcessorTest {
  private static final String IMPORTS =
      "import dev.shownif.model.annotation.*; import java.util.*; import javafx.beans.property.*;";

  private static final String MEMBERS =
      """
      enum Mode { FAST, SAFE }
      interface Named { default String getTitle() { return ""; } }
      static class Base<T> { private boolean inherited; T held; protected int depth() { return 1; } }
      static abstract class Figure { int sides; }
      record Point(int x, int y) {}
      Mode mode; private boolean secret; @Ignore int ignored; static int LIMIT; transient int scratch;
      private int mCount; int getCount() { return mCount; } void setCount(int count) { mCount = count; }
      private String url; String getURL() { return url; }
      private boolean isOpen; boolean isOpen() { return isOpen; }
      private final IntegerProperty width = new SimpleIntegerProperty();
      IntegerProperty widthProperty() { return width; }
      Optional<Point> origin = Optional.empty(); List<? extends Point> points; Map<Mode, int[]> tables;
      Figure figure; java.time.LocalDate day; java.io.File file; void reset() {}
      """;

  private static final List<String> RIGHT =
      List.of(
          "mode == FAST",
          "secret",
          "inherited",
          "ignored < LIMIT",
          "scratch > 0",
          "count > 0",
          "mCount > 0",
          "getCount() > 0",
          "url == URL",
          "open && isOpen && isOpen()",
          "width > 1",
          "title.isEmpty()",
          "depth() > 0",
          "held.length() > 0",
          "origin.x > origin.y()",
          "origin.isPresent()",
          "points[0].x > 0",
          "tables[SAFE].length > 0",
          "figure.radius > 0",
          "day.getYear() > 0",
          "parent.anything",
          "file != null");

  private static final List<String> WRONG =
      List.of(
          "mode == FSAT",
          "secert",
          "coutn > 0",
          "width == 'wide'",
          "held > 1",
          "origin.z > 0",
          "points[0].xx > 0",
          "tables[SAVE][0] > 0",
          "figure.sids > 0",
          "reset()",
          "depth > 0",
          "file.delete()",
          "day > 3",
          "mode");

  @TempDir Path folder;

  private List<Diagnostic<? extends JavaFileObject>> compile(String source) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
    Path file = Files.writeString(folder.resolve("Form.java"), IMPORTS + source);
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      List<String> options = List.of("-cp", System.getProperty("java.class.path"));
      assertThat(
              javac
                  .getTask(
                      null,
                      files,
                      null,
                      Stream.concat(options.stream(), Stream.of("-proc:none")).toList(),
                      null,
                      files.getJavaFileObjects(file))
                  .call())
          .isTrue();
      JavaCompiler.CompilationTask task =
          javac.getTask(null, files, said, options, null, files.getJavaFileObjects(file));
      task.setProcessors(List.of(new ConditionProcessor()));
      task.call();
    }
    return said.getDiagnostics();
  }

  @Test
  void javacAndTheFirstUseFindTheSameMistakes() throws Exception {
    StringBuilder rows = new StringBuilder();
    List<String> all = Stream.concat(RIGHT.stream(), WRONG.stream()).toList();
    all.forEach(
        text -> rows.append("@ShownIf(\"%s\") int row%d;%n".formatted(text, all.indexOf(text))));

    List<String> compiled =
        compile(
                "class Holder {"
                    + MEMBERS.substring(0, MEMBERS.indexOf("Mode mode"))
                    + "public static class Form extends Base<String> implements Named {"
                    + MEMBERS.substring(MEMBERS.indexOf("Mode mode"))
                    + rows
                    + "}}")
            .stream()
            .map(each -> each.getMessage(Locale.ROOT))
            .toList();

    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Workspace workspace = new Workspace();
      workspace.wrap(loader.loadClass("Holder$Form").getConstructor().newInstance());
      assertThat(workspace.diagnostics())
          .extracting(each -> each.message())
          .containsExactlyElementsOf(compiled);
    }
    assertThat(compiled)
        .zipSatisfy(
            WRONG,
            (message, text) -> assertThat(message).contains("Form.row" + all.indexOf(text) + " "));
  }

  @Test
  void eachKindOfAnnotationIsPointedAt() throws IOException {
    assertThat(
            compile(
                """
            class Form { boolean on; int size;
              @ShownIf("onn") int a;
              @ReadOnlyIf("on &&") int getB() { return 0; }
              @Group(value = "G", shownIf = "sise > 1") int c;
              @ShownIf("size > 5 && size < 3") int d;
              @ShownIf("on && weekday(size) > 1") int e;
              @SuppressWarnings("shownif") @ShownIf("elsewhere") int f;
              List<String> tags; @ShownIf("tags.size() < 0") int g;
              @ShownIf("'a' in tags && 'b' in tags") int h;
              record Pair(boolean first, @ShownIf("frist") int second) {}
            }
            """))
        .extracting(
            each ->
                each.getLineNumber() + " " + each.getKind() + " " + each.getMessage(Locale.ROOT))
        .satisfiesExactlyInAnyOrder(
            said -> assertThat(said).startsWith("2 ERROR").endsWith("did you mean 'on'?"),
            said -> assertThat(said).startsWith("3 ERROR").contains("malformed"),
            said -> assertThat(said).startsWith("4 ERROR").endsWith("did you mean 'size'?"),
            said -> assertThat(said).startsWith("5 WARNING").endsWith("can never be true"),
            said -> assertThat(said).startsWith("8 WARNING").endsWith("can never be true"),
            said -> assertThat(said).startsWith("10 ERROR").endsWith("did you mean 'first'?"));
  }
}
