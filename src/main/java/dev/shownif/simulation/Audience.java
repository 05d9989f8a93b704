package dev.shownif.simulation;

import dev.shownif.model.Change;
import dev.shownif.model.ChangeSet;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.Node;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Subscribes to every property and group of one object, at any depth, and notes what it is told.
 */
final class Audience implements AutoCloseable {
  private final ObjectNode root;
  private final Disposable structure;
  private final Flags shown = new Flags();
  private final Flags locked = new Flags();
  private final Flags groups = new Flags();
  private CompositeDisposable subscriptions = new CompositeDisposable();
  private boolean restructured;

  /** {@code onNews} runs whenever there may be something to {@link #take}. */
  private final Runnable onNews;

  Audience(ObjectNode root, Runnable onNews) {
    this.root = root;
    this.onNews = onNews;
    subscribe();
    structure =
        root.changedWithin()
            .filter(Audience::movesPaths)
            .subscribe(
                change -> {
                  restructured = true;
                  onNews.run();
                });
  }

  private static boolean movesPaths(Change change) {
    return switch (change.kind()) {
      case UPDATE -> change.before() instanceof Node || change.node().target().isPresent();
      case OVERRIDE -> false;
      case ADD, REMOVE, MOVE, RENAME -> true;
    };
  }

  /** Subscribes anew before it lets go, so that no condition that stays is evaluated again. */
  private void subscribe() {
    CompositeDisposable old = subscriptions;
    subscriptions = new CompositeDisposable();
    Stream.of(shown, locked, groups).forEach(Flags::forget);
    followGroups(root, "");
    for (ValueNode node : root.descendants()) {
      String path = node.path();
      shown.follow(path, node.visibility());
      locked.follow(path, node.readOnlyState());
      if (!node.isReference() && node.target().orElse(null) instanceof ObjectNode nested) {
        followGroups(nested, path + ".");
      }
    }
    old.dispose();
  }

  private void followGroups(ObjectNode object, String prefix) {
    for (DisplayGroup group : object.schema().groups()) {
      groups.follow(prefix + group.path(), object.groupVisibility(group.path()));
    }
  }

  /** Returns the first value that each stream gave. */
  ChangeSet start() {
    ChangeSet all =
        new ChangeSet(
            shown.all(true),
            shown.all(false),
            locked.all(true),
            List.of(),
            groups.all(true),
            groups.all(false));
    take();
    return all;
  }

  /** Returns what flipped since the last call. */
  ChangeSet take() {
    if (restructured) {
      restructured = false;
      subscribe();
    }
    ChangeSet flips =
        new ChangeSet(
            shown.turned(true),
            shown.turned(false),
            locked.turned(true),
            locked.turned(false),
            groups.turned(true),
            groups.turned(false));
    Stream.of(shown, locked, groups).forEach(flags -> flags.before.clear());
    return flips;
  }

  /** Lets go of an object that has gone, and counts all of it as hidden. */
  void leave() {
    close();
    restructured = false;
    Stream.of(shown, locked, groups).forEach(Flags::forget);
    onNews.run();
  }

  @Override
  public void close() {
    structure.dispose();
    subscriptions.dispose();
  }

  /** One sort of boolean, by name. A name that is gone counts as false. */
  private final class Flags {
    private final Map<String, Integer> ranks = new LinkedHashMap<>();
    private final Set<String> on = new HashSet<>();

    /** For each name that was told something, what it was before. */
    final Map<String, Boolean> before = new LinkedHashMap<>();

    void follow(String name, Observable<Boolean> stream) {
      ranks.put(name, ranks.size());
      subscriptions.add(
          stream.subscribe(
              value -> {
                hear(name, value);
                onNews.run();
              }));
    }

    private void hear(String name, boolean value) {
      before.putIfAbsent(name, on.contains(name));
      if (value) {
        on.add(name);
      } else {
        on.remove(name);
      }
    }

    void forget() {
      ranks.keySet().forEach(name -> hear(name, false));
      ranks.clear();
    }

    List<String> all(boolean value) {
      return ranks.keySet().stream().filter(name -> on.contains(name) == value).toList();
    }

    List<String> turned(boolean to) {
      return before.keySet().stream()
          .filter(name -> Objects.equals(before.get(name), !to) && on.contains(name) == to)
          .sorted(Comparator.comparingInt(name -> ranks.getOrDefault(name, Integer.MAX_VALUE)))
          .toList();
    }
  }
}
