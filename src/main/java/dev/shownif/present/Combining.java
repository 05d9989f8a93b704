package dev.shownif.present;

import com.google.common.collect.Iterables;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Type;
import io.reactivex.rxjava3.core.Observable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rules by which several selected objects share rows and values. */
final class Combining {
  private Combining() {}

  /**
   * Returns a stream of what several streams come to. Their items only say when to read again:
   * combining the items themselves would show half of a transaction.
   */
  static <T> Observable<T> follow(List<Observable<T>> sources, Supplier<T> reading) {
    if (sources.size() == 1) {
      return sources.get(0);
    }
    return Observable.merge(List.copyOf(sources))
        .scanWith(reading::get, (last, item) -> item.equals(last) ? last : reading.get())
        .distinctUntilChanged();
  }

  /** Returns the first presenter's value if all agree with it, or else {@link Row#DIFFERENT}. */
  static @Nullable Object value(List<Presenter> presenters) {
    Presenter first = presenters.get(0);
    for (Presenter other : Iterables.skip(presenters, 1)) {
      if (!agree(first, other)) {
        return Row.DIFFERENT;
      }
    }
    return first.get();
  }

  private static boolean agree(Presenter one, Presenter other) {
    ContainerNode mine = one.expanded();
    ContainerNode theirs = other.expanded();
    return (mine != null && theirs != null)
        ? haveOneType(mine, theirs)
        : Objects.equals(one.get(), other.get());
  }

  static boolean haveOneType(ContainerNode one, ContainerNode other) {
    if (one instanceof ObjectNode mine && other instanceof ObjectNode theirs) {
      return mine.schema().name().equals(theirs.schema().name())
          && mine.instance().map(Object::getClass).equals(theirs.instance().map(Object::getClass));
    }
    return one instanceof CollectionNode mine
        && other instanceof CollectionNode theirs
        && mine.keyType().isPresent() == theirs.keyType().isPresent();
  }

  /** Returns, for each child that all the parents have, its presenter under each of them. */
  static List<List<Presenter>> children(List<Presenter> parents) {
    if (!parents.stream().allMatch(parent -> agree(parents.get(0), parent))) {
      return List.of();
    }
    Map<String, List<Presenter>> byKey = new LinkedHashMap<>();
    for (Presenter parent : parents) {
      for (Presenter child : parent.children()) {
        byKey.computeIfAbsent(child.key(), key -> new ArrayList<>()).add(child);
      }
    }
    return byKey.values().stream()
        .filter(matched -> matched.size() == parents.size() && areCompatible(matched))
        .toList();
  }

  private static boolean areCompatible(List<Presenter> matched) {
    Type first = matched.get(0).property().type();
    return matched.stream().allMatch(other -> areCompatible(first, other.property().type()));
  }

  private static boolean areCompatible(Type one, Type other) {
    return one.kind() == other.kind()
        && one.size() == other.size()
        && one.element().map(Type::kind).equals(other.element().map(Type::kind))
        && (one.kind() != Type.Kind.ENUM || one.javaClass() == other.javaClass());
  }
}
