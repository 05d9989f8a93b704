package dev.shownif.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Recorder;
import dev.shownif.expr.Condition;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Makes conditions that are also Java, has javac compile them, and holds the streams to those
 * answers.
 */
class JavaAgreementTest {
  private static final int CONDITIONS = 400;
  private static final List<String> WORDS = List.of("", " ", "a", "ab", "ba");

  private static final String CLASS =
      """
      import java.time.LocalDate;
      import java.util.*;

      public class Form implements java.util.function.IntPredicate {
        enum Plan { FREE, TEAM, FIRM }
        static class Part { int weight; String code = "a"; boolean heavy() { return weight > 1; } }
        boolean on;
        int count;
        long total;
        float ratio;
        double level;
        String word = "", other = "a";
        Plan plan = Plan.FREE;
        LocalDate from = LocalDate.of(2030, 1, 2), to = from;
        Part part = new Part(), spare;
        List<String> tags = new ArrayList<>();
        Map<String, Integer> quotas = new HashMap<>();
        int[] marks = {0, 1};
        int unread;
        private boolean crowded() { return tags.size() > count; }
        public boolean test(int which) { switch (which) { %s default: throw new AssertionError(); } }
      }
      """;

  private final Random random = new Random(20261224);

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String literal() {
    return '"' + pick(WORDS) + '"';
  }

  private String number(int depth) {
    if (depth == 0) {
      return pick(
          List.of(
              "count",
              "total",
              "level",
              "ratio",
              "part.weight",
              "tags.size()",
              "word.length()",
              "marks[1]",
              "marks.length",
              "quotas.size()",
              "plan.ordinal()",
              "0",
              "2",
              "-1",
              "1.5"));
    }
    return switch (random.nextInt(6)) {
      case 0 -> "-(" + number(depth - 1) + ")";
      case 1 -> "(" + number(depth - 1) + ")";
      case 2 -> number(depth - 1) + pick(List.of(" / 0.5", " % 3"));
      default ->
          number(depth - 1) + pick(List.of(" + ", " - ", " * ")) + number(random.nextInt(depth));
    };
  }

  private String test(int depth) {
    if (depth > 0) {
      return switch (random.nextInt(5)) {
        case 0 -> "! (" + test(depth - 1) + ")";
        case 1 -> "(" + test(depth - 1) + ") == (" + test(depth - 1) + ")";
        default -> test(depth - 1) + pick(List.of(" && ", " || ")) + test(random.nextInt(depth));
      };
    }
    String order = pick(List.of(" < ", " <= ", " > ", " >= ", " == ", " != "));
    return switch (random.nextInt(12)) {
      case 0 ->
          pick(
              List.of(
                  "on",
                  "!on",
                  "crowded()",
                  "part.heavy()",
                  "tags.isEmpty()",
                  "word.isBlank()",
                  "word.isEmpty()"));
      case 1 ->
          pick(List.of("spare == null", "null != spare", "(spare != null && spare.weight > 0)"));
      case 2 ->
          "plan" + pick(List.of(" == ", " != ")) + "Plan." + pick(List.of("FREE", "TEAM", "FIRM"));
      case 3, 4 ->
          pick(List.of("word", "part.code"))
              + pick(List.of(".equals(", ".contains(", ".startsWith(", ".endsWith("))
              + pick(List.of(literal(), "other"))
              + ")";
      case 5 ->
          pick(List.of("tags.contains(", "quotas.containsKey("))
              + pick(List.of(literal(), "word"))
              + ")";
      case 6 ->
          pick(
              List.of(
                  "from.equals(to)",
                  "word.matches(\"a.?\")",
                  "from.getDayOfMonth()" + order + "2"));
      default -> number(random.nextInt(3)) + order + number(random.nextInt(2));
    };
  }

  private void edit(ObjectNode form, Class<?> part) {
    int small = random.nextInt(5) - 1;
    CollectionNode tags = form.at("tags").collection();
    switch (random.nextInt(12)) {
      case 0 -> form.set("on", random.nextBoolean());
      case 1, 2 -> form.set(pick(List.of("count", "total", "part.weight", "marks[1]")), small);
      case 3 -> form.set(pick(List.of("level", "ratio")), small * pick(List.of(0.5, 0.1)));
      case 4 -> form.set(pick(List.of("word", "other", "part.code")), pick(WORDS));
      case 5 -> form.at("plan").setText(pick(List.of("FREE", "TEAM", "FIRM")));
      case 6 -> form.set(pick(List.of("from", "to")), LocalDate.of(2030, 1, small + 2));
      case 7 -> form.set("spare", random.nextBoolean() ? null : make(part));
      case 8 -> form.set("part", make(part));
      case 9 -> form.at("quotas").collection().put(pick(WORDS), small);
      case 10 -> tags.add(pick(WORDS));
      default -> tags.children().stream().findFirst().ifPresent(ItemNode::remove);
    }
  }

  private static Object make(Class<?> type) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  @Test
  void everyStreamSaysWhatJavaSays(@TempDir Path folder) throws Exception {
    List<String> conditions =
        Stream.generate(() -> test(random.nextInt(3))).limit(CONDITIONS).toList();
    String cases =
        IntStream.range(0, CONDITIONS)
            .mapToObj(i -> "case %d: return %s;\n".formatted(i, conditions.get(i)))
            .collect(Collectors.joining());
    Path source = Files.writeString(folder.resolve("Form.java"), CLASS.formatted(cases));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();

    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()});
        Workspace workspace = new Workspace()) {
      IntPredicate java = (IntPredicate) make(loader.loadClass("Form"));
      Class<?> part = loader.loadClass("Form$Part");
      ObjectNode form = workspace.wrap(java);
      workspace.history().enable();
      List<Recorder<Boolean>> streams =
          conditions.stream().map(text -> Recorder.of(form.observe(text))).toList();
      assertThat(workspace.diagnostics()).isEmpty();

      for (int step = 0; step < 400; step++) {
        switch (random.nextInt(8)) {
          case 0, 1 -> workspace.history().undo();
          case 2 -> workspace.history().redo();
          case 3 ->
              workspace.transaction(() -> IntStream.range(0, 3).forEach(i -> edit(form, part)));
          case 4 -> {
            long before = workspace.evaluations();
            form.set("unread", step);
            assertThat(workspace.evaluations()).isEqualTo(before);
          }
          default -> edit(form, part);
        }
        for (int i = 0; i < CONDITIONS; i++) {
          String text = conditions.get(i);
          assertThat(streams.get(i).last())
              .as(() -> text + " of " + form.visibleValues())
              .isEqualTo(java.test(i));
        }
        int polled = random.nextInt(CONDITIONS);
        assertThat(form.holds(Condition.parse(conditions.get(polled))))
            .isEqualTo(java.test(polled));
      }
    }
  }
}
