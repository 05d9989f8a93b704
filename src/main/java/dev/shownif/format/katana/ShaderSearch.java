package dev.shownif.format.katana;

import com.google.common.collect.EvictingQueue;
import dev.shownif.format.katana.osl.OslLexer;
import dev.shownif.format.katana.osl.OslToken;
import dev.shownif.format.katana.osl.OslToken.Kind;
import dev.shownif.format.katana.osl.Preprocessor;
import dev.shownif.format.katana.osl.StandardHeaders;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.NoBreakSpace;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Source;
import dev.shownif.text.io.Spelling;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Passes over the functions and structs of OSL source, up to its shader.
 *
 * <pre>
 * source      = {declaration} [keyword name ...]
 * declaration = ("struct" | type) {anything} (";" | "{" {anything} "}")
 * </pre>
 */
final class ShaderSearch {
  static final List<String> KEYWORDS =
      List.of("shader", "surface", "displacement", "volume", "light");
  private static final Set<String> OTHER_STARTS = Set.of("struct", "void", "closure", ";");

  /** OSL's own structs, and those that were passed. */
  final Set<String> structs = new HashSet<>(StandardHeaders.STRUCTS);

  private final Source source;
  private final Preprocessor preprocessor;
  private boolean declaresAnything;

  /** The first thing that a library would not have, and which may be meant as a shader. */
  private @Nullable OslToken stray;

  /** The two tokens that conditionals dropped last. */
  private final Queue<OslToken> dropped = EvictingQueue.create(2);

  private @Nullable Diagnostic switchedOff;

  ShaderSearch(Source source, Preprocessor preprocessor) {
    this.source = source;
    this.preprocessor = preprocessor;
  }

  /** Moves past the shader's name, and returns the token after it. */
  Optional<OslToken> find() {
    preprocessor.onDropped(this::noteDropped);
    return find(preprocessor::next);
  }

  private void noteDropped(OslToken token) {
    if (switchedOff == null && token.isOneOf("([") && dropped.size() == 2) {
      OslToken name = List.copyOf(dropped).get(1);
      if (isKeyword(dropped.element()) && name.kind() == Kind.NAME) {
        OslToken directive = preprocessor.droppingDirective();
        switchedOff =
            Diagnostic.warning(
                directive.position(),
                "no parameters are read: this #%s switches off the shader %s on line %s;"
                        .formatted(
                            directive.text(), Printable.quote(name.text()), name.position().line())
                    + " if it needs oslc -D, compile the file and open the .oso");
      }
    }
    dropped.add(token);
  }

  /** Returns the warning for a file whose only fault is that a conditional drops its shader. */
  Optional<Diagnostic> switchedOff() {
    return Optional.ofNullable(stray == null && !preprocessor.lacksHeaders() ? switchedOff : null);
  }

  /** Looks through the rest of a file for a second shader, and returns the warning for it. */
  Optional<Diagnostic> another(Supplier<OslToken> rest) {
    try {
      OslToken keyword = rest.get();
      OslToken name = rest.get();
      int depth = 0;
      for (OslToken next = rest.get(); next.kind() != Kind.END; next = rest.get()) {
        depth += keyword.is("{") ? 1 : keyword.is("}") ? -1 : 0;
        if (depth == 0 && isKeyword(keyword) && name.kind() == Kind.NAME && next.isOneOf("([")) {
          return Optional.of(
              Diagnostic.warning(
                  keyword.position(),
                  "the shader %s is ignored, since a file holds only one"
                      .formatted(Printable.quote(name.text()))));
        }
        keyword = name;
        name = next;
      }
      return Optional.empty();
    } catch (InputException faultInTheBody) {
      return Optional.empty();
    }
  }

