package dev.shownif.format.katana;

import com.google.common.collect.Iterables;
import dev.shownif.format.katana.OslLexer.Kind;
import dev.shownif.format.katana.OslLexer.Token;
import dev.shownif.model.Type;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads the parameter list of OSL source, and refuses one that the preprocessor would change.
 *
 * <pre>
 * source    = {anything} keyword name [metadata] "(" [parameter {"," parameter} [","]] ")" "{" ...
 * parameter = ["output"] ["closure"] variable [metadata]
 * metadata  = "[[" [variable {"," variable} [","]] "]]"
 * variable  = type name ["[" [size] "]"] ["=" expression]
 * </pre>
 */
final class OslReader {
  private static final Set<String> KEYWORDS = Set.of("shader", "surface", "displacement", "volume");
  private static final Set<String> GLOBALS =
      Set.of("P", "I", "N", "Ng", "u", "v", "dPdu", "dPdv", "Ps", "time", "dtime", "dPdtime", "Ci");
  private static final Set<String> WORD_OPERATORS = Set.of("and", "or", "not");
  private static final Pattern MACRO_STYLE = Pattern.compile("[A-Z][A-Z\\d_]++");

  private record Variable(Token type, Token name, Optional<String> size, List<Token> value) {}

  private final Source source;
  private final ShaderOutline outline;
  private final OslLexer lexer;
  private final Directives directives = new Directives();
  private final Set<String> structs = new HashSet<>();
  private final Set<String> parameters = new HashSet<>();
  private boolean inParameters;
  private Token token;

  /** The token after the present one. If it is a directive, that is not yet noted. */
  private Token following;

  private OslReader(Source source, ShaderOutline outline) {
    this.source = source;
    this.outline = outline;
    this.lexer = new OslLexer(source.text());
    this.token = new Token(Kind.END, "", 0, 0);
    this.following = lexer.next();
  }

  static void read(Source source, ShaderOutline outline) {
    OslReader reader = new OslReader(source, outline);
    reader.findShader();
    reader.shaderMetadata();
    reader.parameterList();
  }

  /**
   * Moves past the shader's name. A file has one shader, so a certain one outranks any in an #if.
   */
  private void findShader() {
    Token conditional = null;
    advance();
    while (token.kind() != Kind.END) {
      Token word = advance();
      if (word.is("struct") && token.kind() == Kind.NAME) {
        structs.add(token.text());
      } else if (isKeyword(word) && token.kind() == Kind.NAME) {
        boolean certain = !directives.isConditional();
        advance();
        if (token.isOneOf("([") && certain) {
          return;
        }
        conditional = conditional == null && token.isOneOf("([") ? word : conditional;
      }
    }
    if (conditional != null) {
      throw needsCompiler(conditional, "the shader is declared inside an #if");
    }
    throw new InputException(
        new Position(source.name(), 0, 0),
        "no shader is declared here; if a macro or an include declares it,"
            + " compile the file with oslc and open the .oso");
  }

  private boolean isKeyword(Token word) {
    return word.kind() == Kind.NAME
        && KEYWORDS.contains(word.text())
        && !structs.contains(word.text());
  }

  /**
   * The shader's own metadata changes no parameter, so it may use macros. Only its label is kept.
   */
  private void shaderMetadata() {
    while (token.kind() != Kind.END && !token.is("(")) {
      expect("[");
      for (int depth = 1; depth > 0 && token.kind() != Kind.END; ) {
        Token passed = advance();
        depth += passed.is("[") ? 1 : passed.is("]") ? -1 : 0;
        if (passed.is("label") && token.is("=") && following.kind() == Kind.STRING) {
          outline.root.hints.put("label", following.text(), () -> position(passed));
        }
      }
    }
  }

  private void parameterList() {
    if (directives.isConditional()) {
      throw needsCompiler(token, "the parameters stand inside an #if");
    }
    inParameters = true;
    expect("(");
    while (!token.is(")")) {
      parameter();
      if (!token.is(")")) {
        expect(",");
      }
    }
    inParameters = false;
    advance();
    if (token.kind() == Kind.END) {
      throw unexpected("the shader's body");
    }
  }

  private void parameter() {
    boolean output = take("output");
    boolean closure = take("closure");
    Variable variable = variable();
    Hints hints = metadata();
    String name = variable.name.text();
    parameters.add(name);
    if (output) {
      return;
    }
    boolean opaque = closure || structs.contains(variable.type.text());
    Type type = OslTypes.of((closure ? "closure " : "") + variable.type.text(), variable.size);
    Optional<List<List<String>>> literal = opaque ? Optional.empty() : literal(variable);
    Position position = position(variable.name);
    Object value =
        literal.map(parts -> OslTypes.defaultOf(name, type, parts, position, outline)).orElse(null);
    if (literal.isEmpty() && !variable.value.isEmpty()) {
      hints.put("default", spelling(variable.value), () -> position);
    }
    Object whole = ShaderTypes.padded(type, value, OslTypes.length(variable.size));
    outline.add(outline.root, new Parameter(name, type, whole, hints, position));
  }

  private static Optional<List<List<String>>> literal(Variable variable) {
    if (variable.value.isEmpty()) {
      return Optional.empty();
    }
    return variable.size.isPresent()
        ? OslLiterals.elements(variable.value)
        : OslLiterals.scalars(variable.value).map(List::of);
  }

