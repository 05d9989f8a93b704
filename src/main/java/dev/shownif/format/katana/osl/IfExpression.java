package dev.shownif.format.katana.osl;

import dev.shownif.format.katana.osl.OslToken.Kind;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Printable;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Works out the condition of an {@code #if}, in whole numbers of 64 bits.
 *
 * <pre>
 * choice  = binary ["?" choice ":" choice]
 * binary  = unary {operator unary}                 with the operators and precedence of C
 * unary   = ("!" | "~" | "-" | "+") unary | "(" choice ")" | defined | number | name
 * defined = "defined" (name | "(" name ")")
 * </pre>
 *
 * A name that is no macro counts as 0.
 */
final class IfExpression {
  private static final Pattern WHOLE =
      Pattern.compile(
          "(?i)(?:0x(\\p{XDigit}++)|0b([01]++)|(0[0-7]*+)|([1-9]\\d*+))(u?l{0,2}|l{1,2}u)");
  private static final List<Integer> RADIXES = List.of(16, 2, 8, 10);

  private record Whole(long value, boolean unsigned) {
    static Whole of(boolean truth) {
      return new Whole(truth ? 1 : 0, false);
    }

    boolean holds() {
      return value != 0;
    }
  }

  private final MacroTable macros;
  private final MacroExpander tokens;
  private final Consumer<OslToken> undefined;
  private OslToken token;
  private int depth;

  private IfExpression(List<OslToken> line, MacroTable macros, Consumer<OslToken> undefined) {
    this.macros = macros;
    this.tokens = new MacroExpander(macros, OslToken.streamOf(line, line.get(line.size() - 1)));
    this.undefined = undefined;
    this.token = tokens.next();
  }

  /** Tells whether a line holds, and reports each name that mattered and is no macro. */
  static boolean holds(List<OslToken> line, MacroTable macros, Consumer<OslToken> undefined) {
    IfExpression reader = new IfExpression(line, macros, undefined);
    Whole result = reader.choice(true);
    if (reader.token.kind() != Kind.END) {
      throw reader.token.error(reader.token.insteadOf("an operator in the #if", "the line"));
    }
    return result.holds();
  }

  /** Tells whether a name is a macro, and reports it if it is none. */
  static boolean isDefined(OslToken name, MacroTable macros, Consumer<OslToken> undefined) {
    Macro macro = macros.defined.get(name.text());
    if (macro == null) {
      undefined.accept(name);
    } else {
      macros.doubt(macro.doubt());
    }
    return macro != null;
  }

  /** What is not {@code live} is read, but cannot change the result, and so may divide by zero. */
  private Whole choice(boolean live) {
    Whole test = binary(1, live);
    if (!token.is("?")) {
      return test;
    }
    descend();
    Whole yes = choice(live && test.holds());
    expect(":");
    Whole no = choice(live && !test.holds());
    depth--;
    return new Whole(test.holds() ? yes.value : no.value, yes.unsigned || no.unsigned);
  }

  private Whole binary(int weakest, boolean live) {
    Whole left = unary(live);
    while (token.precedence() >= weakest) {
      OslToken operator = descend();
      boolean decided = operator.precedence() == (left.holds() ? 1 : 2);
      Whole right = binary(operator.precedence() + 1, live && !decided);
      depth--;
      if (operator.isOneOf("/%") && !right.holds()) {
        if (live) {
          throw operator.error("the #if divides by zero");
        }
        right = new Whole(1, right.unsigned);
      }
      left = apply(left, operator.text(), right);
    }
    return left;
  }

  private static Whole apply(Whole left, String operator, Whole right) {
    long a = left.value;
    long b = right.value;
    boolean unsigned = left.unsigned || right.unsigned;
    int order = unsigned ? Long.compareUnsigned(a, b) : Long.compare(a, b);
    return switch (operator) {
      case "||", "or" -> Whole.of(a != 0 || b != 0);
      case "&&", "and" -> Whole.of(a != 0 && b != 0);
      case "==" -> Whole.of(order == 0);
      case "!=" -> Whole.of(order != 0);
      case "<" -> Whole.of(order < 0);
      case "<=" -> Whole.of(order <= 0);
      case ">" -> Whole.of(order > 0);
      case ">=" -> Whole.of(order >= 0);
      case "<<", ">>" -> shift(left, operator.equals("<<"), right);
      case "|" -> new Whole(a | b, unsigned);
      case "^" -> new Whole(a ^ b, unsigned);
      case "&" -> new Whole(a & b, unsigned);
      case "+" -> new Whole(a + b, unsigned);
      case "-" -> new Whole(a - b, unsigned);
      case "*" -> new Whole(a * b, unsigned);
      case "/" -> new Whole(unsigned ? Long.divideUnsigned(a, b) : a / b, unsigned);
      default -> new Whole(unsigned ? Long.remainderUnsigned(a, b) : a % b, unsigned);
    };
  }

  /** Java would take the distance modulo 64. A negative one shifts the other way. */
  private static Whole shift(Whole number, boolean up, Whole by) {
    boolean back = by.value < 0 && !by.unsigned;
    long distance = back ? -by.value : by.value;
    long value = number.value;
    for (int i = 0; i < Long.SIZE && Long.compareUnsigned(i, distance) < 0; i++) {
      value = up != back ? value << 1 : number.unsigned ? value >>> 1 : value >> 1;
    }
    return new Whole(value, number.unsigned);
  }

  private Whole unary(boolean live) {
    if (!token.isOneOf("!~-+(") && !token.is("not")) {
      return operand(live ? undefined : name -> {});
    }
    OslToken sign = descend();
    Whole inner = sign.is("(") ? choice(live) : unary(live);
    depth--;
    if (sign.is("(")) {
      expect(")");
    }
    return switch (sign.text()) {
      case "!", "not" -> Whole.of(!inner.holds());
      case "~" -> new Whole(~inner.value, inner.unsigned);
      case "-" -> new Whole(-inner.value, inner.unsigned);
      default -> inner;
    };
  }

  private Whole operand(Consumer<OslToken> report) {
    Whole value = Whole.of(false);
    if (token.is("defined")) {
      OslToken first = tokens.nextAsWritten();
      OslToken name = Macro.nameIn(List.of(first.is("(") ? tokens.nextAsWritten() : first));
      value = Whole.of(isDefined(name, macros, report));
      token = first.is("(") ? tokens.nextAsWritten() : name;
      if (first.is("(") && !token.is(")")) {
        throw token.error(token.insteadOf("')' in the #if", "the line"));
      }
    } else if (token.kind() == Kind.NAME) {
      report.accept(token);
    } else {
      value = number();
    }
    token = tokens.next();
    return value;
  }

  private Whole number() {
    Matcher parts = WHOLE.matcher(token.text());
    if (!parts.matches()) {
      throw token.error(token.insteadOf("a whole number or a name in the #if", "the line"));
    }
    int group = 1;
    while (parts.group(group) == null) {
      group++;
    }
    try {
      long value = Long.parseUnsignedLong(parts.group(group), RADIXES.get(group - 1));
      return new Whole(value, value < 0 || parts.group(5).matches(".*[uU].*"));
    } catch (NumberFormatException e) {
      throw token.error("the number " + Printable.quote(token.text()) + " has more than 64 bits");
    }
  }

  /** Takes the token that opens a level, and returns it. */
  private OslToken descend() {
    OslToken opening = token;
    if (++depth > Limits.DEPTH) {
      throw opening.error("the #if is " + Limits.TOO_DEEP);
    }
    token = tokens.next();
    return opening;
  }

  private void expect(String symbol) {
    if (!token.is(symbol)) {
      throw token.error(token.insteadOf("'" + symbol + "' in the #if", "the line"));
    }
    token = tokens.next();
  }
}
