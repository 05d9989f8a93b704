import dev.shownif.expr.NamedFunction;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import dev.shownif.model.annotation.ShownIf;
import dev.shownif.validation.ShownOnly;
import io.reactivex.rxjava3.disposables.Disposable;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.NotBlank;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;

/** A settings form whose conditions are written as a Java developer would write them. */
public final class SettingsForm {
  enum Plan {
    FREE,
    TEAM,
    FIRM
  }

  static final class Mirror {
    String region = "north";

    @ShownIf("parent.mirrors.size() > 1")
    int priority;
  }

  static final class Settings {
    Plan plan = Plan.FREE;

    @ShownIf("plan >= Plan.TEAM")
    int seats = 3;

    @ShownIf("plan != FREE && seats * 12 > 100")
    String purchaseOrder;

    boolean useProxy;

    @NotBlank
    @ShownIf("useProxy")
    String proxyHost = "";

    LocalDate trialEnds;

    @ShownIf("trialEnds != null && weekend(trialEnds)")
    boolean remindOnFriday;

    final List<Mirror> mirrors = new ArrayList<>(List.of(new Mirror()));

    @ShownIf("hasSpare()")
    boolean failOver;

    boolean hasSpare() {
      return mirrors.size() > 1;
    }
  }

  private SettingsForm() {}

  public static void main(String[] arguments) {
    try (Workspace workspace = new Workspace();
        ValidatorFactory validation =
            Validation.byDefaultProvider()
                .configure()
                .messageInterpolator(new ParameterMessageInterpolator())
                .buildValidatorFactory()) {
      workspace.define(
          NamedFunction.of(
              "weekend",
              1,
              (given, values) -> ((LocalDate) given.get(0)).getDayOfWeek().getValue() > 5));
      ObjectNode form = workspace.wrap(new Settings());
      Disposable layout =
          form.changeSets().subscribe(flips -> System.out.println("now shown: " + flips.shown()));
      Disposable errors =
          ShownOnly.violations(form, validation)
              .subscribe(
                  found ->
                      System.out.println(
                          "to be filled in: "
                              + found.stream().map(ConstraintViolation::getPropertyPath).toList()));

      form.set("plan", Plan.TEAM);
      form.set("seats", 9);
      form.set("trialEnds", LocalDate.of(2031, 3, 1));
      form.at("mirrors").add(new Mirror());
      form.set("useProxy", true);
      form.set("proxyHost", "gate");
      layout.dispose();
      errors.dispose();
    }
  }
}
