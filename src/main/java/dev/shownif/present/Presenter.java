package dev.shownif.present;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ItemNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.model.view.Aspect;
import dev.shownif.model.view.Configurations;
import dev.shownif.model.view.Content;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One row of one object, as updaters and commands see it. The members of a nested object hang
 * directly from the presenter that holds it. It belongs to its tree's thread.
 */
public final class Presenter {
  /** What a presenter stands for. */
  public enum Kind {
    /** The selected object. */
    ROOT,
    /** A property. */
    MEMBER,
    /** An item of a list or a map. */
    ITEM,
    /** A heading over other rows. */
    GROUP,
    /**
     * A value with no member of its own: a computed one, one configuration's, or the own value of a
     * connected member.
     */
    VIRTUAL
  }

  private final RowTree tree;
  private final Kind kind;
  private final Backing backing;
  private final Property declared;

  /** The selected object, or the object around a group or a virtual row. */
  private final ObjectNode owner;

  /** Who made this, and so who drops it. An updater may show it under another parent. */
  private final @Nullable Presenter maker;

  private final Map<Key<?>, Object> attached = new HashMap<>();
  private Property property;
  private String name;
  private @Nullable Presenter parent;
  private @Nullable Branch branch;
  private boolean inlined;
  private boolean dropped;

  private Presenter(
      RowTree tree,
      ObjectNode owner,
      @Nullable Presenter maker,
      Kind kind,
      Property property,
      Function<Presenter, Backing> backing) {
    this.tree = tree;
    this.owner = owner;
    this.maker = maker;
    this.parent = maker;
    this.kind = kind;
    this.declared = property;
    this.property = property;
    this.name = property.name();
    this.backing = backing.apply(this);
  }

  static Presenter root(RowTree tree, ObjectNode object) {
    Property property = Property.of(object.name(), Type.ANY).label(object.schema().label());
    return new Presenter(tree, object, null, Kind.ROOT, property, self -> new Backing.Root(object));
  }

  static Presenter value(Presenter maker, ValueNode node, Property property) {
    Kind kind = node instanceof ItemNode ? Kind.ITEM : Kind.MEMBER;
    return maker.make(kind, property, self -> new Backing.Stored(node));
  }

  static Presenter part(Presenter maker, Property property, Backing backing) {
    return maker.make(Kind.VIRTUAL, property, self -> backing);
  }

  static Presenter placeholder(Presenter maker, Property property) {
    return maker.make(Kind.VIRTUAL, property.hidden(true), self -> new Backing.Root(null));
  }

  static Presenter group(Presenter maker, DisplayGroup hints, Shape shape) {
    Property property = Property.of(hints.path(), Type.ANY).label(hints.label());
    Presenter group = maker.make(Kind.GROUP, property, self -> new Backing.Heading(self::children));
    group.branch = new Branch(shape, shape.children(group, hints.path()), Disposable.empty());
    group.attach(Key.EXPANDED, hints.expanded());
    return group;
  }

  private Presenter make(Kind kind, Property property, Function<Presenter, Backing> backing) {
    ObjectNode around = object();
    Translation texts = tree.presentation.translation;
    Property worded =
        kind == Kind.ITEM || texts.bundle() == null
            ? property
            : texts.of(around.schema().name(), property);
    return new Presenter(tree, around, this, kind, worded, backing);
  }

  /** Returns what this stands for. */
  public Kind kind() {
    return kind;
  }

  /** Returns the name, the type and the hints, as updaters have left them. */
  public Property property() {
    return property;
  }

  /** Returns the member or item behind this, if there is one. */
  public Optional<ValueNode> node() {
    return backing instanceof Backing.Stored stored ? Optional.of(stored.node()) : Optional.empty();
  }

  /** Returns the object that this holds, or else the nearest one around it. */
  public ObjectNode object() {
    return expanded() instanceof ObjectNode object ? object : owner;
  }

  /** Returns the value, or null if there is none. */
  public @Nullable Object get() {
    return backing.get();
  }

  /** Sets the value. */
  public void set(@Nullable Object value) {
    backing.set(value);
  }

  /** Returns the presenter that this stands under, unless this is the root. */
  public Optional<Presenter> parent() {
    return Optional.ofNullable(parent);
  }

  /** Returns what stands under this, in display order. An inlined child gives its own children. */
  public List<Presenter> children() {
    List<Presenter> shown = branch().shown();
    if (!tree.hasUpdaters()) {
      return shown;
    }
    return shown.stream()
        .flatMap(child -> child.inlined ? child.children().stream() : Stream.of(child))
        .toList();
  }

  /** Returns the child of a name, which may stand in a group. */
  public Optional<Presenter> child(String name) {
    for (Presenter child : children()) {
      if (child.property.name().equals(name)) {
        return Optional.of(child);
      }
    }
    return children().stream()
        .filter(child -> child.kind == Kind.GROUP)
        .flatMap(group -> group.child(name).stream())
        .findFirst();
  }

  /** Attaches something for the view. */
  public <T> void attach(Key<T> key, T value) {
    attached.put(key, value);
  }

  /** Returns what is attached under a key. */
  @SuppressWarnings("unchecked") // attach() pairs each key with a value of its type.
  public <T> Optional<T> attached(Key<T> key) {
    return Optional.ofNullable((T) attached.get(key));
  }

  /**
   * Changes hints for the view alone: the label, help, widget, options and limits, and the flags
   * that hide and lock. The object and its conditions are not touched.
   */
  public void hint(UnaryOperator<Property> change) {
    property = change.apply(property);
    tree.edition++;
  }

  /** Says by what name this finds its counterparts in other selected objects. */
  public void matchBy(String name) {
    this.name = name;
  }

