package dev.shownif.files;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.load.Loader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The edits on top of a document's base, by name, so that they fit objects that were read anew.
 * Immutable.
 *
 * @param byObject those of each object that has any
 * @param variants the selected variants, by prim and then by set
 */
record OverlayEdits(Map<String, OfObject> byObject, Map<String, Map<String, String>> variants) {
  static final OverlayEdits NONE = new OverlayEdits(Map.of(), Map.of());

  /**
   * A value, or none, with the type that spells it for a member that has changed its type since.
   */
  record Value(@Nullable Object value, Type type) {
    boolean isLike(@Nullable Value other) {
      return other != null && Objects.equals(value, other.value);
    }
  }

  /** A property or a group before and after it was edited. One that is missing is null. */
  record Changed<T>(@Nullable T before, @Nullable T after) {}

  /** The edits of one object, by the names of its members and the paths of its groups. */
  record OfObject(
      Map<String, Value> values,
      Map<String, Changed<Property>> properties,
      Map<String, Changed<DisplayGroup>> groups) {
    static OfObject empty() {
      return new OfObject(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    }

    Set<String> names() {
      return Sets.union(values.keySet(), Sets.union(properties.keySet(), groups.keySet()));
    }

    boolean isEmpty() {
      return values.isEmpty() && properties.isEmpty() && groups.isEmpty();
    }
  }

  /** Reads the edits of some objects. The caller holds their workspace's lock. */
  static OverlayEdits of(
      Map<String, ObjectNode> objects, Map<String, Map<String, String>> variants) {
    Map<String, OfObject> all = new TreeMap<>();
    objects.forEach((name, object) -> all.put(name, of(object)));
    all.values().removeIf(OfObject::isEmpty);
    return new OverlayEdits(all, variants);
  }

  private static OfObject of(ObjectNode object) {
    Loader loader = object.workspace().loader();
    OfObject edits = OfObject.empty();
    for (MemberNode member :
        Iterables.concat(loader.setAside(object).keySet(), loader.overridden(object))) {
      if (member.isOverridden()) {
        edits.values.put(member.name(), new Value(member.get(), member.type()));
      }
    }
    Schema base = loader.baseSchema(object);
    Schema now = object.schema();
    if (base != now) {
      for (MemberNode member : object.children()) {
        // One that was added or renamed has nothing beneath it, so all that it holds is an edit.
        if (base.property(member.name()).isEmpty() && member.get() != null) {
          edits.values.put(member.name(), new Value(member.get(), member.type()));
        }
      }
      compare(base.declared(), now.declared(), Property::name, Property::equals, edits.properties);
      compare(
          base.groups(), now.groups(), DisplayGroup::path, OverlayEdits::areAlike, edits.groups);
    }
    return edits;
  }

  static boolean areAlike(DisplayGroup a, DisplayGroup b) {
    return a.shownIf().text().equals(b.shownIf().text())
        && a.readOnlyIf().text().equals(b.readOnlyIf().text())
        && a.hidden() == b.hidden();
  }

  private static <T> void compare(
      List<T> before,
      List<T> after,
      Function<T, String> name,
      BiPredicate<T, T> same,
      Map<String, Changed<T>> changes) {
    Map<String, T> old = Maps.uniqueIndex(before, name::apply);
    Map<String, T> now = Maps.uniqueIndex(after, name::apply);
    for (String key : Sets.union(old.keySet(), now.keySet())) {
      T was = old.get(key);
      T is = now.get(key);
      if (was == null || is == null || !same.test(was, is)) {
        changes.put(key, new Changed<>(was, is));
      }
    }
  }

  boolean isEmpty() {
    return byObject.isEmpty() && variants.isEmpty();
  }

  /** Tells whether a member or a group of an object is edited. */
  boolean has(String object, String name) {
    return byObject.getOrDefault(object, OfObject.empty()).names().contains(name);
  }

  /**
   * Tells whether a document now has the member, with its type, or the group that an edit is of.
   */
  boolean hasPlaceIn(Document document, String object, String name) {
    if (!document.has(object)) {
      return false;
    }
    OfObject edits = byObject.getOrDefault(object, OfObject.empty());
    Value value = edits.values.get(name);
    Changed<Property> change = edits.properties.get(name);
    Schema schema = document.object(object).schema();
    return (change != null && (change.before == null || change.after == null))
        || schema.group(name).isPresent()
        || schema
            .property(name)
            .filter(property -> value == null || property.type().name().equals(value.type.name()))
            .isPresent();
  }

  /** Returns the edits of some members and groups, given by object and name, and no selections. */
  OverlayEdits only(BiPredicate<String, String> wanted) {
    Map<String, OfObject> all = new TreeMap<>();
    byObject.forEach(
        (object, edits) ->
            all.put(
                object,
                new OfObject(
                    only(edits.values, name -> wanted.test(object, name)),
                    only(edits.properties, name -> wanted.test(object, name)),
                    only(edits.groups, name -> wanted.test(object, name)))));
    all.values().removeIf(OfObject::isEmpty);
    return new OverlayEdits(all, Map.of());
  }

  private static <T> Map<String, T> only(Map<String, T> edits, Predicate<String> wanted) {
    return new LinkedHashMap<>(Maps.filterKeys(edits, wanted::test));
  }

  /** Returns the changes of properties and groups, without values or selections. */
  OverlayEdits hintsAlone() {
    Map<String, OfObject> all = new TreeMap<>(byObject);
    all.replaceAll((object, edits) -> new OfObject(Map.of(), edits.properties, edits.groups));
    all.values().removeIf(OfObject::isEmpty);
    return new OverlayEdits(all, Map.of());
  }

  /**
   * Returns what must go on top of the state in which other edits were saved, to give this one. A
   * value or a selection that was taken back since then is set to what the document now has.
   */
  OverlayEdits since(OverlayEdits saved, OverlayDocument document) {
    Map<String, ObjectNode> objects = document.opened();
    Map<String, OfObject> all = new TreeMap<>();
    for (String name : Sets.union(byObject.keySet(), saved.byObject.keySet())) {
      OfObject now = byObject.getOrDefault(name, OfObject.empty());
      OfObject then = saved.byObject.getOrDefault(name, OfObject.empty());
      OfObject news = OfObject.empty();
      news.values.putAll(
          Maps.filterEntries(
              now.values, each -> !each.getValue().isLike(then.values.get(each.getKey()))));
      for (String reset : Sets.difference(then.values.keySet(), now.values.keySet())) {
        Optional.ofNullable(objects.get(name))
            .flatMap(object -> object.find(reset))
            .ifPresent(member -> news.values.put(reset, new Value(member.get(), member.type())));
      }
      since(now.properties, then.properties, OverlayEdits::areAlike, news.properties);
      since(now.groups, then.groups, OverlayEdits::areAlike, news.groups);
      all.put(name, news);
    }
    all.values().removeIf(OfObject::isEmpty);
    return new OverlayEdits(all, variantsSince(saved, document));
  }

  private Map<String, Map<String, String>> variantsSince(OverlayEdits saved, Document document) {
    Map<String, Map<String, String>> news = new TreeMap<>();
    for (String prim : Sets.union(variants.keySet(), saved.variants.keySet())) {
      Map<String, String> then = saved.variants.getOrDefault(prim, Map.of());
      Map<String, String> now = new TreeMap<>(variants.getOrDefault(prim, Map.of()));
      if (!now.keySet().containsAll(then.keySet()) && document.has(prim)) {
        document.variantSets(prim).stream()
            .filter(set -> then.containsKey(set.name()))
            .forEach(set -> now.putIfAbsent(set.name(), set.selection()));
      }
      now.entrySet().removeAll(then.entrySet());
      news.put(prim, now);
    }
    news.values().removeIf(Map::isEmpty);
    return news;
  }

  /**
   * A reload makes properties anew, so those of two readings are told apart by what a save writes.
   */
  static boolean areAlike(Property a, Property b) {
    Function<Property, List<Object>> hints =
        p ->
            List.of(
                p.shownIf().text(),
                p.readOnlyIf().text(),
                p.hidden(),
                p.label(),
                p.group(),
                p.help(),
                p.options(),
                p.limits(),
                p.softLimits());
    return hints.apply(a).equals(hints.apply(b));
  }

  private static <T> void since(
      Map<String, Changed<T>> now,
      Map<String, Changed<T>> then,
      BiPredicate<T, T> same,
      Map<String, Changed<T>> news) {
    for (String key : Sets.union(now.keySet(), then.keySet())) {
      Changed<T> current = now.get(key);
      Changed<T> saved = then.get(key);
      T before = saved != null ? saved.after : requireNonNull(current).before;
      T after = current != null ? current.after : requireNonNull(saved).before;
      if ((before == null || after == null) ? before != after : !same.test(before, after)) {
        news.put(key, new Changed<>(before, after));
      }
    }
  }

  /** Returns these with weaker edits beneath them. */
  OverlayEdits over(OverlayEdits weaker) {
    Map<String, OfObject> all = new TreeMap<>();
    Map<String, Map<String, String>> selected = new TreeMap<>();
    for (OverlayEdits each : List.of(weaker, this)) {
      each.byObject.forEach(
          (name, edits) -> {
            OfObject joined = all.computeIfAbsent(name, key -> OfObject.empty());
            joined.values.putAll(edits.values);
            joined.properties.putAll(edits.properties);
            joined.groups.putAll(edits.groups);
          });
      each.variants.forEach(
          (prim, sets) -> selected.computeIfAbsent(prim, key -> new TreeMap<>()).putAll(sets));
    }
    return new OverlayEdits(all, selected);
  }
}
