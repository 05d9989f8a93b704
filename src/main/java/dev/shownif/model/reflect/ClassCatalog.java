package dev.shownif.model.reflect;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.reflect.TypeToken;
import dev.shownif.expr.Several;
import dev.shownif.expr.wide.JavaType;
import dev.shownif.expr.wide.ReflectedType;
import dev.shownif.expr.wide.ValueShape;
import dev.shownif.model.AssetPath;
import dev.shownif.model.AssetReference;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.annotation.Ignore;
import dev.shownif.model.reflect.Accessor.Trait;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is known of classes: by reflection, and by what a program has said from outside. */
public final class ClassCatalog {
  private final Set<Class<?>> primitives = new HashSet<>();
  private final Map<Class<?>, Boolean> singleValues = new ConcurrentHashMap<>();

  /** By class: the members to replace, or where there is no accessor, to leave out. */
  private final ListMultimap<Class<?>, Map.Entry<String, Optional<Accessor>>> replacements =
      ArrayListMultimap.create();

  private final ListMultimap<String, Map.Entry<String, UnaryOperator<Property>>> hints =
      ArrayListMultimap.create();
  private final Map<TypeToken<?>, Descriptor> descriptors = new HashMap<>();

  /** Changes the hints of a member of a type that is known by name. */
  public synchronized void hint(String type, String member, UnaryOperator<Property> change) {
    hints.put(type, Map.entry(member, change));
    descriptors.clear();
  }

  /** Tells whether any hint was given under a type's name. */
  public synchronized boolean hasHints(String type) {
    return hints.containsKey(type);
  }

  /** Returns a property with the hints that were given for it under a type's name. */
  public Property hinted(String type, Property property) {
    return hinted(type, property, Map.of());
  }

  private synchronized Property hinted(
      String type, Property property, Map<String, String> aliases) {
    Property hinted = property;
    for (Map.Entry<String, UnaryOperator<Property>> hint : hints.get(type)) {
      if (aliases.getOrDefault(hint.getKey(), hint.getKey()).equals(property.name())) {
        hinted = hint.getValue().apply(hinted);
      }
    }
    return hinted;
  }

  /** Leaves a member out. */
  public void ignore(Class<?> type, String member) {
    replace(type, member, Optional.empty());
  }

  /** Gives a class a member that is read and written by code. */
  public void define(
      Class<?> type,
      Property property,
      Function<Object, @Nullable Object> getter,
      @Nullable BiConsumer<Object, @Nullable Object> setter) {
    Set<Trait> traits =
        EnumSet.of(Trait.READS_BY_CODE, setter == null ? Trait.COMPUTED : Trait.WRITES_BY_CODE);
    TypeToken<?> declared = TypeToken.of(property.type().javaClass());
    replace(
        type,
        property.name(),
        Optional.of(new Accessor(property, declared, getter, setter, null, null, null, traits)));
  }

  private synchronized void replace(Class<?> type, String member, Optional<Accessor> accessor) {
    replacements.put(type, Map.entry(member, accessor));
    descriptors.clear();
  }

  /** Declares a class and its subclasses single values. */
  public synchronized void declareSingle(Class<?> type) {
    primitives.add(type);
    singleValues.clear();
  }

  /**
   * Tells whether instances are not expanded: enums, what was declared so, and the classes of the
   * JDK, of Guava and of this library but for lists, maps and arrays.
   */
  public boolean isSingleValue(Class<?> type) {
    Boolean known = singleValues.get(type);
    return known != null ? known : classify(type);
  }

  private synchronized boolean classify(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    boolean builtIn =
        loader == null
            || loader == ClassLoader.getPlatformClassLoader()
            || type.isSynthetic()
            || type.getName().startsWith("com.google.common.")
            || JavaFx.isValue(type)
            || Stream.of(
                    Enum.class,
                    Collection.class,
                    AssetPath.class,
                    AssetReference.class,
                    Several.class)
                .anyMatch(single -> single.isAssignableFrom(type));
    boolean single =
        primitives.stream().anyMatch(primitive -> primitive.isAssignableFrom(type))
            || (builtIn && !JavaCollections.hasItems(type));
    singleValues.put(type, single);
    return single;
  }

  /** Describes a class, with the type arguments that its place declares for it. */
  public synchronized Descriptor describe(Class<?> type, TypeToken<?> declared) {
    return descriptors.computeIfAbsent(withArguments(type, declared), this::build);
  }

