package dev.shownif.model.reflect;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Defaults;
import com.google.common.collect.Multimap;
import com.google.common.collect.Table;
import dev.shownif.expr.wide.Lookups;
import dev.shownif.model.Type;
import dev.shownif.text.io.Printable;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a program's objects from the values that their members are to hold. */
public final class Instances {
  private final ClassCatalog classes;

  /** Makes instances of classes as a catalog describes them. */
  public Instances(ClassCatalog classes) {
    this.classes = classes;
  }

  /**
   * Returns a new instance. Members without a value keep what the constructor gave them.
   *
   * @param original an instance that the new one is a copy of, if there is one
   */
  public Object make(
      Descriptor descriptor, Map<String, @Nullable Object> values, @Nullable Object original) {
    Class<?> type = descriptor.type();
    checkArgument(
        !Modifier.isAbstract(type.getModifiers()),
        "cannot make a %s, which is abstract",
        type.getName());
    if (original != null && Makers.isSingleton(original)) {
      return original;
    }
    Object instance = begin(descriptor, values, original);
    if (type.isRecord()) {
      return instance;
    }
    // A setter may refuse a value until another is set, so those that do are tried again.
    Set<String> open = values.keySet();
    while (!open.isEmpty()) {
      Map<String, RuntimeException> refused = new LinkedHashMap<>();
      for (String name : open) {
        try {
          instance = give(descriptor, instance, name, values.get(name));
        } catch (RuntimeException e) {
          refused.put(name, e);
        }
      }
      if (refused.size() == open.size()) {
        Map.Entry<String, RuntimeException> first = refused.entrySet().iterator().next();
        throw new IllegalArgumentException(
            "a new %s refused its %s: %s"
                .formatted(type.getSimpleName(), Printable.quote(first.getKey()), first.getValue()),
            first.getValue());
      }
      open = refused.keySet();
    }
    if (original != null && instance != original) {
      for (Map.Entry<String, @Nullable Object> value : values.entrySet()) {
        giveBehindGetter(
            requireNonNull(descriptor.find(value.getKey())), original, instance, value.getValue());
      }
    }
    return instance;
  }

  /** A member with only a getter still belongs in a copy, so the field behind it is written. */
  private static void giveBehindGetter(
      Accessor accessor, Object original, Object copy, @Nullable Object value) {
    Field field = accessor.hiddenField();
    Object shown = heldBy(accessor, copy);
    if (field == null
        || value == null
        || accessor.observable() != null
        || Objects.deepEquals(shown, value)) {
      return;
    }
    Object theirs = Reflection.call(() -> field.get(original));
    Object own = Reflection.call(() -> field.get(copy));
    boolean items =
        theirs instanceof Map
            ? value instanceof Map
            : theirs instanceof Collection && value instanceof Collection;
    if (items) {
      if (own == null || own == theirs || !JavaCollections.refill(own, value)) {
        Reflection.write(
            field, copy, JavaCollections.like(requireNonNull(theirs), field.getType(), value));
      }
    } else if (theirs != null
        && Objects.deepEquals(Lookups.unwrap(theirs), heldBy(accessor, original))) {
      // What the constructor made, and has been filled, stays. Nor is anything that can change
      // shared.
      boolean plain =
          accessor.property().type().kind() != Type.Kind.OTHER
              || Reflection.overridesEquals(value.getClass());
      if (shown == null || plain || value.getClass().isArray()) {
        Reflection.write(field, copy, Optionals.wrap(field.getType(), value));
      }
    }
  }

