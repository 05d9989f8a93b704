package dev.shownif.expr.wide;

import dev.shownif.expr.Expr;
import dev.shownif.expr.Operator;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives comparisons and tests of membership their Java meaning, as plain comparisons if it can. */
final class Relations {
  /** An order among more constants than this is computed, and not spelled out. */
  private static final int MOST_CONSTANTS = 256;

  private final Resolving names;
  private final Complaints complaints;

  Relations(Resolving names, Complaints complaints) {
    this.names = names;
    this.complaints = complaints;
  }

  Expr compare(Expr written, Term first, Operator operator, Term second) {
    Term left = operand(first, second);
    Term right = operand(second, first);
    check(left, operator, right);
    boolean swap = (left.isLiteral() || left.isNull()) && !right.isLiteral();
    Expr special = swap ? lower(right, operator.mirrored(), left) : lower(left, operator, right);
    return special != null
        ? special
        : Trees.withOperands(written, List.of(left.expr(), right.expr()));
  }

  private Term operand(Term term, Term other) {
    boolean typed = other.unknown() == null && !other.isLiteral();
    return names.settle(
        typed ? names.beside(term, other.shape()) : term, other.shape().constants());
  }

  /** Returns what a comparison means, or null if that is what OpenUSD's language says. */
  private static @Nullable Expr lower(Term left, Operator operator, Term right) {
    if (left.isLiteral() || isEmptyOfFile(left) || isEmptyOfFile(right)) {
      return null;
    } else if (right.isNull()) {
      return operator.isOrdering() ? null : is(Forms.facet(left.expr(), Facet.NULL), operator);
    }
    String text = right.text();
    if (text != null) {
      return withText(left, operator, right, text);
    }
    ValueShape.Kind a = left.kind();
    ValueShape.Kind b = right.kind();
    boolean small = a.isNumeric() && b.isNumeric() && (a != ValueShape.Kind.LARGE_NUMBER || b != a);
    boolean byText =
        a.isTextual() && b.isTextual() && (!operator.isOrdering() || a == ValueShape.Kind.TEXT);
    return right.isLiteral() || small || byText
        ? null
        : Forms.compare(left.whole(), operator, right.whole());
  }

  private static boolean isEmptyOfFile(Term term) {
    return term.shape().plain && !term.kind().isNumeric() && !term.kind().isTextual();
  }

  private static Expr is(Expr test, Operator operator) {
    return operator == Operator.EQUAL ? test : Expr.not(test);
  }

  private static @Nullable Expr withText(Term left, Operator operator, Term right, String text) {
    ValueShape.Kind kind = left.kind();
    if (kind.isNumeric()
        || kind == ValueShape.Kind.TEXT
        || left.unknown() != null
        || (kind.isTextual() && !operator.isOrdering())) {
      return null;
    }
    List<String> constants = left.shape().constants();
    if (constants.contains(text)
        && constants.size() <= MOST_CONSTANTS
        && left.expr() instanceof Expr.Variable) {
      int place = constants.indexOf(text);
      return Expr.or(
          IntStream.range(0, constants.size())
              .filter(ordinal -> operator.test(ordinal, place))
              .mapToObj(
                  ordinal ->
                      Expr.compare(
                          left.expr(), Operator.EQUAL, Expr.constant(constants.get(ordinal))))
              .toList());
    }
    if (!left.shape().isAnything() || operator.isOrdering() || Comparisons.maySpellAValue(text)) {
      return Forms.compare(left.expr(), operator, right.expr());
    }
    boolean bare = right.written() instanceof Expr.Variable name && name.name().indexOf('.') < 0;
    return Expr.compare(
        Forms.facet(left.expr(), bare ? Facet.CONSTANT : Facet.TEXT), operator, right.expr());
  }

  private void check(Term left, Operator operator, Term right) {
    String verdict = complaints.areWanted() ? verdict(left, operator, right) : null;
    if (verdict != null) {
      complaints.mismatch(
          left,
          () -> "compares " + left.describe() + " with " + right.describe() + ", but " + verdict);
    }
  }

