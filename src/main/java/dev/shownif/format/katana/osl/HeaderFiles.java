package dev.shownif.format.katana.osl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.CharMatcher;
import dev.shownif.format.katana.osl.OslToken.Kind;
import dev.shownif.text.InputException;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The files besides its own on which a shader depends, for whoever opens it again after a change.
 *
 * @param read the headers that it includes, directly or through others
 * @param absent where a header was looked for in vain, so that a new file there would be read
 */
public record HeaderFiles(List<Path> read, List<Path> absent) {
  /** The bytes of white space and of byte-order marks, in any encoding. */
  private static final CharMatcher BLANK =
      CharMatcher.anyOf(" \t\r\n\f\0\u00ef\u00bb\u00bf\u00fe\u00ff");

  /**
   * Follows the includes of a shader. Only {@code .osl} has any. It never throws: a faulty shader
   * gives the files up to its fault, and mending one of those may mend it.
   */
  public static HeaderFiles of(Path shader, List<Path> includes) {
    HeaderSearch search = new HeaderSearch(shader, includes);
    try {
      if (FilePaths.extension(shader).equals("osl")) {
        Preprocessor tokens = new Preprocessor(shader, Source.read(shader), search, warning -> {});
        while (tokens.next().kind() != Kind.END) {
          // Only the search is of interest.
        }
      }
    } catch (InputException fault) {
      // Opening the shader tells of it.
    }
    return new HeaderFiles(List.copyOf(search.found), List.copyOf(search.absent));
  }

  /** Reads a header or a library. Unlike any other file, it may be empty. */
  public static Source text(Path header) {
    try {
      Source.checkReadable(header);
      byte[] bytes = Files.readAllBytes(header);
      return BLANK.matchesAllOf(new String(bytes, ISO_8859_1))
          ? Source.of(header.toString(), "")
          : Source.decode(header.toString(), bytes);
    } catch (IOException e) {
      throw Source.unreadable(header, e);
    }
  }
}
