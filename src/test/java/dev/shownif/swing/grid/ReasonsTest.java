package dev.shownif.swing.grid;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Strings;
import dev.shownif.RxErrors;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.present.Presentation;
import dev.shownif.present.Presenter;
import dev.shownif.present.Updater;
import dev.shownif.swing.PropertyGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReasonsTest {
  @RegisterExtension final RxErrors rxErrors = new RxErrors();

  private static ObjectNode surface(Property... more) {
    List<Property> properties =
        new ArrayList<>(
            List.of(
                Property.of("model", Type.INT, 0)
                    .label("Subsurface Model")
                    .options(
                        List.of(
                            new Option("Jensen", 0),
                            new Option("Burley", 1),
                            new Option("Multiple Mean Free Paths", 2),
                            new Option("Traced", 3),
                            new Option("Exponential", 4))),
                Property.of("doubleSided", Type.INT, 0).widget("checkBox"),
                Property.of("gain", Type.DOUBLE, 0),
                Property.of("secret", Type.STRING, "").hidden(true)));
    properties.addAll(List.of(more));
    return new Workspace().create(Schema.of("Surface", properties, List.of()));
  }

  private static Property shownIf(String name, String condition) {
    return Property.of(name, Type.INT, 0).shownIf(condition);
  }

  private static Offscreen showingHidden(ObjectNode object) {
    Offscreen offscreen = new Offscreen(object);
    offscreen.click("showHidden");
    return offscreen;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          model == 2                    ; Needs Subsurface Model: Multiple Mean Free Paths ; Set Subsurface Model to Multiple Mean Free Paths
          model >= 3                    ; Needs Subsurface Model: Traced or Exponential ; Set Subsurface Model to Traced
          model != 0                    ; Needs Subsurface Model: anything but Jensen ; Set Subsurface Model to Burley
          model != 0 && model < 2       ; Needs Subsurface Model: Burley ; Set Subsurface Model to Burley
          model == 0 && doubleSided > 0 ; Needs Double Sided: on ; Set Double Sided to on
          gain > 0 && doubleSided == 1  ; Needs Gain: above 0, and Double Sided: on ; Set Gain to 1, Double Sided to on
          doubleSided || gain > model   ; Needs Double Sided: on, or Gain: above Subsurface Model ; Set Double Sided to on
          model == 9                    ; Needs Subsurface Model: 9 (none of its options) ;
          secret != ""                  ; Needs Secret: not empty ;
          typo == 1                     ; Needs typo: 1 (there is no such property) ;
          false                         ; Always hidden ;
          """)
  void aReasonIsOneSentenceInLabelsAndItsLinkShowsTheEdits(
      String condition, String sentence, String link) {
    try (Offscreen offscreen = showingHidden(surface(shownIf("it", condition)))) {
      offscreen.type("search", "it");

      assertThat(offscreen.find(JLabel.class, "it.reason").getText()).isEqualTo(sentence);
      assertThat(
              offscreen
                  .lookFor(JButton.class, "it.reveal")
                  .map(button -> button.getAccessibleContext().getAccessibleName()))
          .isEqualTo(Optional.ofNullable(link));
    }
  }

  @Test
  void neighboursShareAReasonForAsLongAsItIsTheSame() {
    ObjectNode surface =
        surface(
            shownIf("a", "model == 1"),
            shownIf("b", "model == 1 && gain < 5"),
            shownIf("c", "model == 1"));
    try (Offscreen offscreen = showingHidden(surface)) {
      assertThat(offscreen.all(JLabel.class))
          .extracting(JLabel::getName)
          .contains("a.reason")
          .doesNotContain("b.reason", "c.reason");

      offscreen.act(() -> surface.set("gain", 5));

      assertThat(offscreen.all(JLabel.class))
          .extracting(JLabel::getName)
          .contains("a.reason", "b.reason", "c.reason");
    }
  }

  @Test
  void theNextRowTakesOverTheReasonOfOneThatIsRemoved() {
    ObjectNode surface =
        surface(
            shownIf("a", "gain > 0").group("G"),
            shownIf("b", "gain > 0").group("G"),
            shownIf("c", "gain > 1").group("H"));
    try (Offscreen offscreen = showingHidden(surface)) {
      offscreen.act(
          () ->
              surface
                  .workspace()
                  .transaction(
                      () -> {
                        surface.set("model", 1);
                        surface.remove("a");
                        surface.remove("c");
                      }));

      assertThat(offscreen.find(JLabel.class, "b.reason").getText())
          .isEqualTo("Needs Gain: above 0");
      assertThat(offscreen.rows()).endsWith("G", "b");
    }
  }

  @Test
  void severalObjectsShowTheirConnectionsOnlyIfAllHaveOne() {
    Workspace workspace = new Workspace();
    Property gain = Property.of("gain", Type.INT, 0);
    ObjectNode plain = workspace.create(Schema.of("Shader", gain));
    ObjectNode one = workspace.create(Schema.of("Shader", gain.connections(List.of("/A/Noise.r"))));
    ObjectNode two =
        workspace.create(
            Schema.of("Shader", gain.defaultValue(2).connections(List.of("/B/Noise.r"))));
    try (Offscreen offscreen = new Offscreen(one, two)) {
      assertThat(offscreen.find(JLabel.class, "gain").getText()).isEqualTo("Different connections");
      assertThat(offscreen.find(JLabel.class, "gain").getToolTipText())
          .contains("/A/Noise.r", "/B/Noise.r");
      offscreen.click("gain.open");
      offscreen.type("gain[Own value]", "5");
      assertThat(List.of(one.get("gain"), two.get("gain"))).containsOnly(5);

      offscreen.act(() -> offscreen.grid.select(List.of(plain, one)));
      assertThat(offscreen.find(JLabel.class, "gain.connected").getToolTipText())
          .contains("/A/Noise.r");
      assertThat(offscreen.rows()).containsExactly("gain");
    }
  }

  @Test
  void aReasonUsesTheLabelThatAnUpdaterGave() {
    Updater renaming =
        new Updater() {
          @Override
          public void finalizeTree(Presenter root) {
            root.child("gain").orElseThrow().hint(gain -> gain.label("Strength"));
          }
        };
    ObjectNode surface = surface(shownIf("it", "gain > 0"));
    try (Offscreen offscreen =
        new Offscreen(
            () -> new PropertyGrid(Presentation.standard().with(renaming), List.of(surface)))) {
      offscreen.click("showHidden");

      assertThat(offscreen.find(JLabel.class, "it.reason").getText())
          .isEqualTo("Needs Strength: above 0");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "rough gain, Rough k",
    "gain rough, Rough k",
    "TFM, target",
    "ROUGH, Rough k ior",
    "rough tfm,"
  })
  void aSearchMatchesEachWordInLabelsNamesGroupsAndTerms(String search, String rows) {
    ObjectNode object =
        new Workspace()
            .create(
                Schema.of(
                    "Surface",
                    Property.of("g", Type.INT, 0).label("Gain"),
                    Property.of("target", Type.INT, 0).hints(Map.of("SearchTerms", "TFM;moniker")),
                    Property.of("k", Type.INT, 0).label("Gain").group("Rough"),
                    Property.of("ior", Type.INT, 0).group("Rough")));
    try (Offscreen offscreen = new Offscreen(object)) {
      offscreen.type("search", search);

      assertThat(String.join(" ", offscreen.rows())).isEqualTo(Strings.nullToEmpty(rows));
    }
  }
}
