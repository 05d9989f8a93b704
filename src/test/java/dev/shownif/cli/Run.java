package dev.shownif.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shownif.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** One run of the command in this process. */
public record Run(int status, String out, String err) {
  public static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  public static Run withInput(String input, Object... arguments) {
    return withInput(input.getBytes(UTF_8), arguments);
  }

  public static Run withInput(byte[] input, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new ByteArrayInputStream(input), out, err, false, Map.of());
    int status =
        Main.run(terminal, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  /** Runs the command with its results and diagnostics in one text, as a terminal shows them. */
  public static String transcript(List<String> arguments) {
    StringWriter both = new StringWriter();
    Main.run(
        new Terminal(InputStream.nullInputStream(), both, both, false, Map.of()),
        arguments.toArray(String[]::new));
    return both.toString();
  }

  /** Runs the command in a JVM of its own, without a display. */
  public static Run inJvm(Path folder, List<String> jvmOptions, Object... arguments)
      throws IOException, InterruptedException {
    return inJvm(folder, Map.of(), jvmOptions, arguments);
  }

  static Run inJvm(
      Path folder, Map<String, String> environment, List<String> jvmOptions, Object... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1"));
    command.addAll(jvmOptions);
    command.addAll(
        List.of(
            "-Djava.awt.headless=true",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName()));
    Arrays.stream(arguments).map(Object::toString).forEach(command::add);
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    ProcessBuilder process =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    process.environment().remove("JAVA_TOOL_OPTIONS");
    process.environment().putAll(environment);
    return new Run(process.start().waitFor(), Files.readString(out), Files.readString(err));
  }

  public List<Json> json() {
    return Json.lines(out);
  }

  public List<String> lines() {
    return out.lines().toList();
  }
}
