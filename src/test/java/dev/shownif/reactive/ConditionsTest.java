package dev.shownif.reactive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Recorder;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.subjects.BehaviorSubject;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ConditionsTest {
  private final BehaviorSubject<String> modes = BehaviorSubject.createDefault("area");
  private final BehaviorSubject<Integer> widths = BehaviorSubject.createDefault(12);

  @Test
  void subscribesOnlyToTheSourcesThatItNamesAndOnlyWhileObserved() {
    Observable<Boolean> visible =
        Conditions.observe("width > 10", Map.of("mode", modes, "width", widths));
    assertThat(widths.hasObservers()).isFalse();
    Recorder<Boolean> row = Recorder.of(visible);
    assertThat(modes.hasObservers()).isFalse();
    widths.onNext(3);
    row.dispose();
    assertThat(row.items()).containsExactly(true, false);
    assertThat(widths.hasObservers()).isFalse();
  }

  @Test
  void conditionsOfOneScopeShareASourceAndSeeItChangeAtOnce() {
    Scope scope = new Scope();
    Recorder<Boolean> differ =
        Recorder.of(Conditions.observe("x != y", Map.of("x", widths, "y", widths), scope));
    Recorder<Boolean> wide = Recorder.of(Conditions.observe("w > 10", Map.of("w", widths), scope));
    widths.onNext(1);
    differ.dispose();
    widths.onNext(11);
    assertThat(differ.items()).containsExactly(false);
    assertThat(wide.items()).containsExactly(true, false, true);
    scope.close();
    assertThat(wide.completed()).isTrue();
    assertThat(widths.hasObservers()).isFalse();
  }

  @Test
  void aMalformedConditionIsTrueAndReported() {
    Scope scope = new Scope();
    assertThat(Recorder.of(Conditions.observe("width >", Map.of("width", widths), scope)).items())
        .containsExactly(true);
    assertThat(scope.diagnostics()).singleElement().asString().contains("width >", "character 8");
  }

  @Test
  void aCompletedSourceKeepsItsValueAndAnEmptyOptionalErasesOne() {
    BehaviorSubject<Optional<Integer>> maybe = BehaviorSubject.createDefault(Optional.of(1));
    Recorder<Boolean> row =
        Recorder.of(Conditions.observe("a && b", Map.of("a", Observable.just(true), "b", maybe)));
    maybe.onNext(Optional.empty());
    assertThat(row.items()).containsExactly(true, false);
    assertThat(row.completed()).isFalse();
  }

  @Test
  void aNameWithoutASourceIsMissingAndReported() {
    Scope own = new Scope();
    assertThat(
            Recorder.of(Conditions.observe("widht > 1", Map.of("width", Observable.just(2)), own))
                .items())
        .containsExactly(false);
    assertThat(own.diagnostics())
        .singleElement()
        .asString()
        .contains("'widht'", "did you mean 'width'");
  }
}
