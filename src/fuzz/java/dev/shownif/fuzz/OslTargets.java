package dev.shownif.fuzz;

import static com.google.common.base.Verify.verify;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shownif.format.katana.Katana;
import dev.shownif.format.katana.osl.OslToken;
import dev.shownif.format.katana.osl.Preprocessor;
import dev.shownif.text.InputException;
import dev.shownif.text.io.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Gives input to OSL's preprocessor, and to the reader of Gaffer's conditions. */
final class OslTargets {
  private OslTargets() {}

  /** Preprocesses a file to its end. What follows a {@code @} is the header {@code a.h}. */
  static void preprocess(Path folder, byte[] input) throws IOException {
    String text = new String(input, UTF_8).replace('\0', ' ');
    if (mayLeaveFolder(text)) {
      return;
    }
    int cut = text.contains("@") ? text.indexOf('@') : text.length();
    Files.writeString(folder.resolve("a.h"), text.substring(Math.min(cut + 1, text.length())));
    Path file = Files.writeString(folder.resolve("input.osl"), text.substring(0, cut));
    Katana.recognizes(file);
    try {
      Preprocessor tokens = new Preprocessor(file, Source.read(file), List.of(), warning -> {});
      for (OslToken token = tokens.next();
          token.kind() != OslToken.Kind.END;
          token = tokens.next()) {
        verify(!token.text().isEmpty() && token.offset() < token.source().text().length());
      }
    } catch (InputException refused) {
      verify(!refused.diagnostic().message().isBlank());
    }
  }

  /** Macros can spell any path, so input that includes anything may hold no separator at all. */
  static boolean mayLeaveFolder(String text) {
    String joined = text.replaceAll("\\\\[ \\t]*+(?:\\r\\n?|\\n)", "");
    return joined.contains("include") && (joined.contains("/") || joined.contains("\\"));
  }

  /** Returns a compiled shader with a parameter of each type, and the input as two conditions. */
  static byte[] shaderWithCondition(byte[] input) {
    String condition = new String(input, UTF_8).replace("\\", "\\\\").replace("\"", "\\\"");
    return """
        OpenShadingLanguage 1.00
        shader s
        param int i 2
        param float x 0.5
        param string s "a"
        param color c 0 1 0
        param float[] a 1 2
        param int p 0 %%meta{string,visibleExpression,"%1$s"} %%meta{string,enabledExpression,"%1$s"}
        code ___main___
        """
        .formatted(condition)
        .getBytes(UTF_8);
  }
}
