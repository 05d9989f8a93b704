package dev.shownif.files.script;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import dev.shownif.files.OpenOptions;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Type;
import dev.shownif.model.load.Loader;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.Encoding;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.KnownTexts;
import dev.shownif.text.io.Lines;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * @param options how it was opened; what the format needs of that is saved
 */
public record SavedEdits(List<Path> files, OpenOptions options) {
  private static final String MARKER = "# shownif edits, format ";
  private static final String FORMAT = "1";
  private static final Pattern HEADER =
      Pattern.compile("# (open|language|capability|configuration|include) (.*)");

  /**
   * Saves the overridden values of an object.
   *
   * @param earlier the script that was last read or saved, whose other lines are kept
   * @throws InputException if that fails, or would replace a file that is no such script
   */
  public void write(ObjectNode object, Path script, String earlier) {
    if (Files.isRegularFile(script) && script.toFile().length() > 0 && !recognizes(script)) {
      throw new InputException(
          Position.of(script),
          "this file is no script of saved edits, so it is not replaced; choose another name");
    }
    KnownTexts known = object.workspace().loader().knownTexts(object);
    known.checkNoRival(script, MARKER);
    StringBuilder text = new StringBuilder(MARKER + FORMAT + "\n");
    files.forEach(file -> header(text, "open", FilePaths.reference(script, file)));
    if (!options.language().equals(OpenOptions.DEFAULT.language())) {
      header(text, "language", options.language());
    }
    options.capabilities().forEach(name -> header(text, "capability", name));
    options.configurations().forEach(name -> header(text, "configuration", name));
    options
        .includes()
        .forEach(folder -> header(text, "include", FilePaths.reference(script, folder)));
    List<String> body =
        earlier
            .lines()
            .filter(
                line -> !line.strip().startsWith(MARKER) && !HEADER.matcher(line.strip()).matches())
            .toList();
    object
        .workspace()
        .transaction(
            () -> EditLines.of(object, body).forEach(line -> text.append(line).append('\n')));
    known.save(script, text.toString(), Encoding.DEFAULT);
  }

  /** The script that an object was restored from, and the values that it set. */
  public record Origin(Path script, Map<MemberNode, Optional<Object>> values) {}

  /** Notes that an object's edits are those of a script, and that saving should go there. */
  public static void restored(ObjectNode object, Path script, String text) {
    Loader loader = object.workspace().loader();
    loader.knownTexts(object).note(script, text);
    Origin origin =
        new Origin(
            script,
            Maps.toMap(loader.overridden(object), member -> Optional.ofNullable(member.get())));
    loader.shared(
        List.of(MARKER, object), Optional.class, known -> false, () -> Optional.of(origin));
  }

  /** Returns what an object was {@link #restored} from. */
  public static Optional<Origin> origin(ObjectNode object) {
    Optional<?> origin =
        object
            .workspace()
            .loader()
            .shared(List.of(MARKER, object), Optional.class, known -> true, Optional::empty);
    return origin.map(Origin.class::cast);
  }

  /**
   * Returns the values that a script sets, by path, as they are spelled.
   *
   * @throws InputException if it has a line that saving does not write
   */
  public static Map<String, String> values(Source script) {
    Map<String, String> values = new LinkedHashMap<>();
    List<String> lines = script.text().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Words words = new Words(lines.get(i));
      try {
        String command = words.hasNext() ? words.next("a command") : "object";
        if (!command.equals("object") && !command.equals("expect")) {
          checkArgument(
              command.equals("set"),
              "a reload takes only 'set' and 'expect' lines; open the script again");
          values.put(words.next("the name of a property"), words.rest("a value"));
        }
      } catch (IllegalArgumentException e) {
        throw new InputException(
            new Position(script.name(), i + 1, words.column()), requireNonNull(e.getMessage()), e);
      }
    }
    return values;
  }

  private static void header(StringBuilder text, String key, String value) {
    text.append("# ").append(key).append(' ').append(Type.STRING.format(value)).append('\n');
  }

  /** Tells whether a file is one that {@link #write} wrote. */
  public static boolean recognizes(Path file) {
    if (!Files.isRegularFile(file)) {
      return false; // A pipe can be read only once.
    }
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
            .configurations(
                header.containsKey("configuration")
                    ? header.get("configuration")
                    : given.configurations())
            .includes(
                Stream.concat(
                        given.includes().stream(),
                        header.get("include").stream()
                            .map(
                                folder ->
                                    script.resolveSibling(FilePaths.parse(folder)).normalize()))
                    .distinct()
                    .toList())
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
