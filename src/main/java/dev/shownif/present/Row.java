package dev.shownif.present;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.graph.Traverser;
import dev.shownif.expr.eval.Sameness;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.Node;
import dev.shownif.model.Property;
import dev.shownif.model.ValueNode;
import dev.shownif.model.view.Aspect;
import dev.shownif.model.view.Content;
import dev.shownif.present.view.Connections;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a view shows: one presenter of each selected object, combined.
 *
 * <p>A row's streams are the model's. Each gives the present state and then each change, and none
 * shows half of a transaction. The methods belong to the tree's thread.
 */
public final class Row {
  /** The value of a row whose objects do not agree. */
  public static final Object DIFFERENT =
      new Object() {
        @Override
        public String toString() {
          return "different values";
        }
      };

  private final RowTree tree;
  private final @Nullable Row parent;
  private final List<Presenter> presenters;
  private @Nullable LazyList<Row> children;
  private int version;

  // All who ask get the same stream, and so share its wiring.
  private @Nullable Observable<Optional<Object>> values;
  private final Map<Backing.State, Following> states = new EnumMap<>(Backing.State.class);

  private record Following(int edition, Observable<Boolean> stream) {}

  Row(RowTree tree, @Nullable Row parent, List<Presenter> presenters) {
    this.tree = tree;
    this.parent = parent;
    this.presenters = presenters;
  }

  /** Returns the presenter of each selected object. */
  public List<Presenter> presenters() {
    return presenters;
  }

  /** Returns what this stands for. */
  public Presenter.Kind kind() {
    return presenters.get(0).kind();
  }

  /** Returns the name, the type and the hints, which are those of the first object. */
  public Property property() {
    return presenters.get(0).property();
  }

  /** Returns the row that this stands under, unless this is the root. */
  public Optional<Row> parent() {
    return Optional.ofNullable(parent);
  }

  /**
   * Returns the rows under this that every selected object has, hidden ones too. For one object,
   * each is made when it is first read. A row stays the same until its presenter is rebuilt.
   */
  public List<Row> children() {
    if (children == null || version != tree.version) {
      Map<List<Presenter>, Row> kept = new HashMap<>();
      if (children != null) {
        children.forEachMade(row -> kept.put(row.presenters, row));
      }
      List<List<Presenter>> matched =
          presenters.size() == 1
              ? Lists.transform(presenters.get(0).children(), List::of)
              : parent != null && get() == DIFFERENT && !Connections.suits(this)
                  ? List.of()
                  : Combining.children(presenters);
      children = new LazyList<>(matched.size(), index -> reuse(kept, matched.get(index)));
      version = tree.version;
    }
    return children;
  }

  private Row reuse(Map<List<Presenter>, Row> kept, List<Presenter> matched) {
    Row row = kept.remove(matched);
    return row != null ? row : new Row(tree, this, List.copyOf(matched));
  }

  /**
   * Returns the child of a name, which may stand in a group.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Row child(String name) {
    Traverser<Row> throughGroups =
        Traverser.forTree(row -> row.kind() == Presenter.Kind.GROUP ? row.children() : List.of());
    List<String> names = new ArrayList<>();
    for (Row row : throughGroups.breadthFirst(children())) {
      if (row.property().name().equals(name)) {
        return row;
      }
      names.add(row.property().name());
    }
    throw new IllegalArgumentException(
        this + " has no row " + Printable.quote(name) + Spelling.didYouMean(name, names));
  }

  /**
   * Returns the value, null for none, or {@link #DIFFERENT}. Nested objects agree if they are of
   * one type.
   */
  public @Nullable Object get() {
    return tree.views.common(contents(), DIFFERENT);
  }

  /**
   * Returns {@link #get} as a stream. It emits on the committing thread, never fails, and completes
   * when the row's members or items are gone.
   */
  public Observable<Optional<Object>> values() {
    if (values == null) {
      values = tree.views.followCommon(contents(), DIFFERENT);
    }
    return values;
  }

  private List<Content> contents() {
    return Lists.transform(presenters, Presenter::content);
  }

  /**
   * Writes to each object whose value differs, in one transaction.
   *
   * @throws IllegalArgumentException if the value does not fit; nothing changes
   * @throws IllegalStateException if the row is read-only, or the change is refused
   */
  public void set(@Nullable Object value) {
    update(old -> value);
  }

  /** As {@link #set}, with a value for each object made from its own: one axis of a vector, say. */
  public void update(UnaryOperator<@Nullable Object> change) {
    checkState(!isReadOnly(), "%s is read-only", this);
    tree.workspace.transaction(
        () -> {
          for (Presenter presenter : presenters) {
            Object old = presenter.get();
            Object value = presenter.property().type().accept(change.apply(old));
            if (presenter.expanded() != null ? old != value : !Sameness.areEqual(old, value)) {
              presenter.set(value);
            }
          }
        });
  }

  /** Makes one undo step of all writes until the result is disposed, as for a drag. */
  public Disposable beginGesture() {
    return tree.workspace.history().beginGesture();
  }

  /** Tells whether any object shows this. A group is shown while one of its rows is. */
  public boolean isVisible() {
    return any(Backing.State.VISIBLE, true);
  }

