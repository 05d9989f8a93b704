package dev.shownif.present;

import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.ValueNode;
import dev.shownif.model.view.Aspect;
import dev.shownif.model.view.Configurations;
import dev.shownif.model.view.Content;
import dev.shownif.present.view.Varying;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a presenter's value and states come from. The defaults suit a row without a value. */
sealed interface Backing {
  default @Nullable Object get() {
    return null;
  }

  default Content content() {
    return new Content.None(null);
  }

  default void set(@Nullable Object value) {
    throw new IllegalStateException("this row holds no value");
  }

  /**
   * Returns the aspects of which one must hold for the row to be in a state. They are made as read.
   */
  default Iterable<Aspect> aspects(State state) {
    return fixed(state == State.VISIBLE);
  }

  static List<Aspect> fixed(boolean value) {
    return List.of(new Aspect.Fixed(value));
  }

  /** What a row is or is not. */
  enum State {
    VISIBLE,
    READ_ONLY,
    OVERRIDDEN
  }

  /** The selected object itself, or with null a member that has gone. */
  record Root(@Nullable ObjectNode object) implements Backing {
    @Override
    public Content content() {
      return new Content.None(object);
    }
  }

  /** A member or an item. */
  record Stored(ValueNode node) implements Backing {
    @Override
    public @Nullable Object get() {
      return node.get();
    }

    @Override
    public Content content() {
      return new Content.Held(node);
    }

    @Override
    public void set(@Nullable Object value) {
      node.set(value);
    }

    @Override
    public Iterable<Aspect> aspects(State state) {
      return List.of(
          switch (state) {
            case VISIBLE -> new Aspect.Shown(node);
            case READ_ONLY -> new Aspect.Locked(node);
            case OVERRIDDEN -> new Aspect.Overridden(node);
          });
    }
  }

  /** The value of a member in one configuration. */
  record Configured(MemberNode node, int index) implements Backing {
    @Override
    public @Nullable Object get() {
      return Configurations.in(index, node.get());
    }

    @Override
    public Content content() {
      return new Content.Asked(node.parent(), this::get);
    }

    @Override
    public void set(@Nullable Object value) {
      Varying.set(node, index, value);
    }

    @Override
    public Iterable<Aspect> aspects(State state) {
      return switch (state) {
        case VISIBLE ->
            List.of(
                node.parent()
                    .variable(Configurations.row(node.name(), OptionalInt.of(index)))
                    .<Aspect>map(
                        gate ->
                            new Aspect.Tested(
                                node.parent(), () -> node.isVisible() && gate.isVisible()))
                    .orElse(new Aspect.Shown(node)));
        case READ_ONLY -> List.of(new Aspect.Locked(node));
        case OVERRIDDEN -> fixed(false);
      };
    }
  }

  /** A group, which is shown while one of its rows is. */
  record Heading(Supplier<List<Presenter>> members) implements Backing {
    @Override
    public Iterable<Aspect> aspects(State state) {
      return state == State.VISIBLE ? Presenter.aspects(members.get(), state) : fixed(false);
    }
  }

  /** A virtual row. */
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
      } catch (Throwable e) {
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
    public Content content() {
      return new Content.Asked(owner, this::get);
    }

    @Override
    public void set(@Nullable Object value) {
      setter.accept(property.type().accept(value));
    }

    @Override
    public Iterable<Aspect> aspects(State state) {
      return switch (state) {
        case VISIBLE -> List.of(new Aspect.ShownIn(owner, property));
        case READ_ONLY -> List.of(new Aspect.LockedIn(owner, property));
        case OVERRIDDEN ->
            List.of(
                new Aspect.Tested(
                    owner, () -> sources().stream().anyMatch(ValueNode::isOverridden)));
      };
    }

    List<ValueNode> sources() {
      return owner.workspace().loader().views().readBy(this::get);
    }
  }
}
