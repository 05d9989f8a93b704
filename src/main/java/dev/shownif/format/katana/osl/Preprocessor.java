package dev.shownif.format.katana.osl;

import dev.shownif.format.katana.osl.OslToken.Kind;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Source;
import dev.shownif.text.io.Spelling;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives the tokens of an OSL file as the compiler would see them. It reads no further than it is
 * asked to.
 *
 * <pre>
 * directive = "#" ("define" definition | "undef" name | "include" header | "pragma" "once"
 *                 | ("if" | "elif") expression | ("ifdef" | "ifndef" | "elifdef" | "elifndef") name
 *                 | "else" | "endif" | ("error" | "warning" | "pragma" | "line") {token})
 * header    = string | "&lt;" {token} "&gt;" | a macro that gives one of these
 * </pre>
 *
 * A header that is not found is only noted, since most hold nothing but functions. From then on, a
 * name that an {@code #if} finds undefined is a <em>doubt</em>. It passes to the macros that are
 * defined under that {@code #if}, and is a warning once it reaches text that is {@linkplain
 * #setNeeded needed}.
 */
public final class Preprocessor {
  private static final int DEEPEST_INCLUDE = 200;
  private static final int HEADERS_NAMED = 3;
  private static final List<String> DIRECTIVES =
      List.of(
          "define", "undef", "include", "pragma", "if", "ifdef", "ifndef", "elif", "else", "endif",
          "error");

  private static final class OpenFile {
    final Path path;
    final OslLexer lexer;
    final IfStack conditionals;
    int directives;

    OpenFile(Path path, OslLexer lexer, IfStack conditionals) {
      this.path = path;
      this.lexer = lexer;
      this.conditionals = conditionals;
    }
  }

  private final MacroTable macros = new MacroTable();
  private final MacroExpander expander = new MacroExpander(macros, this::nextKept);
  private final HeaderSearch headers;
  private final Consumer<Diagnostic> warnings;
  private final Deque<OpenFile> files = new ArrayDeque<>();
  private final Set<String> missing = new LinkedHashSet<>();
  private final Set<String> doubtsTold = new HashSet<>();
  private boolean needed;
  private Consumer<OslToken> dropped = token -> {};

  /** Starts on the text of a file, with the folders where {@code #include} looks after its own. */
  public Preprocessor(
      Path file, Source source, List<Path> includes, Consumer<Diagnostic> warnings) {
    this(file, source, new HeaderSearch(file, includes), warnings);
  }

  Preprocessor(Path file, Source source, HeaderSearch headers, Consumer<Diagnostic> warnings) {
    this.headers = headers;
    this.warnings = warnings;
    enter(file, source, null);
    enter(file, Source.of(source.name(), StandardHeaders.PRELUDE), null);
  }

  /**
   * Returns the next token, and at last an end for ever.
   *
   * @throws InputException if a directive or the use of a macro is wrong, or a limit is passed
   */
  public OslToken next() {
    OslToken token = expander.next();
    tell(macros.takeDoubt());
    return token;
  }

  /** Says whether the text from here on must be complete, so that a missing header matters. */
  public void setNeeded(boolean needed) {
    this.needed = needed;
    tell(files.element().conditionals.doubt());
  }

  /** Has a listener told of each token that a conditional drops. */
  public void onDropped(Consumer<OslToken> listener) {
    dropped = listener;
  }

  /** Tells that listener which directive drops its token. */
  public OslToken droppingDirective() {
    return files.element().conditionals.dropper();
  }

  /** Tells whether a header was not found, other than one of OSL's own. */
  public boolean lacksHeaders() {
    return !missing.isEmpty();
  }

  /** Names the headers that were not found, and says what to do. */
  public String missingHeaders() {
    List<String> names = missing.stream().limit(HEADERS_NAMED).map(Printable::quote).toList();
    return "the missing header "
        + String.join(" or ", names)
        + (missing.size() > names.size() ? " or another" : "")
        + "; name its folder with --include";
  }

  private void enter(Path file, Source source, @Nullable OslToken doubt) {
    files.push(new OpenFile(file, new OslLexer(source), new IfStack(macros, doubt)));
  }

  /** Carries out directives up to the next token that the conditionals keep. */
  private OslToken nextKept() {
    while (true) {
      OpenFile file = files.element();
      boolean directive = file.lexer.atDirective();
      OslToken token = file.lexer.next();
      if (directive) {
        file.directives++;
        // A directive may interrupt the arguments of a macro, whose doubt is not the directive's.
        OslToken earlier = macros.takeDoubt();
        List<OslToken> line = file.lexer.restOfLine();
        directive(line.get(0), line.subList(1, line.size()), file);
        tell(file.conditionals.doubt());
        macros.doubt(earlier);
      } else if (token.kind() == Kind.END) {
        file.conditionals.checkClosed();
        if (files.size() == 1) {
          return token;
        }
        files.pop();
      } else if (file.conditionals.keeps()) {
        return token;
      } else {
        dropped.accept(token);
      }
    }
  }

  private void directive(OslToken name, List<OslToken> rest, OpenFile file) {
    IfStack conditionals = file.conditionals;
    switch (name.text()) {
      case "if" -> conditionals.begin(name, () -> holds(rest));
      case "ifdef" -> conditionals.begin(name, () -> isDefined(rest));
      case "ifndef" -> conditionals.begin(name, () -> !isDefined(rest));
      case "elif" -> conditionals.otherwise(name, () -> holds(rest));
      case "elifdef" -> conditionals.otherwise(name, () -> isDefined(rest));
      case "elifndef" -> conditionals.otherwise(name, () -> !isDefined(rest));
      case "else" -> conditionals.otherwise(name, () -> true);
      case "endif" -> conditionals.end(name);
      default -> {
        if (conditionals.keeps()) {
          command(name, rest, file);
        }
      }
    }
  }

  private void command(OslToken name, List<OslToken> rest, OpenFile file) {
    switch (name.text()) {
      case "define" -> define(rest, file);
      case "undef" -> macros.defined.remove(Macro.nameIn(rest).text());
      case "include" -> include(name, rest, file);
      case "pragma" -> {
        if (rest.get(0).is("once")) {
          headers.close(file.path);
        }
      }
      case "error" -> {
        // With the missing header, the compiler might never have come here.
        if (file.conditionals.doubt() == null) {
          throw name.error(message(name, rest));
        }
      }
      case "warning" -> warn(name, message(name, rest));
      default -> {
        // Positions stay those of the file as written, so line markers change nothing.
        if (!name.is("line") && name.kind() != Kind.NUMBER && name.kind() != Kind.END) {
          warn(
              name,
              "the unknown directive %s is ignored%s"
                  .formatted(
                      Printable.quote(name.text()), Spelling.didYouMean(name.text(), DIRECTIVES)));
        }
      }
    }
  }

  private static String message(OslToken name, List<OslToken> rest) {
    return Printable.shorten(("#" + name.text() + " " + OslToken.spell(rest)).strip(), 200);
  }

  private void define(List<OslToken> line, OpenFile file) {
    String name = Macro.nameIn(line).text();
    // An include guard is empty or opens its file. Anything else may be a setting's default.
    if (line.get(1).kind() == Kind.END || file.directives == 2) {
      file.conditionals.trustGuard(name);
    }
    macros.defined.put(name, Macro.read(line, file.conditionals.doubt()));
  }

  private boolean isDefined(List<OslToken> line) {
    return IfExpression.isDefined(Macro.nameIn(line), macros, this::undefined);
  }

  private boolean holds(List<OslToken> line) {
    // A macro with arguments from a missing header makes the line unreadable.
    for (int i = 0; lacksHeaders() && i + 1 < line.size(); i++) {
      OslToken name = line.get(i);
      boolean operator = name.is("defined") || name.is("not") || name.precedence() > 0;
      if (name.kind() == Kind.NAME
          && line.get(i + 1).is("(")
          && !operator
          && !IfExpression.isDefined(name, macros, this::undefined)) {
        return false;
      }
    }
    return IfExpression.holds(line, macros, this::undefined);
  }

  private void undefined(OslToken name) {
    macros.doubt(lacksHeaders() ? name : null);
  }

  private void include(OslToken directive, List<OslToken> line, OpenFile file) {
    String name = headerName(line).replace('\\', '/');
    Optional<Path> header = headers.find(name, file.path, directive);
    if (header.isPresent()) {
      if (files.size() > DEEPEST_INCLUDE) {
        throw directive.error(
            "headers are nested deeper than the limit of 200 levels; does %s include itself?"
                .formatted(Printable.quote(name)));
      }
      headers
          .read(header.get(), directive)
          .ifPresent(source -> enter(header.get(), source, file.conditionals.doubt()));
    } else if (!StandardHeaders.has(name)) {
      if (needed) {
        throw directive.error(
            "the parameters need the missing header %s; name its folder with --include"
                .formatted(Printable.quote(name)));
      }
      missing.add(name);
    }
  }

  private String headerName(List<OslToken> line) {
    List<OslToken> tokens = line;
    if (line.get(0).kind() == Kind.NAME) {
      MacroExpander rest = new MacroExpander(macros, OslToken.streamOf(line, line.get(0)));
      tokens = new ArrayList<>();
      do {
        tokens.add(rest.next());
      } while (tokens.get(tokens.size() - 1).kind() != Kind.END);
    }
    OslToken first = tokens.get(0);
    if (first.kind() == Kind.STRING) {
      return first.text().substring(1, first.text().length() - 1);
    }
    for (int end = 1; first.is("<") && end < tokens.size(); end++) {
      if (tokens.get(end).is(">")) {
        return OslToken.spell(tokens.subList(1, end));
      }
    }
    if (first.kind() == Kind.NAME && lacksHeaders()) {
      return first.text();
    }
    throw first.error(first.insteadOf("a header as \"name\" or <name>", "the line"));
  }

  private void tell(@Nullable OslToken doubt) {
    if (needed && doubt != null && doubtsTold.add(doubt.text())) {
      warn(
          doubt,
          "the parameters depend on %s, which counts as undefined but may come from %s"
              .formatted(Printable.quote(doubt.text()), missingHeaders()));
    }
  }

  private void warn(OslToken at, String message) {
    warnings.accept(Diagnostic.warning(at.position(), message));
  }
}
