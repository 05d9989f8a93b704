package dev.shownif.present;

import com.google.common.collect.Lists;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.ValueNode;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import io.reactivex.rxjava3.core.Observable;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a presenter's value and states come from. The defaults suit a row without a value. */
sealed interface Backing {
  default @Nullable Object get() {
    return null;
  }

  default Observable<Optional<Object>> values() {
    return constant(Optional.empty());
  }

  default void set(@Nullable Object value) {
    throw new IllegalStateException("this row holds no value");
  }

  default boolean is(State state) {
    return state == State.VISIBLE;
  }

  default Observable<Boolean> follow(State state) {
    return constant(is(state));
  }

  static <T> Observable<T> constant(T value) {
    return Observable.<T>never().startWithItem(value);
  }

  /** What a row is or is not. */
  enum State {
    VISIBLE,
    READ_ONLY,
    OVERRIDDEN
  }

  /** The selected object itself. */
  record Root() implements Backing {}

  /** A member or an item, with the model's own streams. */
  record Stored(ValueNode node) implements Backing {
    @Override
    public @Nullable Object get() {
      return node.get();
    }

    @Override
    public Observable<Optional<Object>> values() {
      return node.values();
    }

    @Override
    public void set(@Nullable Object value) {
      node.set(value);
    }

    @Override
    public boolean is(State state) {
      return switch (state) {
        case VISIBLE -> node.isVisible();
        case READ_ONLY -> node.isReadOnly();
        case OVERRIDDEN -> node.isOverridden();
      };
    }

    @Override
    public Observable<Boolean> follow(State state) {
      return switch (state) {
        case VISIBLE -> node.visibility();
        case READ_ONLY -> node.readOnlyState();
        case OVERRIDDEN -> node.overrideState();
      };
    }
  }

  /** A group, which is shown while one of its rows is. */
  record Heading(Supplier<List<Presenter>> members) implements Backing {
    @Override
    public boolean is(State state) {
      return state == State.VISIBLE && members.get().stream().anyMatch(row -> row.is(state));
    }

    @Override
    public Observable<Boolean> follow(State state) {
      if (state != State.VISIBLE) {
        return constant(false);
      }
      List<Presenter> rows = List.copyOf(members.get());
      return Combining.follow(
          Lists.transform(rows, row -> row.follow(state)),
          () -> rows.stream().anyMatch(row -> row.is(state)));
    }
  }

  /**
   * A virtual row. Nobody can say what its getter reads, so it is asked again after each change to
   * the object, and no dependency can be forgotten.
   */
  record Computed(
      ObjectNode owner,
      Property property,
      Supplier<? extends @Nullable Object> getter,
      Consumer<@Nullable Object> setter)
      implements Backing {
    @Override
    public @Nullable Object get() {
      try {
        return property.type().accept(getter.get());
      } catch (RuntimeException e) {
        owner
            .workspace()
            .report(
                Diagnostic.warning(
                    Position.NONE,
                    "the getter of "
                        + Printable.quote(property.name())
                        + " failed, so it has no value: "
                        + Printable.shorten(e.toString(), 300)));
        return null;
      }
    }

    @Override
    public Observable<Optional<Object>> values() {
      // The first tick comes after the log is subscribed to, so no change falls between them.
      return Observable.<Object>merge(owner.root().changedWithin(), Observable.just(owner))
          .map(tick -> Optional.ofNullable(get()))
          .distinctUntilChanged();
    }

    @Override
    public void set(@Nullable Object value) {
      setter.accept(property.type().accept(value));
    }

    @Override
    public boolean is(State state) {
      return switch (state) {
        case VISIBLE ->
            owner.holder().map(ValueNode::isVisible).orElse(true)
                && owner.holds(property.shownIf());
        case READ_ONLY -> !owner.holds(editableIf());
        case OVERRIDDEN -> false;
      };
    }

    @Override
    public Observable<Boolean> follow(State state) {
      return switch (state) {
        case VISIBLE ->
            Combining.follow(
                Stream.concat(
                        Stream.of(owner.observe(property.shownIf())),
                        owner.holder().map(ValueNode::visibility).stream())
                    .toList(),
                () -> is(state));
        case READ_ONLY -> owner.observe(editableIf()).map(editable -> !editable);
        case OVERRIDDEN -> constant(false);
      };
    }

    /** Turned round, a lock that is malformed or fails leaves the row editable. */
    private Condition editableIf() {
      Condition lock = property.readOnlyIf();
      return lock.expr().map(expr -> Condition.of(Expr.not(expr), lock.text())).orElse(lock);
    }
  }
}
