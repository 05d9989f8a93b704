package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.reflect.TypeToken;
import dev.shownif.model.annotation.Group;
import dev.shownif.model.annotation.Ignore;
import dev.shownif.model.annotation.Inherit;
import dev.shownif.model.annotation.Label;
import dev.shownif.model.annotation.Order;
import dev.shownif.model.annotation.Range;
import dev.shownif.model.annotation.ReadOnlyIf;
import dev.shownif.model.annotation.Reference;
import dev.shownif.model.annotation.ShownIf;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the members of a class by reflection: a superclass's first, fields as they are declared,
 * and then by name the bean properties that have no field. This is the only reader of annotations.
 */
final class Introspector {
  private static final Pattern GETTER = Pattern.compile("(get|is)(\\p{Lu}.*)");

  private final TypeToken<?> owner;
  private final Map<String, Accessor> members = new LinkedHashMap<>();
  private final Map<String, String> fieldNames = new HashMap<>();
  private final Map<String, DisplayGroup> groups = new LinkedHashMap<>();

  /** A reflective call. */
  interface Call {
    @Nullable Object run() throws ReflectiveOperationException;
  }

  Introspector(Class<?> type) {
    owner = TypeToken.of(type);
    if (type.isRecord()) {
      for (RecordComponent component : type.getRecordComponents()) {
        add(component.getName(), field(type, component.getName()), component.getAccessor(), null);
      }
    } else {
      scan(type);
      gettersAmong(
              Arrays.stream(type.getMethods())
                  .filter(
                      method ->
                          method.isDefault()
                              && method.getDeclaringClass().getClassLoader() != null))
          .forEach(
              (name, getter) -> {
                if (!members.containsKey(knownAs(name))) {
                  add(name, null, getter, setter(name, getter.getReturnType()));
                }
              });
    }
  }

  Map<String, Accessor> members() {
    return members;
  }

  List<DisplayGroup> groups() {
    return List.copyOf(groups.values());
  }

  private void scan(Class<?> type) {
    Class<?> parent = type.getSuperclass();
    if (parent != null && parent.getClassLoader() != null) {
      scan(parent);
    }
    Map<String, Method> getters = gettersAmong(Arrays.stream(type.getDeclaredMethods()));
    for (Field field : type.getDeclaredFields()) {
      String bean = beanName(field, getters.keySet());
      Method getter = Modifier.isStatic(field.getModifiers()) ? null : getters.remove(bean);
      boolean annotated =
          Arrays.stream(field.getAnnotations())
              .anyMatch(a -> a.annotationType().getPackage() == ShownIf.class.getPackage());
      boolean plain =
          !Modifier.isStatic(field.getModifiers())
              && !Modifier.isTransient(field.getModifiers())
              && !field.isSynthetic();
      if (getter != null || (plain && (annotated || isVisible(field)))) {
        String name = bean.equalsIgnoreCase(field.getName()) ? field.getName() : bean;
        fieldNames.put(bean, name);
        add(
            name,
            field,
            getter,
            setter(bean, getter == null ? field.getType() : getter.getReturnType()));
      }
    }
    getters.forEach(
        (name, getter) ->
            add(knownAs(name), field(type, name), getter, setter(name, getter.getReturnType())));
  }

  /** Returns the name under which a superclass's field has declared a bean property, if it has. */
  private String knownAs(String bean) {
    return members.containsKey(bean) ? bean : fieldNames.getOrDefault(bean, bean);
  }

  /**
   * Returns the bean property that a field backs, or else the field's name. {@code xPos} backs
   * {@code getXPos}, {@code url} backs {@code getURL}, and {@code isOn} backs {@code isOn()}.
   */
  private static String beanName(Field field, Set<String> beans) {
    String name = field.getName();
    if (beans.contains(name)) {
      return name;
    }
    Matcher prefixed = GETTER.matcher(name);
    String bare = prefixed.matches() && name.startsWith("is") ? prefixed.group(2) : name;
    return beans.stream()
        .filter(
            bean -> bean.equalsIgnoreCase(bare) && field(field.getDeclaringClass(), bean) == null)
        .findFirst()
        .orElse(name);
  }

  private static Map<String, Method> gettersAmong(Stream<Method> methods) {
    Map<String, Method> getters = new TreeMap<>();
    for (Method method : methods.toList()) {
      Matcher name = GETTER.matcher(method.getName());
      if (name.matches()
          && isVisible(method)
          && method.getParameterCount() == 0
          && method.getReturnType() != void.class) {
        getters.put(decapitalize(name.group(2)), method);
      }
    }
    return getters;
  }

