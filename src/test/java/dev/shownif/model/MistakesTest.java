package dev.shownif.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Recorder;
import dev.shownif.expr.NamedFunction;
import dev.shownif.model.annotation.ShownIf;
import dev.shownif.reactive.Conditions;
import dev.shownif.text.Diagnostic;
import io.reactivex.rxjava3.core.Observable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A mistake in a program's condition is told at once, with what was meant. */
class MistakesTest {
  private final Workspace workspace = new Workspace();

  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of("seets > 1", "'seets', which is no member; did you mean 'seats'?"),
        Arguments.of("billing.contry == 'DE'", "did you mean 'billing.country'?"),
        Arguments.of("biling.country == 'DE'", "did you mean 'billing.country'?"),
        Arguments.of("billing:contry == 'DE'", "did you mean 'billing:country'?"),
        Arguments.of("lines[0].prise > 1", "did you mean 'lines[0].price'?"),
        Arguments.of("lines.size > 1", "did you mean 'lines.size()'?"),
        Arguments.of("ful()", "no method; did you mean 'full()'?"),
        Arguments.of("full", "did you mean 'full()'?"),
        Arguments.of("billing.isAbrod()", "did you mean 'billing.isAbroad()'?"),
        Arguments.of("plan == 'TEEM'", "no constant of Plan; did you mean 'TEAM'?"),
        Arguments.of("plan == TEEM", "did you mean 'TEAM'?"),
        Arguments.of("plan >= Plan.TEEM", "did you mean 'Plan.TEAM'?"),
        Arguments.of("plan == Plen.TEAM", "did you mean 'Plan.TEAM'?"),
        Arguments.of("plan == team", "did you mean 'TEAM'?"),
        Arguments.of("GOLD in tried", "it has FREE, TEAM, FIRM"),
        Arguments.of("prices[TEEM] > 1", "did you mean 'TEAM'?"),
        Arguments.of("seats == 'many'", "they are never equal"),
        Arguments.of("seats != null", "it is never null"),
        Arguments.of("name > 'a'", "text has no order"),
        Arguments.of("delay > 0", "such as 'PT1H30M'"),
        Arguments.of("ends > '2032-13-01'", "no LocalDate"),
        Arguments.of("ends == delay", "they are never equal"),
        Arguments.of("billing < shipping", "has no order"),
        Arguments.of("name", "write !name.isEmpty()"),
        Arguments.of("coupon && taxed", "write coupon != null"),
        Arguments.of("3 in addons", "whose items are of the type String"),
        Arguments.of("seats.contains('a')", "no such method"),
        Arguments.of("seats.isEmpty()", "no method"),
        Arguments.of("billing * 2 > 1", "no number"),
        Arguments.of("seats == 8 == false", "group to the right"),
        Arguments.of("billing.isEmpty()", "no method"),
        Arguments.of("seats < Integer.MAX_VALUE", "its own class"),
        Arguments.of("anything.getClass() != null", "a method of your own"),
        Arguments.of("seats[0] > 1", "which has none"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void theFirstUseOfAClassTellsOfIt(String condition, String advice) {
    workspace.types().hint(Shop.Order.class, "note", property -> property.shownIf(condition));

    workspace.wrap(new Shop.Order());

    assertThat(workspace.diagnostics())
        .singleElement()
        .asString()
        .contains("the condition of Order.note")
        .contains(advice);
  }

  @Test
  void aSchemaIsCheckedWithThoseNestedInIt() {
    Schema rim =
        Schema.of(
            "Rim",
            Property.of("style", Type.STRING).oneOf("flat", "round"),
            Property.of("radius", Type.INT).shownIf("style == 'ruond'"));

    workspace.create(
        Schema.of(
            "Cup",
            Property.of("rim", Type.of(rim)),
            Property.of("lid", Type.BOOL).readOnlyIf("rim.radios > 1")));

    assertThat(workspace.diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly(
            "the condition of Rim.radius names 'ruond', which is none of the options; did you mean 'round'?",
            "the condition of Cup.lid names 'rim.radios', which is no property; did you mean 'rim.radius'?");
  }

  @Test
  void aSlipInWhatLiesAroundIsToldWhenItIsFirstRead() {
    ObjectNode order = workspace.wrap(new Shop.Order());

    Recorder.of(order.at("lines[0]").object().observe("parent.taxd"));

    assertThat(workspace.diagnostics())
        .singleElement()
        .asString()
        .contains("'parent.taxd'", "did you mean 'taxed'?");
  }

  @Test
  void aConditionThatIsGivenLaterIsCheckedButMayNameWhatIsYetToCome() {
    ObjectNode lamp =
        workspace.create(
            Schema.of("Lamp", Property.of("dimmed", Type.BOOL), Property.of("level", Type.INT)));

    lamp.member("level").reauthor(property -> property.shownIf("dimed && boost"));

    assertThat(workspace.diagnostics())
        .singleElement()
        .asString()
        .contains("did you mean 'dimmed'?");
  }

  @Test
  void aSlipInAPathThroughASourceIsToldWhenItIsFirstRead() {
    Recorder.of(
        Conditions.observe(
            "order.billing.contry == 'DE'",
            Map.of("order", Observable.just(new Shop.Order())),
            workspace));

    assertThat(workspace.diagnostics())
        .singleElement()
        .asString()
        .contains("did you mean 'country'?");
  }

  @Test
  void aSchemaThatIsFineWithOneWorkspacesFunctionIsCheckedAgainInAnother() {
    Schema trip =
        Schema.of(
            "Trip",
            Property.of("day", Type.INT),
            Property.of("rate", Type.INT).shownIf("weekend(day)"));
    workspace.define(NamedFunction.of("weekend", 1, (arguments, values) -> false));
    Workspace other = new Workspace();

    workspace.create(trip);
    other.create(trip);

    assertThat(workspace.diagnostics()).isEmpty();
    assertThat(other.diagnostics()).singleElement().asString().contains("'weekend'");
  }

  static class Lamp {
    boolean dimmed;

    @ShownIf("dimed")
    int level;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatNobodySubscribesToIsLoggedOnce(boolean subscribed) {
    List<String> logged = new ArrayList<>();
    Logger logger = Logger.getLogger("dev.shownif");
    logger.setFilter(entry -> !logged.add(entry.getMessage()));
    try {
      if (subscribed) {
        Recorder.of(workspace.diagnosticStream());
      }
      workspace.wrap(new Lamp());
      workspace.wrap(new Lamp());
    } finally {
      logger.setFilter(null);
    }

    assertThat(logged).hasSize(subscribed ? 0 : 1).allMatch(line -> line.contains("'dimed'"));
    assertThat(workspace.diagnostics()).hasSize(1);
  }
}
