package dev.shownif.model.reflect;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Sets;
import com.google.common.reflect.TypeToken;
import dev.shownif.expr.wide.Spellings;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says which fields and methods of a class belong together as a member. A superclass's members come
 * first; within a class, the fields as they are declared, and then the others by name.
 */
final class MemberFinder {

  private final TypeToken<?> owner;
  private final Map<String, MemberParts> members = new LinkedHashMap<>();
  private final Map<String, MemberParts> byBean = new HashMap<>();
  private final Set<String> fieldNames = new HashSet<>();

  // In each, what overrides comes after what it overrides.
  private final ListMultimap<String, Method> methods = ArrayListMultimap.create();
  private final ListMultimap<String, Method> getters = byName();
  private final ListMultimap<String, Method> observables = byName();

  private MemberFinder(TypeToken<?> owner) {
    this.owner = owner;
  }

  private static ListMultimap<String, Method> byName() {
    return MultimapBuilder.treeKeys().arrayListValues().build();
  }

  static Collection<MemberParts> membersOf(TypeToken<?> type) {
    MemberFinder finder = new MemberFinder(type);
    List<Class<?>> lineage = Reflection.lineage(type.getRawType());
    lineage.forEach(finder::index);
    if (type.getRawType().isRecord()) {
      Arrays.stream(type.getRawType().getRecordComponents()).forEach(finder::addComponent);
      return finder.members.values();
    }
    for (Class<?> each : lineage) {
      if (!each.isInterface() && Reflection.isScanned(each)) {
        Reflection.instanceFields(each).forEach(finder::addField);
        finder.addFieldless(method -> method.getDeclaringClass() == each);
      }
    }
    finder.addFieldless(Method::isDefault);
    finder.members.values().forEach(finder::findWriters);
    return finder.members.values();
  }

  private void index(Class<?> type) {
    Reflection.instanceFields(type).forEach(field -> fieldNames.add(field.getName()));
    for (Method method : type.getDeclaredMethods()) {
      if (Reflection.isVisible(method)) {
        methods.put(nameOf(method), method);
        if (Reflection.isScanned(type) && isReader(method)) {
          indexReader(method);
        }
      }
    }
  }

  /** Kotlin adds to the name of an internal accessor, and to that of one for a value class. */
  private static String nameOf(Method method) {
    int end = CharMatcher.anyOf("$-").indexIn(method.getName());
    return end > 0 ? method.getName().substring(0, end) : method.getName();
  }

  private static boolean isReader(Method method) {
    return method.getParameterCount() == 0
        && method.getReturnType() != void.class
        && !isPlumbing(method.getReturnType());
  }

  /** What keeps a bean's listeners is no part of its data. */
  private static boolean isPlumbing(Class<?> type) {
    return (type.isArray() ? type.getComponentType() : type)
        .getName()
        .matches("java\\.beans\\.\\w+Change(Support|Listener)");
  }

  private void indexReader(Method method) {
    Matcher getter = Spellings.GETTER.matcher(nameOf(method));
    String bean = getter.matches() ? Spellings.decapitalize(getter.group(1)) : nameOf(method);
    Matcher suffixed = Spellings.OBSERVABLE.matcher(bean);
    if (JavaFx.isProperty(method.getReturnType())) {
      if (suffixed.matches() || getter.matches() || fieldNames.contains(bean)) {
        observables.put(suffixed.matches() ? suffixed.group(1) : bean, method);
      }
    } else if (getter.matches()) {
      getters.put(bean, method);
    }
  }

  private void addComponent(RecordComponent component) {
    MemberParts member = new MemberParts(component.getName(), component.getName());
    member.field =
        Reflection.instanceFields(component.getDeclaringRecord()).stream()
            .filter(field -> field.getName().equals(member.name))
            .findFirst()
            .orElseThrow();
    member.getter = component.getAccessor();
    member.declarations.add(member.field);
    member.declarations.addAll(named(member.name, 0));
    members.put(member.name, member);
  }

  private void addField(Field field) {
    if (isPlumbing(field.getType())) {
      return;
    }
    String bean = beanOf(field);
    boolean stored = !Modifier.isTransient(field.getModifiers());
    boolean exposed = stored && (Reflection.isVisible(field) || Annotations.isHinted(field));
    List<Method> fluent = bean == null && stored ? fluentGetters(field) : List.of();
    if (bean == null && fluent.isEmpty() && !exposed) {
      return;
    }
    String spelled =
        bean != null ? bean : fluent.isEmpty() ? field.getName() : fluent.get(0).getName();
    MemberParts member =
        declare(spelled.equalsIgnoreCase(field.getName()) ? field.getName() : spelled, spelled);
    member.field = field;
    member.declarations.add(field);
    member.direct = Reflection.isVisible(field) || (exposed && member.getter == null);
    if (exposed) {
      member.aliases.add(field.getName());
      member.aliases.add(undecorated(field));
    }
    if (member.observable == null && JavaFx.isProperty(field.getType())) {
      member.observable = field;
    }
    if (!fluent.isEmpty()) {
      member.getter = Iterables.getLast(fluent);
      member.declarations.addAll(fluent);
    }
  }

