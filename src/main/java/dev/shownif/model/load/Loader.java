package dev.shownif.model.load;

import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.Hierarchy;
import dev.shownif.model.ItemNode;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Node;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.model.Workspace;
import dev.shownif.model.view.Meanings;
import dev.shownif.model.view.Views;
import dev.shownif.text.io.FilesRead;
import dev.shownif.text.io.KnownTexts;
import io.reactivex.rxjava3.core.Observable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds a graph as a file has it, with its item ids and overrides. Use what builds only inside
 * {@link #load}, and only on the nodes made there: nothing is checked against types, told to
 * subscribers or undone.
 *
 * <p>This is an interface so that the model can implement it without exporting it.
 */
public interface Loader {
  /** Returns the other door into the model, which rows use at any time. */
  Views views();

  /** Returns what conditions mean here. */
  Meanings meanings();

  /**
   * Hands over the node of a program's object, refreshed and under the lock, unless it has no
   * members. One that was not wrapped is let go of again.
   */
  void visit(Object object, Consumer<ObjectNode> visitor);

  /** Runs a reader as one transaction, of which the history records nothing. */
  <T> T load(Supplier<T> reader);

  /**
   * Does what {@link Workspace#create(Schema, String, Map)} does, at any time. The map is kept and
   * read as members are first used, and is not checked: a packed array stays packed.
   */
  ObjectNode instance(Schema schema, String name, Map<String, ? extends @Nullable Object> base);

  /** Returns an object whose members are null, and which has no base until it is linked to one. */
  ObjectNode object(String name, Schema schema);

  /** Returns a list whose items have no ids, and which is thus inherited as one value. */
  CollectionNode sequence(Type itemType);

  /**
   * Returns a collection of which nothing is known but that it is empty. Its items make it a list
   * or a map with text for keys. As a base, it suits an object whose schema has no name too.
   */
  CollectionNode undecided(Type itemType);

  /**
   * Appends an item that holds null.
   *
   * @param id null for a fresh one
   * @param key null in a list
   */
  ItemNode append(
      CollectionNode collection, @Nullable UUID id, @Nullable Object key, boolean keyOverridden);

  /** Notes that a collection has deleted its base's item of an id. */
  void markDeleted(CollectionNode collection, UUID id);

  /** Gives a member or an item its value. A container is expanded there, unless it is elsewhere. */
  void hold(ValueNode node, @Nullable Object value, boolean overridden);

  /** Makes a member or an item a reference. */
  void refer(ValueNode node, ContainerNode target);

  /**
   * Keeps a note on how the file spells a node, to which the model gives no meaning. A value that
   * is copied or inherited brings its note along.
   */
  void spell(Node node, Object spelling);

  /** Returns a node's note, at any time. */
  @Nullable Object spelling(Node node);

  /**
   * Has a listener told, as part of the write, whenever an override of an object's members comes,
   * changes or goes: by an edit, an undo or a rollback.
   */
  void onOverride(ObjectNode object, Consumer<MemberNode> listener);

  /**
   * Does what {@link MemberNode#setBase} does, unchecked and at any time: from such a listener too.
   */
  void moveBase(MemberNode member, @Nullable Object base);

  /**
   * Gives an object that {@link #instance} made another schema and other base values, under its
   * live streams. What was edited, added, removed or re-authored stays on top. This is no edit, so
   * the history does not record it.
   */
  void swapBase(ObjectNode object, Schema schema, Map<String, ? extends @Nullable Object> base);

  /** Returns an object's schema as it would be without edits. */
  Schema baseSchema(ObjectNode object);

  /** Returns the members that {@link #swapBase} has taken out, each with what its base declared. */
  Map<MemberNode, Property> setAside(ObjectNode object);

  /** Says whether a root is gone, which completes its streams. The history does not record this. */
  void setGone(ObjectNode root, boolean gone);

  /**
   * Makes an edit of what a format keeps beside its nodes. {@code apply} is given the new state,
   * and as part of each undo, redo or rollback the one that is then due.
   */
  <T> void change(Node subject, Consumer<T> apply, T before, T after);

  /**
   * Returns what some code gives under the lock. Unlike a transaction, that works after closing.
   */
  <T> T locked(Supplier<T> code);

  /** Returns what the readers of this workspace share under a key, made anew unless it is valid. */
  <T> T shared(Object key, Class<T> kind, Predicate<T> valid, Supplier<T> make);

  /** Notes something that a reader has opened in this workspace. */
  <T> void announce(Class<T> kind, T opened);

  /** Returns what was {@linkplain #announce announced}, in order. */
  <T> List<T> announced(Class<T> kind);

  /** Takes over another workspace's functions, its way of hiding and its limit of undo steps. */
  void takeSettingsOf(Workspace other);

  /** Returns the files that readers have read into this workspace, or have looked for. */
  FilesRead filesRead();

  /** Returns the files that a document may save to. It is kept for as long as its owner is. */
  KnownTexts knownTexts(Object owner);

  /** Returns the members of an object that are overridden, without making the others. */
  List<MemberNode> overridden(ObjectNode object);

  /** Gives a member each hint that an edit has changed in another property. */
  void reauthorLike(MemberNode member, Property before, Property after);

  /** Tells whether the history is switched on. */
  boolean isRecording();

  /** Has the history count every state as unsaved until the next save. */
  void markUnsaved();

  /**
   * Returns a number that grows with each edit, undo, redo and save: now, and after each. It emits
   * on the committing thread, never fails, and completes when the workspace is closed.
   */
  Observable<Long> revisions();

  /** Returns the present one of the {@link #revisions}. */
  long revision();

  /** Returns the value, or else the object, that the next undo or redo is mainly about. */
  Optional<Node> nextReplayed(boolean redo);

  /** Makes an object a root that {@link Workspace#resolve} finds, until it is released. */
  ObjectNode keep(ObjectNode root);

  /** Names an object, and returns it. */
  ObjectNode name(ObjectNode object, String name);

  /** Returns a property with the registry's hints for it under a type's name. */
  Property hinted(String type, Property property);

  /** Declares that a root is made of parts, each of which lies in an entry of its list. */
  Hierarchy hierarchy(CollectionNode parts, CollectionNode roots, PartLayout layout);

  /**
   * Makes an instance of a class from a graph that was built here, and returns it wrapped, with the
   * graph's item ids, overrides and references.
   *
   * @throws dev.shownif.text.InputException if something does not fit
   */
  ObjectNode convert(ObjectNode source, Class<?> type, ClassMapping mapping);
}
