package dev.shownif.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.shownif.RxErrors;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.model.Workspace;
import dev.shownif.model.annotation.Group;
import dev.shownif.model.annotation.Range;
import dev.shownif.model.annotation.ReadOnlyIf;
import dev.shownif.model.annotation.ShownIf;
import dev.shownif.model.annotation.Widget;
import dev.shownif.present.Presentation;
import dev.shownif.validation.ShownOnly;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.NotBlank;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The same scenarios in Swing and in JavaFX, in real windows. Without a display they are skipped.
 */
@ParameterizedClass
@ValueSource(strings = {"Swing", "JavaFX"})
@Tag("window")
class BothToolkitsTest {
  enum Day {
    MON,
    TUE
  }

  sealed interface Payment {}

  record Card(String number) implements Payment {}

  record Transfer(String iban) implements Payment {}

  static class Job {
    boolean limited;

    @ShownIf("limited")
    @Range(min = 0, max = 500)
    double hours = 8;

    Day day = Day.MON;

    @ReadOnlyIf("limited")
    Integer copies = 2;

    @Range(min = 0, max = 1)
    double share;

    Set<Day> repeats = EnumSet.of(Day.MON);
    Payment payment;

    @Group("Access")
    @NotBlank
    @Widget("password")
    String secret = "a";

    @Group("Access")
    @Widget("multiline")
    String notes = "";
  }

  @RegisterExtension final RxErrors rxErrors = new RxErrors();
  @Parameter String toolkit;

  private final Workspace workspace = new Workspace();
  private final Job job = new Job();
  private final ObjectNode node = workspace.wrap(job);
  private Screen screen;

  @BeforeEach
  void start() {
    assumeFalse(GraphicsEnvironment.isHeadless(), "there is no display");
    screen = toolkit.equals("Swing") ? new SwingScreen() : new FxScreen();
    workspace.history().enable();
  }

  @AfterEach
  void stop() {
    if (screen != null) {
      screen.close();
    }
  }

  private void inspect(ObjectNode... objects) {
    screen.inspect(Presentation.standard(), List.of(objects));
  }

  private void awaitValue(ObjectNode object, String path, Object value) {
    screen.await(
        path + " to be " + value,
        () -> Objects.equals(object.find(path).map(ValueNode::get).orElse(null), value));
  }

  @Test
  void aClickShowsARowAndLocksAnotherAndAWorkerTakesThatBack() {
    inspect(node);
    screen.see("copies");
    screen.awaitNo("hours");

    screen.click("limited");
    screen.awaitText("hours", "8");
    screen.await("copies", (Screen.Seen seen) -> !seen.enabled());

    workspace.history().undo();
    screen.awaitNo("hours");
    screen.await("copies", Screen.Seen::enabled);
  }

  @Test
  void textIsWrittenOrRefusedOrTakenBackAndAnEmptyFieldIsNull() {
    inspect(node);

    screen.retype("copies", "many");
    screen.press(KeyEvent.VK_ENTER);
    screen.await("copies", Screen.Seen::refused);
    assertThat(screen.see("copies.problem").text()).contains("a whole number");
    screen.press(KeyEvent.VK_ESCAPE);
    screen.awaitText("copies", "2");
    screen.awaitNo("copies.problem");

    screen.retype("copies", "7");
    screen.press(KeyEvent.VK_TAB);
    awaitValue(node, "copies", 7);
    screen.retype("copies", "");
    screen.press(KeyEvent.VK_ENTER);
    awaitValue(node, "copies", null);
  }

  @Test
  void aSearchFindsAHiddenRowWithItsReasonAndRevealsIt() {
    inspect(node);
    screen.click("copies");
    screen.await("copies", Screen.Seen::focused);

    screen.press(KeyEvent.VK_CONTROL, KeyEvent.VK_F);
    screen.await("search", Screen.Seen::focused);
    screen.type("hou");
    screen.awaitNo("copies");
    assertThat(screen.see("hours.reason").text()).isEqualTo("Needs Limited: on");

    screen.click("hours.reveal");
    awaitValue(node, "limited", true);
    screen.awaitNo("hours.reason");
  }

