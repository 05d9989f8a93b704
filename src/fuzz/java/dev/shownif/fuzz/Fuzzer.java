package dev.shownif.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Jazzer's entry point. Its one argument names the parser; see docs/fuzzing.md. */
public final class Fuzzer {
  private static Targets targets;
  private static String target;
  private static Path folder;

  private Fuzzer() {}

  public static void fuzzerInitialize(String[] arguments) throws IOException {
    target = arguments[0];
    folder = Files.createTempDirectory("shownif-fuzz");
    targets = new Targets(folder);
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    switch (target) {
      case "wide" -> Targets.wide(new String(input, UTF_8));
      case "infix" -> Targets.infix(new String(input, UTF_8));
      case "sexpr" -> Targets.sExpression(new String(input, UTF_8));
      case "value" -> Targets.value(new String(input, UTF_8));
      case "usda", "args", "osl", "oso", "xaml" -> targets.file(target, input);
      case "usdc", "usdz" -> targets.binary(target, input);
      case "plugInfo" -> targets.plugins(input);
      case "cpp" -> OslTargets.preprocess(folder, input);
      case "gaffer" -> targets.file("oso", OslTargets.shaderWithCondition(input));
      case "sdmat" -> targets.asset(input);
      case "hints" -> targets.hints(input);
      case "script" -> targets.script(input);
      default -> throw new IllegalArgumentException("there is no target '" + target + "'");
    }
  }

  public static void fuzzerTearDown() throws IOException {
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
