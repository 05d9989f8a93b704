package dev.shownif.present;

import com.google.common.collect.Iterables;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The children of one presenter: those that it made, and those that stand under it. */
final class Branch {
  final Shape shape;
  private final LazyList<Presenter> natural;
  private final Disposable watch;
  private final List<Presenter> added = new ArrayList<>(0);

  /** What stands here, once an updater has made that differ from the natural children. */
  private @Nullable List<Presenter> arranged;

  Branch(Shape shape, LazyList<Presenter> natural, Disposable watch) {
    this.shape = shape;
    this.natural = natural;
    this.watch = watch;
  }

  List<Presenter> natural() {
    return natural;
  }

  List<Presenter> shown() {
    return arranged == null ? natural : arranged;
  }

  Presenter addIfAbsent(Presenter.Kind kind, String name, Supplier<Presenter> maker) {
    for (Presenter child : Iterables.concat(added, natural)) {
      if (child.kind() == kind && child.property().name().equals(name)) {
        return child;
      }
    }
    Presenter child = maker.get();
    added.add(child);
    show(child);
    return child;
  }

  /** Puts a presenter after the last one whose order is not greater. */
  void show(Presenter child) {
    List<Presenter> children = arrange();
    int at = children.size();
    while (at > 0 && children.get(at - 1).property().order() > child.property().order()) {
      at--;
    }
    children.add(at, child);
  }

  void withdraw(Presenter child) {
    arrange().remove(child);
  }

  private List<Presenter> arrange() {
    if (arranged == null) {
      arranged = new ArrayList<>(natural);
    }
    return arranged;
  }

  /** Stops watching, and hands over each presenter that was made here and each that was placed. */
  void close(Consumer<Presenter> made, Consumer<Presenter> placed) {
    watch.dispose();
    natural.forEachMade(made);
    added.forEach(made);
    if (arranged != null) {
      List.copyOf(arranged).forEach(placed);
    }
  }
}
