package dev.shownif.format.usd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.Bounds;
import dev.shownif.model.History;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Option;
import dev.shownif.text.Diagnostic;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.observers.TestObserver;
import io.reactivex.rxjava3.subjects.PublishSubject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimeTest {
  private static final String RAMP =
      """
      def "P" {
        double x = -1
        double x.timeSamples = { 10: 100, 0: 0 }
        double y.timeSamples = { 0: 0, 10: 100 }
        int high (uiHints = { string shownIf = "x > 50" })
        int torn (uiHints = { string shownIf = "x > y" })
      }
      """;

  @TempDir Path folder;

  private Stage open(String body) {
    return new Scenes(folder).open(body);
  }

  @Test
  void scrubbingTellsOnlyWhatFlipsAndNeverHalfAFrame() {
    Stage stage = open(RAMP);
    TestObserver<Boolean> high = stage.object("/P").visibility("high").test();
    TestObserver<Boolean> torn = stage.object("/P").visibility("torn").test();
    PublishSubject<Integer> frames = PublishSubject.create();
    Disposable following = stage.followTime(frames);
    IntStream.of(1, 2, 6, 7, 20, 3).forEach(frames::onNext);
    following.dispose();
    frames.onNext(9);
    high.assertValues(false, true, false);
    torn.assertValues(false);
    assertThat(stage.time()).hasValue(3);
  }

  @Test
  void anOverrideStaysOnTopAndResetsToThePresentSample() {
    Stage stage = open(RAMP);
    MemberNode x = stage.object("/P").member("x");
    x.set(7);
    stage.setTime(4);
    assertThat(x.get()).isEqualTo(7.0);
    x.reset();
    assertThat(x.get()).isEqualTo(40.0);
  }

  @Test
  void neitherMovingTimeNorComposingIsAStepOfTheHistory() {
    Stage stage = open(RAMP + "def \"Other\" (references = </P>) {}");
    History history = stage.workspace().history();
    history.enable();
    stage.object("/P").set("x", 7);
    stage.setTime(4);
    history.undo();
    assertThat(stage.object("/P").get("x")).isEqualTo(40.0);
    stage.setTime(5);
    stage.object("/Other");
    history.redo();
    assertThat(stage.object("/P").get("x")).isEqualTo(7.0);
  }

  @Test
  void aFailedTransactionTakesTimeBackEvenForAPrimFirstAskedForInIt() {
    Stage stage = open(RAMP);
    stage.setTime(2);
    assertThatThrownBy(
            () ->
                stage
                    .workspace()
                    .transaction(
                        () -> {
                          stage.setTime(8);
                          throw new IllegalStateException("x is " + stage.object("/P").get("x"));
                        }))
        .hasMessage("x is 80.0");
    assertThat(stage.time()).hasValue(2);
    assertThat(stage.object("/P").get("x")).isEqualTo(20.0);
  }

  @Test
  void tuplesArraysAndRotationsInterpolate() {
    Stage stage =
        open(
            """
        def "P" {
          float2 pair.timeSamples = { 0: (0, 2), 2: (2, 4) }
          point3d[] points.timeSamples = { 0: [(0, 0, 0)], 2: [(2, 4, 6)] }
          float[] growing.timeSamples = { 0: [1], 2: [3, 3] }
          quatf turn.timeSamples = { 0: (1, 0, 0, 0), 2: (0, 0, 0, 1) }
        }
        """);
    stage.setTime(1);
    float half = (float) Math.sqrt(0.5);
    assertThat(stage.object("/P").visibleValues().values())
        .containsExactly(
            List.of(1f),
            List.of(1f, 3f),
            List.of(List.of(1.0, 2.0, 3.0)),
            List.of(half, 0f, 0f, half));
  }

  @Test
  void offsetsAndRatesAddUpAlongTheArcs() {
    Scenes scenes = new Scenes(folder);
    scenes.write(
        "asset.usda",
        "(timeCodesPerSecond = 48)\ndef \"A\" { double x.timeSamples = { 0: 0, 100: 100 }; timecode cue = 8 }");
    scenes.write("sub.usda", "def \"P\" (references = @asset.usda@</A> (offset = 1)) {}");
    Stage stage =
        open(
            "(subLayers = [@sub.usda@ (offset = 10; scale = 3)]; startTimeCode = 1; endTimeCode = 9)");
    stage.setTime(25);
    assertThat(stage.object("/P").visibleValues())
        .isEqualTo(Map.of("x", 8.0, "cue", new TimeCode(25)));
    assertThat(stage.timeRange()).hasValue(new Bounds(1, 9));
  }

  @Test
  void withoutMetadataTheRangeIsThatOfTheSamplesAndWithoutSamplesThereIsNone() {
    assertThat(open(RAMP + "def \"Late\" (references = </P> (offset = 5)) {}").timeRange())
        .hasValue(new Bounds(0, 15));
    assertThat(open("(startTimeCode = 1; endTimeCode = 9) def \"P\" { int x = 1 }").timeRange())
        .isEmpty();
  }

  @Test
  void anAnimationBlockLetsTheWeakerDefaultThrough() {
    Stage stage = open(RAMP + "def \"Still\" (references = </P>) { double x = AnimationBlock }");
    stage.setTime(5);
    assertThat(stage.object("/Still").visibleValues()).isEqualTo(Map.of("x", -1.0, "y", 50.0));
  }

  @Test
  void timeCodesAndPathExpressionsAreEmptyInConditionsYetAnimateAndSave() {
    Stage stage =
        open(
            """
        def "P" {
          timecode cue = 3 (uiHints = { dictionary valueLabels = { timecode Start = 0 } })
          timecode cue.timeSamples = { 0: 0, 10: 20 }
          pathExpression members = "/A//"
          int seen (uiHints = { string shownIf = "cue || cue == 3 || members == '/A//'" })
          int empty (uiHints = { string shownIf = "cue == members && cue == missing" })
        }
        """);
    ObjectNode prim = stage.object("/P");
    assertThat(prim.isVisible("seen")).isFalse();
    assertThat(prim.isVisible("empty")).isTrue();
    assertThat(prim.member("cue").property().options())
        .containsExactly(new Option("Start", new TimeCode(0)));
    stage.setTime(4);
    assertThat(prim.member("cue").get()).isEqualTo(new TimeCode(8));

    prim.set("cue", prim.member("cue").type().parse("1.5"));
    prim.set("members", prim.member("members").type().parse("/B /C"));
    stage.save(folder.resolve("edits.usda"));
    Usd.export(prim, folder.resolve("flat.usda"));
    for (String file : List.of("edits.usda", "flat.usda")) {
      assertThat(Usd.open(folder.resolve(file)).object("/P").visibleValues())
          .containsEntry("cue", new TimeCode(1.5))
          .containsEntry("members", new PathExpression("/B /C"));
    }
    assertThat(stage.workspace().diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly("'cue' gets only its present value, and no animation");
  }
}
