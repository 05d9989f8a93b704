package dev.shownif.expr.wide;

import dev.shownif.expr.Expr;
import dev.shownif.expr.NamedFunction;
import dev.shownif.expr.Operator;
import dev.shownif.expr.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a variable of each path with what is asked of it: {@code tags.size() > 2} then compares the
 * variable {@code tags.size()} with a constant. So it is indexed, and is looked at only when that
 * very value changes.
 */
public final class Folding {
  private Folding() {}

  /** Reads the variable whose name has the operands as its indexes, between some texts. */
  private record Lookup(List<String> texts) implements NamedFunction.Body {
    @Override
    public @Nullable Object apply(List<@Nullable Object> keys, Values values) {
      StringBuilder name = new StringBuilder(texts.get(0));
      for (int i = 0; i < keys.size(); i++) {
        String key = Lookups.keyText(keys.get(i));
        if (key == null) {
          return Route.of("none" + texts.get(texts.size() - 1)).readFrom(1, null);
        }
        name.append(Route.Hop.of(Route.Kind.ITEM, key).spelling()).append(texts.get(i + 1));
      }
      return Forms.checked(values.get(name.toString()));
    }
  }

  /** Folds a tree that a {@link Binder} has made. */
  public static Expr fold(Expr bound) {
    return guard(foldPath(bound));
  }

  /** What can fail is kept from the gates, which cannot. */
  private static Expr guard(Expr folded) {
    boolean risky =
        folded instanceof Expr.Variable variable
            && variable.name().contains("()")
            && Route.of(variable.name()).callsProgram();
    return risky ? Forms.Builtin.CHECKED.of(List.of(folded)) : folded;
  }

  private static Expr foldPath(Expr expr) {
    NamedFunction.Body body = expr instanceof Expr.Call call ? call.function().body() : null;
    boolean steps = body instanceof Forms.Take || body == Forms.Builtin.ITEM;
    List<Expr> operands = new ArrayList<>();
    for (Expr operand : expr.operands()) {
      Expr folded = foldPath(operand);
      operands.add(steps && operands.isEmpty() ? folded : guard(folded));
    }
    Expr longer =
        steps
            ? extend(operands, body instanceof Forms.Take take ? take.hop().spelling() : null)
            : null;
    return longer != null ? longer : Trees.withOperands(expr, operands);
  }

  /**
   * Returns a path with a step, or for null with a computed index. It is null if there is no path.
   */
  private static @Nullable Expr extend(List<Expr> operands, @Nullable String step) {
    Expr start = operands.get(0);
    List<String> texts = new ArrayList<>();
    if (start instanceof Expr.Variable variable) {
      texts.add(variable.name());
    } else if (start instanceof Expr.Call call && call.function().body() instanceof Lookup lookup) {
      texts.addAll(lookup.texts);
    } else {
      return null;
    }
    List<Expr> keys = new ArrayList<>(start.operands());
    if (step == null) {
      keys.add(operands.get(1));
      texts.add("");
    } else {
      texts.add(texts.remove(texts.size() - 1) + step);
    }
    return keys.isEmpty()
        ? Expr.variable(texts.get(0))
        : new Expr.Call(
            NamedFunction.of(texts.get(0) + "[]", keys.size(), new Lookup(List.copyOf(texts))),
            keys);
  }

  /**
   * Folds a bound tree for a solver, to which a variable stands for every value that it may have.
   */
  public static Expr forSolver(Expr bound) {
    return Trees.rewrite(
        fold(bound),
        node -> {
          if (node instanceof Expr.Variable variable) {
            String name = variable.name();
            return name.endsWith(".#" + Facet.TEXT) || name.endsWith(".#" + Facet.WHOLE)
                ? Expr.variable(Facet.strip(name))
                : node;
          }
          return node instanceof Expr.Call call && call.function().body() == Forms.Builtin.CHECKED
              ? call.operands().get(0)
              : node;
        });
  }

  /**
   * Returns a bound tree as OpenUSD's language says it, as far as that can. It means the same where
   * the variables hold numbers and text.
   */
  public static Expr plain(Expr bound) {
    return Trees.rewrite(
        bound,
        node -> {
          Facet facet = facetOf(node);
          if (facet == Facet.NULL) {
            return Expr.compare(node.operands().get(0), Operator.EQUAL, Expr.variable("None"));
          } else if (node instanceof Expr.Call call
              && call.function().body() instanceof Forms.Compare compare
              && call.operands().stream().noneMatch(Expr.Constant.class::isInstance)
              && !compare.operator().isOrdering()) {
            return Expr.compare(call.operands().get(0), compare.operator(), call.operands().get(1));
          }
          return facet == Facet.TEXT || facet == Facet.WHOLE ? node.operands().get(0) : node;
        });
  }

  /** Returns the facet that a node of a bound tree takes of its operand, or null. */
  public static @Nullable Facet facetOf(Expr node) {
    return node instanceof Expr.Call call
            && call.function().body() instanceof Forms.Take take
            && take.hop().kind() == Route.Kind.FACET
        ? Facet.named(take.hop().text())
        : null;
  }
}
