package dev.shownif;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.shownif.cli.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the README and the manual. A {@code java} block is the body of a main method, and its {@code
 * // prints:} comments are its output. A {@code console} block is a session, in which {@code ...}
 * skips lines.
 */
class DocsTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(java|console)\n(.*?)^```");
  private static final Pattern PRINTS = Pattern.compile("// prints: ?(.*)");
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)#:]+)(#[^)]*)?\\)");

  @TempDir static Path classes;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @TestFactory
  List<DynamicTest> everySnippetDoesWhatItSays() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      String text = Files.readString(page);
      for (Matcher block = BLOCK.matcher(text); block.find(); ) {
        String place = page + ":" + (text.substring(0, block.start()).lines().count() + 1);
        String code = block.group(2);
        String name = "Snippet" + tests.size();
        tests.add(
            DynamicTest.dynamicTest(
                place,
                block.group(1).equals("java")
                    ? () -> runJava(place, name, code)
                    : () -> runSession(place, code)));
      }
    }
    return tests;
  }

  @Test
  void everyLinkLeadsSomewhereAndTheReadmeListsEveryPage() throws IOException {
    String readme = Files.readString(Path.of("README.md"));
    for (Path page : pages()) {
      LINK.matcher(Files.readString(page))
          .results()
          .forEach(
              link ->
                  assertThat(page.resolveSibling(link.group(1))).as("a link in %s", page).exists());
      if (page.getParent() != null) {
        assertThat(readme).contains("(docs/" + page.getFileName() + ")");
      }
    }
  }

  private static void runJava(String place, String name, String code) throws Exception {
    Stream<String> exported =
        Pattern.compile("exports ([\\w.]+);")
            .matcher(Files.readString(Path.of("src/main/java/module-info.java")))
            .results()
            .map(found -> found.group(1));
    Stream<String> others =
        Stream.of(
            "java.util",
            "java.nio.file",
            "javax.swing",
            "io.reactivex.rxjava3.core",
            "io.reactivex.rxjava3.subjects",
            "io.reactivex.rxjava3.disposables");
    String imports =
        Stream.concat(exported, others).map(each -> "import " + each + ".*;").collect(joining());
    Map<Boolean, String> parts =
        code.lines()
            .collect(Collectors.partitioningBy(line -> line.startsWith("import "), joining("\n")));
    String program =
        "%s import io.reactivex.rxjava3.core.Observable; %s public class %s { public static void main(String[] args) throws Exception {\n%s\n}}";
    Path source =
        Files.writeString(
            classes.resolve(name + ".java"),
            program.formatted(imports, parts.get(true), name, parts.get(false)));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                errors,
                errors,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(status).as(() -> place + "\n" + errors.toString(UTF_8)).isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, DocsTest.class.getClassLoader())) {
      List<String> promised =
          PRINTS.matcher(code).results().map(line -> line.group(1).strip()).toList();
      assertThat(Examples.run(loader.loadClass(name)))
          .as(place)
          .containsExactlyElementsOf(promised);
    }
  }

  private static void runSession(String place, String session) {
    for (String exchange :
        Splitter.onPattern("(?m)^\\$ shownif ")
            .omitEmptyStrings()
            .split(session.replace("\\\n", ""))) {
      List<String> lines = exchange.lines().toList();
      List<String> arguments =
          WORD.matcher(lines.get(0))
              .results()
              .map(word -> word.group().replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
              .toList();
      String expected =
          lines.stream()
              .skip(1)
              .map(line -> line.strip().equals("...") ? "(?s:.*\n)?" : Pattern.quote(line + "\n"))
              .collect(joining());
      assertThat(Run.transcript(arguments)).as(place).matches(expected);
    }
  }
}