  /** Returns why a comparison can never hold, or null if it may. */
  private static @Nullable String verdict(Term left, Operator operator, Term right) {
    if ((left.isLiteral() || left.isNull()) && !right.isLiteral() && !right.isNull()) {
      return verdict(right, operator, left);
    }
    ValueShape a = left.shape();
    ValueShape b = right.shape();
    boolean order = operator.isOrdering();
    if (right.isNull() && !isEmptyOfFile(left)) {
      return order
          ? "null has no order"
          : a.nullable || left.isLiteral() ? null : "it is never null";
    } else if (isEmptyOfFile(left) || isEmptyOfFile(right)) {
      return "a condition sees only the numbers and the text of such a file";
    } else if (left.isLiteral()
        && right.isLiteral()
        && a.kind != b.kind
        && (a.kind == ValueShape.Kind.FLAG || b.kind == ValueShape.Kind.FLAG)) {
      return "comparisons group to the right; put the first in parentheses";
    } else if (a.kind == ValueShape.Kind.ENUM && b.kind == a.kind && !areRelated(a, b)) {
      return "they are of different enums";
    } else if (a.isAnything() || b.isAnything() || (a.kind.isNumeric() && b.kind.isNumeric())) {
      return null;
    }
    String text = right.text();
    Class<?> read = text == null ? null : Comparisons.readerFor(a);
    if (text != null && read != null && Comparisons.read(text, read) == null) {
      return "that text is no " + a.title + example(read);
    } else if (a.kind.isTextual() && b.kind.isTextual()) {
      boolean ordered =
          a.kind != ValueShape.Kind.TEXT
              && (text != null
                  || areRelated(a, b)
                  || (a.kind == b.kind && a.kind != ValueShape.Kind.ENUM));
      return !order || ordered
          ? null
          : a.kind == ValueShape.Kind.ENUM ? "they have no order in common" : "text has no order";
    } else if (read == null && !areRelated(a, b)) {
      Class<?> spelled = right.isLiteral() ? Comparisons.readerFor(a) : null;
      return (order ? "they have no order in common" : "they are never equal")
          + (spelled == null ? "" : "; write it as text" + example(spelled));
    }
    return order && !a.is("java.lang.Comparable") ? "a " + a.title + " has no order" : null;
  }

  private static String example(Class<?> type) {
    return type == Duration.class
        ? ", such as 'PT1H30M'"
        : type == LocalTime.class
            ? ", such as '12:30'"
            : type == LocalDate.class || type == LocalDateTime.class || type == Instant.class
                ? ", such as '2030-01-31'"
                : "";
  }

  private static boolean areRelated(ValueShape a, ValueShape b) {
    if (a.type == null || b.type == null || a.kind != b.kind) {
      return a.kind == b.kind;
    }
    return a.kind == ValueShape.Kind.ITEMS
        || a.kind == ValueShape.Kind.MAP
        || a.is(b.type.name())
        || b.is(a.type.name());
  }

  Expr among(Term wanted, List<Term> options) {
    List<Expr> operands = new ArrayList<>(List.of(wanted.whole()));
    for (Term given : options) {
      Term option = operand(given, wanted);
      check(wanted, Operator.EQUAL, option);
      operands.add(option.whole());
    }
    return Forms.Builtin.IN.of(operands);
  }

  Expr contains(Forms.Builtin builtin, Term subject, Term given) {
    ValueShape shape = subject.shape();
    boolean map = shape.kind == ValueShape.Kind.MAP;
    if (!map
        && !shape.isAnything()
        && (shape.kind != ValueShape.Kind.ITEMS || builtin == Forms.Builtin.CONTAINS_KEY)) {
      return onText(builtin, subject, given);
    }
    Term item =
        new Term(
            Forms.take(subject.written(), Route.Kind.ITEM, "0"),
            subject.expr(),
            (map ? shape.key : shape.item).get().orNull());
    Term wanted = names.settle(names.beside(given, item.shape()), item.shape().constants());
    if (verdict(item, Operator.EQUAL, wanted) != null) {
      complaints.mismatch(
          subject,
          () ->
              "looks for "
                  + wanted.describe()
                  + " in '"
                  + subject.brief()
                  + "', whose "
                  + (map ? "keys" : "items")
                  + " are of the type "
                  + item.shape().title);
    }
    Expr items = Forms.facet(subject.expr(), Facet.ITEMS);
    if (wanted.isLiteral()
        && (item.kind().isTextual() || item.kind().isNumeric())
        && !item.shape().isFloat()) {
      return Expr.compare(items, Operator.EQUAL, wanted.expr());
    }
    // Items that are objects may come to equal another through a change inside them.
    boolean deep = !map && item.kind() == ValueShape.Kind.OBJECT && !wanted.isLiteral();
    return builtin.of(List.of(deep ? subject.whole() : items, wanted.whole()));
  }

  Expr onText(Forms.Builtin builtin, Term subject, Term given) {
    Term part = names.settle(given);
    boolean path =
        subject.shape().is("java.nio.file.Path")
            && (builtin == Forms.Builtin.STARTS_WITH || builtin == Forms.Builtin.ENDS_WITH);
    if (!subject.shape().isAnything()
        && !path
        && (!subject.kind().isTextual() || builtin == Forms.Builtin.CONTAINS_KEY)) {
      complaints.mismatch(
          subject,
          () ->
              "asks '"
                  + builtin.word
                  + "' of "
                  + subject.describe()
                  + ", which has no such method");
    } else if (!part.shape().isAnything() && !part.kind().isTextual()) {
      complaints.mismatch(
          part, () -> "gives " + part.describe() + " to '" + builtin.word + "', which takes text");
    }
    return builtin.of(List.of(subject.expr(), part.expr()));
  }
}
