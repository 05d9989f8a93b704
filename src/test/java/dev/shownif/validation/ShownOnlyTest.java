package dev.shownif.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Recorder;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import dev.shownif.model.annotation.Ignore;
import dev.shownif.model.annotation.ShownIf;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.NotBlank;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShownOnlyTest {
  private static final ValidatorFactory FACTORY =
      Validation.byDefaultProvider()
          .configure()
          .messageInterpolator(new ParameterMessageInterpolator())
          .buildValidatorFactory();

  record Login(boolean anonymous, @NotBlank @ShownIf("!anonymous && root.online") String user) {}

  static class Server {
    @NotBlank
    @ShownIf("parent.useProxy")
    String host = "";

    @Valid Login login = new Login(false, "");
  }

  static class Settings {
    boolean useProxy;
    boolean online = true;
    private boolean strict;

    @NotBlank
    @ShownIf("strict")
    String reason = "";

    @ShownIf("online")
    List<@Valid Server> servers = new ArrayList<>(List.of(new Server()));

    void beStrict() {
      strict = true;
    }

    boolean wasStrict() {
      return strict;
    }
  }

  private final Settings settings = new Settings();
  private final Workspace workspace = new Workspace();

  private static List<String> paths(Collection<? extends ConstraintViolation<?>> violations) {
    return violations.stream().map(each -> each.getPropertyPath().toString()).sorted().toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onlyWhatIsShownIsRequiredWhetherOrNotTheObjectIsWrapped(boolean wrapped) {
    ObjectNode node = wrapped ? workspace.wrap(settings) : null;
    Validator validator =
        FACTORY.usingContext().traversableResolver(new ShownOnly(workspace)).getValidator();
    assertThat(paths(validator.validate(settings))).containsExactly("servers[0].login.user");

    settings.useProxy = true;
    assertThat(paths(validator.validate(settings)))
        .containsExactly("servers[0].host", "servers[0].login.user");
    assertThat(paths(validator.validateProperty(settings, "reason"))).isEmpty();

    settings.online = false;
    assertThat(validator.validate(settings)).isEmpty();
    assertThat(workspace.wrap(settings) == node).isEqualTo(wrapped);
  }

  static class Address {
    @NotBlank String street = "";
  }

  static class Parcel {
    boolean separate;
    boolean useProxy = true;

    @Valid
    @ShownIf("separate")
    Address billing = new Address();

    @Valid Address shipping = billing;
    @Valid @Ignore Server relay = new Server();
  }

  @Test
  void whatIsReachedThroughAShownMemberOrNoneIsValidated() {
    Validator validator =
        FACTORY.usingContext().traversableResolver(new ShownOnly()).getValidator();

    assertThat(paths(validator.validate(new Parcel())))
        .containsExactly("relay.host", "relay.login.user", "shipping.street");
  }

  @Test
  void theViolationsFollowEditsAndFlips() {
    ObjectNode node = workspace.wrap(settings);
    Recorder<List<String>> heard =
        Recorder.of(ShownOnly.violations(node, FACTORY).map(ShownOnlyTest::paths));

    node.set("servers[0].login.user", "admin");
    node.set("useProxy", true);
    node.set("servers[0].host", "gate");
    node.set("servers[0].host", "other");
    settings.beStrict();
    node.refresh();
    workspace.release(node);

    assertThat(heard.items())
        .containsExactly(
            List.of("servers[0].login.user"),
            List.of(),
            List.of("servers[0].host"),
            List.of(),
            List.of("reason"));
    assertThat(heard.completed()).isTrue();
  }
}
