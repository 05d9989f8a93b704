package dev.shownif.expr.wide;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableMap;
import dev.shownif.expr.Operator;
import dev.shownif.expr.Several;
import dev.shownif.expr.eval.Operands;
import dev.shownif.expr.eval.Sameness;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Date;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How Java values compare: by value, in their own order, and never by throwing. */
final class Comparisons {
  /** How text beside a value of each class is read. */
  private static final Map<Class<?>, Function<String, Object>> READERS =
      ImmutableMap.<Class<?>, Function<String, Object>>builder()
          .put(LocalDate.class, LocalDate::parse)
          .put(LocalTime.class, LocalTime::parse)
          .put(LocalDateTime.class, text -> LocalDateTime.parse(withTime(text, "")))
          .put(Instant.class, Comparisons::instant)
          .put(OffsetDateTime.class, text -> OffsetDateTime.parse(withTime(text, "Z")))
          .put(ZonedDateTime.class, text -> ZonedDateTime.parse(withTime(text, "Z")))
          .put(OffsetTime.class, OffsetTime::parse)
          .put(YearMonth.class, YearMonth::parse)
          .put(MonthDay.class, MonthDay::parse)
          .put(Year.class, Year::parse)
          .put(Duration.class, Duration::parse)
          .put(Period.class, Period::parse)
          .put(Date.class, text -> Date.from(instant(text)))
          .put(UUID.class, UUID::fromString)
          .put(URI.class, URI::create)
          .put(File.class, File::new)
          .put(Path.class, Path::of)
          .buildOrThrow();

  /** What may be a date, a time, a duration or a UUID. */
  private static final Pattern SPECIAL =
      Pattern.compile("(?s)[-+]*+\\d.*|[-+]?(?i:PT?)[-+]?\\d.*|\\p{XDigit}++(?:-\\p{XDigit}++){4}");

  private Comparisons() {}

  /** A day alone stands for its start. */
  private static String withTime(String text, String zone) {
    return text.contains("T") ? text : text + "T00:00" + zone;
  }

  private static Instant instant(String text) {
    return OffsetDateTime.parse(withTime(text, "Z")).toInstant();
  }

  /** Returns the class as which text beside a shape is read, or null if it stays text. */
  static @Nullable Class<?> readerFor(ValueShape shape) {
    return READERS.keySet().stream()
        .filter(type -> shape.is(type.getName()))
        .findFirst()
        .orElse(null);
  }

  /** Returns text as a value of such a class, or null if it is none. */
  static @Nullable Object read(String text, Class<?> type) {
    try {
      return requireNonNull(READERS.get(type)).apply(text);
    } catch (RuntimeException malformed) {
      return null;
    }
  }

  /** Tells whether text may equal a value whose own text differs from it. */
  static boolean maySpellAValue(String text) {
    return SPECIAL.matcher(text).matches() || text.contains("/") || text.contains("\\");
  }

  static boolean test(@Nullable Object first, Operator operator, @Nullable Object second) {
    Object left = Lookups.unwrap(first);
    Object right = Lookups.unwrap(second);
    if (left instanceof Several || right instanceof Several) {
      return operator.test(left, right);
    }
    Object a = beside(left, right);
    Object b = beside(right, left);
    if (a instanceof Number x && b instanceof Number y) {
      return Arithmetic.compare(x, operator, y);
    } else if (a == null || b == null) {
      return !operator.isOrdering() && (a == b) == (operator == Operator.EQUAL);
    } else if (operator.isOrdering() && !Operands.isNumber(a)) {
      Integer order = order(a, b);
      return order != null && operator.test(order, 0);
    } else if (isPlain(a) && isPlain(b)) {
      return operator.test(a, b);
    }
    return !operator.isOrdering() && areEqual(a, b) == (operator == Operator.EQUAL);
  }

  private static boolean isPlain(Object value) {
    return Operands.isNumber(value) || Operands.text(value) != null;
  }

  /** Returns a value as it is read beside another. */
  private static @Nullable Object beside(@Nullable Object value, @Nullable Object other) {
    if (!(value instanceof String text) || other == null || other instanceof String) {
      return value;
    } else if (other instanceof Character) {
      return text.length() == 1 ? text.charAt(0) : text;
    } else if (other instanceof Enum<?> constant) {
      Object[] all = constant.getDeclaringClass().getEnumConstants();
      return Arrays.stream(all)
          .filter(each -> text.equals(Operands.text(each)))
          .findFirst()
          .orElse(text);
    }
    for (Class<?> type : READERS.keySet()) {
      if (type.isInstance(other)) {
        return requireNonNullElse(read(text, type), text);
      }
    }
    return text;
  }

  private static boolean areEqual(Object a, Object b) {
    return a.getClass().isArray() ? Objects.deepEquals(a, b) : Sameness.areEqual(a, b);
  }

  @SuppressWarnings(
      "unchecked") // A class that compares to no other of its own throws, and so fails.
  private static @Nullable Integer order(Object a, Object b) {
    if (a instanceof String || !(a instanceof Comparable) || !haveOneOrder(a.getClass(), b)) {
      return null;
    }
    return ((Comparable<Object>) a).compareTo(b);
  }

  /** Tells whether the class that brings one value's order is another's too. */
  private static boolean haveOneOrder(Class<?> type, Object other) {
    Class<?> top = type;
    while (Comparable.class.isAssignableFrom(top.getSuperclass())
        && top.getSuperclass() != Enum.class) {
      top = top.getSuperclass();
    }
    return top.isInstance(other);
  }
}
