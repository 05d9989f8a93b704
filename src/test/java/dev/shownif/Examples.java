package dev.shownif;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;

/** Runs the programs in {@code examples/}, which lie in the unnamed package. */
public final class Examples {
  private Examples() {}

  /** Runs an example's {@code main}, and returns the lines that it prints. */
  public static List<String> run(String className, String... arguments) throws Exception {
    return run(Class.forName(className), arguments);
  }

  static List<String> run(Class<?> program, String... arguments) throws Exception {
    PrintStream original = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      program.getMethod("main", String[].class).invoke(null, (Object) arguments);
    } finally {
      System.setOut(original);
    }
    return printed.toString(UTF_8).lines().toList();
  }
}
