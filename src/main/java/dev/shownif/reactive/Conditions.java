package dev.shownif.reactive;

import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.eval.Malformed;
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
    return Observable.defer(() -> observe(parsed, sources, loggingScope()));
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
    for (String name : condition.expr().map(Expr::variables).orElse(Set.of())) {
      if (sources.containsKey(name)) {
        named.put(name, sources.get(name));
      } else {
        problems.add(
            Diagnostic.warning(
                condition.position(),
                "the condition "
                    + Printable.quote(condition.text())
                    + " names "
                    + Printable.quote(name)
                    + ", which has no source"
                    + Spelling.didYouMean(name, sources.keySet())));
      }
    }
    Plan plan = Plan.of(condition, true);
    return Observable.unsafeCreate(
        observer -> {
          problems.forEach(scope::report);
          scope.feeds.observe(plan, condition, named, observer);
        });
  }

  private static Scope loggingScope() {
    Scope scope = new Scope();
    var unused =
        scope
            .diagnosticStream()
            .subscribe(
                problem ->
                    System.getLogger("dev.shownif").log(System.Logger.Level.WARNING, problem));
    return scope;
  }
}
