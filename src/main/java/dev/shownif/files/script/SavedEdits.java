package dev.shownif.files.script;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.shownif.files.OpenOptions;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.AtomicFile;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.Lines;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The edits of a format that has no file for values, as a script. Comments at its top say what to
 * open:
 *
 * <pre>
 * # shownif edits, format 1
 * # open "../shaders/speckle.args"
 * object speckle
 * set mode 2
 * </pre>
 *
 * @param files what was edited
 * @param options how it was opened; the language and the capabilities are saved
 */
public record SavedEdits(List<Path> files, OpenOptions options) {
  private static final String MARKER = "# shownif edits, format ";
  private static final String FORMAT = "1";
  private static final Pattern HEADER = Pattern.compile("# (open|language|capability) (.*)");

  /**
   * Saves the overridden values of an object.
   *
   * @throws InputException if that fails, or would replace a file that is no such script
   */
  public void write(ObjectNode object, Path script) {
    if (Files.isRegularFile(script) && script.toFile().length() > 0 && !recognizes(script)) {
      throw new InputException(
          Position.of(script),
          "this file is no script of saved edits, so it is not replaced; choose another name");
    }
    StringBuilder text = new StringBuilder(MARKER + FORMAT + "\n");
    files.forEach(file -> header(text, "open", FilePaths.reference(script, file)));
    if (!options.language().equals(OpenOptions.DEFAULT.language())) {
      header(text, "language", options.language());
    }
    options.capabilities().forEach(name -> header(text, "capability", name));
    object.workspace().transaction(() -> edits(text, object));
    AtomicFile.write(script, text.toString());
  }

  private static void header(StringBuilder text, String key, String value) {
    text.append("# ").append(key).append(' ').append(Type.STRING.format(value)).append('\n');
  }

  private static void edits(StringBuilder text, ObjectNode object) {
    text.append("object ").append(Words.spell(object.name())).append('\n');
    for (ValueNode node : object.declared()) {
      if (node.isOverridden()) {
        String value =
            node.get() == null && node.type().kind() == Type.Kind.TEXT
                ? "\"\""
                : node.type().format(node.get());
        text.append("set ").append(Words.spell(node.path())).append(' ').append(value).append('\n');
      }
    }
  }

  /** Tells whether a file is one that {@link #write} wrote. */
  public static boolean recognizes(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      Lines lines = new Lines(file.toString(), new ByteArrayInputStream(in.readNBytes(1024)));
      String line = lines.next();
      while (line != null && line.isBlank()) {
        line = lines.next();
      }
      return line != null && line.startsWith(MARKER);
    } catch (IOException | InputException e) {
      return false;
    }
  }

  /**
   * Reads what a script says to open, and adds its options to those given.
   *
   * @throws InputException if the script cannot be read or is of a later format
   */
  public static SavedEdits read(Path script, OpenOptions given) {
    ListMultimap<String, String> header = readHeader(Source.read(script));
    return new SavedEdits(
        header.get("open").stream()
            .map(file -> script.resolveSibling(FilePaths.parse(file)).normalize())
            .toList(),
        given
            .language(header.get("language").stream().findFirst().orElse(given.language()))
            .capabilities(
                Stream.concat(given.capabilities().stream(), header.get("capability").stream())
                    .distinct()
                    .toList()));
  }

  private static ListMultimap<String, String> readHeader(Source source) {
    int at = source.text().indexOf(MARKER + FORMAT);
    List<String> lines =
        source.text().lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    if (!lines.get(0).equals(MARKER + FORMAT)) {
      throw source.error(
          0,
          "expected "
              + Printable.quote(MARKER + FORMAT)
              + "; a later format needs a later shownif");
    }
    ListMultimap<String, String> header = ArrayListMultimap.create();
    for (String line : lines) {
      Matcher entry = HEADER.matcher(line);
      try {
        if (entry.matches()) {
          header.put(entry.group(1), String.valueOf(Type.STRING.parse(entry.group(2))));
        }
      } catch (IllegalArgumentException e) {
        throw source.error(source.text().indexOf(line), requireNonNull(e.getMessage()));
      }
    }
    if (!header.containsKey("open")) {
      throw source.error(at, "no line says what to open, as '# open \"shader.args\"' would");
    }
    return header;
  }
}