  private Hints metadata() {
    Hints hints = new Hints();
    if (!take("[")) {
      return hints;
    }
    expect("[");
    while (!token.is("]")) {
      Variable hint = variable();
      List<String> values =
          literal(hint)
              .map(parts -> parts.stream().flatMap(List::stream).toList())
              .orElseGet(() -> List.of(spelling(hint.value)));
      OslTypes.putHint(
          hints, hint.name.text(), hint.size.isPresent(), values, () -> position(hint.type));
      if (!token.is("]")) {
        expect(",");
      }
    }
    expect("]");
    expect("]");
    return hints;
  }

  private Variable variable() {
    boolean known = OslLiterals.TYPES.contains(token.text()) || structs.contains(token.text());
    if (token.kind() != Kind.NAME || !known) {
      throw unexpected("a type");
    }
    Token type = advance();
    if (token.kind() != Kind.NAME) {
      throw unexpected("a name");
    }
    Token name = advance();
    Optional<String> size = Optional.empty();
    if (!atMetadata() && take("[")) {
      size = Optional.of(token.kind() == Kind.NUMBER ? advance().text() : "");
      expect("]");
    }
    return new Variable(type, name, size, take("=") ? expression() : List.of());
  }

  /** Collects an expression. It is checked only so far as to show that it hides no macro. */
  private List<Token> expression() {
    List<Token> tokens = new ArrayList<>();
    int depth = 0;
    while (depth > 0 || !(token.isOneOf(",)]}") || atMetadata())) {
      if (token.kind() == Kind.END || token.isOneOf("\";#")) {
        throw unexpected("the rest of the expression");
      }
      if (token.kind() == Kind.NAME) {
        checkName(tokens);
      }
      depth += token.isOneOf("({[") ? 1 : token.isOneOf(")}]") ? -1 : 0;
      if (depth > Limits.DEPTH) {
        throw source.error(token.start(), "the expression is " + Limits.TOO_DEEP);
      }
      tokens.add(advance());
    }
    if (tokens.isEmpty()) {
      throw unexpected("a value");
    }
    return tokens;
  }

  private void checkName(List<Token> before) {
    String name = token.text();
    Token last = Iterables.getLast(before, null);
    if (WORD_OPERATORS.contains(name) || (last != null && last.is("."))) {
      return;
    }
    if (last != null && endsOperand(before)) {
      throw unexpected("','");
    }
    boolean known =
        following.is("(")
            ? !directives.hasInclude() || !MACRO_STYLE.matcher(name).matches()
            : GLOBALS.contains(name)
                || parameters.contains(name)
                || OslLiterals.TYPES.contains(name)
                || OslLiterals.CONSTANTS.containsKey(name);
    if (!known) {
      throw unexpected("a value");
    }
  }

  private static boolean endsOperand(List<Token> tokens) {
    Token last = tokens.get(tokens.size() - 1);
    if (last.kind() != Kind.SYMBOL) {
      return !WORD_OPERATORS.contains(last.text()) || last.kind() == Kind.STRING;
    }
    boolean cast =
        last.is(")")
            && tokens.size() > 1
            && OslLiterals.TYPES.stream().anyMatch(tokens.get(tokens.size() - 2)::is);
    return last.isOneOf(")]}") && !cast;
  }

  private boolean atMetadata() {
    return token.is("[") && following.is("[");
  }

  /** Moves to the next token that is no directive, and returns the one that it leaves. */
  private Token advance() {
    Token left = token;
    while (following.kind() == Kind.DIRECTIVE) {
      if (directives.note(following.text()) && inParameters) {
        throw needsCompiler(
            following, "the parameters depend on " + Printable.quote("#" + following.text()));
      }
      following = lexer.next();
    }
    token = following;
    following = lexer.next();
    if (inParameters
        && token.kind() == Kind.NAME
        && directives.expands(token.text(), following.is("("))) {
      throw needsCompiler(token, "the parameters need the macro " + Printable.quote(token.text()));
    }
    return left;
  }

  private boolean take(String spelling) {
    boolean found = token.is(spelling);
    if (found) {
      advance();
    }
    return found;
  }

  private void expect(String spelling) {
    if (!take(spelling)) {
      throw unexpected("'" + spelling + "'");
    }
  }

  private InputException unexpected(String what) {
    String found =
        token.kind() == Kind.END
            ? "the end of the file"
            : token.is("\"")
                ? "a string that is not closed"
                : Printable.quote(spelling(List.of(token)));
    String message = "expected " + what + ", found " + found;
    if (token.kind() != Kind.NAME || OslLiterals.TYPES.contains(token.text())) {
      return source.error(token.start(), message);
    }
    return needsCompiler(token, message + ", which may come from a macro or an include");
  }

  private InputException needsCompiler(Token at, String cause) {
    return source.error(at.start(), cause + "; compile the file with oslc and open the .oso");
  }

  private String spelling(List<Token> tokens) {
    return tokens.isEmpty()
        ? ""
        : source.text().substring(tokens.get(0).start(), tokens.get(tokens.size() - 1).end());
  }

  private Position position(Token at) {
    return source.position(at.start());
  }
}
