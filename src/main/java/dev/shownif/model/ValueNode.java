package dev.shownif.model;

import dev.shownif.reactive.circuit.Engine;
import dev.shownif.reactive.circuit.Watch;
import dev.shownif.text.io.Printable;
import io.reactivex.rxjava3.core.Observable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A member of an object or an item of a collection: one value, with its streams. */
public abstract sealed class ValueNode extends Node permits MemberNode, ItemNode {
  @Nullable Object value;

  /** The node of the value, if that is an object or a collection. */
  @Nullable ContainerNode target;

  /** Whether this never expands its target, even if nothing else does. */
  boolean onlyRefers;

  boolean overridden;
  boolean removed;
  private @Nullable Watch watch;

  ValueNode(Workspace workspace) {
    super(workspace);
  }

  /** Returns the object or collection that this is part of. */
  public abstract ContainerNode parent();

  /** Returns a member's name, or an item's index or key in brackets. */
  public abstract String name();

  /** Returns what this can hold. */
  public abstract Type type();

  /**
   * Returns the value, or null if it is missing. A nested object of the model's own is its node.
   */
  public final @Nullable Object get() {
    return workspace.engine.read(() -> value);
  }

  /**
   * Sets the value; null erases it. Where there is a base, this then overrides it.
   *
   * @throws IllegalArgumentException if the value does not fit the type; nothing changes
   * @throws IllegalStateException if this was removed, or is a member without a setter
   */
  public final void set(@Nullable Object newValue) {
    Engine engine = workspace.engine;
    engine.enter();
    try {
      write(newValue);
    } finally {
      engine.exit();
    }
  }

  /** Sets the value; the caller holds the lock. */
  final void write(@Nullable Object newValue) {
    Object accepted = accept(newValue);
    if (workspace.isQuiet() && isPlain() && !(accepted instanceof Node)) {
      overridden |= isBased();
      hold(accepted);
    } else {
      edit(() -> workspace.edits.update(this, accepted, false));
    }
  }

  final void edit(Runnable edit) {
    Owners.beforeEdit(container());
    workspace.edit(edit);
  }

  /** Tells whether a write here cannot fail and concerns no other node. */
  boolean isPlain() {
    return target == null && !removed && container().instance == null;
  }

  /** Reads text as {@link Type#parse} does, and sets that. */
  public final void setText(String text) {
    set(parse(text));
  }

  /**
   * Reads text as {@link Type#parse} does. An option's label stands for its value where the text is
   * no value itself.
   *
   * @throws IllegalArgumentException if it does not fit; the message names this value
   */
  public final @Nullable Object parse(String text) {
    try {
      return type().parse(text);
    } catch (IllegalArgumentException e) {
      List<Option> options =
          this instanceof MemberNode member ? member.property().options() : List.of();
      return options.stream()
          .filter(option -> option.label().equals(text.strip()))
          .findFirst()
          .orElseThrow(() -> refusal(e))
          .value();
    }
  }

  /** Makes this a reference to an object that is expanded elsewhere. */
  public final void refer(ContainerNode object) {
    edit(() -> workspace.edits.update(this, accept(object), true));
  }

  /** Returns the node of the object or collection that this holds or refers to. */
  public final Optional<ContainerNode> target() {
    return workspace.engine.read(() -> Optional.ofNullable(target));
  }

  /** Tells whether this refers to an object that is not expanded here. */
  public final boolean isReference() {
    return workspace.engine.read(() -> target != null && target.holder != this);
  }

  /**
   * Returns the collection that this holds.
   *
   * @throws IllegalStateException if it holds none
   */
  public final CollectionNode collection() {
    return targetAs(CollectionNode.class, "collection");
  }

  /**
   * Returns the object that this holds or refers to.
   *
   * @throws IllegalStateException if it holds none
   */
  public final ObjectNode object() {
    return targetAs(ObjectNode.class, "object");
  }

  private <T> T targetAs(Class<T> kind, String word) {
    return target()
        .filter(kind::isInstance)
        .map(kind::cast)
        .orElseThrow(
            () -> new IllegalStateException(Printable.quote(path()) + " holds no " + word));
  }

  /** Appends an item to the list that this holds. */
  public final ItemNode add(@Nullable Object item) {
    return collection().add(item);
  }

  /** Tells whether there is a base, which a write here overrides and {@link #reset} returns to. */
  public final boolean hasBase() {
    return workspace.engine.read(this::isBased);
  }