  /** Describes a class, whatever its type arguments. */
  public Descriptor describe(Class<?> type) {
    return describe(type, TypeToken.of(type));
  }

  private static TypeToken<?> withArguments(Class<?> type, TypeToken<?> declared) {
    if (type.getTypeParameters().length == 0
        || !(declared.getType() instanceof ParameterizedType)) {
      return TypeToken.of(type);
    }
    try {
      return declared.getRawType() == type ? declared : declared.getSubtype(type);
    } catch (IllegalArgumentException unrelated) {
      return TypeToken.of(type);
    }
  }

  private Descriptor build(TypeToken<?> token) {
    Class<?> type = token.getRawType();
    Collection<MemberParts> found = MemberFinder.membersOf(token);
    Annotations annotations = new Annotations(type, found);
    Map<String, Accessor> accessors = accessorsOf(token, found, annotations);
    Map<String, String> aliases = new HashMap<>();
    for (MemberParts member : found) {
      member.aliases.stream()
          .filter(alias -> accessors.containsKey(member.name) && !accessors.containsKey(alias))
          .forEach(alias -> aliases.putIfAbsent(alias, member.name));
    }
    List<Property> properties = new ArrayList<>();
    List<Class<?>> lineage = Reflection.lineage(type);
    for (Accessor accessor : accessors.values()) {
      Property property = accessor.property();
      for (Class<?> each : lineage) {
        for (String name : ImmutableSet.of(each.getSimpleName(), each.getName())) {
          property = hinted(name, property, aliases);
        }
      }
      properties.add(property);
    }
    Schema schema = Schema.of(type.getSimpleName(), properties, annotations.groups());
    List<Diagnostic> warnings = new ArrayList<>(annotations.warnings());
    Set<String> known = Sets.union(accessors.keySet(), aliases.keySet());
    for (Map.Entry<String, UnaryOperator<Property>> hint : hints.get(type.getName())) {
      if (!known.contains(hint.getKey())) {
        warnings.add(
            Diagnostic.warning(
                Position.NONE,
                "a hint for %s names %s, which is no member%s"
                    .formatted(
                        schema,
                        Printable.quote(hint.getKey()),
                        Spelling.didYouMean(hint.getKey(), known))));
      }
    }
    boolean immutable =
        type.isRecord()
            || (accessors.values().stream().allMatch(each -> each.setter() == null)
                && accessors.values().stream().anyMatch(each -> each.wither() != null));
    return new Descriptor(
        type, schema, accessors, aliases, immutable, shapeOf(token, accessors, aliases), warnings);
  }

  /** A member is read through its accessor, whatever else in the class has its name. */
  private ValueShape shapeOf(
      TypeToken<?> token, Map<String, Accessor> accessors, Map<String, String> aliases) {
    ReflectedType own = new ReflectedType(token);
    return ValueShape.of(
        own,
        (owner, name) -> {
          Accessor accessor =
              owner.equals(own)
                  ? accessors.get(aliases.getOrDefault(name, name))
                  : defined(owner, name);
          return accessor == null ? null : new ReflectedType(accessor.declared());
        });
  }

  private synchronized @Nullable Accessor defined(JavaType owner, String name) {
    return replacements.entries().stream()
        .filter(
            each ->
                each.getValue().getKey().equals(name)
                    && owner.is(ReflectedType.of(each.getKey()).name()))
        .flatMap(each -> each.getValue().getValue().stream())
        .reduce((first, second) -> second)
        .orElse(null);
  }

  /** Only a member that stays is opened, so one that is left out may lie in a closed module. */
  private Map<String, Accessor> accessorsOf(
      TypeToken<?> type, Collection<MemberParts> found, Annotations annotations) {
    Map<String, Supplier<Accessor>> staying = new LinkedHashMap<>();
    for (MemberParts member : found) {
      if (!Annotations.has(member, Ignore.class)) {
        staying.put(member.name, () -> Accessors.of(member, type, annotations));
      }
    }
    for (Class<?> each : Reflection.lineage(type.getRawType())) {
      for (Map.Entry<String, Optional<Accessor>> change : replacements.get(each)) {
        change
            .getValue()
            .ifPresentOrElse(
                given -> staying.put(change.getKey(), () -> given),
                () -> staying.remove(change.getKey()));
      }
    }
    return ImmutableMap.copyOf(Maps.transformValues(staying, Supplier::get));
  }
}
