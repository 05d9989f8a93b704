package dev.shownif.present;

import static com.google.common.base.Preconditions.checkArgument;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.collect.Iterables;
import dev.shownif.Recorder;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.present.view.Actions;
import dev.shownif.present.view.ControlKind;
import dev.shownif.present.view.Flags;
import dev.shownif.present.view.Options;
import dev.shownif.present.view.Typing;
import java.awt.Color;
import java.awt.Dimension;
import java.io.IOException;
import java.io.StringReader;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What rows make of Java's types, whichever toolkit draws them. */
class JavaTypesTest {
  enum Size {
    S,
    L
  }

  record Code(String text) {
    static Code of(String text) {
      checkArgument(text.matches("[A-Z]+"));
      return new Code(text);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  abstract static class Shade {}

  static class Paper extends Shade {
    int folds;
  }

  sealed interface Plug {}

  record Round(int pins) implements Plug {}

  record FlatPin() implements Plug {}

  static class Lamp {
    Optional<String> nick = Optional.of("desk");
    String name = "one";
    Set<String> tags = new TreeSet<>(Comparator.reverseOrder());
    Deque<ZonedDateTime> times =
        new ArrayDeque<>(List.of(ZonedDateTime.parse("2031-01-01T00:00Z[UTC]")));
    EnumSet<Size> sizes = EnumSet.of(Size.S);
    Period every = Period.ofDays(3);
    YearMonth made = YearMonth.of(2030, 2);
    ZoneId zone = ZoneId.of("UTC");
    Locale locale = Locale.FRANCE;
    Color tint = Color.RED;
    Code code = new Code("AB");
    Dimension box = new Dimension(1, 2);
    Size size = Size.S;
    int watts = 1;
    Shade shade;
    List<Plug> plugs = new ArrayList<>();
    Map<String, Integer> extras = new LinkedHashMap<>(Map.of("column", 1));
  }

  private final Workspace workspace = new Workspace();
  private final Lamp lamp = new Lamp();
  private final ObjectNode node = workspace.wrap(lamp);
  private final Row root = Presentation.standard().withSubtypes(Paper.class).open(node).root();

  private static String control(Row row) {
    return ControlKind.<String>templates(
            each -> "", each -> "", each -> "", (kind, each) -> kind.name())
        .render(Template.Part.EDITOR, row)
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nick | other",
        "tags | [\"b\", \"a, c\"]",
        "times | [\"2032-05-01T10:00+02:00[Europe/Paris]\", 2030-01-01T00:00Z]",
        "sizes | [S, L]",
        "every | P1Y2M",
        "made | 2031-12",
        "zone | Asia/Tokyo",
        "locale | de-CH",
        "tint | #00FF0080",
        "code | XYZ"
      })
  void aFieldTakesWhatItShows(String name, String text) {
    Row row = root.child(name);

    row.set(Typing.read(row, text));

    assertThat(Typing.shown(row.property().type(), row.get()).text()).isEqualTo(text);
    assertThat(control(row)).isNotIn("DISPLAY", "SUMMARY");
  }

  @Test
  void whatNoTextCouldMakeIsOnlyShownAndBadTextIsRefused() {
    assertThat(control(root.child("box"))).isEqualTo("DISPLAY");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Typing.read(root.child("code"), "ab"))
        .withMessageContaining("a Code");
  }

  @Test
  void anEmptiedFieldIsNullUnlessEmptyIsAValue() {
    Stream.of("nick", "name", "sizes", "zone")
        .map(root::child)
        .forEach(row -> row.set(Typing.read(row, "")));

    assertThat(Arrays.asList(lamp.nick, lamp.name, lamp.sizes, lamp.zone))
        .containsExactly(Optional.empty(), "", Set.of(), null);
    assertThatIllegalArgumentException().isThrownBy(() -> Typing.read(root.child("watts"), ""));
  }

  @Test
  void aSealedOrRegisteredTypeOffersItsKinds() {
    Row shade = root.child("shade");
    Row plugs = root.child("plugs");

    shade.run(Iterables.getOnlyElement(shade.commands()));
    Actions.additions(plugs.commands()).forEach(plugs::run);

    assertThat(lamp.shade).isInstanceOf(Paper.class);
    assertThat(lamp.plugs).containsExactly(new Round(0), new FlatPin());
    assertThat(Options.of(plugs.children().get(0)))
        .extracting(Option::label)
        .containsExactly("Not set", "Round", "Flat Pin");
  }

  @Test
  void textsComeFromABundle() throws IOException {
    ResourceBundle german =
        new PropertyResourceBundle(
            new StringReader(
                "Lamp.watts=Leistung\nwatts=x\nwatts.help=In Watt\nname=Name\nSize.S=Klein"));

    Row translated = Presentation.standard().withTexts(german).open(node).root();

    assertThat(translated.child("watts").property())
        .extracting(Property::label, Property::help)
        .containsExactly("Leistung", "In Watt");
    assertThat(Options.of(translated.child("size")))
        .extracting(Option::label)
        .containsExactly("Klein", "L");
    assertThat(Flags.of(translated.child("sizes")))
        .extracting(Option::label)
        .containsExactly("Klein", "L");
  }

  @Test
  void aVirtualRowIsOverriddenAndResetWithWhatItReads() {
    ObjectNode derived = workspace.bases().derive(node);
    Updater column =
        new Updater() {
          @Override
          public void finalizeTree(Presenter top) {
            top.addVirtual(
                Property.of("column", Type.INT),
                () -> derived.get("extras[column]"),
                value -> derived.set("extras[column]", value));
          }
        };
    Row row = Presentation.standard().with(column).open(derived).root().child("column");
    Recorder<Boolean> marks = Recorder.of(row.overrideState());

    row.set(4);
    row.reset();

    assertThat(marks.items()).containsExactly(false, true, false);
    assertThat(List.of(row.get(), row.hasBase())).containsExactly(1, true);
  }
}
