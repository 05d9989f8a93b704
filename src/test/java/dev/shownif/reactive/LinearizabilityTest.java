package dev.shownif.reactive;

import static com.google.common.base.Preconditions.checkState;

import dev.shownif.Recorder;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.present.Presentation;
import dev.shownif.present.Row;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.schedulers.Schedulers;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.jetbrains.lincheck.datastructures.StressOptions;
import org.jetbrains.lincheck.datastructures.Validate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Lincheck looks for an interleaving whose results no order of the operations explains. */
@Tag("long")
public class LinearizabilityTest {
  private static final Schema SCHEMA =
      Schema.of(
          "Pair",
          Property.of("a", Type.INT, 0),
          Property.of("b", Type.INT, 0),
          Property.of("junk", Type.ANY),
          Property.of("both", Type.INT).shownIf("a == 1 && b > 0"));

  @Test
  void underModelChecking() {
    new ModelCheckingOptions()
        .iterations(5)
        .invocationsPerIteration(40)
        .threads(2)
        .actorsPerThread(2)
        .actorsBefore(1)
        .actorsAfter(1)
        .check(Operations.class);
  }

  @Test
  void underStress() {
    new StressOptions()
        .iterations(10)
        .invocationsPerIteration(100)
        .threads(2)
        .actorsPerThread(3)
        .check(Operations.class);
  }

  @Param(name = "bit", gen = IntGen.class, conf = "0:1")
  @Param(name = "way", gen = IntGen.class, conf = "0:3")
  public static class Operations {
    private final Workspace workspace = new Workspace();
    private final ObjectNode pair = workspace.create(SCHEMA);
    private final Queue<Recorder<Boolean>> subscribers = new ConcurrentLinkedQueue<>();

    private final Observable<Boolean> shared = pair.visibility("both").replay(1).refCount();
    private final Row row =
        Presentation.standard().open(List.of(pair), rebuild -> {}).root().child("both");

    public Operations() {
      subscribe();
      Recorder.of(pair.member("junk").values());
    }

    @Operation
    public void write(@Param(name = "bit") int a) {
      pair.set("a", a);
    }

    @Operation
    public void writeBoth(@Param(name = "bit") int value) {
      workspace.transaction(
          () -> {
            pair.set("a", value);
            pair.set("b", value);
          });
    }

    @Operation
    public void writeAndFail() {
      workspace.transaction(
          () -> {
            pair.set("a", 1);
            pair.set("b", 1);
            throw new CancellationException();
          });
    }

    @Operation
    public Object read() {
      return pair.get("a");
    }

    @Operation
    public boolean isVisible() {
      return pair.isVisible("both");
    }

    @Operation
    public final boolean subscribe() {
      Recorder<Boolean> subscriber = Recorder.of(pair.visibility("both"));
      boolean first = subscriber.items().get(0);
      subscribers.add(subscriber);
      return first;
    }

    @Operation
    public void subscribeThroughOperators(@Param(name = "way") int way) {
      Observable<Boolean> shown = pair.visibility("both");
      subscribers.add(
          Recorder.of(
              switch (way) {
                case 0 -> shared;
                case 1 -> shown.observeOn(Schedulers.from(Runnable::run));
                case 2 -> pair.member("a").values().switchMap(unused -> shown);
                default -> row.visibility();
              }));
    }

    @Operation
    public void subscribeInATransaction() {
      workspace.transaction(() -> subscribers.add(Recorder.of(shared)));
    }

    @Operation
    public void writeWhatThrows() {
      pair.set("junk", new Hostile());
    }

    @Operation
    public void dispose() {
      Optional.ofNullable(subscribers.poll()).ifPresent(Recorder::dispose);
    }

    @Validate
    public void everySubscriberEndedOnTheFinalState() {
      for (Recorder<Boolean> subscriber : subscribers) {
        checkState(
            subscriber.last() == pair.isVisible("both") && !subscriber.overlapped(),
            "heard %s",
            subscriber.items());
      }
    }
  }
}
