package dev.shownif.model.seam;

import dev.shownif.model.MemberNode;
import dev.shownif.model.ValueNode;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One change of a graph, as data. Nothing in a graph changes but by a step. */
public sealed interface Step {
  /** Returns the step that takes this one back. */
  Step inverse();

  /** A step on one member or item. */
  sealed interface OfValue extends Step {
    /** Returns the member or the item. */
    ValueNode node();
  }

  /** Has a member or an item hold something else. */
  record Assign(ValueNode node, State before, State after) implements OfValue {
    @Override
    public Assign inverse() {
      return new Assign(node, after, before);
    }
  }

  /** Sets whether a value is overridden, and keeps the value. */
  record Mark(ValueNode node, boolean before, boolean after) implements OfValue {
    @Override
    public Mark inverse() {
      return new Mark(node, after, before);
    }
  }

  /** Puts a member or an item into its container. */
  record Insert(ValueNode node, Place place, State state) implements OfValue {
    @Override
    public Remove inverse() {
      return new Remove(node, place, state);
    }
  }

  /** Takes a member or an item out of its container. */
  record Remove(ValueNode node, Place place, State state) implements OfValue {
    @Override
    public Insert inverse() {
      return new Insert(node, place, state);
    }
  }

  /** Gives an item another place. */
  record Move(ValueNode node, Place from, Place to) implements OfValue {
    @Override
    public Move inverse() {
      return new Move(node, to, from);
    }
  }

  /** Gives an entry another key, or a member another name. */
  record Rename(ValueNode node, Object from, Object to) implements OfValue {
    @Override
    public Rename inverse() {
      return new Rename(node, to, from);
    }
  }

  /** Moves the built-in base under a member, as time does. The history never keeps this. */
  record Rebase(MemberNode member, @Nullable Object from, @Nullable Object to) implements Step {
    @Override
    public Rebase inverse() {
      return new Rebase(member, to, from);
    }
  }

  /** Changes something that is known of a node besides its value: a hint, an id, a link. */
  record Put<K, V>(Table<K, V> table, K key, @Nullable V before, @Nullable V after)
      implements Step {
    @Override
    public Put<K, V> inverse() {
      return new Put<>(table, key, after, before);
    }
  }

  /** Counts the state at this point as saved. It changes nothing until the commit. */
  record Checkpoint(boolean forgetsHistory) implements Step {
    @Override
    public Checkpoint inverse() {
      return this;
    }
  }

  /**
   * A position among members or items. The neighbour still tells it when the program has shifted
   * the indexes since.
   *
   * @param index the position, counted from 0
   * @param after the value just before it, where there is one and it is known
   */
  record Place(int index, @Nullable ValueNode after) {
    /** Returns the place of an index. */
    public static Place at(int index) {
      return new Place(index, null);
    }
  }

  /** One sort of fact that a {@link Put} changes, as the way to read it and the way to write it. */
  record Table<K, V>(Function<K, @Nullable V> reader, BiConsumer<K, @Nullable V> writer) {
    /** Returns the step that gives a key a value. */
    public Put<K, V> put(K key, @Nullable V value) {
      return new Put<>(this, key, get(key), value);
    }

    /** Returns a key's value. */
    public @Nullable V get(K key) {
      return reader.apply(key);
    }

    /** Gives a key its value in a graph that is being built. This is no step. */
    public void set(K key, @Nullable V value) {
      writer.accept(key, value);
    }
  }
}
