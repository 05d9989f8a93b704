package dev.shownif.model.wrap;

import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.collections.MapChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;

/** Listens to JavaFX's properties and collections. It is loaded only where JavaFX is present. */
final class FxEvents {
  private FxEvents() {}

  /** An invalidated property announces nothing more until it is read, which the look then does. */
  static void listenToProperty(
      Supplier<@Nullable Object> source, String name, Announcer announcer) {
    Object found = source.get();
    announcer.whileTrue(() -> source.get() == found);
    if (found instanceof ObservableValue<?> property) {
      InvalidationListener listener = unused -> announcer.changed(name);
      property.addListener(listener);
      announcer.onEnd(() -> property.removeListener(listener));
    }
  }

  /** Listens to a set that a member holds as a single value, and returns how to stop. */
  static @Nullable Runnable listenToSet(@Nullable Object value, Runnable onChange) {
    if (!(value instanceof ObservableSet<?> set)) {
      return null;
    }
    InvalidationListener listener = unused -> onChange.run();
    set.addListener(listener);
    return () -> set.removeListener(listener);
  }

  static @Nullable Announcer listenToCollection(Listening listening, WrappedStore store) {
    if (store.instance instanceof ObservableList<?> list) {
      Announcer announcer = new Announcer(listening, store);
      ListChangeListener<Object> listener = change -> announce(change, announcer);
      list.addListener(listener);
      announcer.onEnd(() -> list.removeListener(listener));
      return announcer;
    }
    if (store.instance instanceof ObservableMap<?, ?> map) {
      Announcer announcer = new Announcer(listening, store);
      MapChangeListener<Object, Object> listener = change -> announcer.changed(change.getKey());
      map.addListener(listener);
      announcer.onEnd(() -> map.removeListener(listener));
      return announcer;
    }
    return null;
  }

  private static void announce(ListChangeListener.Change<?> change, Announcer announcer) {
    int from = Integer.MAX_VALUE;
    int to = 0;
    while (change.next()) {
      from = Math.min(from, change.getFrom());
      to = Math.max(to, change.getTo());
    }
    int size = change.getList().size();
    announcer.changedBetween(Math.min(from, size), Math.max(0, size - to));
  }
}
