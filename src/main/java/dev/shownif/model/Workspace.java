package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;

import dev.shownif.model.inherit.Archetypes;
import dev.shownif.model.inherit.Propagation;
import dev.shownif.model.load.ClassConversion;
import dev.shownif.model.load.ClassMapping;
import dev.shownif.model.load.Loader;
import dev.shownif.model.seam.Follower;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.wrap.Wrapping;
import dev.shownif.reactive.Scope;
import dev.shownif.reactive.circuit.Engine;
import dev.shownif.reactive.circuit.Log;
import dev.shownif.text.io.Printable;
import io.reactivex.rxjava3.core.Observable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A set of objects with one lock, one transaction and one history. Everything in it is safe to use
 * from any thread, and a transaction may span its objects. Workspaces share nothing.
 */
public final class Workspace extends Scope {
  final Engine engine;
  final NodeAccess nodes = new NodeAccess(this);
  final Slots slots = new Slots(this);
  final Checks checks = new Checks(this);
  final Roots roots = new Roots();
  final Log<Change> allChanges = Events.newLog();
  final Edits edits;
  final Follower follower;
  private final Wrapping wrapping;
  private final Loader loader = new NodeLoader(this);
  private final Bases bases;
  private final History history;
  private final TypeRegistry types;
  final Readers readers;
  boolean hidesReaders;

  /** How many subscribe to change events. While nobody does, none are built. */
  int eventReaders;

  /** How many subscribe to changes before they are made. */
  int guards;

  /** The values that are asked for, while a view wants to know that. */
  @Nullable Set<ValueNode> reads;

  /** Counts the changes after which every rule has to be made anew. */
  int wiring;

  /** Makes an empty workspace. */
  public Workspace() {
    this(new TypeRegistry());
  }

  /** Makes an empty workspace that reads classes as a registry says. Workspaces may share one. */
  public Workspace(TypeRegistry types) {
    this(new Engine(), types);
  }

  private Workspace(Engine engine, TypeRegistry types) {
    super(engine);
    this.engine = engine;
    this.types = types;
    this.readers = new Readers(engine);
    this.edits = new Edits(this);
    this.history = new History(this);
    this.wrapping = new Wrapping(nodes, types.classes, types::referenceRule);
    Propagation propagation = new Propagation(nodes);
    this.follower = propagation;
    this.bases = new Bases(this, new Archetypes(propagation));
    engine.keepStepsIn(edits);
  }

  /** Returns a new instance of a schema, named as the schema is. Its base is the defaults. */
  public ObjectNode create(Schema schema) {
    return loader.instance(schema, schema.name(), Map.of());
  }

  /**
   * Returns a new instance of a schema.
   *
   * @param base values that stand in for the defaults, where null is a missing value
   * @throws IllegalArgumentException if one is for no property, or does not fit its own
   */
  public ObjectNode create(
      Schema schema, String name, Map<String, ? extends @Nullable Object> base) {
    Map<String, @Nullable Object> fitted = new HashMap<>();
    base.forEach(
        (key, value) ->
            fitted.put(
                key,
                schema
                    .property(key)
                    .orElseThrow(() -> NodePaths.unknown(Printable.quote(name), schema, key))
                    .accept(value)));
    return loader.instance(schema, name, fitted);
  }

  /** Returns a new list that lives in the model alone. Set it as a member's value to nest it. */
  public CollectionNode createList(Type itemType) {
    return new CollectionNode(this, null, itemType, slots);
  }

  /** Returns a new map that lives in the model alone. Set it as a member's value to nest it. */
  public CollectionNode createMap(Type keyType, Type itemType) {
    return new CollectionNode(this, keyType, itemType, slots);
  }

  /**
   * Returns the node of a program's own object, and of all that it holds: fields that are not
   * private, bean properties and record components. The same object always gives the same node,
   * which the workspace keeps until {@link #release} or {@link #close}. Until then it also listens
   * to the objects that announce their changes: bound beans, and JavaFX's properties and
   * collections.
   *
   * @throws IllegalArgumentException if the object is a primitive value or a collection
   */
  public ObjectNode wrap(Object object) {
    return engine.read(
        () -> {
          engine.awaitTurn();
          return wrapping.wrapRoot(object);
        });
  }

  /**
   * Lets go of a root object, and completes the streams of all in it. A transaction that fails
   * takes this back.
   */
  public void release(ObjectNode root) {
    engine.locked(
        () -> {
          checkArgument(
              root.workspace == this && root.holder == null,
              "%s is no root of this workspace",
              root);
          if (!engine.isClosed()) {
            edits.run(() -> edits.offRecord(() -> letGo(root)));
          }
        });
  }

  void visit(Object object, Consumer<ObjectNode> visitor) {
    engine.locked(
        () -> {
          ObjectNode known = wrapping.nodeOf(object);
          if (known != null) {
            known.refresh();
            visitor.accept(known);
          } else if (wrapping.hasMembers(object)) {
            ObjectNode passing = wrap(object);
            try {
              visitor.accept(passing);
            } finally {
              release(passing);
            }
          }
        });
  }

  private void letGo(ObjectNode root) {
    bases.forget(root);
    edits.take(roots.standings.put(root, Nodes.Standing.RELEASED));
  }

  /**
   * Returns the changes made anywhere in this workspace: a log, as {@link Node#changed} is. It
   * emits on the committing thread, never fails, and completes when the workspace is closed.
   */
  public Observable<Change> changes() {
    return allChanges.stream(
        engine.roster(), () -> true, List.of(), count -> eventReaders += count);
  }

  /** Returns the root that has a reference's id, among those wrapped, opened or derived here. */
  public Optional<ObjectNode> resolve(AssetReference reference) {
    return engine.read(() -> roots.withId(reference.id()));
  }

  /**
   * Returns what the file formats build their nodes with. It is no part of the API.
   *
   * @hidden
   */
  @SuppressWarnings({"exports", "InvalidBlockTag"})
  public Loader loader() {
    return loader;
  }

  /** Returns what derives objects from archetypes and prefabs. */
  public Bases bases() {
    return bases;
  }

  ObjectNode convert(ObjectNode source, Class<?> type, ClassMapping mapping) {
    return edits.call(
        () -> new ClassConversion(this, nodes, types.classes, mapping).convert(source, type));
  }

  /** Returns the registry through which classes and their hints are read. */
  public TypeRegistry types() {
    return types;
  }

  /** Returns the undo history, which records nothing until it is enabled. */
  public History history() {
    return history;
  }

  /**
   * Says whether a property is also hidden when its condition, or that of a group around it, reads
   * a hidden property, directly or through others. At first it is not.
   */
  public void setHidesReaders(boolean hide) {
    transaction(
        () -> {
          boolean old = hidesReaders;
          hidesReaders = hide;
          engine.onRollback(() -> hidesReaders = old);
          wiring++;
          engine.refreshAll();
        });
  }

  /** Tells whether whatever reads a hidden property is hidden too. */
  public boolean hidesReaders() {
    return engine.read(() -> hidesReaders);
  }

  /** Takes the lock, and runs code that asks whether many values are shown and writes nothing. */
  <T> T askingMany(Supplier<T> asking) {
    return engine.read(() -> readers.askingMany(asking));
  }

  /** Tells whether a write need only change a value and tell of that: nobody guards or inherits. */
  boolean allowsLoneWrite() {
    return guards == 0 && follower.isIdle() && engine.mayWriteAlone();
  }

  @Override
  public void close() {
    super.close();
    engine.locked(
        () -> {
          wrapping.close();
          roots.clear();
        });
    history.clear();
  }
}