  @Test
  void anOverrideIsMarkedAndReset() {
    ObjectNode derived = workspace.bases().derive(node);
    inspect(derived);
    screen.awaitNo("copies.reset");

    screen.retype("copies", "9");
    screen.press(KeyEvent.VK_ENTER);
    screen.click("copies.reset");

    screen.awaitText("copies", "2");
    screen.awaitNo("copies.reset");
  }

  @Test
  void objectsOfTwoTypesAreEditedTogether() {
    ObjectNode other = workspace.create(Schema.of("Print", Property.of("copies", Type.INT, 5)));
    inspect(node, other);
    screen.awaitText("copies", "");
    screen.awaitNo("limited");

    screen.retype("copies", "3");
    screen.press(KeyEvent.VK_ENTER);

    awaitValue(other, "copies", 3);
    assertThat(job.copies).isEqualTo(3);
  }

  @Test
  void javasTypesHaveTheirControls() {
    inspect(node);

    screen.click("repeats.TUE");
    awaitValue(node, "repeats", EnumSet.allOf(Day.class));
    screen.chooseNext("payment");
    screen.retype("number", "42");
    screen.press(KeyEvent.VK_ENTER);
    awaitValue(node, "payment", new Card("42"));
    screen.retype("notes", "a");
    screen.press(KeyEvent.VK_ENTER);
    screen.type("b");
    screen.press(KeyEvent.VK_SHIFT, KeyEvent.VK_TAB);
    awaitValue(node, "notes", "a\nb");
    screen.await("secret", Screen.Seen::focused);
  }

  @Test
  void aRowShowsItsViolationUntilItIsMended() {
    try (ValidatorFactory factory =
        Validation.byDefaultProvider()
            .configure()
            .messageInterpolator(new ParameterMessageInterpolator())
            .buildValidatorFactory()) {
      screen.inspect(
          Presentation.standard().withChecker(ShownOnly.messages(factory)), List.of(node));

      screen.retype("secret", "");
      screen.press(KeyEvent.VK_ENTER);
      assertThat(screen.see("secret.problem").text()).isNotEmpty();
      node.set("secret", "b");
      screen.awaitNo("secret.problem");
    }
  }

  static class Album {
    List<String> titles = new ArrayList<>(List.of("one", "two"));

    @Widget("multiline")
    String notes = "a\r\nb";

    @Widget("password")
    String key = "k\n";

    long bytes = 5_000_000_000L;
    boolean open;
    Day day;
    double share;
  }

  @Test
  void typingGoesOnWhileAWorkerChangesTheList() {
    ObjectNode album = workspace.wrap(new Album());
    inspect(album);

    screen.retype("[1]", "new");
    screen.awaitText("[1]", "new");
    album.at("titles").add("three");
    screen.see("[2]");
    screen.await("[1]", Screen.Seen::focused);
    screen.type("er");
    screen.press(KeyEvent.VK_ENTER);

    awaitValue(album, "titles[1]", "newer");
  }

  @Test
  void passingThroughTextThatAControlCannotHoldWritesNothing() {
    inspect(workspace.wrap(new Album()));

    for (String name : List.of("notes", "key", "bytes")) {
      screen.click(name);
      screen.await(name, Screen.Seen::focused);
    }

    assertThat(workspace.history().status().canUndo()).isFalse();
  }

  @Test
  void aSpinnerCountsInItsMembersType() {
    ObjectNode album = workspace.wrap(new Album());
    screen.form(album, "open", "key", "day", "share", "bytes");

    screen.click("key");
    screen.click("bytes");
    screen.await("bytes", Screen.Seen::focused);
    screen.press(KeyEvent.VK_UP);

    awaitValue(album, "bytes", 5_000_000_001L);
    assertThat(album.get("key")).isEqualTo("k\n");
  }

  @Test
  void aDragIsOneUndoStep() {
    inspect(node);
    dragRight("share.slider");

    workspace.history().undo();

    awaitValue(node, "share", 0.0);
  }

  private void dragRight(String slider) {
    Rectangle at = screen.see(slider).bounds();
    int y = (int) at.getCenterY();
    screen.drag(
        new Point(at.x + 7, y),
        new Point(at.x + at.width / 3, y),
        new Point(at.x + at.width / 2, y),
        new Point(at.x + at.width - 2, y));
    awaitValue(node, "share", 1.0);
    screen.see(slider);
  }