  private void add(
      String name, @Nullable Field field, @Nullable Method getter, @Nullable Method setter) {
    List<AnnotatedElement> places =
        Stream.<AnnotatedElement>of(field, getter, setter).filter(Objects::nonNull).toList();
    if (find(places, Ignore.class).isPresent()) {
      members.remove(name);
      return;
    }
    TypeToken<?> declared =
        owner.resolveType(
            getter != null
                ? getter.getGenericReturnType()
                : requireNonNull(field).getGenericType());
    Accessor overridden = members.get(name);
    Property plain = Property.of(name, Type.of(declared.getRawType()));
    if (overridden != null && overridden.declared().equals(declared)) {
      plain = overridden.property();
    } else if (declared.getRawType().isEnum()) {
      plain = plain.oneOf((Object[]) declared.getRawType().getEnumConstants());
    }
    members.put(
        name,
        new Accessor(
            annotate(plain, places),
            declared,
            reader(field, getter),
            writer(field, getter, setter),
            getter != null || setter != null,
            field == null && setter == null,
            find(places, Reference.class).isPresent()));
  }

  private Property annotate(Property plain, List<AnnotatedElement> places) {
    Property property = plain;
    for (AnnotatedElement place : places) {
      for (Annotation annotation : place.getAnnotations()) {
        property = annotate(property, annotation);
      }
    }
    return property;
  }

  private Property annotate(Property property, Annotation annotation) {
    if (annotation instanceof ShownIf shownIf) {
      return property.shownIf(shownIf.value());
    } else if (annotation instanceof ReadOnlyIf readOnlyIf) {
      return property.readOnlyIf(readOnlyIf.value());
    } else if (annotation instanceof Label label) {
      return property.label(label.value()).help(label.help());
    } else if (annotation instanceof Inherit inherit) {
      return property.inheritance(inherit.value());
    } else if (annotation instanceof Order order) {
      return property.order(order.value());
    } else if (annotation instanceof Range range) {
      return property.limits(range.min(), range.max());
    } else if (annotation instanceof Group group) {
      if (!group.shownIf().isEmpty()) {
        groups.put(group.value(), DisplayGroup.of(group.value()).shownIf(group.shownIf()));
      }
      return property.group(group.value());
    }
    return property;
  }

  private static Function<Object, @Nullable Object> reader(
      @Nullable Field field, @Nullable Method getter) {
    if (getter != null) {
      Method method = open(getter);
      return owner -> call(() -> method.invoke(owner));
    }
    Field opened = open(requireNonNull(field));
    return owner -> call(() -> opened.get(owner));
  }

  private static @Nullable BiConsumer<Object, @Nullable Object> writer(
      @Nullable Field field, @Nullable Method getter, @Nullable Method setter) {
    if (setter != null) {
      Method method = open(setter);
      return (owner, value) -> call(() -> method.invoke(owner, value));
    }
    if (field == null
        || Modifier.isFinal(field.getModifiers())
        || (getter != null && !isVisible(field))) {
      return null;
    }
    Field opened = open(field);
    return (owner, value) ->
        call(
            () -> {
              opened.set(owner, value);
              return null;
            });
  }

  private @Nullable Method setter(String name, Class<?> parameter) {
    String wanted = "set" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    for (Class<?> type : owner.getTypes().rawTypes()) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals(wanted)
            && isVisible(method)
            && Arrays.asList(method.getParameterTypes()).equals(List.of(parameter))) {
          return method;
        }
      }
    }
    return null;
  }

  private static @Nullable Field field(Class<?> type, String name) {
    return Arrays.stream(type.getDeclaredFields())
        .filter(f -> f.getName().equals(name) && !Modifier.isStatic(f.getModifiers()))
        .findFirst()
        .orElse(null);
  }

  private static boolean isVisible(java.lang.reflect.Member member) {
    return !Modifier.isPrivate(member.getModifiers())
        && !Modifier.isStatic(member.getModifiers())
        && !member.isSynthetic();
  }

  static String decapitalize(String name) {
    boolean acronym = name.length() > 1 && Character.isUpperCase(name.charAt(1));
    return acronym ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  private static <A extends Annotation> Optional<A> find(
      List<AnnotatedElement> places, Class<A> kind) {
    return places.stream()
        .map(place -> place.getAnnotation(kind))
        .filter(Objects::nonNull)
        .findFirst();
  }

  static <T extends AccessibleObject> T open(T member) {
    checkArgument(
        member.trySetAccessible(),
        "cannot reach %s; open its package to the module dev.shownif",
        member);
    return member;
  }

  /** Makes a reflective call, and passes on what the program's code throws. */
  static @Nullable Object call(Call call) {
    try {
      return call.run();
    } catch (InvocationTargetException e) {
      Throwable cause = requireNonNull(e.getCause());
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(cause.getMessage(), cause);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
