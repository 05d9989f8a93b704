package dev.shownif.model;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MapMaker;
import com.google.common.reflect.TypeToken;
import dev.shownif.expr.Several;
import dev.shownif.model.annotation.Reference;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How classes become nodes, and the one place from which outside hints are read. A hint given here
 * applies after a member's annotations or its file's hints, so it serves a class or a file that
 * cannot be changed. It holds for subclasses too, and for objects that are wrapped, created or
 * opened from then on.
 *
 * <pre>{@code
 * workspace.types().hint(Light.class, "shadowColor", p -> p.shownIf("enableShadows"));
 * }</pre>
 */
public final class TypeRegistry {
  private final Set<Class<?>> primitives = new HashSet<>();
  private final ListMultimap<String, Consumer<Map<String, Accessor>>> changes =
      ArrayListMultimap.create();
  private final ListMultimap<String, Map.Entry<String, UnaryOperator<Property>>> hints =
      ArrayListMultimap.create();
  private final Map<Class<?>, Descriptor> descriptors = new HashMap<>();

  /** Each schema with its hints, so that its instances still share one. */
  private final Map<Schema, Schema> schemas = new MapMaker().weakKeys().weakValues().makeMap();

  /** The way back, so that no schema gets a hint twice. */
  private final Map<Schema, Schema> unhinted = new MapMaker().weakKeys().makeMap();

  private @Nullable BiPredicate<ValueNode, Object> referenceRule;

  /** Makes a registry that knows only annotations. */
  public TypeRegistry() {}

  /** Changes the hints of a member. */
  public TypeRegistry hint(Class<?> type, String member, UnaryOperator<Property> change) {
    return hint(type.getName(), member, change);
  }

  /**
   * Changes the hints of a member of a type that is known by name: a class, a schema, a prim's
   * type, a shader or a Stride tag.
   */
  public synchronized TypeRegistry hint(
      String type, String member, UnaryOperator<Property> change) {
    hints.put(type, Map.entry(member, change));
    schemas.clear();
    descriptors.clear();
    return this;
  }

  /** Leaves a member out. */
  public TypeRegistry ignore(Class<?> type, String member) {
    return change(type, members -> members.remove(member));
  }

  /**
   * Gives a class a member that is read and written by code, in place of any of that name.
   *
   * @param setter null for a member that cannot be set
   */
  public <T> TypeRegistry member(
      Class<T> type,
      Property property,
      Function<? super T, ? extends @Nullable Object> getter,
      @Nullable BiConsumer<? super T, @Nullable Object> setter) {
    Accessor accessor =
        new Accessor(
            property,
            TypeToken.of(property.type().javaClass()),
            owner -> getter.apply(type.cast(owner)),
            setter == null ? null : (owner, value) -> setter.accept(type.cast(owner), value),
            true,
            setter == null,
            false);
    return change(type, members -> members.put(property.name(), accessor));
  }

  private synchronized TypeRegistry change(Class<?> type, Consumer<Map<String, Accessor>> change) {
    changes.put(type.getName(), change);
    descriptors.clear();
    return this;
  }

  /** Declares a class and its subclasses single values, which are not expanded into members. */
  public synchronized TypeRegistry primitive(Class<?> type) {
    primitives.add(type);
    return this;
  }

  /**
   * Replaces the rule that says which places only refer to the object that they hold. At first
   * those are the members marked {@link Reference}, and their items. Among the other places, an
   * object is expanded at the first that holds it, nearest to the root.
   */
  public synchronized TypeRegistry references(BiPredicate<ValueNode, Object> rule) {
    referenceRule = rule;
    return this;
  }

  /** Returns a schema with the hints that were given under its name: itself, if there are none. */
  synchronized Schema hinted(Schema schema) {
    if (!hints.containsKey(schema.name())) {
      return schema;
    }
    return schemas.computeIfAbsent(
        unhinted.getOrDefault(schema, schema),
        plain -> {
          Schema hinted =
              plain.withMembers(
                  plain.declared().stream().map(p -> hinted(plain.name(), p)).toList(),
                  plain.declaredGroups());
          unhinted.put(hinted, plain);
          return hinted;
        });
  }

  /** Returns a property with the hints that were given for it under a type's name. */
  synchronized Property hinted(String type, Property property) {
    Property hinted = property;
    for (Map.Entry<String, UnaryOperator<Property>> hint : hints.get(type)) {
      hinted = hint.getKey().equals(property.name()) ? hint.getValue().apply(hinted) : hinted;
    }
    return hinted;
  }

  /** Returns a warning for each hint that was given for a class, and names no member of it. */
  synchronized List<Diagnostic> unknownHints(Descriptor descriptor) {
    Set<String> members = descriptor.accessors().keySet();
    return hints.get(descriptor.type().getName()).stream()
        .map(Map.Entry::getKey)
        .filter(name -> !members.contains(name))
        .map(
            name ->
                Diagnostic.warning(
                    Position.NONE,
                    "a hint for "
                        + descriptor.schema()
                        + " names "
                        + Printable.quote(name)
                        + ", which is no member"
                        + Spelling.didYouMean(name, members)))
        .toList();
  }

  synchronized @Nullable BiPredicate<ValueNode, Object> referenceRule() {
    return referenceRule;
  }

  /**
   * Enums, what was declared so, and the classes of the JDK and this library but for collections.
   */
  synchronized boolean isPrimitive(Class<?> type) {
    if (primitives.stream().anyMatch(primitive -> primitive.isAssignableFrom(type))) {
      return true;
    }
    if (List.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type) || type.isArray()) {
      return false;
    }
    ClassLoader loader = type.getClassLoader();
    return loader == null
        || loader == ClassLoader.getPlatformClassLoader()
        || type.isSynthetic()
        || Stream.of(
                Enum.class, Collection.class, AssetPath.class, AssetReference.class, Several.class)
            .anyMatch(single -> single.isAssignableFrom(type));
  }

  synchronized Descriptor describe(Class<?> type) {
    return descriptors.computeIfAbsent(type, this::build);
  }

  private Descriptor build(Class<?> type) {
    Introspector found = new Introspector(type);
    Map<String, Accessor> members = found.members();
    List<Class<?>> lineage =
        ImmutableList.<Class<?>>copyOf(TypeToken.of(type).getTypes().rawTypes()).reverse();
    lineage.forEach(each -> changes.get(each.getName()).forEach(change -> change.accept(members)));
    List<Property> properties = new ArrayList<>();
    for (Accessor accessor : members.values()) {
      Property property = accessor.property();
      for (Class<?> each : lineage) {
        for (String name : ImmutableSet.of(each.getSimpleName(), each.getName())) {
          property = hinted(name, property);
        }
      }
      properties.add(property);
    }
    return new Descriptor(
        type, Schema.of(type.getSimpleName(), properties, found.groups()), members);
  }
}