  /** Returns the instance that the values are then given to. */
  private static Object begin(
      Descriptor descriptor, Map<String, @Nullable Object> values, @Nullable Object original) {
    Class<?> type = descriptor.type();
    Executable copier = Makers.copier(type);
    if (copier != null && (original != null || type.isRecord())) {
      return fromFields(copier, descriptor, values, original);
    }
    Constructor<?> blank = Makers.blank(type);
    boolean frozen =
        Reflection.instanceFields(type).stream()
            .allMatch(field -> Modifier.isFinal(field.getModifiers()));
    if (descriptor.immutable() && original != null && (frozen || blank == null)) {
      return original;
    }
    Constructor<?> whole =
        frozen || descriptor.immutable() || copier != null ? Makers.ofAllFields(type) : null;
    checkArgument(
        blank != null || whole != null,
        "cannot make a %s; give it a constructor without parameters, or declare it primitive",
        type.getName());
    return blank != null
        ? Makers.make(blank, null)
        : fromFields(requireNonNull(whole), descriptor, values, original);
  }

  /** Calls what takes the first fields of a class. One without a value is as in the original. */
  private static Object fromFields(
      Executable maker,
      Descriptor descriptor,
      Map<String, @Nullable Object> values,
      @Nullable Object original) {
    List<Field> fields = Reflection.instanceFields(descriptor.type());
    @Nullable Object[] arguments = new Object[maker.getParameterCount()];
    for (int i = 0; i < arguments.length; i++) {
      Field field = fields.get(i);
      String name = descriptor.aliases().getOrDefault(field.getName(), field.getName());
      if (original == null
          || (values.containsKey(name)
              && !isUnchanged(descriptor.find(name), original, values.get(name)))) {
        Object value = values.get(name);
        arguments[i] =
            Optionals.wrap(
                field.getType(), value == null ? Defaults.defaultValue(field.getType()) : value);
      } else {
        arguments[i] = Reflection.call(() -> Reflection.open(field).get(original));
      }
    }
    return Makers.make(maker, original, arguments);
  }

  /** A single value that a getter gives may not be all that its field holds. */
  private static boolean isUnchanged(
      @Nullable Accessor accessor, Object original, @Nullable Object value) {
    return accessor != null
        && accessor.property().type().kind() != Type.Kind.OTHER
        && accessor.hiddenField() != null
        && Objects.equals(heldBy(accessor, original), value);
  }

  /** Gives an instance one value, and returns it or the changed copy that replaces it. */
  private Object give(Descriptor descriptor, Object owner, String name, @Nullable Object value) {
    Accessor accessor = descriptor.accessors().get(name);
    if (accessor == null || (value == null && heldBy(accessor, owner) == null)) {
      return owner;
    }
    if (accessor.canSet(owner)) {
      requireNonNull(accessor.setter()).accept(owner, value);
      return owner;
    }
    Object held = heldBy(accessor, owner);
    if (descriptor.immutable()) {
      return held == value || accessor.wither() == null
          ? owner
          : accessor.wither().apply(owner, value);
    }
    if (held != null && value != null && !Objects.deepEquals(held, value)) {
      pour(value, held);
    }
    return owner;
  }

  /** A getter that fails on a half-made object computes its value, and holds nothing to fill. */
  private static @Nullable Object heldBy(Accessor accessor, Object owner) {
    try {
      return accessor.getter().apply(owner);
    } catch (RuntimeException computed) {
      return null;
    }
  }

  /** A member without a setter keeps its object, which takes the contents of another. */
  private void pour(Object from, Object into) {
    if (into instanceof Collection
        || into instanceof Map
        || into instanceof Multimap
        || into instanceof Table) {
      // A view that cannot be changed is computed from other members, which are set themselves.
      var unused = JavaCollections.refill(into, from);

    } else if (into.getClass().isArray()) {
      System.arraycopy(from, 0, into, 0, Math.min(Array.getLength(from), Array.getLength(into)));
    } else if (into.getClass() == from.getClass() && !classes.isSingleValue(from.getClass())) {
      Descriptor descriptor = classes.describe(from.getClass());
      if (!descriptor.immutable()) {
        descriptor
            .accessors()
            .forEach((name, member) -> give(descriptor, into, name, heldBy(member, from)));
      }
    }
  }
}
