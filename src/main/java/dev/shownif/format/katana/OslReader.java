package dev.shownif.format.katana;

import com.google.common.collect.Iterables;
import dev.shownif.format.katana.osl.HeaderFiles;
import dev.shownif.format.katana.osl.OslToken;
import dev.shownif.format.katana.osl.OslToken.Kind;
import dev.shownif.format.katana.osl.Preprocessor;
import dev.shownif.format.katana.osl.StandardHeaders;
import dev.shownif.model.Type;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;

/**
 * Reads the parameter list of OSL source, from after the shader's name.
 *
 * <pre>
 * shader    = [metadata] "(" [parameter {commas parameter} [commas]] ")" "{" ...
 * parameter = ["output"] ["closure"] variable [metadata]
 * metadata  = "[[" [variable {commas variable} [commas]] "]]"
 * commas    = "," {","}
 * variable  = type name ["[" [size] "]"] ["=" expression]
 * </pre>
 */
final class OslReader extends OslCursor {
  private static final Set<String> GLOBALS =
      Set.of("P", "I", "N", "Ng", "u", "v", "dPdu", "dPdv", "Ps", "time", "dtime", "dPdtime", "Ci");
  private static final Set<String> WORD_OPERATORS = Set.of("and", "or", "not");
  private static final Pattern MACRO_STYLE = Pattern.compile("[A-Z][A-Z\\d_]++");

  private record Variable(
      OslToken type, OslToken name, Optional<String> size, List<OslToken> value) {}

  private final Preprocessor preprocessor;
  private final Set<String> structs;
  private final ShaderOutline outline;
  private final Set<String> parameters = new HashSet<>();

  private OslReader(
      OslToken first, Preprocessor preprocessor, Set<String> structs, ShaderOutline outline) {
    super(first, preprocessor::next);
    this.preprocessor = preprocessor;
    this.structs = structs;
    this.outline = outline;
  }

  static void read(Path file, Source source, List<Path> includes, ShaderOutline outline) {
    for (Path folder : includes) {
      if (!Files.isDirectory(folder)) {
        outline.warn(Position.of(folder), "no header is looked for here, since this is no folder");
      }
    }
    // What the preprocessor says of the shader's body has no bearing on its parameters.
    AtomicBoolean silent = new AtomicBoolean();
    Preprocessor preprocessor =
        new Preprocessor(
            file,
            source,
            includes,
            warning -> {
              if (!silent.get()) {
                outline.report(warning);
              }
            });
    ShaderSearch search = new ShaderSearch(source, preprocessor);
    Optional<OslToken> start = search.find();
    if (start.isEmpty()) {
      outline.report(search.switchedOff().orElseThrow(search::noShader));
      return;
    }
    OslReader reader = new OslReader(start.get(), preprocessor, search.structs, outline);
    reader.shaderMetadata();
    reader.parameterList();
    silent.set(true);
    search.another(reader::advance).ifPresent(outline::report);
  }

  /** Tells whether a file holds functions or structs for others, and no shader. It never throws. */
  static boolean isLibrary(Path file) {
    try {
      Source source = HeaderFiles.text(file);
      ShaderSearch search =
          new ShaderSearch(source, new Preprocessor(file, source, List.of(), warning -> {}));
      return search.find().isEmpty() && search.isLibrary();
    } catch (InputException e) {
      return false;
    }
  }

  /**
   * The shader's own metadata changes no parameter, so it may use the macros of a missing header.
   * Only its strings are kept.
   */
  private void shaderMetadata() {
    while (token.is("[")) {
      advance();
      for (int depth = 1; depth > 0 && token.kind() != Kind.END; ) {
        OslToken passed = advance();
        depth += passed.is("[") ? 1 : passed.is("]") ? -1 : 0;
        if (passed.kind() == Kind.NAME && take("=") && token.kind() == Kind.STRING) {
          outline.root.hints.put(passed.text(), strings(), passed::position);
        }
      }
    }
  }

  private void parameterList() {
    preprocessor.setNeeded(true);
    expect("(");
    while (!token.is(")")) {
      parameter();
      commasOr(")");
    }
    preprocessor.setNeeded(false);
    advance();
    if (token.kind() == Kind.END && !preprocessor.lacksHeaders()) {
      throw expected("the shader's body");
    }
  }

  private void commasOr(String closing) {
    if (!token.is(closing)) {
      expect(",");
    }
    while (token.is(",")) {
      advance();
    }
  }

  private void parameter() {
    boolean output = take("output");
    boolean closure = take("closure");
    Variable variable = variable();
    String name = variable.name.text();
    Hints hints = metadata(output ? Optional.empty() : Optional.of(name));
    parameters.add(name);
    if (output) {
      return;
    }
    boolean opaque = closure || structs.contains(variable.type.text());
    Type type = OslTypes.of((closure ? "closure " : "") + variable.type.text(), variable.size);
    Optional<List<List<String>>> literal = opaque ? Optional.empty() : constant(variable);
    if (structs.contains(variable.type.text())) {
      outline.structsWithoutFields.add(name);
    }
    Position position = variable.name.position();
    Object value =
        literal.map(parts -> OslTypes.defaultOf(name, type, parts, position, outline)).orElse(null);
    if (literal.isEmpty() && !variable.value.isEmpty()) {
      hints.put("default", OslToken.spell(variable.value), () -> position);
    }
    Object whole = OslTypes.sized(name, type, variable.size, value, position, outline);
    outline.add(outline.root, new Parameter(name, type, whole, hints, position));
  }

