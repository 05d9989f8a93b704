package dev.shownif.swing.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.google.common.util.concurrent.Uninterruptibles;
import java.awt.Component;
import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JTextField;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.GenericTypeMatcher;
import org.assertj.swing.core.Robot;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.timing.Condition;
import org.assertj.swing.timing.Pause;
import org.assertj.swing.util.Platform;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The mouse and keyboard of a real display. Without one, the test is skipped. */
public final class Desktop implements BeforeEachCallback, AfterEachCallback {
  private static final long PATIENCE_MILLIS = 30_000;

  public Robot robot;

  @Override
  public void beforeEach(ExtensionContext context) {
    assumeFalse(GraphicsEnvironment.isHeadless(), "there is no display");
    robot = BasicRobot.robotWithNewAwtHierarchy();
  }

  /** Waits until something holds on the event thread. */
  public static void await(String what, Callable<Boolean> holds) {
    Pause.pause(
        new Condition(what) {
          @Override
          public boolean test() {
            return Offscreen.read(holds);
          }
        },
        PATIENCE_MILLIS);
  }

  /** Waits for a component to be on the screen. */
  public <T extends Component> T await(Class<T> kind, Predicate<T> wanted) {
    GenericTypeMatcher<T> matcher =
        new GenericTypeMatcher<>(kind, true) {
          @Override
          protected boolean isMatching(T component) {
            return component.getWidth() > 0 && wanted.test(component);
          }
        };
    AtomicReference<T> found = new AtomicReference<>();
    await(
        "a " + kind.getSimpleName(),
        () -> {
          robot.finder().findAll(matcher).stream().findFirst().ifPresent(found::set);
          return found.get() != null;
        });
    robot.waitForIdle();
    return found.get();
  }

  public <T extends Component> T await(Class<T> kind, String name) {
    return await(kind, component -> name.equals(component.getName()));
  }

  public void awaitNo(String name) {
    await(
        "no " + name,
        () ->
            robot
                .finder()
                .findAll(each -> name.equals(each.getName()) && each.isShowing())
                .isEmpty());
  }

  public void awaitFocusOn(String name) {
    await(
        "the focus on " + name,
        () -> {
          Component owner = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
          return owner != null && name.equals(owner.getName());
        });
  }

  /** Waits for a frame. With no window manager, it gets the keyboard only by asking. */
  public FrameFixture frame(Predicate<String> title) {
    JFrame frame = await(JFrame.class, each -> title.test(each.getTitle()));
    await(
        "the window's focus",
        () -> {
          if (!frame.isFocused()) {
            frame.toFront();
            frame.requestFocus();
          }
          return frame.isFocused();
        });
    return new FrameFixture(robot, frame);
  }

  public void click(String name) {
    robot.click(await(Component.class, name));
  }

  /** A dialog that is still being put on the screen misses a click, so it gets another. */
  public void clickButton(String text) {
    JButton button = await(JButton.class, each -> text.equals(each.getText()));
    CountDownLatch pressed = new CountDownLatch(1);
    Offscreen.read(
        Executors.callable(() -> button.addActionListener(event -> pressed.countDown()), true));
    int clicks = 0;
    do {
      assertThat(++clicks).as("clicks that %s missed", text).isLessThanOrEqualTo(5);
      robot.click(button);
    } while (!Uninterruptibles.awaitUninterruptibly(pressed, Duration.ofSeconds(3)));
  }

  /** Replaces a field's text, and leaves it uncommitted. */
  public void type(String name, String text) {
    JTextField field = await(JTextField.class, name);
    robot.click(field);
    awaitFocusOn(name);
    Offscreen.read(Executors.callable(field::selectAll, true));
    robot.enterText(text);
    await("the typed text", () -> field.getText().equals(text));
  }

  public void press(int... keys) {
    robot.pressAndReleaseKeys(keys);
  }

  public void shortcut(int key) {
    robot.pressAndReleaseKey(key, Platform.controlOrCommandMask());
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (robot != null) {
      robot.cleanUp();
    }
  }
}
