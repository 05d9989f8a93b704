package dev.shownif.expr.wide;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import dev.shownif.expr.Expr;
import dev.shownif.expr.NamedFunction;
import dev.shownif.expr.Operator;
import dev.shownif.expr.Several;
import dev.shownif.expr.Values;
import dev.shownif.expr.eval.Operands;
import dev.shownif.expr.eval.Regex;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The calls that the full language's forms are in a tree, but for {@link Arithmetic}. */
public final class Forms {
  private Forms() {}

  /** One step into the only operand. */
  record Take(Route.Hop hop) implements NamedFunction.Body {
    @Override
    public @Nullable Object apply(List<@Nullable Object> arguments, Values values) {
      return Lookups.take(Lookups.unwrap(arguments.get(0)), hop);
    }
  }

  /** A method of the object itself, or a function of the program's that is not looked up yet. */
  record Named(String name) implements NamedFunction.Body {
    @Override
    public @Nullable Object apply(List<@Nullable Object> arguments, Values values) {
      checkArgument(arguments.isEmpty(), "there is no function %s", Printable.quote(name));
      return values.get(name + "()");
    }
  }

  /** A comparison of Java values. */
  record Compare(Operator operator) implements NamedFunction.Body {
    @Override
    public Object apply(List<@Nullable Object> arguments, Values values) {
      return Comparisons.test(arguments.get(0), operator, arguments.get(1));
    }
  }

  /** The forms that are known by their name alone. The first operand is what they are asked of. */
  enum Builtin implements NamedFunction.Body {
    CONTAINS("contains"),
    CONTAINS_KEY("containsKey"),
    STARTS_WITH("startsWith"),
    ENDS_WITH("endsWith"),
    MATCHES("matches"),
    EQUALS_IGNORE_CASE("equalsIgnoreCase"),
    /** An item by an index or a key that is computed. */
    ITEM("get"),
    /** Whether the first operand is among the others. */
    IN("in"),
    /** Passes a variable on, and fails while that holds a {@link Route.Failure}. */
    CHECKED("checked");

    final String word;

    Builtin(String word) {
      this.word = word;
    }

    Expr of(List<Expr> operands) {
      return new Expr.Call(
          new NamedFunction(word, 1, Integer.MAX_VALUE, List.of(), this), operands);
    }

    @Override
    public @Nullable Object apply(List<@Nullable Object> arguments, Values values) {
      Object subject = Lookups.unwrap(arguments.get(0));
      return switch (this) {
        case CHECKED -> checked(subject);
        case IN ->
            IntStream.range(1, arguments.size())
                .anyMatch(i -> Comparisons.test(subject, Operator.EQUAL, arguments.get(i)));
        case ITEM -> item(subject, Lookups.keyText(arguments.get(1)));
        case CONTAINS, CONTAINS_KEY -> contains(Facet.ITEMS.of(subject), arguments.get(1));
        default -> onText(subject, Operands.text(arguments.get(1)));
      };
    }

    private boolean onText(@Nullable Object subject, @Nullable String part) {
      String text =
          subject == null
              ? ""
              : subject instanceof CharSequence chars ? chars.toString() : Operands.text(subject);
      if (part == null || text == null) {
        return part != null
            && subject instanceof Path path
            && (this == STARTS_WITH
                ? path.startsWith(part)
                : this == ENDS_WITH && path.endsWith(part));
      }
      return switch (this) {
        case STARTS_WITH -> text.startsWith(part);
        case ENDS_WITH -> text.endsWith(part);
        case MATCHES -> Regex.matches(part, text);
        case EQUALS_IGNORE_CASE -> text.equalsIgnoreCase(part);
        default -> text.contains(part);
      };
    }

    private boolean contains(@Nullable Object items, @Nullable Object wanted) {
      if (!(items instanceof Several several)) {
        return this == CONTAINS && onText(items, Operands.text(wanted));
      }
      return several.values().stream()
          .anyMatch(
              item ->
                  Comparisons.test(item == Facet.NO_ITEM ? null : item, Operator.EQUAL, wanted));
    }

    private static @Nullable Object item(@Nullable Object items, @Nullable String key) {
      return key == null ? null : Lookups.take(items, Route.Hop.of(Route.Kind.ITEM, key));
    }
  }

  /** Returns a variable's value, or throws if that is a failure. */
  public static @Nullable Object checked(@Nullable Object value) {
    if (value instanceof Route.Failure failure) {
      throw new IllegalStateException(failure.message());
    }
    return value;
  }

  /**
   * Returns a step into a value. That only makes a path's name longer, unless it calls a method.
   */
  public static Expr take(Expr from, Route.Kind kind, String text) {
    Route.Hop hop = Route.Hop.of(kind, text);
    boolean path = kind == Route.Kind.MEMBER || kind == Route.Kind.ITEM;
    return path && from instanceof Expr.Variable variable
        ? Expr.variable(variable.name() + hop.spelling())
        : new Expr.Call(
            NamedFunction.of(kind == Route.Kind.ITEM ? "get" : text, 1, new Take(hop)),
            List.of(from));
  }

