package dev.shownif.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.Workspace;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The analyses read the full language, and claim only what they can prove. */
class WideFormsTest {
  enum Plan {
    FREE,
    TEAM,
    FIRM
  }

  static class Card {
    String country = "DE";
  }

  static class Account {
    Plan plan = Plan.FREE;
    int seats = 1;
    String name;
    Card card = new Card();
    Card spare;
    List<String> tags = new ArrayList<>(List.of("new"));
    int row;

    boolean isBig() {
      return large();
    }

    boolean large() {
      return seats > 5;
    }
  }

  private static ObjectNode account(String condition) {
    Workspace workspace = new Workspace();
    workspace.types().hint(Account.class, "row", property -> property.shownIf(condition));
    return workspace.wrap(new Account());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "spare != null && spare.country == 'FR' |",
        "'a' in tags && 'b' in tags && large() |",
        "seats * 2 > 7 && parent.open |",
        "name != null && name.length() > seats |",
        "plan > TEAM && plan in [FREE, TEAM] | never-shown",
        "tags.size() > 2 && tags.size() < 2 | never-shown",
        "spare == null && spare != null | never-shown",
        "tags.size() >= 0 | always-shown",
        "card.contry == 'FR' | unknown-variable",
        "lage() | unknown-variable",
        "plan == Plan.TEEM | unknown-option",
        "card > 1 | type-mismatch"
      })
  void theLinter(String condition, String code) {
    assertThat(Linter.check(List.of(account(condition))))
        .extracting(finding -> finding.code().toString())
        .isEqualTo(code == null ? List.of() : List.of(code));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "spare != null | spare is unset",
        "card == null | card is set",
        "'old' in tags | tags lacks \"old\"",
        "large() | large() is false",
        "card.country == 'FR' | card.country is \"DE\", not \"FR\"",
        "seats * 2 > 7 | seats * 2 > 7 is false, since seats is 1"
      })
  void anExplanation(String condition, String reason) {
    assertThat(Explanation.of(account(condition).at("row")).reasons()).containsExactly(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "plan > TEAM ; true",
        "card != null && card.country in ['FR', 'IT'] ; true",
        "!name.isBlank() ; false",
        "name != null ; false",
        "name == 'Ada' ; true",
        "seats * 2 > 7 ; true",
        "plan == TEAM || large() ; true",
        "seats > 5 && !large() ; false",
        "seats > 5 && !big ; false",
        "tags.size() > 3 ; false"
      })
  void aRevealIsOfferedOnlyIfItWorks(String condition, boolean found) {
    ValueNode row = account(condition).at("row");

    Reveal.of(row).ifPresent(Reveal::apply);

    assertThat(row.isVisible()).isEqualTo(found);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "name != null ; name: set",
        "name.startsWith('A') ; name: starting with \"A\"",
        "spare != null ; spare: set"
      })
  void whatOnlyAPersonCanChooseIsAskedFor(String condition, String need) {
    assertThat(Reveal.plan(account(condition).at("row")).orElseThrow().needs())
        .singleElement()
        .hasToString(need);
  }

  @Test
  void theGraphHasAnEdgeFromEachNameAndNoneFromAConstant() {
    String dot = Graph.of(List.of(account("plan == TEAM && spare != null && 'a' in tags"))).toDot();

    assertThat(dot).contains("!= null", "has ").doesNotContain("_TEAM", "_null");
  }
}