  /** Shows the children in place of this. */
  public void inline() {
    inlined = true;
    tree.edition++;
  }

  /**
   * Shows this under another presenter of the same tree, where its order puts it.
   *
   * @throws IllegalArgumentException if that is this, or stands under it
   */
  public void moveTo(Presenter newParent) {
    for (Presenter above = newParent; above != null; above = above.parent) {
      checkArgument(above != this, "%s cannot stand under itself", this);
    }
    if (parent != newParent) {
      leaveParent();
      newParent.branch().show(this);
      parent = newParent;
      tree.edition++;
    }
  }

  /** Returns the group of a name under this, and adds it if there is none. */
  public Presenter addGroup(String name) {
    return add(
        Kind.GROUP, Property.of(name, Type.ANY), self -> new Backing.Heading(self::children));
  }

  /**
   * Returns the virtual row of a property's name under this, and adds it if there is none. Its
   * conditions read the members of {@link #object}. It is overridden while any value that the
   * getter reads through its node is, and a reset resets those.
   *
   * @param getter asked again after each change to the selected object, on the writer's thread and
   *     under the workspace's lock
   * @param setter gets values of the property's type, inside a transaction
   */
  public Presenter addVirtual(
      Property property,
      Supplier<? extends @Nullable Object> getter,
      Consumer<@Nullable Object> setter) {
    return add(
        Kind.VIRTUAL, property, self -> new Backing.Computed(object(), property, getter, setter));
  }

  private Presenter add(Kind kind, Property property, Function<Presenter, Backing> backing) {
    tree.edition++;
    return branch().addIfAbsent(kind, property.name(), () -> make(kind, property, backing));
  }

  /** Returns the members and items behind this, which for a virtual row are those that it reads. */
  List<ValueNode> sources() {
    return backing instanceof Backing.Computed computed
        ? computed.sources()
        : node().stream().toList();
  }

  String matchName() {
    return name;
  }

  boolean isReadOnly() {
    return tree.views.any(aspects(Backing.State.READ_ONLY), true);
  }

  /** Returns the aspects of a state in many presenters. They are made as they are read. */
  static Iterable<Aspect> aspects(List<Presenter> presenters, Backing.State state) {
    return Iterables.concat(Lists.transform(presenters, each -> each.aspects(state)));
  }

  private Iterable<Aspect> aspects(Backing.State state) {
    return isFixed(state)
        ? Backing.fixed(state == Backing.State.READ_ONLY)
        : backing.aspects(state);
  }

  /** Tells whether a flag decides a state that the model does not know of. */
  private boolean isFixed(Backing.State state) {
    boolean own = kind == Kind.VIRTUAL;
    return switch (state) {
      case VISIBLE -> property.hidden() && (own || !declared.hidden());
      case READ_ONLY -> property.readOnly() && (own || !declared.readOnly());
      case OVERRIDDEN -> false;
    };
  }

  Content content() {
    return backing.content();
  }

  /** Returns the way here from the root, which is the same in objects that share this row. */
  String key() {
    Deque<String> steps = new ArrayDeque<>();
    for (Presenter step = this; step.maker != null; step = step.maker) {
      steps.addFirst(step.kind + " " + step.name);
    }
    return String.join("\n", steps);
  }

  /** Returns the object or collection whose members or items are this one's children. */
  @Nullable ContainerNode expanded() {
    return kind == Kind.ROOT
        ? owner
        : node().filter(node -> !node.isReference()).flatMap(ValueNode::target).orElse(null);
  }

  /** Makes the branch on first use. It listens before it looks, so that it misses no change. */
  Branch branch() {
    if (branch == null) {
      CompositeDisposable watch = new CompositeDisposable();
      if (!dropped
          && (property.type().kind() == Type.Kind.OTHER
              || !Configurations.of(declared).isEmpty())) {
        node().ifPresent(node -> watch.add(tree.watch(this, node.values().skip(1))));
      }
      if (!dropped && node().filter(ValueNode::isReference).isPresent()) {
        tree.noteReference(this);
        node()
            .flatMap(ValueNode::target)
            .flatMap(ContainerNode::holder)
            .ifPresent(place -> watch.add(tree.watch(this, place.values().skip(1))));
      }
      ContainerNode container = dropped ? null : expanded();
      if (container != null) {
        watch.add(tree.watchShape(this, container));
      }
      Shape shape = Shape.of(this);
      branch = new Branch(shape, shape.children(this, ""), watch);
    }
    return branch;
  }

  boolean isDropped() {
    return dropped;
  }

  /** Tells whether the children must be made anew, as they must if their streams may have ended. */
  boolean isOutOfShape(boolean interrupted) {
    return !dropped && branch != null && (interrupted || !branch.shape.equals(Shape.of(this)));
  }

  /** Forgets the children and what updaters did here. */
  void clear() {
    Deque<Presenter> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      Presenter next = open.remove();
      if (next != this) {
        next.dropped = true;
        if (next.parent != next.maker) {
          next.leaveParent();
        }
      }
      if (next.branch != null) {
        next.branch.close(open::add, next::sendHomeIfGuest);
        next.branch = null;
      }
    }
    attached.clear();
    property = declared;
    inlined = false;
  }

  /** A row that an updater moved here outlives this one's children, so it returns to its maker. */
  private void sendHomeIfGuest(Presenter child) {
    Presenter home = child.maker;
    if (home != null && home != this && home.branch != null) {
      child.parent = home;
      home.branch.show(child);
    }
  }

  private void leaveParent() {
    if (parent != null && parent.branch != null) {
      parent.branch.withdraw(this);
    }
  }

  @Override
  public String toString() {
    return property.name();
  }
}
