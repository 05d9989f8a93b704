import dev.shownif.format.usd.Stage;
import dev.shownif.format.usd.Usd;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import java.nio.file.Path;
import java.util.List;

/**
 * Plays a shot frame by frame. Of 61 frames, subscribers hear of the four where something flips.
 */
public final class Scrubbing {
  private Scrubbing() {}

  public static void main(String[] args) {
    Stage stage = Usd.open(Path.of("examples/shot/shot.usda"));
    CompositeDisposable playing = new CompositeDisposable();
    for (String torch : List.of("/Hall/Near", "/Hall/Far")) {
      playing.add(
          stage
              .object(torch)
              .changeSets()
              .subscribe(
                  flips ->
                      System.out.println(
                          "frame "
                              + (int) stage.time().orElseThrow()
                              + ": "
                              + torch
                              + " shows "
                              + flips.shown())));
    }
    playing.add(stage.followTime(Observable.range(0, 61)));
    playing.dispose();
  }
}
