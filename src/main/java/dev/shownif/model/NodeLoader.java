package dev.shownif.model;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.shownif.model.load.ClassMapping;
import dev.shownif.model.load.Loader;
import dev.shownif.model.load.PartLayout;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.Step;
import dev.shownif.model.view.Meanings;
import dev.shownif.model.view.Views;
import dev.shownif.text.io.FilesRead;
import dev.shownif.text.io.KnownTexts;
import io.reactivex.rxjava3.core.Observable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A workspace's {@link Loader}. */
record NodeLoader(
    Workspace workspace,
    FilesRead filesRead,
    Map<Object, Object> byKey,
    ListMultimap<Class<?>, Object> announced,
    Map<Object, KnownTexts> texts)
    implements Loader {
  NodeLoader(Workspace workspace) {
    this(
        workspace,
        new FilesRead(),
        new HashMap<>(),
        ArrayListMultimap.create(),
        new WeakHashMap<>());
  }

  @Override
  public Views views() {
    return new NodeViews(workspace);
  }

  @Override
  public Meanings meanings() {
    return new NodeMeanings(workspace);
  }

  @Override
  public void visit(Object object, Consumer<ObjectNode> visitor) {
    workspace.visit(object, visitor);
  }

  @Override
  public <T> T load(Supplier<T> reader) {
    List<T> result = new ArrayList<>(1);
    workspace.transaction(() -> workspace.edits.offRecord(() -> result.add(reader.get())));
    return result.get(0);
  }

  @Override
  public ObjectNode instance(
      Schema schema, String name, Map<String, ? extends @Nullable Object> base) {
    Schema hinted = workspace.types().hinted(schema);
    workspace.checks.firstUse(hinted, null);
    return new ObjectNode(workspace, name, hinted, base, workspace.slots);
  }

  @Override
  public ObjectNode object(String name, Schema schema) {
    return name(workspace.nodes.newObject(schema, null), name);
  }

  @Override
  public CollectionNode sequence(Type itemType) {
    CollectionNode list = workspace.createList(itemType);
    list.anonymous = true;
    return list;
  }

  @Override
  public CollectionNode undecided(Type itemType) {
    CollectionNode collection = workspace.createMap(Type.STRING, itemType);
    collection.open = true;
    return collection;
  }

  @Override
  public ItemNode append(
      CollectionNode collection, @Nullable UUID id, @Nullable Object key, boolean keyOverridden) {
    ItemNode item = collection.append(key);
    if (id != null) {
      collection.identify(item, id);
    }
    item.keyOverridden = keyOverridden;
    return item;
  }

  @Override
  public void markDeleted(CollectionNode collection, UUID id) {
    collection.deleted.add(id);
  }

  @Override
  public void hold(ValueNode node, @Nullable Object value, boolean overridden) {
    Holdings.put(node, value);
    node.overridden = overridden;
  }

  @Override
  public void refer(ValueNode node, ContainerNode target) {
    Holdings.give(node, Holdings.holding(node, target, true, Origin.BASE));
  }

  @Override
  public void spell(Node node, Object spelling) {
    node.spelling = spelling;
  }

  @Override
  public @Nullable Object spelling(Node node) {
    return workspace.engine.read(() -> node.spelling);
  }

  @Override
  public void onOverride(ObjectNode object, Consumer<MemberNode> listener) {
    object.onOverride = listener;
  }

  @Override
  public void moveBase(MemberNode member, @Nullable Object base) {
    workspace.edits.run(() -> ValueEdits.rebase(member, base));
  }

  @Override
  public void swapBase(
      ObjectNode object, Schema schema, Map<String, ? extends @Nullable Object> base) {
    Schema hinted = workspace.types().hinted(schema);
    workspace.checks.firstUse(hinted, null);
    derive(() -> BaseSwap.swap(object, hinted, base));
  }

  private void derive(Runnable steps) {
    Edits edits = workspace.edits;
    edits.run(() -> edits.offRecord(() -> edits.as(Origin.BASE, steps)));
  }

  @Override
  public Schema baseSchema(ObjectNode object) {
    return locked(object::baseSchema);
  }

  @Override
  public Map<MemberNode, Property> setAside(ObjectNode object) {
    return locked(() -> object.hasOwnSchema() ? object.own().swap().setAside() : Map.of());
  }

  @Override
  public void setGone(ObjectNode root, boolean gone) {
    Nodes.Standing standing = gone ? Nodes.Standing.RELEASED : Nodes.Standing.LOOSE;
    derive(() -> workspace.edits.take(workspace.roots.standings.put(root, standing)));
  }

  /** Each change is a fact of its own, so that the history merges no two of them. */
  private static final class Switch {
    final Node subject;
    boolean on;

    Switch(Node subject) {
      this.subject = subject;
    }
  }

  @Override
  public <T> void change(Node subject, Consumer<T> apply, T before, T after) {
    Step.Table<Switch, Boolean> made =
        new Step.Table<>(
            key -> key.on,
            (key, value) -> {
              key.on = Boolean.TRUE.equals(value);
              apply.accept(key.on ? after : before);
            });
    workspace.edits.run(
        () -> {
          workspace.engine.writing(subject);
          workspace.edits.take(made.put(new Switch(subject), true));
        });
  }

  @Override
  public KnownTexts knownTexts(Object owner) {
    return locked(() -> texts.computeIfAbsent(owner, key -> new KnownTexts(filesRead)));
  }

  @Override
  public List<MemberNode> overridden(ObjectNode object) {
    return locked(
        () -> object.madeChildren().stream().filter(member -> member.overridden).toList());
  }

  @Override
  public void reauthorLike(MemberNode member, Property before, Property after) {
    member.reauthor(property -> property.withChanges(before, after));
  }

  @Override
  public boolean isRecording() {
    return locked(workspace.history()::isRecording);
  }

  @Override
  public void markUnsaved() {
    workspace.history().forgetSaved();
  }

  @Override
  public Observable<Long> revisions() {
    return workspace.history().revisions();
  }

  @Override
  public long revision() {
    return workspace.history().revision();
  }

  @Override
  public Optional<Node> nextReplayed(boolean redo) {
    return locked(
        () ->
            workspace.history().nextSteps(redo).stream()
                .sorted(Comparator.comparing(each -> each.origin == Origin.BASE))
                .flatMap(each -> Stream.ofNullable(subjectOf(each.step)))
                .findFirst());
  }

  private static @Nullable Node subjectOf(Step step) {
    if (step instanceof Step.OfValue change) {
      return change.node();
    }
    Object key = step instanceof Step.Put<?, ?> put ? put.key() : step;
    Object owner = key instanceof Map.Entry<?, ?> group ? group.getKey() : key;
    return key instanceof Switch flag ? flag.subject : owner instanceof Node node ? node : null;
  }

  @Override
  public <T> T locked(Supplier<T> code) {
    return workspace.engine.read(code);
  }

  @Override
  public <T> T shared(Object key, Class<T> kind, Predicate<T> valid, Supplier<T> make) {
    return locked(
        () -> {
          T known = kind.cast(byKey.get(key));
          T current = known != null && valid.test(known) ? known : make.get();
          byKey.put(key, current);
          return current;
        });
  }

  @Override
  public <T> void announce(Class<T> kind, T opened) {
    workspace.engine.locked(() -> announced.put(kind, opened));
  }

  @Override
  public <T> List<T> announced(Class<T> kind) {
    return locked(() -> announced.get(kind).stream().map(kind::cast).toList());
  }

  @Override
  public void takeSettingsOf(Workspace other) {
    other.loader().locked(other.engine::functions).values().forEach(workspace::define);
    workspace.setHidesReaders(other.hidesReaders());
    workspace.history().setLimit(other.history().limit());
  }

  @Override
  public ObjectNode keep(ObjectNode root) {
    workspace.engine.locked(() -> workspace.roots.standings.set(root, Nodes.Standing.KEPT));
    return root;
  }

  @Override
  public ObjectNode name(ObjectNode object, String name) {
    object.name = name;
    return object;
  }

  @Override
  public Property hinted(String type, Property property) {
    return workspace.types().hinted(type, property);
  }

  @Override
  public Hierarchy hierarchy(CollectionNode parts, CollectionNode roots, PartLayout layout) {
    return workspace.bases().hierarchy(parts, roots, layout);
  }

  @Override
  public ObjectNode convert(ObjectNode source, Class<?> type, ClassMapping mapping) {
    return workspace.convert(source, type, mapping);
  }
}
