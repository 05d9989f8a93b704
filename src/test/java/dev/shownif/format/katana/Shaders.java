package dev.shownif.format.katana;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Opens shaders that a test spells out. */
record Shaders(Path folder) {
  ObjectNode open(String fileName, String text) {
    try {
      return Katana.open(Files.writeString(folder.resolve(fileName), text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  ObjectNode args(String body) {
    return open("Test.args", "<args format='1.0'>\n" + body + "</args>");
  }

  /** Returns the attributes of one comparison. */
  static String test(String prefix, String operator, String path, String value) {
    return " %1$sOp='%2$s' %1$sPath='%3$s' %1$sValue='%4$s' "
        .formatted(prefix, operator, path, value);
  }

  static String visibleIf(String operator, String path, String value) {
    return test("conditionalVis", operator, path, value);
  }

  /** Returns the attributes of one {@code and} or {@code or}. */
  static String join(String prefix, String operator, String left, String right) {
    return " %1$sOp='%2$s' %1$sLeft='%3$s' %1$sRight='%4$s' "
        .formatted(prefix, operator, left, right);
  }

  static Property property(ObjectNode shader, String name) {
    return shader.member(name).property();
  }

  static List<String> warnings(ObjectNode shader) {
    return shader.workspace().diagnostics().stream()
        .map(d -> d.position().line() + ": " + d.message())
        .toList();
  }
}
