package dev.shownif.swing.grid;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Streams;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.look.Bindings;
import io.reactivex.rxjava3.disposables.Disposable;
import java.awt.Color;
import java.awt.Component;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlsTest {
  private final Workspace workspace = new Workspace();

  record Size(int width, int height) {}

  static class Sign {
    Color paint = Color.RED;
    Size size = new Size(2, 1);
    final List<String> lines = new ArrayList<>(List.of("open"));
    Map<String, Integer> bolts = new LinkedHashMap<>(Map.of("top", 2));
  }

  private ObjectNode objectOf(Property... properties) {
    return workspace.create(Schema.of("Thing", properties));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lots | Expected float (a number), not 'lots'
          0,5  | '0,5' has a decimal comma; write a decimal point, and no thousands separator
          0.2  | Must be between 0 and 0.1
          """,
      quoteCharacter = '"')
  void refusedTextIsMarkedWithTheReasonAndTheOldValueStays(String text, String reason) {
    ObjectNode thing = objectOf(Property.of("gain", Type.FLOAT, 0.05).limits(0, 0.1));
    try (Offscreen offscreen = new Offscreen(thing)) {
      offscreen.type("gain", text);
      assertThat(offscreen.find(JLabel.class, "gain.problem").getText()).isEqualTo(reason);
      assertThat(offscreen.text("gain")).isEqualTo(text);
      assertThat(thing.get("gain")).isEqualTo(0.05f);

      offscreen.type("gain", "0.1");
      assertThat(offscreen.lookFor(JLabel.class, "gain.problem")).isEmpty();
      assertThat(thing.get("gain")).isEqualTo(0.1f);
    }
  }

  @Test
  void aVetoedTickIsTakenBackWithTheReason() {
    ObjectNode thing = objectOf(Property.of("on", Type.INT, 0).widget("checkBox"));
    Disposable guard = thing.changing().subscribe(change -> change.veto("not today"));
    try (Offscreen offscreen = new Offscreen(thing)) {
      offscreen.click("on");
      assertThat(offscreen.find(JCheckBox.class, "on").isSelected()).isFalse();
      assertThat(offscreen.find(JLabel.class, "on.problem").getText()).endsWith("not today");

      guard.dispose();
      offscreen.click("on");
      assertThat(thing.get("on")).isEqualTo(1);
    }
  }

  @Test
  void aChoiceShowsLabelsAndKeepsAValueThatIsNoOption() {
    List<Option> options = List.of(new Option("Hard", 0), new Option("Soft", 1));
    ObjectNode thing = objectOf(Property.of("edge", Type.INT, 7).options(options));
    try (Offscreen offscreen = new Offscreen(thing)) {
      Choice choice = offscreen.find(Choice.class, "edge");
      assertThat(choice.getSelectedItem()).extracting("label").isEqualTo("7");

      offscreen.act(() -> choice.selectWithKeyChar('s'));

      assertThat(thing.get("edge")).isEqualTo(1);
    }
  }

  @Test
  void aSliderStepsByRoundNumbers() {
    ObjectNode thing = objectOf(Property.of("mix", Type.DOUBLE, 0.123456).softLimits(-1, 1));
    try (Offscreen offscreen = new Offscreen(thing)) {
      JSlider slider = offscreen.find(JSlider.class, "mix.slider");
      assertThat(thing.member("mix").isOverridden()).isFalse();

      offscreen.act(() -> slider.setValue(slider.getValue() + 1));

      assertThat(offscreen.text("mix")).isEqualTo("0.13");
    }
  }

  @Test
  void oneAxisIsWrittenToSeveralObjectsAndTheirOtherAxesStay() {
    Property position = Property.of("at", Type.INT.tuple(2));
    ObjectNode one = objectOf(position.defaultValue(List.of(1, 2)));
    ObjectNode two = objectOf(position.defaultValue(List.of(3, 4)));
    try (Offscreen offscreen = new Offscreen(one, two)) {
      offscreen.type("at.X", "9");

      assertThat(List.of(one, two))
          .extracting(each -> each.get("at"))
          .containsExactly(List.of(9, 2), List.of(9, 4));
      assertThat(List.of(offscreen.text("at.X"), offscreen.text("at.Y"))).containsExactly("9", "");
    }
  }

  @Test
  void textIsTakenAsTypedAndLineBreaksSurviveAnEdit() {
    ObjectNode thing =
        objectOf(Property.of("plain", Type.STRING, ""), Property.of("poem", Type.STRING, "a\nb"));
    try (Offscreen offscreen = new Offscreen(thing)) {
      offscreen.type("plain", " \"C:\\new\" ");
      offscreen.type("poem", offscreen.text("poem").replace('b', 'c'));

      assertThat(thing.visibleValues()).isEqualTo(Map.of("plain", " \"C:\\new\" ", "poem", "a\nc"));
    }
  }

  @Test
  void coloursRecordsListsAndMapsOfAJavaObjectAreEdited() {
    Sign sign = new Sign();
    try (Offscreen offscreen = new Offscreen(workspace.wrap(sign))) {
      offscreen.type("paint", "#0080ff");
      offscreen.type("width", "5");
      offscreen.click("ADD_ITEM");
      offscreen.type("[1]", "late");
      offscreen.type("key", "side");
      assertThat(sign.lines).containsExactly("open", "late");
      AbstractButton down =
          offscreen.all(AbstractButton.class).stream()
              .filter(button -> "MOVE_DOWN".equals(button.getName()) && button.isEnabled())
              .findFirst()
              .orElseThrow();
      offscreen.act(down::doClick);

      assertThat(sign.paint).isEqualTo(new Color(0, 128, 255));
      assertThat(sign.size).isEqualTo(new Size(5, 1));
      assertThat(offscreen.text("[0]")).isEqualTo("late");
      assertThat(sign.bolts).isEqualTo(Map.of("side", 2));
      assertThat(offscreen.all(JLabel.class))
          .extracting(JLabel::getText)
          .contains("2 items", "1 item");
    }
  }

  @Test
  void whereAFileGivesNoTypesTheControlFollowsTheValue() {
    ObjectNode thing = objectOf(Property.of("any", Type.ANY, true));
    try (Offscreen offscreen = new Offscreen(thing)) {
      offscreen.click("any");
      assertThat(thing.get("any")).isEqualTo(false);

      offscreen.act(() -> thing.set("any", Map.of("R", 255, "G", 0, "B", 0)));
      offscreen.type("any.G", "128");
      assertThat(thing.get("any")).isEqualTo(Map.of("R", 255, "G", 128, "B", 0));

      offscreen.act(() -> thing.set("any", 1.5));
      offscreen.type("any", "1.x");
      assertThat(offscreen.find(JLabel.class, "any.problem").getText())
          .startsWith("Expected a number");
    }
  }

  @Test
  void markupFromAFileStaysText() {
    String markup = "<html><b>bold</b>";
    ObjectNode thing =
        objectOf(
            Property.of("mode", Type.STRING, markup)
                .oneOf(markup)
                .label(markup)
                .help(markup)
                .group(markup));
    try (Offscreen offscreen = new Offscreen(thing)) {
      Choice choice = offscreen.find(Choice.class, "mode");
      Component cell =
          Offscreen.read(
              () ->
                  choice
                      .getRenderer()
                      .getListCellRendererComponent(
                          new JList<>(), choice.getItemAt(0), 0, false, false));
      List<JLabel> labels = new ArrayList<>(offscreen.all(JLabel.class));
      labels.add((JLabel) cell);

      assertThat(labels)
          .filteredOn(label -> markup.equals(label.getText()))
          .hasSizeGreaterThanOrEqualTo(3)
          .allMatch(label -> label.getClientProperty(BasicHTML.propertyKey) == null);
      assertThat(labels)
          .extracting(JLabel::getToolTipText)
          .contains("<html>&lt;html&gt;&lt;b&gt;bold&lt;/b&gt;<br><br>string mode");
    }
  }

  @Test
  void everyControlHasAnAccessibleName() {
    ObjectNode thing =
        objectOf(
            Property.of("castShadows", Type.BOOL, true).group("Look"),
            Property.of("tint", Type.COLOR, List.of(1, 1, 1)),
            Property.of("gain", Type.FLOAT, 1).limits(0, 2).label("Brightness"),
            Property.of("map", Type.ASSET, "a.png"));
    try (Offscreen offscreen = new Offscreen(thing)) {
      assertThat(offscreen.all(RowView.class).stream().flatMap(ControlsTest::accessibleNames))
          .containsExactlyInAnyOrder(
              "Look",
              "Cast Shadows",
              "Choose a colour for Tint",
              "Tint R",
              "Tint G",
              "Tint B",
              "Brightness",
              "Brightness",
              "Map",
              "Choose a file for Map");
    }
  }

  private static Stream<String> accessibleNames(RowView view) {
    return Streams.stream(Bindings.within(view))
        .filter(c -> c instanceof AbstractButton || c instanceof JTextField || c instanceof JSlider)
        .map(control -> control.getAccessibleContext().getAccessibleName());
  }

  @ParameterizedTest
  @CsvSource({
    "enableShadows, Enable Shadows",
    "inputs:shadow:color, Shadow Color",
    "useHDRImage, Use HDR Image",
    "max_depth2, Max Depth2",
    "_, _"
  })
  void aNameThatStandsInForALabelIsSpelledAsWords(String name, String words) {
    assertThat(Wording.words(name)).isEqualTo(words);
  }
}
