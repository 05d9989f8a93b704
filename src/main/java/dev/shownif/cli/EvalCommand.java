package dev.shownif.cli;

import com.google.common.collect.Sets;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.Several;
import dev.shownif.expr.SyntaxException;
import dev.shownif.expr.Values;
import dev.shownif.expr.wide.Binder;
import dev.shownif.expr.wide.Forms;
import dev.shownif.expr.wide.Route;
import dev.shownif.expr.wide.ValueShape;
import dev.shownif.format.dotnet.DotNet;
import dev.shownif.model.Type;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Source;
import dev.shownif.text.io.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Print the value of an expression.")
final class EvalCommand implements Subcommand {
  /** How many characters are shown on each side of a mistake. */
  private static final int CONTEXT = 60;

  private static final Pattern CALL =
      Pattern.compile("\\s*\\(\\s*(\\p{Alpha}[\\w-]*+)\\s*+(\\)|[\\w\"(-])");

  enum Syntax {
    USD,
    SEXPR
  }

  @Parameters(paramLabel = "EXPRESSION", description = "Infix text or an S-expression.")
  String expression = "";

  @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Give a variable a value.")
  List<String> assignments = new ArrayList<>();

  @Option(names = "--capability", paramLabel = "NAME", description = "A .NET project capability.")
  List<String> capabilities = new ArrayList<>();

  @Option(
      names = "--syntax",
      paramLabel = "usd|sexpr",
      description =
          "OpenUSD's own infix, or S-expressions. Else either is guessed, with the full language.")
  @Nullable Syntax syntax;

  @Option(names = "--json", description = "Print the value and the variables as JSON.")
  boolean json;

  @Override
  public void run(Terminal terminal) {
    Syntax language = syntax != null ? syntax : guess();
    boolean wide = syntax == null && language == Syntax.USD;
    Expr written;
    try {
      written =
          wide
              ? Expr.parseWide(expression)
              : language == Syntax.USD ? Expr.parse(expression) : DotNet.parse(expression);
    } catch (SyntaxException e) {
      point(terminal, e);
      return;
    }
    Map<String, @Nullable Object> values = values(language);
    Expr expr =
        wide ? Binder.bind(written, ValueShape.untyped(values.keySet()), Map.of()) : written;
    Set<String> unused = Sets.difference(values.keySet(), expr.variables());
    for (String name : expr.variables()) {
      boolean given =
          values.containsKey(name) || (wide && Route.of(name).head(values::containsKey) != null);
      String near = given ? "" : Spelling.didYouMean(name, unused);
      if (!near.isEmpty()) {
        terminal.tell(
            Diagnostic.warning(Position.NONE, Printable.quote(name) + " has no value" + near));
      }
    }
    Values read =
        name ->
            wide && !values.containsKey(name)
                ? Forms.checked(Route.of(name).read(values::containsKey, values::get))
                : values.get(name);
    boolean computes = language == Syntax.SEXPR || written instanceof Expr.Call;
    Object value = computes ? expr.evaluate(read) : (Object) expr.test(read);
    value =
        wide && value instanceof Double number && number == number.longValue()
            ? (Object) number.longValue()
            : value;
    if (json) {
      new JsonLine()
          .put(
              "value",
              value instanceof Double d && d == d.longValue() ? (Object) d.longValue() : value)
          .put("variables", List.copyOf(written.variables()))
          .print(terminal);
    } else {
      terminal.print(Type.ANY.format(value));
    }
  }

  /**
   * Infix text has no operand directly after a name, but for {@code in} and a minus, and a lone
   * string is false in it.
   */
  private Syntax guess() {
    Matcher call = CALL.matcher(expression);
    boolean calls =
        call.lookingAt()
            && (!call.group(2).equals(")") || call.group(1).contains("-") || parses(DotNet::parse));
    boolean infix =
        parses(Expr::parseWide)
            && !parses(DotNet::parse)
            && !(calls && call.group(1).contains("-") && expression.strip().endsWith(")"));
    boolean literal = !expression.strip().startsWith("(") && parses(DotNet::parse);
    return (calls && !infix) || literal ? Syntax.SEXPR : Syntax.USD;
  }

  private boolean parses(Function<String, Expr> parser) {
    return Condition.parse(expression, parser).expr().isPresent();
  }

  private Map<String, @Nullable Object> values(Syntax language) {
    Map<String, @Nullable Object> values = new HashMap<>();
    if (language == Syntax.SEXPR) {
      values.put(DotNet.CAPABILITIES, new Several(List.copyOf(capabilities)));
    }
    for (String text : assignments) {
      Assignment assignment = Assignment.parse(text);
      try {
        values.put(assignment.name(), read(language, assignment.value()));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "cannot set " + Printable.quote(assignment.name()) + ": " + e.getMessage(), e);
      }
    }
    return values;
  }

  /** A .NET property has no missing value to spell, and {@code None} is a common choice there. */
  private static @Nullable Object read(Syntax language, String text) {
    if (language == Syntax.USD) {
      return Type.ANY.parse(text);
    }
    return text.equals("None") ? text : Type.ANY.orSeveral().parse(text);
  }

  private void point(Terminal terminal, SyntaxException mistake) {
    int at = Math.min(mistake.offset(), expression.length());
    Position place = Source.of("expression", expression).position(at);
    terminal.fail(Diagnostic.error(place, mistake.problem()));
    int lineStart = at == 0 ? 0 : expression.lastIndexOf('\n', at - 1) + 1;
    String before =
        Printable.line(
            expression.substring(Math.max(lineStart, at - CONTEXT), at).replace('\t', ' '));
    String after =
        expression
            .substring(at, Math.min(expression.length(), at + CONTEXT))
            .lines()
            .findFirst()
            .orElse("");
    terminal.err().append("  " + before + Printable.line(after) + "\n");
    terminal.err().append("  " + " ".repeat(before.codePointCount(0, before.length())) + "^\n");
  }
}
