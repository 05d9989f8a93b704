package dev.shownif.expr.wide;

import com.google.common.collect.ImmutableMap;
import dev.shownif.expr.eval.Sameness;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names under which a condition reads the fields and the methods of a class. */
public final class Spellings {
  /** A getter, with the capitalized name of its property. */
  public static final Pattern GETTER = Pattern.compile("(?:get|is)(\\p{Lu}.*)");

  /** What gives a JavaFX property, with the name of that. */
  public static final Pattern OBSERVABLE = Pattern.compile("(.+)Property");

  /** How people spell the field behind {@code getName}, {@code isName} and {@code nameProperty}. */
  private static final Pattern DECORATED =
      Pattern.compile("(?:m?_|[mf](?=\\p{Lu}))?(?:[iI]s(?=\\p{Lu}))?(.+?)(?:_|Property)?");

  /** The JDK's classes whose methods only tell of a value, besides those of {@code java.time}. */
  private static final Set<String> VALUES =
      Set.of(
          "java.lang.String",
          "java.lang.Boolean",
          "java.lang.Character",
          "java.lang.Byte",
          "java.lang.Short",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Float",
          "java.lang.Double",
          "java.lang.Enum",
          "java.math.BigDecimal",
          "java.math.BigInteger",
          "java.net.URI",
          "java.util.UUID",
          "java.util.Locale",
          "java.util.Currency",
          "java.awt.Color",
          "javafx.scene.paint.Color");

  /** What may be asked of some other classes of the JDK. */
  private static final Map<String, Pattern> QUERIES =
      ImmutableMap.<String, Pattern>builder()
          .put("java.io.File", Pattern.compile("getName|getPath|getParent|isAbsolute|toString"))
          .put(
              "java.nio.file.Path",
              Pattern.compile("getFileName|getNameCount|getParent|isAbsolute|toString"))
          .put("java.lang.Number", Pattern.compile(".*Value"))
          .put("java.lang.CharSequence", Pattern.compile("length|isEmpty|toString"))
          .put("java.nio.charset.Charset", Pattern.compile("name"))
          .put("java.util.Date", Pattern.compile("getTime"))
          .put("java.util.BitSet", Pattern.compile("isEmpty|cardinality|length"))
          .put("java.util.Map", Pattern.compile("keySet|values"))
          .put("java.util.SortedSet", Pattern.compile("first|last"))
          .put("java.util.concurrent.atomic.AtomicBoolean", Pattern.compile("get"))
          .put("java.util.concurrent.atomic.AtomicInteger", Pattern.compile("get"))
          .put("java.util.concurrent.atomic.AtomicLong", Pattern.compile("get"))
          .put("java.util.concurrent.atomic.AtomicReference", Pattern.compile("get"))
          .put("java.awt.Font", Pattern.compile("getName|getFamily|getSize|isBold|isItalic"))
          .put("java.awt.Dimension", Pattern.compile("getWidth|getHeight"))
          .put("java.awt.Point", Pattern.compile("getX|getY"))
          .buildOrThrow();

  private static final Pattern JDK =
      Pattern.compile(
          "(?:javax?|javafx|jdk|sun|com\\.sun)\\..*|dev\\.shownif\\.model\\.(?:Object|Collection|Container|)Node");

  private Spellings() {}

  /** Tells whether a class is the JDK's, JavaFX's or a node, and so none of the program's. */
  public static boolean isPlatforms(String className) {
    return JDK.matcher(className).matches();
  }

  /**
   * Tells whether a condition can reach what a class declares. Of the platform's classes it reaches
   * only public methods that tell of a value, so that no condition deletes a file or drains a
   * queue.
   */
  public static boolean canRead(String className, String part, boolean isPublicInstanceMethod) {
    Pattern queries = QUERIES.get(className);
    return !isPlatforms(className)
        || (isPublicInstanceMethod
            && (isValue(className) || (queries != null && queries.matcher(part).matches())));
  }

  static boolean hasReadableParts(String className) {
    return !isPlatforms(className) || isValue(className) || QUERIES.containsKey(className);
  }

  /** Tells whether a class is one of the JDK's whose instances never change. */
  public static boolean isValue(String className) {
    return VALUES.contains(className) || className.startsWith("java.time.");
  }

  /** Tells whether a value is known never to change in place. */
  public static boolean isConstant(@Nullable Object value) {
    return value == null || Sameness.isConstant(value) || isValue(value.getClass().getName());
  }

  /** Spells a name as JavaBeans do: {@code Size} as {@code size}, and {@code URL} as it is. */
  public static String decapitalize(String name) {
    boolean acronym = name.length() > 1 && Character.isUpperCase(name.charAt(1));
    return acronym || name.isEmpty()
        ? name
        : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  /** Returns a field's name without what people add to it: {@code mSize} as {@code size}. */
  public static String undecorated(String field) {
    Matcher parts = DECORATED.matcher(field);
    return parts.matches() ? decapitalize(parts.group(1)) : field;
  }

  /**
   * Returns some parts by each name that reads one: a method as {@code name()}. A getter wins over
   * a field, and a part's own name over another spelling. Among equals the first wins.
   */
  static <T> Map<String, T> index(List<JavaType.Part<T>> parts) {
    Map<String, T> byName = new LinkedHashMap<>();
    for (JavaType.Part<T> part : parts) {
      Matcher getter = GETTER.matcher(part.name());
      if (part.isMethod() && getter.matches()) {
        byName.putIfAbsent(decapitalize(getter.group(1)), part.source());
      }
    }
    parts.forEach(
        part ->
            byName.putIfAbsent(part.isMethod() ? part.name() + "()" : part.name(), part.source()));
    for (JavaType.Part<T> part : parts) {
      if (!part.isMethod() || part.isProperty()) {
        Matcher getter = GETTER.matcher(part.name());
        boolean prefixed = part.isMethod() && getter.matches();
        byName.putIfAbsent(
            undecorated(prefixed ? decapitalize(getter.group(1)) : part.name()), part.source());
      } else if (part.name().startsWith("is") && GETTER.matcher(part.name()).matches()) {
        byName.putIfAbsent(part.name(), part.source());
      }
    }
    return byName;
  }
}
