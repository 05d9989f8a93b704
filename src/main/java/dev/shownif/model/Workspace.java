package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;

import dev.shownif.model.load.Loader;
import dev.shownif.reactive.Scope;
import dev.shownif.reactive.circuit.Engine;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A set of objects with one lock, one transaction and one history. Everything in it is safe to use
 * from any thread, and a transaction may span its objects. Workspaces share nothing.
 */
public final class Workspace extends Scope {
  final Engine engine;
  final Edits edits;
  final Wrapper wrapper;
  final Propagation propagation = new Propagation(this);
  private final Loader loader = new NodeLoader(this);
  private final Bases bases = new Bases(this);
  private final History history;
  private final TypeRegistry types;
  private boolean hidesReaders;

  /** How many subscribe to change events. While nobody does, none are built. */
  int eventReaders;

  /** How many containers are linked to a base. While none is, a write concerns no other node. */
  int links;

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
    this.history = new History(engine);
    this.edits = new Edits(engine, history);
    this.wrapper = new Wrapper(this);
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
    return new CollectionNode(this, null, itemType, null);
  }

  /** Returns a new map that lives in the model alone. Set it as a member's value to nest it. */
  public CollectionNode createMap(Type keyType, Type itemType) {
    return new CollectionNode(this, keyType, itemType, null);
  }

  /**
   * Returns the node of a program's own object, and of all that it holds: fields that are not
   * private, bean properties and record components. The same object always gives the same node,
   * which the workspace keeps until {@link #release} or {@link #close}.
   *
   * @throws IllegalArgumentException if the object is a primitive value or a collection
   */
  public ObjectNode wrap(Object object) {
    return engine.read(() -> wrapper.wrapRoot(object));
  }

  /** Lets go of a root object, and completes the streams of all in it. */
  public void release(ObjectNode root) {
    engine.locked(
        () -> {
          checkArgument(
              root.workspace == this && root.holder == null,
              "%s is no root of this workspace",
              root);
          wrapper.forget(root);
          bases.forget(root);
          root.released = true;
          root.refreshStreamsBelow();
        });
  }

  /** Returns the root that has a reference's id, among those wrapped, opened or derived here. */
  public Optional<ObjectNode> resolve(AssetReference reference) {
    return engine.read(() -> wrapper.rootWith(reference.id()));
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

  /** Runs an edit as a transaction, with all that follows from it in derived objects. */
  void edit(Runnable edit) {
    transaction(() -> propagation.run(edit));
  }

  <T> T edit(Supplier<T> edit) {
    List<T> result = new ArrayList<>(1);
    edit(
        () -> {
          result.add(edit.get());
        });
    return result.get(0);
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
          engine.refreshAll();
        });
  }

  /** Tells whether whatever reads a hidden property is hidden too. */
  public boolean hidesReaders() {
    return engine.read(() -> hidesReaders);
  }

  /** Tells whether a write need only change a value: nobody records, hears or inherits it. */
  boolean isQuiet() {
    return (eventReaders | links) == 0 && !history.isRecording() && engine.isPlain();
  }

  @Override
  public void close() {
    super.close();
    engine.locked(wrapper::forgetAll);
    history.clear();
  }
}
