package dev.shownif.model;

import com.google.common.collect.MapMaker;
import dev.shownif.model.annotation.Reference;
import dev.shownif.model.reflect.ClassCatalog;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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
  final ClassCatalog classes = new ClassCatalog();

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
    classes.hint(type, member, change);
    schemas.clear();
    return this;
  }

  /** Leaves a member out. */
  public TypeRegistry ignore(Class<?> type, String member) {
    classes.ignore(type, member);
    return this;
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
    classes.define(
        type,
        property,
        owner -> getter.apply(type.cast(owner)),
        setter == null ? null : (owner, value) -> setter.accept(type.cast(owner), value));
    return this;
  }

  /** Declares a class and its subclasses single values, which are not expanded into members. */
  public TypeRegistry primitive(Class<?> type) {
    classes.declareSingle(type);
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
    if (!classes.hasHints(schema.name())) {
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
  Property hinted(String type, Property property) {
    return classes.hinted(type, property);
  }

  synchronized @Nullable BiPredicate<ValueNode, Object> referenceRule() {
    return referenceRule;
  }
}