  private Optional<OslToken> find(Supplier<OslToken> tokens) {
    int depth = 0;
    boolean starts = true;
    OslToken unknownType = null;
    OslToken token = tokens.get();
    while (token.kind() != Kind.END) {
      OslToken next = tokens.get();
      if (token.is("struct") && next.kind() == Kind.NAME) {
        structs.add(next.text());
      } else if (isKeyword(token) && next.kind() == Kind.NAME) {
        next = tokens.get();
        if (depth == 0 || next.is("(")) {
          return Optional.of(next);
        }
      }
      if (depth == 0 && isNoBreakSpace(token) && (next.is("#") || stray == null)) {
        // Before a directive it loses that line, which could change the parameters in silence.
        if (next.is("#")) {
          throw token.error(NoBreakSpace.problem(token.text().charAt(0)));
        }
        stray = token;
      } else if (starts && stray == null && !startsDeclaration(token, next)) {
        boolean named = token.kind() == Kind.NAME && next.kind() == Kind.NAME && !isKeyword(token);
        unknownType = named ? token : null;
        stray = token;
      } else if (unknownType != null && marksAFunction(token, next, depth)) {
        // Whoever includes the file declares that type.
        stray = null;
      }
      declaresAnything = true;
      depth = Math.max(0, depth + (token.isOneOf("({") ? 1 : token.isOneOf(")}") ? -1 : 0));
      starts = depth == 0 && token.isOneOf(";}");
      unknownType = starts ? null : unknownType;
      token = next;
    }
    stray = stray == null && declaresAnything && !starts ? token : stray;
    return Optional.empty();
  }

  /** A shader returns no value, and always has a body. */
  private static boolean marksAFunction(OslToken token, OslToken next, int depth) {
    return next.is(";") ? token.is(")") && depth == 1 : token.is("return");
  }

  private boolean isKeyword(OslToken word) {
    return KEYWORDS.contains(word.text()) && !structs.contains(word.text());
  }

  private static boolean isNoBreakSpace(OslToken token) {
    return token.kind() == Kind.SYMBOL && NoBreakSpace.ANY.matchesAnyOf(token.text());
  }

  private boolean startsDeclaration(OslToken first, OslToken second) {
    String word = first.text();
    if (OTHER_STARTS.contains(word) || OslLiterals.TYPES.contains(word) || structs.contains(word)) {
      return true;
    }
    boolean typeAndName = first.kind() == Kind.NAME && second.kind() == Kind.NAME;
    return KEYWORDS.contains(word)
        ? isNoBreakSpace(second)
        : typeAndName && preprocessor.lacksHeaders() && Spelling.nearest(word, KEYWORDS).isEmpty();
  }

  /**
   * Tells whether a file in which no shader was found was also meant to have none. If a header is
   * missing, that may hold the shader, or a macro that an #if around the shader asks for.
   */
  boolean isLibrary() {
    return stray == null
        && switchedOff == null
        && (!preprocessor.lacksHeaders()
            || (declaresAnything
                && new ShaderSearch(source, preprocessor).find(writtenTokens()).isEmpty()));
  }

  private Supplier<OslToken> writtenTokens() {
    return new OslLexer(source)::next;
  }

  /** Returns the error for a file in which no shader was found. */
  InputException noShader() {
    String none = "no shader is declared here";
    Position whole = new Position(source.name(), 0, 0);
    if (isLibrary()) {
      return new InputException(whole, none + "; open a shader that includes this library");
    }
    if (stray != null && isNoBreakSpace(stray)) {
      return stray.error(NoBreakSpace.problem(stray.text().charAt(0)));
    }
    if (stray != null && stray.kind() == Kind.END) {
      return stray.error(none + ", and the last declaration never ends; is the file cut short?");
    }
    String near = stray == null ? "" : Spelling.didYouMean(stray.text(), KEYWORDS);
    if (stray == null || (near.isEmpty() && preprocessor.lacksHeaders())) {
      return new InputException(
          stray == null ? whole : stray.position(),
          none + ", but one may come from " + preprocessor.missingHeaders());
    }
    return stray.error(
        KEYWORDS.contains(stray.text())
            ? "expected the shader's name after " + Printable.quote(stray.text())
            : none + ", and " + Printable.quote(stray.text()) + " starts no declaration" + near);
  }
}