  private static String undecorated(Field field) {
    return Spellings.undecorated(field.getName());
  }

  /** Returns the bean property that a field backs: {@code XPos} for {@code xPos}, say. */
  private @Nullable String beanOf(Field field) {
    Set<String> beans = Sets.union(getters.keySet(), observables.keySet());
    if (beans.contains(field.getName())) {
      return field.getName();
    }
    return Stream.of(field.getName(), undecorated(field))
        .flatMap(name -> beans.stream().filter(name::equalsIgnoreCase))
        .filter(bean -> !fieldNames.contains(bean) && canBack(field, bean))
        .findFirst()
        .orElse(null);
  }

  /**
   * A field that is a member in its own right is not taken for that of a getter of another type.
   */
  private boolean canBack(Field field, String bean) {
    return !Reflection.isVisible(field)
        || bean.equalsIgnoreCase(field.getName())
        || JavaFx.isProperty(field.getType())
        || getters.get(bean).stream().anyMatch(getter -> returns(getter, field));
  }

  private boolean returns(Method method, Field field) {
    TypeToken<?> held = Reflection.typeOf(field, owner);
    Class<?> stored =
        rawContent(JavaFx.isProperty(field.getType()) ? JavaFx.contentOf(held) : held);
    return rawContent(Reflection.typeOf(method, owner)).isAssignableFrom(stored);
  }

  private static Class<?> rawContent(TypeToken<?> type) {
    return Optionals.contentOf(type).wrap().getRawType();
  }

  /** Returns the methods that are named as a field, and give what it holds. */
  private List<Method> fluentGetters(Field field) {
    return Stream.of(field.getName(), undecorated(field))
        .filter(name -> name.equals(field.getName()) || !fieldNames.contains(name))
        .map(name -> named(name, 0))
        .filter(found -> !found.isEmpty() && Reflection.isScanned(found.get(0).getDeclaringClass()))
        .filter(found -> returns(found.get(found.size() - 1), field))
        .findFirst()
        .orElse(List.of());
  }

  private void addFieldless(Predicate<Method> here) {
    for (String bean : new TreeSet<>(Sets.union(getters.keySet(), observables.keySet()))) {
      if (Stream.concat(getters.get(bean).stream(), observables.get(bean).stream())
          .anyMatch(here)) {
        declare(bean, bean);
      }
    }
  }

  /** Returns the member of a bean property, which a superclass may have declared already. */
  private MemberParts declare(String name, String bean) {
    MemberParts member = byBean.get(bean);
    if (member == null) {
      member = members.computeIfAbsent(name, unused -> new MemberParts(name, bean));
      byBean.put(bean, member);
      member.getter = Iterables.getLast(getters.get(bean), member.getter);
      member.observable =
          Iterables.<@Nullable Member>getLast(observables.get(bean), member.observable);
      member.declarations.addAll(getters.get(bean));
      member.declarations.addAll(observables.get(bean));
      if (member.getter != null && member.getter.getName().startsWith("is")) {
        member.aliases.add(member.getter.getName());
      }
      if (name.startsWith("is") && Spellings.GETTER.matcher(name).matches()) {
        member.aliases.add(Spellings.decapitalize(name.substring(2)));
      }
    }
    return member;
  }

  private void findWriters(MemberParts member) {
    String capital = capitalize(member.bean);
    List<String> setters = Lists.newArrayList("set" + capital);
    List<String> withers = Lists.newArrayList("with" + capital);
    if (member.getter != null && member.getter.getName().equals("is" + capital)) {
      setters.addAll(List.of("setIs" + capital, "is" + capital));
      withers.add("withIs" + capital);
    }
    boolean fluent = member.getter != null && member.getter.getName().equals(member.bean);
    boolean fixed = member.field != null && Modifier.isFinal(member.field.getModifiers());
    if (fluent) {
      (fixed && member.observable == null ? withers : setters).add(member.bean);
    }
    member.setter = writer(member, setters, method -> true);
    member.wither =
        writer(
            member,
            withers,
            method ->
                method.getReturnType() != Object.class
                    && method.getReturnType().isAssignableFrom(owner.getRawType()));
    // A lone method that is named as a counter, such as nextId(), may well move it on.
    if (fluent
        && !fixed
        && member.setter == null
        && requireNonNull(member.field).getType().isPrimitive()) {
      member.getter = null;
    }
  }

  private static String capitalize(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** Returns the method of one parameter that fits a member's value best. */
  private @Nullable Method writer(MemberParts member, List<String> names, Predicate<Method> test) {
    Class<?> value = member.valueType(owner).wrap().getRawType();
    Method best = null;
    for (String name : names) {
      for (Method method : named(name, 1)) {
        if (test.test(method) && taken(method).isAssignableFrom(value)) {
          member.declarations.add(method);
          best = best == null || taken(best).isAssignableFrom(taken(method)) ? method : best;
        }
      }
    }
    return best;
  }

  private Class<?> taken(Method writer) {
    return rawContent(owner.resolveType(writer.getGenericParameterTypes()[0]));
  }

  private List<Method> named(String name, int parameters) {
    return methods.get(name).stream()
        .filter(method -> method.getParameterCount() == parameters)
        .toList();
  }
}
