package dev.shownif.format.katana;

import com.google.common.collect.Lists;
import dev.shownif.format.katana.osl.OslLexer;
import dev.shownif.model.Type;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.NoBreakSpace;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the parameters of compiled OSL.
 *
 * <pre>
 * file      = "OpenShadingLanguage" version "\n" {line "\n"} ["code" ...]
 * line      = keyword name {hint} | "param" type name {value} {hint} | any other symbol or comment
 * type      = ["closure" | "struct"] name ["[" [size] "]"]
 * hint      = "%meta{" type "," name {"," value} "}" | "%" name ["{" {value | ","} "}"]
 * </pre>
 */
final class OsoReader {
  private static final Set<String> OTHER_SYMBOLS =
      Set.of("oparam", "global", "local", "temp", "const");
  private static final Pattern WORD = Pattern.compile("[^\\s%{},\"]++");
  private static final Pattern ARRAY = Pattern.compile("([^\\[]++)\\[(\\d*+)]");

  private final Source source;
  private final ShaderOutline outline;
  private final String text;
  private final Matcher word;

  /** The hints of the struct parameters, whose fields follow them as {@code struct.field}. */
  private final Map<String, Hints> structs = new HashMap<>();

  private int at;

  private OsoReader(Source source, ShaderOutline outline) {
    this.source = source;
    this.outline = outline;
    this.text = source.text();
    this.word = WORD.matcher(text);
  }

  static void read(Source source, ShaderOutline outline) {
    new OsoReader(source, outline).file();
  }

  private void file() {
    if (!nextLine() || !text.startsWith("OpenShadingLanguage", at)) {
      throw source.error(
          at,
          hasMore() && NoBreakSpace.ANY.matches(text.charAt(at))
              ? NoBreakSpace.problem(text.charAt(at))
              : "not compiled OSL: expected the line 'OpenShadingLanguage 1.00'");
    }
    skipLine();
    boolean declared = false;
    boolean complete = false;
    while (nextLine()) {
      int start = at;
      String keyword = value("a declaration");
      if (keyword.equals("code")) {
        complete = true;
        break;
      } else if (keyword.equals("param")) {
        parameter();
      } else if (ShaderSearch.KEYWORDS.contains(keyword)) {
        declared = true;
        value("the shader's name");
        hints(outline.root.hints);
      } else if (!OTHER_SYMBOLS.contains(keyword)) {
        outline.warn(
            source.position(start),
            "the unknown declaration " + Printable.quote(keyword) + " is ignored");
      }
      skipLine();
    }
    if (!declared) {
      throw source.error(at, "no shader is declared before here; the file may be cut short");
    }
    // The compiler signs its files and always writes code; a list made otherwise may have none.
    if (!complete && (text.contains("# Compiled by oslc") || !text.endsWith("\n"))) {
      outline.warn(
          source.position(at),
          "the file ends before the shader's code, so parameters may be missing; compile it again");
    }
  }

  private void parameter() {
    String typeName = value("a type");
    boolean struct = typeName.equals("struct");
    boolean closure = typeName.equals("closure");
    typeName = struct || closure ? (closure ? "closure " : "") + value("a type") : typeName;
    Type type = typeOf(typeName);
    hasMore();
    Position position = source.position(at);
    String name = value("the parameter's name");
    List<String> scalars = new ArrayList<>();
    while (hasMore() && text.charAt(at) != '%') {
      scalars.add(value("a value"));
    }
    Hints owner = structs.get(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
    Hints hints = owner == null ? new Hints() : owner.inherited();
    boolean known = !hints(hints).contains("initexpr") && !struct && !closure && !scalars.isEmpty();
    Object value =
        known
            ? ShaderTypes.defaultOf(name, () -> ShaderTypes.fill(type, scalars), position, outline)
            : null;
    if (struct) {
      structs.put(name, hints);
    }
    Object whole = OslTypes.sized(name, type, sizeOf(typeName), value, position, outline);
    outline.add(outline.root, new Parameter(name, type, whole, hints, position));
  }

  private static Type typeOf(String spelling) {
    Matcher array = ARRAY.matcher(spelling);
    return OslTypes.of(array.matches() ? array.group(1) : spelling, sizeOf(spelling));
  }

  private static Optional<String> sizeOf(String type) {
    Matcher array = ARRAY.matcher(type);
    return array.matches() ? Optional.of(array.group(2)) : Optional.empty();
  }

  /** Reads the rest of a line. It keeps the metadata, and returns the names of all hints. */
  private Set<String> hints(Hints metadata) {
    Set<String> names = new HashSet<>();
    while (hasMore()) {
      int start = at;
      expect('%');
      String name = value("the name of a hint");
      List<String> fields = text.startsWith("{", at) ? fields() : List.of();
      names.add(name);
      if (name.equals("meta")) {
        if (fields.size() < 2) {
          throw source.error(start, "expected %meta{type,name,value}");
        }
        Type type = typeOf(fields.get(0));
        int width =
            type.kind() == Type.Kind.ARRAY ? type.element().orElseThrow().size() : type.size();
        OslTypes.putHint(
            metadata,
            fields.get(1),
            type,
            Lists.partition(fields.subList(2, fields.size()), Math.max(1, width)),
            () -> source.position(start));
      }
    }
    return names;
  }

  private List<String> fields() {
    expect('{');
    List<String> fields = new ArrayList<>();
    while (hasMore() && text.charAt(at) != '}') {
      if (text.charAt(at) == ',') {
        at++;
      } else {
        fields.add(value("a value"));
      }
    }
    expect('}');
    return fields;
  }

  private String value(String what) {
    if (hasMore() && text.charAt(at) == '"') {
      int open = at;
      at = OslLexer.closingQuote(text, open);
      expect('"');
      return OslLexer.unescape(text.substring(open + 1, at - 1));
    }
    if (!word.region(at, text.length()).lookingAt()) {
      throw unexpected(what);
    }
    int space = NoBreakSpace.ANY.indexIn(word.group());
    if (space >= 0) {
      throw source.error(at + space, NoBreakSpace.problem(text.charAt(at + space)));
    }
    at = word.end();
    return word.group();
  }

  private void expect(char symbol) {
    if (at == text.length() || text.charAt(at) != symbol) {
      throw unexpected("'" + symbol + "'");
    }
    at++;
  }

  private InputException unexpected(String what) {
    String found =
        hasMore()
            ? Printable.quote(Character.toString(text.codePointAt(at)))
            : "the end of the line";
    return source.error(at, "expected " + what + ", found " + found);
  }

  /** Skips blanks, and tells whether the line goes on with anything but a comment. */
  private boolean hasMore() {
    while (at < text.length()
        && text.charAt(at) != '\n'
        && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '#';
  }

  /** Moves to the next line that says anything, and tells whether there is one. */
  private boolean nextLine() {
    while (!hasMore() && at < text.length()) {
      skipLine();
    }
    return at < text.length();
  }

  private void skipLine() {
    int end = text.indexOf('\n', at);
    at = end < 0 ? text.length() : end + 1;
  }
}
