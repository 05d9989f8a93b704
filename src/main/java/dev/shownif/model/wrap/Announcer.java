package dev.shownif.model.wrap;

import static java.util.Objects.requireNonNull;

import dev.shownif.model.MemberNode;
import dev.shownif.model.ValueNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What one object has announced, until that is taken in. The object's listeners call this on any
 * thread, and it never waits for the workspace.
 */
final class Announcer {
  final WrappedStore store;

  /** The object, of which other threads must not read the store's field. */
  final Object instance;

  private final Listening listening;
  private final List<Runnable> removals = new ArrayList<>();
  private final List<BooleanSupplier> checks = new ArrayList<>(0);

  /** By member: the set that is listened to, and how to stop. */
  private final Map<String, Map.Entry<Object, Runnable>> sets = new HashMap<>(0);

  /** What was announced from inside one of the model's own calls, and what from anywhere else. */
  private final @Nullable News[] pending = new News[2];

  /** What has changed: members by name, a map's keys, or a stretch of a list. */
  static final class News {
    private final Set<Object> subjects = new LinkedHashSet<>(2);
    private boolean everything;
    private int head = Integer.MAX_VALUE;
    private int tail = Integer.MAX_VALUE;

    Set<Object> subjects() {
      return subjects;
    }

    boolean isOfEverything() {
      return everything;
    }

    /** Returns how many items at the start of a list are as they were. */
    int head() {
      return everything ? 0 : head;
    }

    /** Returns how many items at the end of a list are as they were. */
    int tail() {
      return everything ? 0 : tail;
    }
  }

  Announcer(Listening listening, WrappedStore store) {
    this.listening = listening;
    this.store = store;
    this.instance = store.instance;
  }

  /** Notes how a listener is removed. */
  void onEnd(Runnable removal) {
    removals.add(removal);
  }

  /** Listens to the JavaFX set that a member holds, if it holds one, in place of any before. */
  void followSet(String member, @Nullable Object value) {
    Map.Entry<Object, Runnable> old = sets.get(member);
    if (old != null && old.getKey() == value) {
      return;
    }
    if (old != null) {
      sets.remove(member);
      old.getValue().run();
    }
    Runnable removal = FxEvents.listenToSet(value, () -> changed(member));
    if (removal != null) {
      sets.put(member, Map.entry(requireNonNull(value), removal));
    }
  }

  /** Notes how to tell that what is listened to is still the object's. */
  void whileTrue(BooleanSupplier check) {
    checks.add(check);
  }

  boolean isStale() {
    return !checks.stream().allMatch(BooleanSupplier::getAsBoolean);
  }

  void end() {
    removals.forEach(Runnable::run);
    sets.values().forEach(set -> set.getValue().run());
  }

  /** Says that a member or a key has changed, or for null anything. */
  void changed(@Nullable Object subject) {
    announce(
        news -> {
          if (subject == null) {
            news.everything = true;
          } else {
            news.subjects.add(subject);
          }
        });
  }

  /** Says that a list has changed, but for some items at each end. */
  void changedBetween(int head, int tail) {
    announce(
        news -> {
          news.head = Math.min(news.head, head);
          news.tail = Math.min(news.tail, tail);
        });
  }

  private void announce(Consumer<News> addition) {
    boolean sent = listening.isInCall();
    boolean first;
    synchronized (this) {
      News news = pending[sent ? 0 : 1];
      first = news == null;
      news = news == null ? new News() : news;
      pending[sent ? 0 : 1] = news;
      addition.accept(news);
    }
    listening.announced(this, sent, first);
  }

  synchronized @Nullable News take(boolean sent) {
    News news = pending[sent ? 0 : 1];
    pending[sent ? 0 : 1] = null;
    return news;
  }

  /** Tells whether something other than the model's call has announced a value, or for null any. */
  synchronized boolean isPendingFromElsewhere(@Nullable ValueNode value) {
    News news = pending[1];
    return news != null
        && (news.everything
            || !(value instanceof MemberNode)
            || news.subjects.contains(value.name()));
  }
}