  /** Tells whether the value was set here, in place of the base's. */
  public final boolean isOverridden() {
    return workspace.engine.read(() -> overridden);
  }

  /**
   * Drops the overrides here and below, and takes the base's values. An item or member that the
   * base lacks is removed, and deleted items come back. Without a base, nothing changes.
   */
  public final void reset() {
    edit(() -> Overrides.reset(this));
  }

  /** Returns the member or item that this inherits from, if an archetype or a prefab has one. */
  public final Optional<ValueNode> base() {
    return workspace.engine.read(() -> Optional.ofNullable(Link.baseOf(this)));
  }

  /**
   * Makes the overrides here and below edits of the archetype or prefab, and inherits them back.
   *
   * @throws IllegalStateException if there is no such base, or a value refers to an object that the
   *     base would lack; nothing changes
   */
  public final void applyToBase() {
    workspace.edit(() -> Promotion.apply(this));
  }

  /** Tells whether this is shown, whether or not anyone subscribes. */
  public final boolean isVisible() {
    return workspace.engine.read(() -> Visibility.shown(this).holds());
  }

  /** Tells whether an editor should lock this. */
  public final boolean isReadOnly() {
    return workspace.engine.read(() -> Visibility.locked(this).holds());
  }

  /**
   * Returns whether this is shown: now, and on each flip. It emits on the committing thread, never
   * fails, and completes when this is gone.
   */
  public final Observable<Boolean> visibility() {
    return container().roster().follow(() -> exists() ? Visibility.shown(this) : null);
  }

  /**
   * Returns whether this is locked: now, and on each flip. It emits on the committing thread, never
   * fails, and completes when this is gone.
   */
  public final Observable<Boolean> readOnlyState() {
    return container().roster().follow(() -> exists() ? Visibility.locked(this) : null);
  }

  /**
   * Returns the value: now, and whenever it differs. It emits on the committing thread, never
   * fails, and completes when this is gone.
   */
  public final Observable<Optional<Object>> values() {
    return watch(() -> new Reading(value, target))
        .map(reading -> Optional.ofNullable(reading.value));
  }

  /**
   * Returns whether this is overridden: now, and on each flip. It emits on the committing thread,
   * never fails, and completes when this is gone.
   */
  public final Observable<Boolean> overrideState() {
    return watch(() -> overridden);
  }

  private <T> Observable<T> watch(Supplier<T> reading) {
    return workspace.engine.read(
        () -> {
          watch = watch == null ? new Watch() : watch;
          return watch.stream(container().roster(), this::exists, reading);
        });
  }

  /** A value for comparing. A mutable object is the same by identity, whatever its equals says. */
  private record Reading(@Nullable Object value, @Nullable ContainerNode target) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Reading that
          && target == that.target
          && Mirror.isSame(value, that.value, target);
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(target);
    }
  }

  /** Takes a value, and tells whoever reads it. */
  void hold(@Nullable Object newValue) {
    value = newValue;
    if (watch != null) {
      watch.changed();
    }
  }

  /** Tells whether there is a base that a write here overrides. */
  abstract boolean isBased();

  abstract Inheritance inheritance();

  /** Tells whether this expands something that is inherited and overridden as one value. */
  final boolean holdsWhole() {
    ContainerNode held = expanded();
    return held != null
        && (held.isBoxed()
            || inheritance() == Inheritance.WHOLE
            || (held instanceof CollectionNode items && items.anonymous));
  }

  final @Nullable Object accept(@Nullable Object given) {
    try {
      return type()
          .accept(
              given instanceof ContainerNode node && node.instance != null ? node.instance : given);
    } catch (IllegalArgumentException e) {
      throw refusal(e);
    }
  }

  private IllegalArgumentException refusal(IllegalArgumentException cause) {
    return new IllegalArgumentException(
        "cannot set " + Printable.quote(path()) + ": " + cause.getMessage(), cause);
  }

  /** Returns the target if it is expanded here. */
  final @Nullable ContainerNode expanded() {
    return target != null && target.holder == this ? target : null;
  }

  final List<? extends ValueNode> expandedChildren() {
    ContainerNode expanded = expanded();
    return expanded == null ? List.of() : expanded.children();
  }

  @Override
  final Node above() {
    return container();
  }

  @Override
  final boolean exists() {
    return !removed && container().exists();
  }

  /** Returns the path. */
  @Override
  public final String toString() {
    return path();
  }
}
