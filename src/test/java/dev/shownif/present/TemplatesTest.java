package dev.shownif.present;

import static dev.shownif.present.Template.Part.EDITOR;
import static dev.shownif.present.Template.Part.FOOTER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.Workspace;
import dev.shownif.present.Template.Rank;
import java.util.List;
import org.junit.jupiter.api.Test;

class TemplatesTest {
  private static final Template<String> PLAIN = template("Plain", Rank.NONE);
  private static final Template<String> NUMBER = template("Number", Rank.MOST);
  private static final Template<String> DIAL = template("Dial", Rank.SOME);

  private final Row watts =
      Presentation.standard().open(new Workspace().create(Lamps.LAMP)).root().child("Watts");

  private static Template<String> template(String name, Rank rank) {
    return Template.<String>of(name, EDITOR, row -> true, row -> name).ranked(rank);
  }

  private String winner(List<Template<String>> candidates) {
    Templates<String> templates = new Templates<>();
    candidates.forEach(templates::add);
    return templates.render(EDITOR, watts).orElseThrow();
  }

  @Test
  void rankDecidesUnlessOneNamesTheOtherAndAllBeatsEverything() {
    Template<String> top = template("Top", Rank.ALL);

    assertThat(winner(List.of(PLAIN, DIAL, NUMBER))).isEqualTo("Number");
    assertThat(winner(List.of(PLAIN, NUMBER, DIAL.overriding("Number")))).isEqualTo("Dial");
    assertThat(winner(List.of(NUMBER, DIAL.overriding("Number", "Top"), top))).isEqualTo("Top");
    assertThat(winner(List.of(PLAIN.overriding("Dial"), DIAL))).isEqualTo("Dial");
  }

  @Test
  void aTieGoesToTheFirstAdded() {
    assertThat(winner(List.of(DIAL, template("Knob", Rank.SOME)))).isEqualTo("Dial");
    assertThat(winner(List.of(DIAL.overriding("Number"), NUMBER.overriding("Dial"))))
        .isEqualTo("Dial");
  }

  @Test
  void aCircleOfNamesStillHasAWinner() {
    Template<String> knob = template("Knob", Rank.SOME).overriding("Dial");

    assertThat(winner(List.of(DIAL.overriding("Number"), knob, NUMBER))).isEqualTo("Number");
  }

  @Test
  void aTemplateThatAsksAgainGetsTheNextBest() {
    Templates<String> templates = new Templates<>();
    templates.add(PLAIN);
    templates.add(
        Template.of(
            "Unit",
            EDITOR,
            row -> true,
            row -> templates.render(EDITOR, row).orElseThrow() + " W"));

    assertThat(templates.render(EDITOR, watts)).contains("Plain W");
    assertThat(templates.render(FOOTER, watts)).isEmpty();
    assertThatThrownBy(() -> templates.add(PLAIN)).hasMessageContaining("already");
  }
}
