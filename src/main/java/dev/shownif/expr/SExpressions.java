package dev.shownif.expr;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The S-expression language of .NET property pages, as an immutable table of its functions.
 *
 * <pre>{@code
 * SExpressions.GENERAL
 *     .with(NamedFunction.of("is-night", 0, (arguments, values) -> values.get("night")))
 *     .parse("(not (is-night))");
 * }</pre>
 */
public final class SExpressions {
  /**
   * The functions that read no variable: {@code and}, {@code or}, {@code not}, {@code xor}, {@code
   * eq}, {@code ne}, {@code lt}, {@code lte}, {@code gt}, {@code gte}, {@code add}, {@code concat},
   * {@code if} and {@code matches}.
   */
  public static final SExpressions GENERAL = GeneralFunctions.addTo(new SExpressions(Map.of()));

  /** How many arguments a name takes, and the tree that it makes of them. */
  record Form(int minArity, int maxArity, Function<List<Expr>, Expr> tree) {}

  private final Map<String, Form> forms;

  private SExpressions(Map<String, Form> forms) {
    this.forms = forms;
  }

  /** Returns this with a function, in place of any of that name. */
  public SExpressions with(NamedFunction function) {
    return with(
        function.name(),
        new Form(function.minArity(), function.maxArity(), args -> new Expr.Call(function, args)));
  }

  /**
   * Returns this with a name that stands for a tree. Comparisons of variables with constants in
   * that tree are indexed, which a function's inner workings never are.
   *
   * @param expansion makes the tree from the arguments' trees. It refuses them by throwing {@code
   *     IllegalArgumentException}, which becomes a syntax error at the call.
   */
  public SExpressions with(String name, int arity, Function<List<Expr>, Expr> expansion) {
    return with(name, new Form(arity, arity, expansion));
  }

  SExpressions with(String name, Form form) {
    checkArgument(SExpressionParser.isName(name), "no condition could call '%s'", name);
    return new SExpressions(
        ImmutableMap.<String, Form>builder().putAll(forms).put(name, form).buildKeepingLast());
  }

  /**
   * Returns the tree of a call.
   *
   * @throws IllegalArgumentException if the function is unknown, or refuses the arguments
   */
  Expr call(String name, List<Expr> arguments) {
    Form form = form(name);
    int min = form.minArity;
    int max = form.maxArity;
    if (arguments.size() < min || arguments.size() > max) {
      boolean open = max == Integer.MAX_VALUE;
      String count = min == max ? "" + min : open ? "at least " + min : min + " to " + max;
      String noun = (open ? min : max) == 1 ? " argument" : " arguments";
      throw new IllegalArgumentException(
          Printable.quote(name) + " takes " + count + noun + ", not " + arguments.size());
    }
    return form.tree.apply(List.copyOf(arguments));
  }

  Form form(String name) {
    Form form = forms.get(name);
    if (form == null) {
      throw new IllegalArgumentException(
          "unknown function " + Printable.quote(name) + Spelling.didYouMean(name, forms.keySet()));
    }
    return form;
  }

  boolean has(String name) {
    return forms.containsKey(name);
  }

  /**
   * Parses an S-expression.
   *
   * @throws SyntaxException if the text is malformed or empty, or calls a function that is unknown
   *     or takes another number of arguments
   */
  public Expr parse(String text) {
    return SExpressionParser.parse(text, this);
  }
}
