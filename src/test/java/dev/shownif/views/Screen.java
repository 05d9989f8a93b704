package dev.shownif.views;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import dev.shownif.model.ObjectNode;
import dev.shownif.present.Presentation;
import java.awt.AWTException;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A window of either toolkit on a real display, with the mouse and the keyboard. Controls go by
 * name.
 */
abstract class Screen implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  static final int WIDTH = 350;
  static final int HEIGHT = 700;

  private final Robot robot;

  Screen() {
    try {
      robot = new Robot();
    } catch (AWTException e) {
      throw new IllegalStateException(e);
    }
    robot.setAutoDelay(15);
  }

  /** What is seen of a control. */
  record Seen(
      Rectangle bounds,
      String text,
      int caret,
      boolean focused,
      boolean enabled,
      boolean refused,
      String accessibleName) {}

  abstract Executor thread();

  /** Opens the toolkit's inspector. */
  abstract void inspect(Presentation presentation, List<ObjectNode> objects);

  /**
   * Opens a form with a check box, a field, a choice, a slider and a spinner, for these members.
   */
  abstract void form(
      ObjectNode object, String flag, String text, String choice, String slider, String spinner);

  abstract Optional<Seen> look(String name);

  /** Returns the names of the controls that a person can use. */
  abstract List<String> controls();

  @Override
  public abstract void close();

  final <T> T onThread(Supplier<T> reading) {
    return CompletableFuture.supplyAsync(reading, thread()).join();
  }

  final void run(Runnable action) {
    CompletableFuture.runAsync(action, thread()).join();
  }

  final void await(String what, BooleanSupplier holds) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!onThread(holds::getAsBoolean)) {
      assertThat(deadline - System.nanoTime()).as("waiting for %s", what).isPositive();
      robot.delay(10);
    }
  }

  /** Waits until a control is as wanted, and has come to rest. */
  final Seen await(String name, Predicate<Seen> wanted) {
    AtomicReference<Seen> last = new AtomicReference<>();
    AtomicInteger still = new AtomicInteger();
    await(
        name,
        () -> {
          Seen now = look(name).filter(seen -> !seen.bounds.isEmpty()).filter(wanted).orElse(null);
          still.set(now != null && now.equals(last.getAndSet(now)) ? still.get() + 1 : 0);
          return still.get() > 4;
        });
    return last.get();
  }

  final Seen see(String name) {
    return await(name, (Seen seen) -> true);
  }

  final void awaitText(String name, String text) {
    await(name, (Seen seen) -> seen.text.equals(text));
  }

  final void awaitNo(String name) {
    await("no " + name, () -> look(name).isEmpty());
  }

  final void click(String name) {
    Rectangle bounds = see(name).bounds;
    drag(new Point(bounds.x + Math.min(8, bounds.width / 2), (int) bounds.getCenterY()));
  }

  final void rightClick(String name) {
    Rectangle bounds = see(name).bounds;
    robot.mouseMove(bounds.x + 8, (int) bounds.getCenterY());
    robot.mousePress(InputEvent.BUTTON3_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON3_DOWN_MASK);
  }

  /** Returns where the first item of the open menu is, if one is open. */
  abstract Optional<Point> firstItem();

  final void chooseFirstItem() {
    await("a menu", () -> firstItem().isPresent());
    Point item = onThread(this::firstItem).orElseThrow();
    robot.mouseMove(item.x + 1, item.y);
    drag(item);
  }

  final void drag(Point... way) {
    robot.mouseMove(way[0].x, way[0].y);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    List.of(way).forEach(point -> robot.mouseMove(point.x, point.y));
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  /** Presses keys together. */
  final void press(int... keys) {
    Ints.asList(keys).forEach(robot::keyPress);
    Lists.reverse(Ints.asList(keys)).forEach(robot::keyRelease);
  }

  /** Types small letters, digits and points. */
  final void type(String text) {
    text.chars().forEach(letter -> press(KeyEvent.getExtendedKeyCodeForChar(letter)));
  }

  /** Types over all of a field's text. */
  final void retype(String name, String text) {
    click(name);
    await(name, Seen::focused);
    press(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
    press(KeyEvent.VK_BACK_SPACE);
    type(text);
  }

  /** Chooses the option after the present one. */
  final void chooseNext(String name) {
    click(name);
    await(name, Seen::focused);
    press(KeyEvent.VK_DOWN);
    press(KeyEvent.VK_ENTER);
  }
}
