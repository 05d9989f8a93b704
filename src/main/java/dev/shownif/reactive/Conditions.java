package dev.shownif.reactive;

import static java.util.Objects.requireNonNull;

import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.eval.Malformed;
import dev.shownif.expr.wide.Binder;
import dev.shownif.expr.wide.Complaints;
import dev.shownif.expr.wide.Folding;
import dev.shownif.expr.wide.Mistake;
import dev.shownif.expr.wide.Route;
import dev.shownif.expr.wide.ValueShape;
import dev.shownif.reactive.circuit.Plan;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.core.ObservableSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Conditions over a program's own Observables, with no model at all.
 *
 * <pre>{@code
 * Observable<Boolean> visible =
 *     Conditions.observe("mode == 'area' && width > 10", Map.of("mode", modes, "width", widths));
 * }</pre>
 *
 * <p>A subscriber hears the present value before {@code subscribe} returns, and then each change.
 * Only the sources that the condition names are subscribed to, and only while it has subscribers. A
 * variable is missing until its first item, and while its item is an empty {@code Optional}. A
 * malformed condition is true, and a source that ends keeps its last value.
 */
public final class Conditions {
  private Conditions() {}

  /**
   * Follows infix text. With no scope to report to, problems go to the logger {@code dev.shownif}.
   * It emits on the source's thread, and neither fails nor completes.
   */
  public static Observable<Boolean> observe(
      String condition, Map<String, ? extends ObservableSource<?>> sources) {
    Condition parsed = Condition.parse(condition);
    return Observable.defer(() -> observe(parsed, sources, new Scope()));
  }

  /**
   * Follows infix text in a scope. Sources that emit inside one of its transactions change
   * together, and problems go to its diagnostics. It emits on the source's thread, never fails, and
   * completes when the scope is closed.
   */
  public static Observable<Boolean> observe(
      String condition, Map<String, ? extends ObservableSource<?>> sources, Scope scope) {
    return observe(Condition.parse(condition), sources, scope);
  }

  /**
   * Follows a condition of any dialect in a scope. A function reads the variables that it declares.
   * It emits on the source's thread, never fails, and completes when the scope is closed.
   */
  public static Observable<Boolean> observe(
      Condition condition, Map<String, ? extends ObservableSource<?>> sources, Scope scope) {
    Map<String, ObservableSource<?>> named = new LinkedHashMap<>();
    List<Diagnostic> problems = new ArrayList<>();
    Malformed.warningOfStream(condition).ifPresent(problems::add);
    Expr bound = bind(condition, sources.keySet(), scope, problems);
    for (String name : bound.variables()) {
      String source =
          sources.containsKey(name)
              ? name
              : condition.isWide() ? Route.of(name).head(sources::containsKey) : null;
      if (source != null) {
        named.put(source, requireNonNull(sources.get(source)));
      } else {
        problems.add(
            warning(
                condition,
                "names "
                    + Printable.quote(name)
                    + ", which has no source"
                    + Spelling.didYouMean(name, sources.keySet())));
      }
    }
    Plan plan =
        condition.expr().isEmpty()
            ? Plan.of(condition, true)
            : Plan.ofBound(condition, Folding.fold(bound), true);
    return Observable.unsafeCreate(
        observer -> {
          problems.forEach(scope::report);
          scope.feeds.observe(plan, condition, named, observer);
        });
  }

  private static Diagnostic warning(Condition condition, String what) {
    return Diagnostic.warning(
        condition.position(), "the condition " + Printable.quote(condition.text()) + " " + what);
  }

  private static Expr bind(
      Condition condition, Set<String> names, Scope scope, List<Diagnostic> problems) {
    Expr written = condition.expr().orElse(Expr.constant(true));
    if (!condition.isWide()) {
      return written;
    }
    Complaints complaints = Complaints.of("source");
    Expr bound =
        Binder.bind(written, ValueShape.untyped(names), scope.engine.functions(), complaints);
    complaints.take().stream()
        .filter(mistake -> mistake.kind() != Mistake.Kind.UNKNOWN_NAME)
        .forEach(mistake -> problems.add(warning(condition, mistake.what())));
    return bound;
  }
}
