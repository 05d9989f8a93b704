import dev.shownif.reactive.Conditions;
import dev.shownif.reactive.Scope;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.subjects.BehaviorSubject;
import java.util.Map;

/** Runs a condition over a program's own Observables, with no model. */
public final class OwnStreams {
  private OwnStreams() {}

  public static void main(String[] arguments) {
    BehaviorSubject<String> modes = BehaviorSubject.createDefault("point");
    BehaviorSubject<Double> widths = BehaviorSubject.createDefault(12.0);

    try (Scope scope = new Scope()) {
      Disposable row =
          Conditions.observe(
                  "mode == 'area' && width > 10", Map.of("mode", modes, "width", widths), scope)
              .subscribe(shown -> System.out.println("samples shown: " + shown));

      // One after the other, these two would show the row for a moment.
      scope.transaction(
          () -> {
            modes.onNext("area");
            widths.onNext(2.0);
          });
      widths.onNext(20.0);
      row.dispose();
    }
  }
}
