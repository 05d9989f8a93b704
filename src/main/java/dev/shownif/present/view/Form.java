package dev.shownif.present.view;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.view.Views;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.subjects.BehaviorSubject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the controls of a hand-made form in step with an object. Whatever changes, all of them are
 * read at one moment and shown in one event, so no transaction is seen in part. It belongs to the
 * view's thread.
 */
public final class Form implements Disposable {
  /** What a control is to show. A member that is not there is hidden and locked. */
  public record State(boolean shown, boolean locked, @Nullable Object value) {}

  private final @Nullable ObjectNode object;
  private final ViewThread thread;

  private final List<FormField> fields = new ArrayList<>();
  private final List<Supplier<Disposable>> others = new ArrayList<>();
  private final CompositeDisposable subscriptions = new CompositeDisposable();
  private final Runnable refreshSoon;
  private final Set<FormField> refused = new HashSet<>();
  private final BehaviorSubject<Boolean> accepted = BehaviorSubject.createDefault(true);
  private int onScreen;
  private boolean resting;
  private boolean refreshing;
  private boolean again;

  /** Makes a form without controls. Without an object, it can only follow streams. */
  public Form(@Nullable ObjectNode object, ViewThread thread) {
    this.object = object;
    this.thread = thread;
    this.refreshSoon = thread.soon(this::refresh);
  }

  private ObjectNode object() {
    checkState(object != null, "this binder has no object, and so no members");
    return requireNonNull(object);
  }

  private Views views() {
    return object().workspace().loader().views();
  }

  /**
   * Ties a control to the member at a path, and shows its state at once.
   *
   * @param control is given the field to write to, and returns what shows a state
   * @throws IllegalArgumentException if there is no such member
   */
  public void tie(String path, Function<FormField, Consumer<State>> control) {
    checkState(!isDisposed(), "the binder is disposed");
    FormField field = new FormField(this, thread, object(), path);
    field.show = control.apply(field);
    fields.add(field);
    if (fields.size() == 1) {
      keep(() -> views().editsWithin(object()).skip(1).subscribe(edit -> changed()));
    }
    refresh(List.of(field));
  }

  /** Shows a stream's items, the first of them before this returns if it is there by then. */
  public <T> void follow(Observable<T> stream, Consumer<? super T> show) {
    checkState(!isDisposed(), "the binder is disposed");
    keep(() -> thread.followAtOnce(stream, show));
  }

  private void keep(Supplier<Disposable> subscribing) {
    others.add(subscribing);
    if (!resting) {
      subscriptions.add(subscribing.get());
    }
  }

  /**
   * Says that a control has come on the screen, or has left it. With the last, the object lets go
   * of all.
   */
  public void setOnScreen(boolean on) {
    onScreen += on ? 1 : -1;
    if (onScreen == 0 && !resting) {
      resting = true;
      rest();
    } else if (on && resting && !isDisposed()) {
      resting = false;
      others.forEach(each -> subscriptions.add(each.get()));
      refresh();
    }
  }

  private void rest() {
    subscriptions.clear();
    fields.forEach(FormField::letGo);
  }

  void setRefused(FormField field, boolean now) {
    if (now ? refused.add(field) : refused.remove(field)) {
      accepted.onNext(refused.isEmpty());
    }
  }

  /** Returns whether no control holds refused text: now, and on each flip. */
  public Observable<Boolean> allAccepted() {
    return accepted.distinctUntilChanged();
  }

  /** Any thread may call this. */
  void changed() {
    if (thread.isCurrent().getAsBoolean()) {
      refresh();
    } else {
      refreshSoon.run();
    }
  }

  void refresh() {
    refresh(fields);
  }

  private void refresh(List<FormField> first) {
    again = true;
    if (refreshing || isDisposed() || first.isEmpty()) {
      return;
    }
    refreshing = true;
    try {
      for (List<FormField> some = List.copyOf(first); again; some = List.copyOf(fields)) {
        again = false;
        List<FormField> read = some;
        if (!resting) {
          read.forEach(FormField::follow);
        }
        List<State> states = views().atOneMoment(() -> read.stream().map(FormField::read).toList());
        for (int i = 0; i < read.size(); i++) {
          read.get(i).show.accept(states.get(i));
        }
      }
    } finally {
      refreshing = false;
    }
  }

  @Override
  public void dispose() {
    rest();
    subscriptions.dispose();
  }

  @Override
  public boolean isDisposed() {
    return subscriptions.isDisposed();
  }
}
