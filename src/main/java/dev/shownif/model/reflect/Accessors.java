package dev.shownif.model.reflect;

import static java.util.Objects.requireNonNull;

import com.google.common.reflect.TypeToken;
import dev.shownif.expr.wide.Lookups;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.model.annotation.Reference;
import dev.shownif.model.reflect.Accessor.Trait;
import dev.shownif.text.io.ValueText;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns the parts of a member into the functions that read and write it. */
final class Accessors {
  private Accessors() {}

  static Accessor of(MemberParts member, TypeToken<?> owner, Annotations annotations) {
    TypeToken<?> declared = member.valueType(owner);
    Class<?> raw = declared.getRawType();
    Property plain = Property.of(member.name, typeOf(declared));
    if (Optionals.isOptional(heldClass(member, owner))) {
      plain = plain.hints(Map.of(ValueText.OPTIONAL, "true"));
    }
    Function<Object, @Nullable Object> observable =
        member.observable == null || !(member.getter == null || canReach(member.observable))
            ? null
            : reader(member.observable);
    BiConsumer<Object, @Nullable Object> setter = setter(member, owner);
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (member.getter != null) {
      traits.add(Trait.READS_BY_CODE);
    }
    if (member.setter != null || observable != null) {
      traits.add(Trait.WRITES_BY_CODE);
    }
    if (member.field == null && setter == null && member.wither == null) {
      traits.add(Trait.COMPUTED);
    }
    if (Annotations.has(member, Reference.class)) {
      traits.add(Trait.REFERS);
    }
    return new Accessor(
        annotations.hint(
            raw.isEnum() ? plain.oneOf((Object[]) raw.getEnumConstants()) : plain, member),
        declared,
        getter(member, owner),
        setter,
        setter == null ? wither(member, owner.getRawType()) : null,
        observable,
        member.field != null && setter == null && canReach(member.field) ? member.field : null,
        traits);
  }

  private static Type typeOf(TypeToken<?> declared) {
    Class<?> raw = declared.getRawType();
    if (!Collection.class.isAssignableFrom(raw) || List.class.isAssignableFrom(raw)) {
      return Type.of(raw);
    }
    return Type.of(raw)
        .containing(Type.of(Reflection.argument(declared, Collection.class, 0).getRawType()));
  }

  private static boolean canReach(Member member) {
    return ((AccessibleObject) member).trySetAccessible();
  }

  private static Function<Object, @Nullable Object> getter(MemberParts member, TypeToken<?> owner) {
    Function<Object, @Nullable Object> reader = reader(member.source());
    Function<Object, @Nullable Object> held =
        member.source() == member.observable ? reader.andThen(JavaFx::get) : reader;
    return Optionals.isOptional(heldClass(member, owner)) ? held.andThen(Lookups::unwrap) : held;
  }

  /** Returns the class that the getter gives, or that the field or the JavaFX property holds. */
  private static Class<?> heldClass(MemberParts member, TypeToken<?> owner) {
    TypeToken<?> type = Reflection.typeOf(member.source(), owner);
    return (member.source() == member.observable ? JavaFx.contentOf(type) : type).getRawType();
  }

  private static Function<Object, @Nullable Object> reader(Member source) {
    return new Getter(
        source instanceof Method getter
            ? Reflection.reach(getter)
            : Reflection.open((Field) source));
  }

  /** Reads a field, or calls a method, that can be reached. */
  record Getter(Member source) implements Function<Object, @Nullable Object> {
    @Override
    public @Nullable Object apply(Object owner) {
      return source instanceof Method method
          ? Reflection.call(() -> method.invoke(owner))
          : Reflection.call(() -> ((Field) source).get(owner));
    }
  }

  private static @Nullable BiConsumer<Object, @Nullable Object> setter(
      MemberParts member, TypeToken<?> type) {
    if (member.setter != null) {
      Method method = Reflection.reach(member.setter);
      Class<?> taken = type.resolveType(member.setter.getGenericParameterTypes()[0]).getRawType();
      return (owner, value) -> Reflection.invoke(method, owner, Optionals.wrap(taken, value));
    }
    if (member.observable != null) {
      return propertySetter(member, member.observable, type);
    }
    if (member.field == null || !member.direct || Modifier.isFinal(member.field.getModifiers())) {
      return null;
    }
    Field field = Reflection.open(member.field);
    Class<?> taken = Reflection.typeOf(field, type).getRawType();
    return (owner, value) -> Reflection.write(field, owner, Optionals.wrap(taken, value));
  }

  /** A private property with only a getter is its class's own to set. */
  private static @Nullable BiConsumer<Object, @Nullable Object> propertySetter(
      MemberParts member, Member observable, TypeToken<?> type) {
    TypeToken<?> declared = Reflection.typeOf(observable, type);
    if (!JavaFx.isWritable(declared.getRawType())
        || (observable instanceof Field && !member.direct)) {
      return null;
    }
    Function<Object, @Nullable Object> property = reader(observable);
    Class<?> taken = JavaFx.contentOf(declared).getRawType();
    return (owner, value) -> JavaFx.set(property.apply(owner), Optionals.wrap(taken, value));
  }

  private static @Nullable BiFunction<Object, @Nullable Object, Object> wither(
      MemberParts member, Class<?> type) {
    if (member.wither != null) {
      Method method = Reflection.reach(member.wither);
      return (old, value) ->
          requireNonNull(
              Reflection.invoke(method, old, Optionals.wrap(method.getParameterTypes()[0], value)),
              () -> method.getName() + " returned null");
    }
    Executable maker = member.field == null ? null : Makers.copier(type);
    int index = Reflection.instanceFields(type).indexOf(member.field);
    if (maker == null
        || index < 0
        || index >= maker.getParameterCount()
        || losesState(type, maker)) {
      return null;
    }
    // An accessor may not give all that its field holds, so it is asked only where that is out of
    // reach.
    List<Function<Object, @Nullable Object>> parts = new ArrayList<>();
    for (Field field : Reflection.instanceFields(type).subList(0, maker.getParameterCount())) {
      parts.add(
          reader(
              canReach(field) || !type.isRecord()
                  ? field
                  : type.getRecordComponents()[parts.size()].getAccessor()));
    }
    return (old, value) -> {
      @Nullable Object[] arguments = parts.stream().map(part -> part.apply(old)).toArray();
      arguments[index] = Optionals.wrap(maker.getParameterTypes()[index], value);
      return Makers.make(maker, old, arguments);
    };
  }

  /**
   * Kotlin's copy starts a property that is declared in the body afresh, and so empties a list
   * there.
   */
  private static boolean losesState(Class<?> type, Executable copier) {
    return Reflection.instanceFields(type).stream()
        .skip(copier.getParameterCount())
        .filter(field -> !field.getType().getName().equals("kotlin.Lazy"))
        .anyMatch(
            field ->
                !Modifier.isFinal(field.getModifiers())
                    || Type.of(field.getType()).kind() == Type.Kind.OTHER);
  }
}
