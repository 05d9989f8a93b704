package dev.shownif.model.seam;

import static java.util.Objects.requireNonNullElse;

import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.Inheritance;
import dev.shownif.model.ItemNode;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Node;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.model.seam.Step.Table;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the rooms need of a workspace's graph, beyond the public methods of its nodes. */
public interface Nodes {
  /** How a container that nothing holds stands in its workspace. */
  enum Standing {
    /** It lives for as long as something refers to it. */
    LOOSE,
    /** The workspace keeps it as a root. */
    KEPT,
    /** It was released, and its streams have ended. */
    RELEASED
  }

  /** Returns the edit under way. */
  Editing editing();

  /** Reports a problem. */
  void report(Diagnostic problem);

  /** Reports a warning that has no place in a file. */
  default void warn(String message) {
    report(Diagnostic.warning(Position.NONE, message));
  }

  // Reading

  /** Returns all that a value holds. */
  State state(ValueNode value);

  /** Returns the value of a state alone. */
  @Nullable Object value(ValueNode value);

  /** Returns the contents of a state alone. */
  @Nullable Contents contents(ValueNode value);

  /** Returns the container that a value expands or refers to. */
  @Nullable ContainerNode target(ValueNode value);

  /** Returns the value that expands a container. */
  @Nullable ValueNode holder(ContainerNode container);

  /** Returns the values that refer to a container. */
  Set<ValueNode> referrers(ContainerNode container);

  /** Returns the members as they were declared, or the items. The caller must not change it. */
  List<? extends ValueNode> values(ContainerNode container);

  /** Returns where a value stands among them. */
  int indexOf(ValueNode value);

  /** Returns those of the values that have a node so far. */
  Collection<? extends ValueNode> madeValues(ContainerNode container);

  /** Returns the member of a name, or the entry of a key. */
  @Nullable ValueNode find(ContainerNode container, Object key);

  /** Returns the item of an id. */
  @Nullable ItemNode withId(CollectionNode collection, UUID id);

  /** Tells whether a single value agrees with its base's, as the base's type compares them. */
  boolean agree(ValueNode own, ValueNode base);

  /** Tells whether a value is out of its container. */
  boolean isRemoved(ValueNode value);

  /** Returns how a value is inherited. */
  Inheritance inheritance(ValueNode value);

  /** Tells whether a value expands something that is inherited and overridden as one. */
  boolean holdsWhole(ValueNode value);

  /** Tells whether an empty collection may yet turn out to be a list or a map. */
  boolean isUndecided(CollectionNode collection);

  /** Tells whether an object has its schema's defaults as its base. */
  boolean hasDefaults(ObjectNode object);

  /** Returns what lies behind a container. */
  Store store(ContainerNode container);

  /** Returns the state in which a value would hold another, as a step of an origin leaves it. */
  State holding(ValueNode node, @Nullable Object value, boolean asReference, Origin origin);

  // What is known of a node besides its value

  /** Returns how the roots stand. */
  Table<ContainerNode, Standing> standings();

  /** Returns the {@link Follower}'s own notes on a container. */
  @Nullable Object ties(ContainerNode container);

  /** Keeps the follower's notes on a container. This is no step. */
  void setTies(ContainerNode container, Object ties);

  /** Returns a file format's notes on how nodes were written. */
  Table<Node, Object> spellings();

  /** Returns the ids of the items that have one so far. */
  Table<ItemNode, UUID> ids();

  /** Returns whether each entry's key is overridden. */
  Table<ItemNode, Boolean> keyOverrides();

  /** Returns whether a collection has deleted its base's item of an id. */
  Table<Map.Entry<CollectionNode, UUID>, Boolean> deletions();

  // Building, of which nothing is a step

  /**
   * Returns an object without a base whose members are null; without a store, of the model's own.
   */
  ObjectNode newObject(Schema schema, @Nullable Store store);

  /** Returns an empty list, or with a type for its keys an empty map. */
  CollectionNode newCollection(@Nullable Type keyType, Type itemType, Store store);

  /** Returns a member that has yet to be inserted. */
  MemberNode newMember(ObjectNode object, Property property);

  /** Returns an item that has yet to be inserted, near an index. */
  ItemNode newItem(CollectionNode collection, @Nullable Object key, int index);

  /** Appends an item that holds null to a collection that is being built. */
  ItemNode append(CollectionNode collection, @Nullable Object key);

  /** Gives a value of a container that is being built what it holds. */
  void put(ValueNode node, @Nullable Object value);

  /** Has a value hold another copy of what it holds. */
  void exchange(ValueNode node, Object copy);

  /** Expands a container under a value that holds it. What expanded it before then refers to it. */
  void expandAt(ValueNode holder, ContainerNode container);

  // What follows from the above

  /** Returns the container that a value expands. */
  default @Nullable ContainerNode expanded(ValueNode value) {
    ContainerNode target = target(value);
    return target != null && holder(target) == value ? target : null;
  }

  /** Returns what a value holds that expands a container or refers to it. */
  default Object held(ContainerNode container) {
    return requireNonNullElse(store(container).instance(), container);
  }

  /** Tells whether two states are the same. An immutable object is the same by its identity. */
  default boolean areSame(State a, State b) {
    ContainerNode target = a.target();
    return target == b.target()
        && a.role() == b.role()
        && a.overridden() == b.overridden()
        && (target == null
            ? a.hasValueOf(b)
            : a.value() == b.value() || !store(target).isImmutable());
  }

  /** Tells whether a value lies below a container. */
  default boolean isWithin(ValueNode value, ContainerNode ancestor) {
    ValueNode at = value;
    while (at != null && at.parent() != ancestor) {
      at = holder(at.parent());
    }
    return at != null;
  }

  /** Visits a container and those made so far below it. The action may change what each holds. */
  default void forEachBelow(ContainerNode top, Consumer<ContainerNode> action) {
    Queue<ContainerNode> open = new ArrayDeque<>();
    for (ContainerNode container = top; container != null; container = open.poll()) {
      action.accept(container);
      for (ValueNode value : madeValues(container)) {
        ContainerNode below = expanded(value);
        if (below != null) {
          open.add(below);
        }
      }
    }
  }

  /**
   * Says that an object's getters were asked, so that conditions ask its methods and its private
   * fields.
   */
  void looked(ContainerNode container);

  /** Tells whether any condition would. */
  boolean isAskedOnLooking(ContainerNode container);
}
