package dev.shownif.swing.grid;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.util.concurrent.Futures;
import dev.shownif.model.ObjectNode;
import dev.shownif.swing.PropertyGrid;
import dev.shownif.swing.look.Bindings;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Point;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import javax.swing.AbstractButton;
import javax.swing.JTextField;
import javax.swing.JViewport;

/** A grid that is laid out without a window. Its methods hop to the event thread. */
public final class Offscreen implements AutoCloseable {
  public final PropertyGrid grid;

  public Offscreen(ObjectNode... selection) {
    this(() -> new PropertyGrid(selection));
  }

  public Offscreen(Callable<PropertyGrid> maker) {
    grid = read(maker);
    act(() -> grid.setSize(480, 400));
  }

  public static <T> T read(Callable<T> reader) {
    FutureTask<T> task = new FutureTask<>(reader);
    EventQueue.invokeLater(task);
    return Futures.getUnchecked(task);
  }

  /** Runs something on the event thread, and then the events and the layout that it causes. */
  public void act(Runnable action) {
    read(Executors.callable(action, true));
    for (int round = 0; round < 3; round++) {
      read(Executors.callable(() -> layOut(grid), true));
    }
  }

  private static void layOut(Component component) {
    component.doLayout();
    if (component instanceof Container outer) {
      List.of(outer.getComponents()).forEach(Offscreen::layOut);
    }
  }

  public void settle() {
    act(() -> {});
  }

  public <T> List<T> all(Class<T> kind) {
    return read(() -> ImmutableList.copyOf(Iterables.filter(Bindings.within(grid), kind)));
  }

  public <T extends Component> Optional<T> lookFor(Class<T> kind, String name) {
    return all(kind).stream()
        .filter(each -> name.equals(each.getName()) && each.isVisible())
        .findFirst();
  }

  public <T extends Component> T find(Class<T> kind, String name) {
    return lookFor(kind, name).orElseThrow(() -> new AssertionError("no control " + name));
  }

  /** Returns the names of the rows that have controls, top to bottom. */
  public List<String> rows() {
    return all(RowView.class).stream()
        .sorted(Comparator.comparingInt(Component::getY))
        .map(view -> view.line.row.property().name())
        .toList();
  }

  public void click(String name) {
    AbstractButton button = find(AbstractButton.class, name);
    act(() -> button.doClick(0));
  }

  public void type(String name, String text) {
    JTextField field = find(JTextField.class, name);
    act(
        () -> {
          field.setText(text);
          field.postActionEvent();
        });
  }

  public String text(String name) {
    return read(find(JTextField.class, name)::getText);
  }

  public JViewport viewport() {
    return all(JViewport.class).get(0);
  }

  public void scrollTo(int y) {
    JViewport viewport = viewport();
    act(() -> viewport.setViewPosition(new Point(0, y)));
  }

  @Override
  public void close() {
    read(Executors.callable(grid::removeNotify, true));
  }
}