  /** Returns the scalars of each element of a value, unless it is computed as the shader runs. */
  private Optional<List<List<String>>> constant(Variable variable) {
    OslConstants.commaOperator(variable.value)
        .ifPresent(
            open ->
                outline.warn(
                    open.position(),
                    "in the value of %s, %s"
                        .formatted(
                            Printable.quote(variable.name.text()), OslConstants.COMMA_OPERATOR)));
    if (variable.value.isEmpty()) {
      return Optional.empty();
    }
    return variable.size.isPresent()
        ? OslConstants.elements(variable.value)
        : OslConstants.scalars(variable.value).map(List::of);
  }

  /** Reads the metadata of an input, or passes over that of an output. */
  private Hints metadata(Optional<String> input) {
    Hints hints = new Hints();
    if (!take("[")) {
      return hints;
    }
    expect("[");
    while (!token.is("]")) {
      Variable hint = variable();
      input.ifPresent(owner -> addHint(hints, hint, owner));
      commasOr("]");
    }
    expect("]");
    expect("]");
    return hints;
  }

  private void addHint(Hints hints, Variable hint, String owner) {
    String name = hint.name.text();
    Optional<List<List<String>>> parts =
        hint.value.isEmpty() ? Optional.of(List.of()) : constant(hint);
    if (parts.isPresent()) {
      Type type = OslTypes.of(hint.type.text(), hint.size);
      OslTypes.putHint(hints, name, type, parts.get(), hint.type::position);
      return;
    }
    outline.warn(
        hint.value.get(0).position(),
        "%s of %s is ignored: %s is no constant that shownif can work out%s"
            .formatted(
                ForeignHints.isCondition(name)
                    ? "what looks like a condition"
                    : "the hint " + Printable.quote(name),
                Printable.quote(owner),
                Printable.quote(OslToken.spell(hint.value)),
                preprocessor.lacksHeaders()
                    ? ", and may use a macro of " + preprocessor.missingHeaders()
                    : ""));
  }

  private Variable variable() {
    boolean known = OslLiterals.TYPES.contains(token.text()) || structs.contains(token.text());
    if (token.kind() != Kind.NAME || !known) {
      throw expected("a type");
    }
    OslToken type = advance();
    if (token.kind() != Kind.NAME) {
      throw expected("a name");
    }
    OslToken name = advance();
    Optional<String> size = Optional.empty();
    if (!atMetadata() && take("[")) {
      size = Optional.of(token.kind() == Kind.NUMBER ? advance().text() : "");
      expect("]");
    }
    return new Variable(type, name, size, take("=") ? expression() : List.of());
  }

  /** Collects an expression. It is checked only so far as to show that it hides no macro. */
  private List<OslToken> expression() {
    List<OslToken> tokens = new ArrayList<>();
    int depth = 0;
    while (depth > 0 || !(token.isOneOf(",)]}") || atMetadata())) {
      if (token.kind() == Kind.END || token.kind() == Kind.OPEN_STRING || isNoOperator(token)) {
        throw expected("the rest of the expression");
      }
      if (token.kind() == Kind.NAME) {
        checkName(tokens);
      }
      depth += token.isOneOf("({[") ? 1 : token.isOneOf(")}]") ? -1 : 0;
      if (depth > Limits.DEPTH) {
        throw token.error("the expression is " + Limits.TOO_DEEP);
      }
      tokens.add(advance());
    }
    if (tokens.isEmpty()) {
      throw expected("a value");
    }
    return tokens;
  }

  private void checkName(List<OslToken> before) {
    String name = token.text();
    OslToken last = Iterables.getLast(before, null);
    if (WORD_OPERATORS.contains(name) || (last != null && last.is("."))) {
      return;
    }
    if (last != null && endsOperand(before)) {
      throw expected("','");
    }
    boolean known =
        following().is("(")
            ? !preprocessor.lacksHeaders() || !MACRO_STYLE.matcher(name).matches()
            : GLOBALS.contains(name)
                || parameters.contains(name)
                || OslLiterals.TYPES.contains(name)
                || StandardHeaders.CONSTANTS.containsKey(name);
    if (!known) {
      throw expected("a value");
    }
  }

  private static boolean endsOperand(List<OslToken> tokens) {
    OslToken last = tokens.get(tokens.size() - 1);
    if (last.kind() != Kind.SYMBOL) {
      return !WORD_OPERATORS.contains(last.text());
    }
    boolean cast =
        last.is(")")
            && tokens.size() > 1
            && OslLiterals.TYPES.stream().anyMatch(tokens.get(tokens.size() - 2)::is);
    return last.isOneOf(")]}") && !cast;
  }

  private boolean atMetadata() {
    return token.is("[") && following().is("[");
  }

  private static boolean isNoOperator(OslToken token) {
    return token.kind() == Kind.SYMBOL
        && token.precedence() == 0
        && !token.isOneOf("()[]{},.?:!~=");
  }

  @Override
  InputException expected(String what) {
    String message = token.insteadOf(what, "the file");
    if (token.kind() != Kind.NAME || OslLiterals.TYPES.contains(token.text())) {
      return token.error(message);
    }
    return token.error(
        preprocessor.lacksHeaders()
            ? message + ", which may come from " + preprocessor.missingHeaders()
            : message
                + "; if the compiler is given it as a macro,"
                + " compile the file with oslc and open the .oso");
  }
}
