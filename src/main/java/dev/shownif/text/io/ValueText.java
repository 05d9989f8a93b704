package dev.shownif.text.io;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Primitives;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Currency;
import java.util.Date;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How Java's value classes and a program's are read from text, and how collections of them are
 * made.
 */
public final class ValueText {
  /** The key of the hint that a member has if it is declared as an {@code Optional}. */
  public static final String OPTIONAL = "optional";

  private static final List<String> FACTORIES = List.of("valueOf", "of", "parse");

  private static final Map<Class<?>, Function<String, Object>> SPECIAL =
      Map.of(
          Locale.class, text -> new Locale.Builder().setLanguageTag(text.replace('_', '-')).build(),
          Currency.class, Currency::getInstance,
          Charset.class, Charset::forName,
          Pattern.class, Pattern::compile,
          Date.class, text -> Date.from(Instant.parse(text)));

  private static final ClassValue<Optional<Function<String, Object>>> PARSERS =
      new ClassValue<>() {
        @Override
        protected Optional<Function<String, Object>> computeValue(Class<?> type) {
          return Optional.ofNullable(SPECIAL.get(type))
              .or(() -> factoryOf(type).map(method -> text -> call(method, text)));
        }
      };

  private ValueText() {}

  /**
   * Returns what reads a class from text: its static {@code valueOf}, {@code of} or {@code parse}.
   */
  public static @Nullable Function<String, Object> parserOf(Class<?> type) {
    return type.isEnum() || type == String.class || Primitives.isWrapperType(type)
        ? null
        : PARSERS.get(type).orElse(null);
  }

  private static Optional<Method> factoryOf(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods())
        .filter(
            method ->
                FACTORIES.contains(method.getName())
                    && type.isAssignableFrom(method.getReturnType()))
        .filter(
            method ->
                Modifier.isStatic(method.getModifiers())
                    && !Modifier.isPrivate(method.getModifiers()))
        .filter(
            method ->
                method.getParameterCount() == 1
                    && Set.of(String.class, CharSequence.class)
                        .contains(method.getParameterTypes()[0]))
        .filter(Method::trySetAccessible)
        .min(Comparator.comparingInt(method -> FACTORIES.indexOf(method.getName())));
  }

  private static Object call(Method factory, String text) {
    try {
      Object value = factory.invoke(null, text);
      checkArgument(value != null, "%s gave null", factory.getName());
      return value;
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(requireNonNullElse(e.getCause(), e).getMessage(), e);
    }
  }

  /** Returns the text that {@link #parserOf} reads back. */
  @SuppressWarnings("JavaUtilDate") // Programs still have them.
  public static String print(Object value) {
    if (value instanceof Date date && date.getClass() == Date.class) {
      return date.toInstant().toString();
    }
    return value instanceof Locale locale ? locale.toLanguageTag() : value.toString();
  }

  /**
   * Returns a collection of a declared class with some items.
   *
   * @param like the one that it replaces, whose order a sorted one keeps
   * @throws IllegalArgumentException if no such collection can be made
   */
  @SuppressWarnings("unchecked") // The items are of the class that the declared collection takes.
  public static Collection<Object> collection(
      Class<?> declared, Class<?> element, Collection<?> items, @Nullable Object like) {
    List<Collection<Object>> kinds = new ArrayList<>();
    if (like instanceof SortedSet<?> sorted) {
      kinds.add(new TreeSet<>((Comparator<Object>) sorted.comparator()));
    }
    if (element.isEnum()) {
      kinds.add((Collection<Object>) noneOf(element));
    }
    kinds.addAll(List.of(new LinkedHashSet<>(), new TreeSet<>(), new ArrayDeque<>()));
    if (!Set.class.isAssignableFrom(declared)) {
      kinds.add(like instanceof Set ? kinds.size() : 0, new ArrayList<>());
    }
    Collection<Object> made =
        kinds.stream()
            .filter(declared::isInstance)
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "cannot make a " + declared.getSimpleName() + " from text"));
    made.addAll(items);
    return made;
  }

  @SuppressWarnings("unchecked") // The caller has seen that it is an enum.
  private static <E extends Enum<E>> Collection<?> noneOf(Class<?> type) {
    return EnumSet.noneOf((Class<E>) type);
  }
}
