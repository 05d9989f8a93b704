package dev.shownif.model;

import dev.shownif.expr.wide.Spellings;
import dev.shownif.model.seam.Contents;
import dev.shownif.model.seam.Store;
import dev.shownif.reactive.circuit.Engine;
import dev.shownif.reactive.circuit.Watch;
import dev.shownif.text.io.Printable;
import io.reactivex.rxjava3.core.Observable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A member of an object or an item of a collection: one value, with its streams. */
public abstract sealed class ValueNode extends Node permits MemberNode, ItemNode {
  @Nullable Object value;

  /** The node of the value, if that is an object or a collection. */
  @Nullable ContainerNode target;

  /**
   * What was in the value when it was last seen, if it is a single one that can change in place.
   */
  @Nullable Contents contents;

  /** Whether this never expands its target, even if nothing else does. */
  boolean onlyRefers;

  boolean overridden;
  boolean removed;

  /**
   * Where this lies in a {@link ValueList}. Out of one, the slot is the index that it had or will
   * have.
   */
  ValueList.@Nullable Block<?> block;

  int slot;
  private @Nullable Watch watch;

  /** Counts how often what this holds was changed in place and then set again. */
  private int revision;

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
    return workspace.engine.read(
        () -> {
          if (workspace.reads != null) {
            workspace.reads.add(this);
          }
          return value;
        });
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
      write(newValue, ValueEdits.Mode.PLACE);
    } finally {
      engine.exit();
    }
  }

  /** Sets the value; the caller holds the lock. */
  final void write(@Nullable Object newValue, ValueEdits.Mode mode) {
    if (isPlain() && workspace.allowsLoneWrite()) {
      Object accepted = accept(newValue);
      if (type().kind() != Type.Kind.OTHER || isScalar(accepted)) {
        writeAlone(accepted);
        return;
      }
    }
    workspace.edits.run(() -> ValueEdits.set(this, newValue, mode));
  }

  /** Makes a write that is its own commit. Nothing can fail, so the journal is spared. */
  private void writeAlone(@Nullable Object accepted) {
    Object before = value;
    boolean wasOverridden = overridden;
    overridden |= isBased();
    hold(accepted, null);
    if (workspace.eventReaders > 0) {
      Events.tellOfLoneWrite(this, before, wasOverridden);
    }
    workspace.history().commitLoneWrite(this, before, wasOverridden);
  }

  private static boolean isScalar(@Nullable Object value) {
    return !(value instanceof Node || Contents.isCollection(value));
  }

  /** Tells whether a write here cannot fail and concerns no other node, and so needs no journal. */
  boolean isPlain() {
    return target == null && contents == null && !removed && container().store.isPassive();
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
    workspace.edits.run(() -> ValueEdits.set(this, object, ValueEdits.Mode.REFERENCE));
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
    return workspace.edits.call(
        () ->
            ItemEdits.add(
                Successors.lookAt(this, Store.Reach.VALUE).collection(),
                OptionalInt.empty(),
                item));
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
    workspace.edits.run(() -> ValueEdits.reset(this));
  }

  /** Returns the member or item that this inherits from, if an archetype or a prefab has one. */
  public final Optional<ValueNode> base() {
    return workspace.engine.read(() -> Optional.ofNullable(workspace.follower.baseOf(this)));
  }

  /**
   * Makes the overrides here and below edits of the archetype or prefab, and inherits them back.
   *
   * @throws IllegalStateException if there is no such base, or a value refers to an object that the
   *     base would lack; nothing changes
   */
  public final void applyToBase() {
    workspace.edits.run(
        () -> {
          ValueNode node = Successors.lookAtAll(this);
          ValueEdits.checkPresent(node);
          workspace.follower.applyToBase(node);
        });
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
    return workspace.engine.read(this::shownStream);
  }

  final Observable<Boolean> shownStream() {
    return ownRoster().follow(() -> exists() ? Visibility.shown(this) : null);
  }

  /**
   * Returns whether this is locked: now, and on each flip. It emits on the committing thread, never
   * fails, and completes when this is gone.
   */
  public final Observable<Boolean> readOnlyState() {
    return roster().follow(() -> exists() ? Visibility.locked(this) : null);
  }

  /**
   * Returns the value: now, and whenever it differs. It emits on the committing thread, never
   * fails, and completes when this is gone.
   */
  public final Observable<Optional<Object>> values() {
    return follow(this::reading).map(Reading::value);
  }

  /**
   * Returns whether this is overridden: now, and on each flip. It emits on the committing thread,
   * never fails, and completes when this is gone.
   */
  public final Observable<Boolean> overrideState() {
    return follow(() -> overridden);
  }

  private <T> Observable<T> follow(Supplier<T> reading) {
    return workspace.engine.read(() -> watch().stream(roster(), this::exists, reading));
  }

  /** Returns what is told whenever the value or its mark may have changed. */
  final Watch watch() {
    if (watch == null) {
      watch = new Watch();
    }
    return watch;
  }

  final Reading reading() {
    return new Reading(Holdings.of(this), revision);
  }

  /** Takes a value, and tells whoever reads it. */
  void hold(@Nullable Object newValue, @Nullable Contents newContents) {
    value = newValue;
    contents = newContents;
    if (watch != null) {
      watch.changed();
    }
  }

  /** Tells whoever reads the value that it is the same object with other things in it. */
  void touch() {
    revision++;
    hold(value, contents);
  }

  /** Has conditions look again at a value that no look can see into, as a date or a counter. */
  final void doubt() {
    if (target == null
        && contents == null
        && type().kind() == Type.Kind.OTHER
        && !Spellings.isConstant(value)) {
      hold(value, null);
    }
  }

  /** Takes what else a removed value was known by, since this now stands for it. */
  void takeOverFrom(ValueNode old) {}

  /** Returns the index in its container's {@link ContainerNode#ordered} list. */
  final int position() {
    return block == null ? slot : block.indexOf(this);
  }

  /** Has the streams of this and of all below it wired anew. */
  final void refreshStreamsBelow() {
    refreshStreams();
    ContainerNode held = expanded();
    if (held != null) {
      held.refreshStreamsBelow();
    }
  }

  /** Tells whether there is a base that a write here overrides. */
  abstract boolean isBased();

  abstract Inheritance inheritance();

  final @Nullable Object accept(@Nullable Object given) {
    try {
      return container()
          .store
          .accept(this, given instanceof ContainerNode node ? node.held() : given);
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