  /**
   * Returns {@link #isVisible} as a stream. It emits on the committing thread, never fails, and
   * completes when the row's members or items are gone.
   */
  public Observable<Boolean> visibility() {
    return follow(Backing.State.VISIBLE, true);
  }

  /** Tells whether any object locks this. */
  public boolean isReadOnly() {
    return any(Backing.State.READ_ONLY, true);
  }

  /**
   * Returns {@link #isReadOnly} as a stream. It emits on the committing thread, never fails, and
   * completes when the row's members or items are gone.
   */
  public Observable<Boolean> readOnlyState() {
    return follow(Backing.State.READ_ONLY, true);
  }

  /** Tells whether every object overrides this. */
  public boolean isOverridden() {
    return !any(Backing.State.OVERRIDDEN, false);
  }

  /**
   * Returns {@link #isOverridden} as a stream. It emits on the committing thread, never fails, and
   * completes when the row's members or items are gone.
   */
  public Observable<Boolean> overrideState() {
    return follow(Backing.State.OVERRIDDEN, false).map(inherited -> !inherited);
  }

  private boolean any(Backing.State state, boolean value) {
    return tree.views.any(Presenter.aspects(presenters, state), value);
  }

  private Observable<Boolean> follow(Backing.State state, boolean value) {
    Following known = states.get(state);
    if (known == null || known.edition != tree.edition) {
      List<Aspect> aspects = ImmutableList.copyOf(Presenter.aspects(presenters, state));
      known = new Following(tree.edition, tree.views.followAny(aspects, value));
      states.put(state, known);
    }
    return known.stream;
  }

  /** Tells whether every object has a base for this. */
  public boolean hasBase() {
    return presenters.stream()
        .allMatch(each -> each.sources().stream().anyMatch(ValueNode::hasBase));
  }

  /** Returns each object to its base's value, in one transaction. */
  public void reset() {
    tree.workspace.transaction(
        () -> presenters.forEach(presenter -> presenter.sources().forEach(ValueNode::reset)));
  }

  /**
   * Returns what is attached under a key, combined over the presenters that have it. It is empty if
   * none has, and if they {@link #differ}.
   */
  public <T> Optional<T> attached(Key<T> key) {
    return key.combine(presenters.stream().flatMap(each -> each.attached(key).stream()).toList());
  }

  /** Tells whether what is attached under a key does not combine into one value. */
  public boolean differ(Key<?> key) {
    return attached(key).isEmpty()
        && presenters.stream().anyMatch(each -> each.attached(key).isPresent());
  }

  /**
   * Returns what the presentation's checker has against this in any selected object: now, and
   * whenever that differs. It emits on the committing thread, never fails, and completes at once if
   * there is no checker.
   */
  public Observable<List<String>> problems() {
    List<Node> nodes =
        presenters.stream()
            .<Node>flatMap(
                each ->
                    each.kind() == Presenter.Kind.ROOT
                        ? Stream.of(each.object())
                        : each.sources().stream())
            .toList();
    return tree.problems
        .map(
            found ->
                nodes.stream()
                    .flatMap(node -> found.getOrDefault(node, List.of()).stream())
                    .distinct()
                    .toList())
        .distinctUntilChanged();
  }

  /**
   * Returns the classes among which this can be switched: those of its sealed type, and those that
   * the presentation was given. For most rows there are none.
   */
  public List<Class<?>> subtypes() {
    return presenters.get(0).node().isEmpty()
        ? List.of()
        : tree.presentation.subtypesOf(property().type().javaClass());
  }

  /** Returns what a view calls an enum's constant. */
  public String label(Enum<?> constant) {
    return tree.presentation.translation.of(constant, constant.toString());
  }

  /**
   * Returns the commands that this offers now. Where a value or a new item can be of several
   * classes, there is one for each.
   */
  public List<Command<?>> commands() {
    List<Command<?>> all = new ArrayList<>(tree.presentation.commands);
    subtypes().forEach(type -> all.add(new SubtypeCommand(type, false)));
    if (presenters.get(0).expanded() instanceof CollectionNode items) {
      tree.presentation
          .subtypesOf(items.itemType().javaClass())
          .forEach(type -> all.add(new SubtypeCommand(type, true)));
    }
    return all.stream().filter(this::offers).toList();
  }

  private boolean offers(Command<?> command) {
    return switch (command.combine()) {
      case ONLY_FOR_ALL -> presenters.stream().allMatch(command::canAttach);
      case ALWAYS -> presenters.stream().anyMatch(command::canAttach);
      case NEVER -> presenters.size() == 1 && command.canAttach(presenters.get(0));
    };
  }

  /**
   * Runs a command on the presenters that it attaches to, as one undo step.
   *
   * @throws IllegalStateException if this does not offer it
   */
  public <T> void run(Command<T> command) {
    checkState(offers(command), "%s does not offer '%s'", this, command.label());
    List<Presenter> targets = presenters.stream().filter(command::canAttach).toList();
    Disposable gesture = beginGesture();
    try {
      T prepared = command.preExecute(targets);
      tree.workspace.transaction(() -> targets.forEach(each -> command.execute(each, prepared)));
      command.postExecute(targets, prepared);
    } finally {
      gesture.dispose();
    }
  }

  /** Returns the name in quotes. */
  @Override
  public String toString() {
    return Printable.quote(property().name());
  }
}