  static Expr facet(Expr of, Facet facet) {
    return take(of, Route.Kind.FACET, facet.name());
  }

  static Expr compare(Expr left, Operator operator, Expr right) {
    return new Expr.Call(
        NamedFunction.of(operator.symbol(), 2, new Compare(operator)), List.of(left, right));
  }

  /** Returns {@code items[key]}. */
  public static Expr item(Expr items, Expr key) {
    return key instanceof Expr.Constant constant
        ? take(items, Route.Kind.ITEM, requireNonNull(Lookups.keyText(constant.value())))
        : Builtin.ITEM.of(List.of(items, key));
  }

  /** Returns {@code name(arguments)}. */
  public static Expr named(String name, List<Expr> arguments) {
    List<String> reads = arguments.isEmpty() ? List.of(name + "()") : List.of();
    return new Expr.Call(
        new NamedFunction(name, 0, Integer.MAX_VALUE, reads, new Named(name)), arguments);
  }

  /**
   * Returns {@code subject.name(arguments)}.
   *
   * @throws IllegalArgumentException if no such method takes these arguments
   */
  public static Expr method(Expr subject, String name, List<Expr> arguments) {
    if (arguments.isEmpty()) {
      return take(subject, Route.Kind.METHOD, name);
    }
    List<String> known =
        List.of(
            "equals",
            "get",
            "contains",
            "containsKey",
            "startsWith",
            "endsWith",
            "matches",
            "equalsIgnoreCase");
    if (!known.contains(name)) {
      String near = Spelling.didYouMean(name, known);
      throw new IllegalArgumentException(
          "a condition cannot call "
              + Printable.quote(name)
              + " with arguments"
              + (near.isEmpty()
                  ? "; compare with an operator, or call a method of your own"
                  : near));
    }
    checkArgument(arguments.size() == 1, "'%s' takes 1 argument, not %s", name, arguments.size());
    Expr argument = arguments.get(0);
    if (name.equals("equals") || name.equals("get")) {
      return name.equals("get")
          ? item(subject, argument)
          : Expr.compare(subject, Operator.EQUAL, argument);
    }
    if (name.equals("matches") && argument instanceof Expr.Constant pattern) {
      Regex.check(pattern.value().toString());
    }
    return Arrays.stream(Builtin.values())
        .filter(each -> each.word.equals(name))
        .findFirst()
        .orElseThrow()
        .of(List.of(subject, argument));
  }

  /** Returns {@code wanted in items}. */
  public static Expr in(Expr wanted, Expr items) {
    return Builtin.CONTAINS.of(List.of(items, wanted));
  }

  /** Returns {@code wanted in [options]}: plain comparisons, unless repeating it would be dear. */
  public static Expr among(Expr wanted, List<Expr> options) {
    if (wanted instanceof Expr.Variable variable && variable.name().length() <= 200) {
      return Expr.or(
          options.stream().map(each -> Expr.compare(wanted, Operator.EQUAL, each)).toList());
    }
    return Builtin.IN.of(ImmutableList.<Expr>builder().add(wanted).addAll(options).build());
  }

  /** Tells whether a call is a form of the full language. */
  public static boolean isWide(Expr.Call call) {
    NamedFunction.Body body = call.function().body();
    return body instanceof Take
        || body instanceof Named
        || body instanceof Compare
        || body instanceof Builtin
        || body instanceof Arithmetic;
  }

  /** Tells whether a call is written with an operator between its operands. */
  public static boolean isInfix(Expr.Call call) {
    NamedFunction.Body body = call.function().body();
    return body instanceof Arithmetic
        || body instanceof Compare
        || body == Builtin.IN
        || (body instanceof Take take
            && take.hop.equals(Route.Hop.of(Route.Kind.FACET, Facet.NULL.name())));
  }

  /**
   * Returns the texts that stand before, between and after a call's operands, or null if it is
   * written as any function is.
   */
  public static @Nullable List<String> punctuation(Expr.Call call) {
    NamedFunction.Body body = call.function().body();
    String name = call.function().name();
    if (body instanceof Take take) {
      return List.of(
          "",
          take.hop.kind() != Route.Kind.FACET
              ? take.hop.spelling()
              : isInfix(call) ? " == null" : "");
    } else if (body == Builtin.IN) {
      List<String> texts = new ArrayList<>(Collections.nCopies(call.operands().size(), ", "));
      texts.set(0, "");
      texts.add("]");
      texts.set(1, " in [" + (texts.size() == 2 ? "]" : ""));
      return texts;
    } else if (body == Builtin.CHECKED) {
      return List.of("", "");
    } else if (body instanceof Builtin) {
      return body == Builtin.ITEM ? List.of("", "[", "]") : List.of("", "." + name + "(", ")");
    }
    return isInfix(call) ? List.of("", " " + name + " ", "") : null;
  }
}
