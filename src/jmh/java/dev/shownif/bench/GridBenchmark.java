package dev.shownif.bench;

import com.google.common.util.concurrent.Futures;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.swing.PropertyGrid;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * What a property grid costs up to its painted picture, for few rows and for many. Every row has a
 * condition of its own, and they stand in groups of 20. It needs no display.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "-Djava.awt.headless=true")
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 8, time = 1)
@SuppressWarnings("NullAway.Init")
public class GridBenchmark {
  private static final int WIDTH = 480;
  private static final int HEIGHT = 800;

  @Param({"100", "10000"})
  int rows;

  private final BufferedImage screen = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
  private Schema schema;
  private ObjectNode atTop;
  private ObjectNode atEnd;
  private PropertyGrid topGrid;
  private PropertyGrid endGrid;

  static Schema schemaOf(int rows) {
    List<Property> properties = new ArrayList<>();
    properties.add(Property.of("on", Type.BOOL, false));
    for (int i = 1; i < rows; i++) {
      boolean flips = i == 5 || i == rows - 5;
      properties.add(
          Property.of("p" + i, Type.INT, i)
              .shownIf(flips ? "on" : "p" + i + " >= 0")
              .group("Group " + i / 20));
    }
    return Schema.of("Large", properties, List.of());
  }

  @Setup
  public void build() {
    schema = schemaOf(rows);
    atTop = new Workspace().create(schema);
    atEnd = new Workspace().create(schema);
    onEventThread(() -> topGrid = show(atTop));
    onEventThread(() -> endGrid = show(atEnd));
    JScrollBar bar = ((JScrollPane) endGrid.getComponent(1)).getVerticalScrollBar();
    for (int i = 0; i < 5; i++) {
      onEventThread(() -> bar.setValue(bar.getMaximum()));
      onEventThread(() -> paint(endGrid));
    }
  }

  /** Makes a grid for an object that nobody has touched, paints it, and removes it. */
  @Benchmark
  public void open() {
    onEventThread(() -> show(new Workspace().create(schema)).removeNotify());
  }

  /** Shows or hides a row in view, and paints. */
  @Benchmark
  public void flip() {
    flip(atTop, topGrid);
  }

  /** The same after scrolling to the end, when every row is listed and followed. */
  @Benchmark
  public void flipAtEnd() {
    flip(atEnd, endGrid);
  }

  private void flip(ObjectNode object, PropertyGrid grid) {
    onEventThread(() -> object.set("on", Boolean.FALSE.equals(object.get("on"))));
    onEventThread(() -> paint(grid));
  }

  private PropertyGrid show(ObjectNode object) {
    PropertyGrid grid = new PropertyGrid(object);
    grid.setSize(WIDTH, HEIGHT);

    paint(grid);
    return grid;
  }

  private void paint(PropertyGrid grid) {
    layOut(grid);
    Graphics graphics = screen.createGraphics();
    grid.print(graphics);
    graphics.dispose();
  }

  private static void layOut(Component component) {
    component.doLayout();
    if (component instanceof Container outer) {
      List.of(outer.getComponents()).forEach(GridBenchmark::layOut);
    }
  }

  private static void onEventThread(Runnable action) {
    FutureTask<Boolean> task = new FutureTask<>(action, true);
    EventQueue.invokeLater(task);
    Futures.getUnchecked(task);
  }
}