  @Test
  void theKeyboardWalksThroughRowsThatAreBuiltAsItComes() {
    List<Property> many =
        IntStream.range(0, 10_000)
            .mapToObj(i -> Property.of("p" + i, Type.INT, i).group(i < 2 ? "First" : ""))
            .toList();
    inspect(
        workspace.create(
            Schema.of("Large", many, List.of(DisplayGroup.of("First").expanded(true)))));
    screen.click("p0");
    screen.await("p0", Screen.Seen::focused);
    screen.press(KeyEvent.VK_UP);
    screen.await("First.open", Screen.Seen::focused);
    screen.press(KeyEvent.VK_LEFT);
    screen.awaitNo("p0");

    for (int row = 2; row < 40; row++) {
      String name = "p" + row;
      screen.press(row % 2 == 0 ? KeyEvent.VK_DOWN : KeyEvent.VK_TAB);
      screen.await(name, () -> screen.look(name).filter(Screen.Seen::focused).isPresent());
    }

    assertThat(screen.see("p39").bounds().getMaxY())
        .isLessThanOrEqualTo(screen.see("search").bounds().y + Screen.HEIGHT);
    assertThat(screen.onThread(screen::controls)).hasSizeLessThan(40);
  }

  @Test
  void everyControlHasANameAndAVectorStaysReadableInANarrowPanel() {
    ObjectNode other =
        workspace.create(
            Schema.of(
                "Part",
                Property.of("offset", Type.FLOAT.tuple(3), List.of(-1.25, 2, 3)),
                Property.of("tint", Type.COLOR)));
    for (ObjectNode object : List.of(node, other)) {
      screen.close();
      inspect(object);
      screen.see(object == node ? "notes" : "tint.B");
      assertThat(screen.onThread(screen::controls))
          .allMatch(
              name ->
                  !screen
                      .onThread(() -> screen.look(name))
                      .orElseThrow()
                      .accessibleName()
                      .isEmpty());
    }
    assertThat(screen.see("offset.X").bounds().width).isGreaterThanOrEqualTo(60);
    assertThat(screen.see("tint.B").bounds().width).isGreaterThanOrEqualTo(60);
  }

  private void form() {
    screen.form(node, "limited", "hours", "day", "share", "copies");
  }

  @Test
  void aFormsControlsWriteTheirMembersAndFollowThem() {
    form();

    screen.chooseNext("day");
    awaitValue(node, "day", Day.TUE);
    dragRight("share");
    workspace.history().undo();
    awaitValue(node, "share", 0.0);
    screen.awaitNo("warning");
    node.set("copies", 6);
    screen.awaitText("copies", "6");
    screen.see("warning");
    screen.click("copies");
    screen.await("copies", Screen.Seen::focused);
    screen.press(KeyEvent.VK_UP);
    awaitValue(node, "copies", 7);
    screen.click("limited");
    screen.awaitText("hours", "8");
    screen.await("copies", (Screen.Seen seen) -> !seen.enabled());
  }

  @Test
  void aFormWritesTextAsItIsTypedAndLeavesItAndTheCaretAlone() {
    node.set("limited", true);
    form();

    screen.retype("hours", "1.50");
    awaitValue(node, "hours", 1.5);
    screen.press(KeyEvent.VK_LEFT);
    screen.type("x");
    Screen.Seen refused = screen.await("hours", Screen.Seen::refused);
    assertThat(List.of(refused.text(), refused.caret(), job.hours))
        .containsExactly("1.5x0", 4, 8.0);

    screen.press(KeyEvent.VK_BACK_SPACE);
    screen.press(KeyEvent.VK_ENTER);
    screen.await("hours", (Screen.Seen seen) -> seen.text().equals("1.5") && !seen.refused());
    workspace.history().undo();
    screen.awaitText("hours", "8");
  }

  @Test
  void aClosedWindowLeavesNoSubscription() {
    for (Runnable opening : List.<Runnable>of(this::form, () -> inspect(node))) {
      opening.run();
      screen.see("copies");
      screen.close();
      screen.await("the last events", () -> true);
      long before = workspace.evaluations();

      node.set("limited", !job.limited);

      assertThat(workspace.evaluations()).isEqualTo(before);
    }
  }
}
