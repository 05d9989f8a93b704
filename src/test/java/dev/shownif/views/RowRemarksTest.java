package dev.shownif.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.shownif.RxErrors;
import dev.shownif.expr.Several;
import dev.shownif.format.dotnet.DotNet;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.present.Presentation;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What rows say besides their values, in Swing and in JavaFX, in real windows. */
@ParameterizedClass
@ValueSource(strings = {"Swing", "JavaFX"})
@Tag("window")
class RowRemarksTest {
  @RegisterExtension final RxErrors rxErrors = new RxErrors();
  @Parameter String toolkit;

  private Screen screen;

  @BeforeEach
  void start() {
    assumeFalse(GraphicsEnvironment.isHeadless(), "there is no display");
    screen = toolkit.equals("Swing") ? new SwingScreen() : new FxScreen();
  }

  @AfterEach
  void stop() {
    if (screen != null) {
      screen.close();
    }
  }

  private ObjectNode inspect(Schema schema) {
    return inspect(new Workspace().create(schema));
  }

  private ObjectNode inspect(ObjectNode object) {
    screen.inspect(Presentation.standard(), List.of(object));
    return object;
  }

  private void enter(String name, String text) {
    screen.retype(name, text);
    screen.press(KeyEvent.VK_ENTER);
  }

  @Test
  void aConnectedRowShowsItsSourceAndKeepsItsOwnValueInReach() {
    ObjectNode shader = inspect(Schema.of("Shader", Property.of("gain", Type.INT, 1)));
    screen.awaitText("gain", "1");

    shader.member("gain").reauthor(gain -> gain.connections(List.of("/Mat/Noise.outputs:r")));
    screen.awaitText("gain", "← Noise.outputs:r");
    screen.click("gain.open");
    enter("gain[Own value]", "7");
    screen.await("the own value", () -> shader.get("gain").equals(7));

    shader.member("gain").reauthor(gain -> gain.connections(List.of()));
    screen.awaitText("gain", "7");
  }

  @Test
  void anEditOfAnAnimatedRowSaysThatItOverridesUntilItIsReset() {
    ObjectNode light = inspect(Schema.of("Light", Property.of("power", Type.INT, 1)));
    screen.see("power");
    light.member("power").reauthor(power -> power.animated(true));
    assertThat(screen.see("power.animated").accessibleName()).contains("An edit overrides");
    screen.awaitNo("power.warning");

    enter("power", "5");
    assertThat(screen.see("power.warning").text()).startsWith("Overrides the animation");

    screen.click("power.reset");
    screen.awaitNo("power.warning");
    screen.see("power.animated");
  }

  @Test
  void whereAPersonMustChooseTheLinkMakesTheOtherEditsAndGoesToTheControl() {
    ObjectNode shader =
        inspect(
            Schema.of(
                    "Shader",
                    Property.of("blur", Type.INT, 0).shownIf("textured && file != ''"),
                    Property.of("textured", Type.BOOL, false),
                    Property.of("file", Type.STRING, "").group("Maps"))
                .with(DisplayGroup.of("Maps").expanded(false)));
    screen.retype("search", "blur");
    assertThat(screen.see("blur.reveal").accessibleName())
        .isEqualTo("Set Textured to on, then go to File");

    screen.click("blur.reveal");

    screen.await("file", Screen.Seen::focused);
    screen.awaitText("search", "");
    assertThat(shader.visibleValues()).isEqualTo(Map.of("textured", true, "file", ""));
  }

  @Test
  void aLockedRowHasAReasonWhoseLinkGoesToTheControl() {
    ObjectNode job =
        inspect(
            Schema.of(
                "Job",
                Property.of("copies", Type.INT, 1).readOnlyIf("attemptsSoFar > 2"),
                Property.of("attemptsSoFar", Type.INT, 0)));
    screen.see("copies");
    job.set("attemptsSoFar", 3);
    screen.awaitText("copies.reason", "Editing needs Attempts So Far: 2 or less");
    screen.see("copies.locked");

    Rectangle reason = screen.see("copies.reason").bounds();
    screen.drag(new Point(reason.x + 125, reason.y + 8));
    screen.await("attemptsSoFar", Screen.Seen::focused);

    enter("attemptsSoFar", "1");
    screen.awaitNo("copies.reason");
    screen.awaitNo("copies.locked");
  }

  @Test
  void aFoldedGroupMarksAChangeAndTheFilterListsOnlyThat() {
    ObjectNode light =
        inspect(
            Schema.of(
                    "Light",
                    Property.of("power", Type.INT, 1),
                    Property.of("blur", Type.INT, 0).group("Shadow"),
                    Property.of("bias", Type.INT, 0).group("Shadow"))
                .with(DisplayGroup.of("Shadow").expanded(false)));
    screen.see("Shadow.open");
    screen.awaitNo("Shadow.changed");

    light.set("blur", 2);
    screen.see("Shadow.changed");
    screen.click("changedOnly");
    screen.see("blur");
    assertThat(screen.onThread(screen::controls)).doesNotContain("power", "bias");

    light.set("power", 2);
    screen.see("power");
    light.member("blur").reset();
    screen.awaitNo("blur");
  }

  @Test
  void aPropertyVariesByConfigurationAndStopsAgain(@TempDir Path folder) throws IOException {
    Path rule =
        Files.writeString(
            folder.resolve("P.xaml"),
            "<Rule Name='P'><StringProperty Name='Out' Default='bin'/></Rule>");
    ObjectNode project = inspect(DotNet.open(rule).object());

    chooseFirst("P/Out.configurations");
    screen.awaitText("P/Out[Debug]", "bin");
    enter("P/Out[Release]", "dist");
    screen.await("both values", () -> project.get("P/Out").equals(Several.of("bin", "dist")));

    chooseFirst("P/Out.configurations");
    screen.awaitNo("P/Out[Debug]");
    screen.awaitText("P/Out", "bin");
  }

  @Test
  void theMenuOfAControlListsTheRowsThatItGoverns() {
    inspect(
        Schema.of(
            "Lamp",
            Property.of("dimmable", Type.BOOL, false),
            Property.of("watts", Type.INT, 40),
            Property.of("level", Type.INT, 1).shownIf("dimmable")));

    screen.rightClick("dimmable");
    screen.chooseFirstItem();

    screen.see("level.reason");
    assertThat(screen.onThread(screen::controls))
        .contains("dimmable", "level")
        .doesNotContain("watts");
  }

  private void chooseFirst(String button) {
    screen.click(button);
    screen.chooseFirstItem();
  }
}
