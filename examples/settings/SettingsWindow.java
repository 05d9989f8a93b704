import dev.shownif.fx.PropertySheet;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import dev.shownif.model.annotation.Group;
import dev.shownif.model.annotation.Range;
import dev.shownif.model.annotation.ShownIf;
import dev.shownif.model.annotation.Widget;
import dev.shownif.present.Presentation;
import dev.shownif.validation.ShownOnly;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.NotBlank;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;

/** A JavaFX settings window: a class with annotations, and a sheet. */
public final class SettingsWindow {
  enum Day {
    MON,
    TUE,
    WED,
    THU,
    FRI
  }

  sealed interface Target {}

  record Folder(Path path) implements Target {}

  record Server(@NotBlank String host, @Widget("password") String password) implements Target {}

  static final class Backup {
    String name = "Documents";
    Color colour = Color.STEELBLUE;
    @Valid Target target = new Server("", "secret");

    @Group("Schedule")
    boolean automatic = true;

    @Group("Schedule")
    @ShownIf("automatic")
    Set<Day> days = EnumSet.of(Day.MON, Day.THU);

    @Group("Schedule")
    @ShownIf("automatic && !days.isEmpty()")
    LocalTime at = LocalTime.of(18, 30);

    @Group("Schedule")
    @ShownIf("FRI in days")
    boolean fullOnFridays;

    @Range(min = 0, max = 9)
    int compression = 6;

    List<String> skipped = new ArrayList<>(List.of("*.tmp"));

    @Widget("multiline")
    String notes = "";
  }

  private SettingsWindow() {}

  static PropertySheet sheet() {
    ValidatorFactory validation =
        Validation.byDefaultProvider()
            .configure()
            .messageInterpolator(new ParameterMessageInterpolator())
            .buildValidatorFactory();
    Workspace workspace = new Workspace();
    // The settings derive from their defaults, so a changed one is marked and can be reset.
    ObjectNode settings = workspace.bases().derive(workspace.wrap(new Backup()));
    settings.set("compression", 8);
    return new PropertySheet(
        Presentation.standard().withChecker(ShownOnly.messages(validation)), List.of(settings));
  }

  public static void main(String[] arguments) {
    Platform.startup(
        () -> {
          Stage stage = new Stage();
          stage.setTitle("Backup");
          stage.setScene(new Scene(sheet(), 460, 640));
          stage.show();
        });
  }
}
