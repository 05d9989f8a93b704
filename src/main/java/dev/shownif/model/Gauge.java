package dev.shownif.model;

import dev.shownif.model.view.Aspect;
import dev.shownif.model.view.Content;
import dev.shownif.reactive.circuit.Engine;
import dev.shownif.reactive.circuit.Gathering;
import dev.shownif.reactive.circuit.Roster;
import dev.shownif.reactive.circuit.Rule;
import dev.shownif.reactive.circuit.Tap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One node's part in a row: something that can be read, and that says when it may have changed.
 *
 * @param <T> what is read
 */
abstract class Gauge<T> implements Gathering.Part {
  private final Workspace workspace;

  /** Null where this belongs to no node, and so is never gone. */
  private final @Nullable Node node;

  private Gauge(Workspace workspace, @Nullable Node node) {
    this.workspace = workspace;
    this.node = node;
  }

  static Gauge<Boolean> of(Workspace workspace, Aspect aspect) {
    if (aspect instanceof Aspect.Shown shown) {
      return new Ruled(shown.node(), () -> Visibility.shown(shown.node()));
    } else if (aspect instanceof Aspect.Locked locked) {
      return new Ruled(locked.node(), () -> Visibility.locked(locked.node()));
    } else if (aspect instanceof Aspect.ShownIn in) {
      return new Ruled(in.object(), () -> Visibility.shownIn(in.object(), in.property()));
    } else if (aspect instanceof Aspect.LockedIn in) {
      return new Ruled(in.object(), () -> Visibility.lockedIn(in.object(), in.property()));
    } else if (aspect instanceof Aspect.Tested tested) {
      return new Computed<>(tested.object(), tested.test());
    } else if (aspect instanceof Aspect.Overridden mark) {
      return new Watched<>(mark.node(), () -> mark.node().overridden);
    }
    return new Constant<>(workspace, ((Aspect.Fixed) aspect).value());
  }

  static Gauge<Reading> of(Workspace workspace, Content content) {
    if (content instanceof Content.Held held) {
      return new Watched<>(held.node(), held.node()::reading);
    } else if (content instanceof Content.Asked asked) {
      return new Computed<>(asked.object(), () -> Reading.of(asked.getter().get(), null));
    }
    return new Constant<>(workspace, Reading.of(null, ((Content.None) content).expanded()));
  }

  abstract T read();

  final boolean exists() {
    return node == null || node.exists();
  }

  @Override
  public final Roster roster() {
    return node == null ? workspace.engine.roster() : node.roster();
  }

  private static final class Constant<T> extends Gauge<T> {
    private final T value;

    Constant(Workspace workspace, T value) {
      super(workspace, null);
      this.value = value;
    }

    @Override
    T read() {
      return value;
    }

    @Override
    public boolean attach(Runnable onChange) {
      return true;
    }

    @Override
    public void detach(Runnable onChange) {}
  }

  private static final class Ruled extends Gauge<Boolean> {
    private final Engine engine;
    private final Supplier<Rule> rule;
    private @Nullable Tap tap;

    Ruled(Node node, Supplier<Rule> rule) {
      super(node.workspace, node);
      this.engine = node.workspace.engine;
      this.rule = rule;
    }

    @Override
    Boolean read() {
      return tap != null ? tap.value() : rule.get().holds();
    }

    @Override
    public boolean attach(Runnable onChange) {
      Tap next = exists() ? new Tap(engine, rule.get(), onChange) : null;
      detach(onChange);
      tap = next;
      return next != null;
    }

    @Override
    public void detach(Runnable onChange) {
      if (tap != null) {
        tap.close();
        tap = null;
      }
    }
  }

  private static final class Watched<T> extends Gauge<T> {
    private final ValueNode value;
    private final Supplier<T> reading;

    Watched(ValueNode value, Supplier<T> reading) {
      super(value.workspace, value);
      this.value = value;
      this.reading = reading;
    }

    @Override
    T read() {
      return reading.get();
    }

    @Override
    public boolean attach(Runnable onChange) {
      value.watch().add(onChange);
      return exists();
    }

    @Override
    public void detach(Runnable onChange) {
      value.watch().remove(onChange);
    }
  }

  /** Nobody can say what a getter reads, so any change to its root may change it. */
  private static final class Computed<T> extends Gauge<T> {
    private final ObjectNode object;
    private final Supplier<T> reading;
    private @Nullable ContainerNode root;

    Computed(ObjectNode object, Supplier<T> reading) {
      super(object.workspace, object);
      this.object = object;
      this.reading = reading;
    }

    @Override
    T read() {
      return reading.get();
    }

    @Override
    public boolean attach(Runnable onChange) {
      detach(onChange);
      root = object.top();
      Events.watchWithin(root, onChange);
      return exists();
    }

    @Override
    public void detach(Runnable onChange) {
      if (root != null) {
        Events.unwatchWithin(root, onChange);
        root = null;
      }
    }
  }
}
