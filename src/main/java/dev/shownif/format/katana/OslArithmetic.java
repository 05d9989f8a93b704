package dev.shownif.format.katana;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import dev.shownif.format.katana.osl.OslToken;
import dev.shownif.text.io.Numbers;
import java.util.List;
import java.util.Optional;

/**
 * Works out arithmetic on literals, as OSL would: {@code 1 / 2} is 0, and {@code 1 / 2.} a half.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = factor {("*" | "/") factor}
 * factor  = {"+" | "-"} (number | constant | "(" sum ")")
 * </pre>
 */
final class OslArithmetic {
  /** A value, which is NaN if it cannot be known here. */
  private record Term(double value, boolean whole) {
    static final Term UNKNOWN = new Term(Double.NaN, false);

    Term apply(String operator, Term right) {
      double exact =
          switch (operator) {
            case "+" -> value + right.value;
            case "-" -> value - right.value;
            case "*" -> value * right.value;
            default -> value / right.value;
          };
      if (!Double.isFinite(exact)) {
        return UNKNOWN;
      }
      return whole && right.whole
          ? new Term((int) (long) exact, true)
          : new Term((float) exact, false);
    }
  }

  private final List<OslToken> tokens;
  private int at;

  private OslArithmetic(List<OslToken> tokens) {
    this.tokens = tokens;
  }

  /** Returns the result as text, or nothing if the tokens hold anything but arithmetic. */
  static Optional<String> result(List<OslToken> tokens) {
    OslArithmetic reader = new OslArithmetic(tokens);
    double value = reader.sum().value;
    return reader.at == tokens.size() && Double.isFinite(value)
        ? Optional.of(Numbers.format(value))
        : Optional.empty();
  }

  private Term sum() {
    Term sum = product();
    while (sees("+-")) {
      sum = sum.apply(tokens.get(at++).text(), product());
    }
    return sum;
  }

  private Term product() {
    Term product = factor();
    while (sees("*/")) {
      product = product.apply(tokens.get(at++).text(), factor());
    }
    return product;
  }

  private Term factor() {
    int sign = 1;
    while (sees("+-")) {
      sign *= tokens.get(at++).is("-") ? -1 : 1;
    }
    if (at == tokens.size()) {
      return Term.UNKNOWN;
    }
    OslToken first = tokens.get(at++);
    Term term = first.is("(") ? sum() : literal(first);
    if (first.is("(")) {
      if (!sees(")")) {
        return Term.UNKNOWN;
      }
      at++;
    }
    return new Term(sign * term.value, term.whole);
  }

  private static Term literal(OslToken token) {
    String text = OslLiterals.magnitude(token).orElse("");
    Integer whole = Ints.tryParse(text);
    Double real = Doubles.tryParse(text);
    if (whole != null) {
      return new Term(whole, true);
    }
    return real == null ? Term.UNKNOWN : new Term(real.floatValue(), false);
  }

  private boolean sees(String symbols) {
    return at < tokens.size() && tokens.get(at).isOneOf(symbols);
  }
}
