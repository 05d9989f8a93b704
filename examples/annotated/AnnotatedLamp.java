import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import dev.shownif.model.annotation.Group;
import dev.shownif.model.annotation.Ignore;
import dev.shownif.model.annotation.Label;
import dev.shownif.model.annotation.Order;
import dev.shownif.model.annotation.Range;
import dev.shownif.model.annotation.ReadOnlyIf;
import dev.shownif.model.annotation.ShownIf;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.ArrayList;
import java.util.List;

/** A program's own class with hints, and a second lamp that derives from the first. */
public final class AnnotatedLamp {
  /** A record is one value: setting a member of it gives the lamp a new one. */
  record Offset(double x, double y) {}

  static final class Lamp {
    @Label("Power (W)")
    @Range(min = 1, max = 200)
    int watts = 40;

    @ReadOnlyIf("watts < 10")
    boolean dimmable;

    @ShownIf("dimmable")
    @Group("Dimmer")
    double level = 1;

    @Order(-1)
    Offset offset = new Offset(0, 0);

    final List<String> filters = new ArrayList<>(List.of("frost"));

    @Ignore long hoursBurnt;
  }

  private AnnotatedLamp() {}

  public static void main(String[] arguments) {
    try (Workspace workspace = new Workspace()) {
      ObjectNode standard = workspace.wrap(new Lamp());
      ObjectNode desk = workspace.bases().derive(standard);
      workspace.history().enable();
      Disposable row =
          desk.visibility("level").subscribe(shown -> System.out.println("level shown: " + shown));

      desk.set("watts", 75);
      desk.set("offset.y", 0.5);
      workspace.transaction(
          () -> {
            standard.set("watts", 60);
            standard.set("dimmable", true);
            standard.at("filters").add("amber");
          });
      System.out.println(desk.visibleValues());

      workspace.history().undo();
      desk.at("watts").reset();
      System.out.println(desk.visibleValues());
      row.dispose();
    }
  }
}
