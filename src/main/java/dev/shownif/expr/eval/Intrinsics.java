package dev.shownif.expr.eval;

import static com.google.common.base.Preconditions.checkArgument;

import dev.shownif.expr.Expr;
import dev.shownif.expr.NamedFunction;
import dev.shownif.expr.Several;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The functions that are looked through, so that the comparisons around them are still indexed. */
public final class Intrinsics {
  /**
   * Gives the value that all of {@link Several} agree on, fails if they differ, and passes any
   * other value on.
   */
  public static final NamedFunction AGREED =
      NamedFunction.of("agreed", 1, (arguments, values) -> agreed(arguments.get(0)));

  /** Gives its second argument if the first holds, and otherwise the third. */
  public static final NamedFunction IF =
      NamedFunction.of("if", 3, (a, values) -> a.get(Operands.isTrue(a.get(0)) ? 1 : 2));

  private Intrinsics() {}

  /** Returns the variable in a call of {@link #AGREED}, and any other term as it is. */
  public static Expr withoutAgreed(Expr term) {
    return term instanceof Expr.Call call
            && call.function().equals(AGREED)
            && call.operands().get(0) instanceof Expr.Variable variable
        ? variable
        : term;
  }

  private static @Nullable Object agreed(@Nullable Object value) {
    if (!(value instanceof Several several)) {
      return value;
    }
    Set<Object> distinct = new LinkedHashSet<>(several.values());
    checkArgument(distinct.size() <= 1, "the configurations disagree: %s", distinct);
    return distinct.isEmpty() ? null : distinct.iterator().next();
  }
}
