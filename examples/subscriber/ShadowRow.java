import dev.shownif.format.usd.Usd;
import dev.shownif.model.ObjectNode;
import io.reactivex.rxjava3.disposables.Disposable;
import java.nio.file.Path;

/** Subscribes to one property's visibility, as a row of an inspector would. */
public final class ShadowRow {
  private ShadowRow() {}

  public static void main(String[] arguments) {
    ObjectNode light = Usd.open(Path.of("examples/light/light.usda")).object("/MyLight");
    Disposable row =
        light
            .visibility("shadowColor")
            .subscribe(shown -> System.out.println("shadowColor shown: " + shown));

    light.set("enableShadows", 1);
    light.set("intensity", 2.5); // No condition names it, so the row hears nothing.
    light.set("enableShadows", 0);

    row.dispose();
    light.set("enableShadows", 1);
  }
}
