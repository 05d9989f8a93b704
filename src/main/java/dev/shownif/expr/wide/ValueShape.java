package dev.shownif.expr.wide;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Primitives;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is known of a value before there is one. */
public final class ValueShape {
  /** What conditions can do with it. */
  public enum Kind {
    /** A boolean. */
    FLAG,
    /** A number that a double holds exactly. */
    NUMBER,
    /** One that it may not. */
    LARGE_NUMBER,
    /** A string. */
    TEXT,
    /** A character. */
    CHARACTER,
    /** An enum's constant. */
    ENUM,
    /** A collection or an array. */
    ITEMS,
    /** A map. */
    MAP,
    /** Anything else that is known. */
    OBJECT,
    /** Whatever a program gives. */
    UNKNOWN;

    boolean isNumeric() {
      return this == FLAG || this == NUMBER || this == LARGE_NUMBER;
    }

    boolean isTextual() {
      return this == TEXT || this == CHARACTER || this == ENUM;
    }
  }

  /** The names in an object, with its methods as {@code name()}. */
  public interface Names {
    /** Returns the shape under a name, or null if there is none. */
    @Nullable ValueShape get(String name);

    /** Returns the names to suggest. */
    Collection<String> all();
  }

  /** Says nothing. */
  public static final ValueShape UNKNOWN = new ValueShape(Kind.UNKNOWN, "any", true);

  static final ValueShape FLAG = new ValueShape(Kind.FLAG, "boolean", false);
  static final ValueShape NUMBER = new ValueShape(Kind.NUMBER, "number", false);
  static final ValueShape SIZE = new ValueShape(Kind.NUMBER, "size", false);
  static final ValueShape RESULT = new ValueShape(Kind.LARGE_NUMBER, "number", true);
  static final ValueShape TEXT = of(ReflectedType.of(String.class));

  private static final Set<String> WHOLE =
      Set.of(
          "byte", "short", "int", "long", "size", "Byte", "Short", "Integer", "Long", "BigInteger");

  private static final Map<String, Class<?>> HOLDERS =
      Map.of(
          "java.util.OptionalInt",
          Integer.class,
          "java.util.OptionalLong",
          Long.class,
          "java.util.OptionalDouble",
          Double.class,
          "javafx.beans.value.ObservableBooleanValue",
          boolean.class,
          "javafx.beans.value.ObservableIntegerValue",
          int.class,
          "javafx.beans.value.ObservableLongValue",
          long.class,
          "javafx.beans.value.ObservableFloatValue",
          float.class,
          "javafx.beans.value.ObservableDoubleValue",
          double.class);

  final Kind kind;

  /** What a message calls the type. */
  final String title;

  final boolean nullable;
  @Nullable JavaType type;
  List<String> constants = List.of();
  Supplier<ValueShape> item = () -> UNKNOWN;
  Supplier<ValueShape> key = () -> UNKNOWN;
  @Nullable Names names;

  /** Whether it is declared as an optional or a JavaFX property. */
  boolean wrapped;

  /** Whether it may have names beyond those. */
  boolean open;

  /** Whether it comes from a file whose language knows only numbers, text and empty values. */
  boolean plain;

  private ValueShape(Kind kind, String title, boolean nullable) {
    this.kind = kind;
    this.title = title;
    this.nullable = nullable;
  }

  /** Returns an object that has some names. */
  public static ValueShape object(String title, Names names) {
    ValueShape shape = new ValueShape(Kind.OBJECT, title, true);
    shape.names = names;
    return shape;
  }

  /** Returns an object whose names may hold anything. */
  public static ValueShape untyped(Set<String> names) {
    return object(
        "",
        new Names() {
          @Override
          public @Nullable ValueShape get(String name) {
            return names.contains(name) ? UNKNOWN : null;
          }

          @Override
          public Collection<String> all() {
            return names;
          }
        });
  }

  /** Returns the shape of a Java type. */
  public static ValueShape of(JavaType type) {
    return of(type, (owner, name) -> null);
  }

  /**
   * Returns the shape of a Java type.
   *
   * @param defined gives the type of a member that a program has given a class from outside
   */
  public static ValueShape of(
      JavaType type, BiFunction<JavaType, String, @Nullable JavaType> defined) {
    JavaType held = contentOf(type);
    if (held != null) {
      ValueShape content = of(held, defined);
      content.wrapped = true;
      return content;
    }
    String name = type.name();
    JavaType component = type.component();
    Kind kind = component != null ? Kind.ITEMS : kindOf(type);
    String title = component != null ? "array" : name.substring(name.lastIndexOf('.') + 1);
    ValueShape shape = new ValueShape(kind, title, component != null || !isPrimitive(name));
    shape.type = type;
    shape.constants = type.constants();
    shape.open =
        kind == Kind.UNKNOWN
            || (kind == Kind.OBJECT && type.isAbstract() && !Spellings.isPlatforms(name));
    if (kind == Kind.MAP) {
      shape.key = () -> of(type.argument("java.util.Map", 0), defined);
      shape.item = () -> of(type.argument("java.util.Map", 1), defined);
    } else if (kind == Kind.ITEMS) {
      shape.item =
          () ->
              of(component != null ? component : type.argument("java.util.Collection", 0), defined);
    }
    shape.names = new ClassNames(type, defined);
    return shape;
  }

  private static boolean isPrimitive(String name) {
    return Primitives.allPrimitiveTypes().stream().anyMatch(each -> each.getName().equals(name));
  }

  /** Returns what an optional or a JavaFX property holds, or null if a type is neither. */
  private static @Nullable JavaType contentOf(JavaType type) {
    if (!type.name().startsWith("java.util.Optional")
        && (type.name().startsWith("java.") || !type.is(JavaType.PROPERTY))) {
      return null;
    }
    for (Map.Entry<String, Class<?>> holder : HOLDERS.entrySet()) {
      if (type.is(holder.getKey())) {
        return ReflectedType.of(holder.getValue());
      }
    }
    return type.argument(type.is(JavaType.PROPERTY) ? JavaType.PROPERTY : "java.util.Optional", 0);
  }

  private static Kind kindOf(JavaType type) {
    return switch (type.name()) {
      case "boolean", "java.lang.Boolean" -> Kind.FLAG;
      case "byte",
          "short",
          "int",
          "float",
          "double",
          "java.lang.Byte",
          "java.lang.Short",
          "java.lang.Integer",
          "java.lang.Float",
          "java.lang.Double" ->
          Kind.NUMBER;
      case "long" -> Kind.LARGE_NUMBER;
      case "char", "java.lang.Character" -> Kind.CHARACTER;
      case "java.lang.String" -> Kind.TEXT;
      case "java.lang.Object",
          "java.lang.Enum",
          "java.lang.Comparable",
          "java.lang.CharSequence",
          "java.lang.Iterable",
          "java.io.Serializable",
          "dev.shownif.expr.Several",
          "dev.shownif.model.ObjectNode",
          "dev.shownif.model.CollectionNode",
          "dev.shownif.model.ContainerNode" ->
          Kind.UNKNOWN;
      default -> kindOfClass(type);
    };
  }

  private static Kind kindOfClass(JavaType type) {
    if (type.is("java.lang.Enum")) {
      return Kind.ENUM;
    } else if (type.is("java.lang.Number")) {
      return Kind.LARGE_NUMBER;
    } else if (type.is("java.util.Collection")) {
      return Kind.ITEMS;
    } else if (type.is("java.util.Map")) {
      return Kind.MAP;
    }
    return Kind.OBJECT;
  }

  private static final class ClassNames implements Names {
    private final JavaType type;
    private final BiFunction<JavaType, String, @Nullable JavaType> defined;
    private final Supplier<Map<String, Supplier<JavaType>>> parts;
    private final Map<String, ValueShape> shapes = new ConcurrentHashMap<>(0);

    ClassNames(JavaType type, BiFunction<JavaType, String, @Nullable JavaType> defined) {
      this.type = type;
      this.defined = defined;
      this.parts = Suppliers.memoize(() -> Spellings.index(type.parts()));
    }

    @Override
    public @Nullable ValueShape get(String name) {
      return shapes.computeIfAbsent(name, this::find);
    }

    private @Nullable ValueShape find(String name) {
      JavaType given = defined.apply(type, name);
      Supplier<JavaType> part = parts.get().get(name);
      ValueShape declared = part == null ? null : of(part.get(), defined);
      ValueShape shape = given != null ? of(given, defined) : declared;
      Supplier<JavaType> field = parts.get().get(name + "Property()");
      if (shape != null) {
        shape.wrapped |= field != null || (declared != null && declared.wrapped);
      }
      return shape;
    }

    @Override
    public Collection<String> all() {
      return parts.get().keySet();
    }
  }

  private ValueShape copy(String newTitle, boolean mayBeNull) {
    ValueShape copy = new ValueShape(kind, newTitle, mayBeNull);
    copy.type = type;
    copy.constants = constants;
    copy.item = item;
    copy.key = key;
    copy.names = names;
    copy.open = open;
    copy.wrapped = wrapped;
    copy.plain = plain;
    return copy;
  }

  /**
   * Returns this as a property has it.
   *
   * @param options the texts that it offers
   * @param fromFile whether it keeps OpenUSD's three kinds of value
   */
  public ValueShape asProperty(String typeName, List<String> options, boolean fromFile) {
    ValueShape shape = copy(typeName, nullable);
    shape.constants = kind == Kind.TEXT ? options : constants;
    shape.plain = fromFile;
    return shape;
  }

  /** Returns this for a list whose items are known. */
  public ValueShape ofItems(ValueShape items) {
    ValueShape shape = copy(title, nullable);
    shape.item = () -> items;
    return shape;
  }

  /** Returns this for an object that may yet get other names. */
  public ValueShape opened() {
    ValueShape shape = copy(title, nullable);
    shape.open = true;
    return shape;
  }

  /** Returns this where a step on the way to it may be null. */
  ValueShape orNull() {
    return nullable ? this : copy(title, true);
  }

  /** Returns the shape under a name, with a method as {@code name()}, or null if there is none. */
  public @Nullable ValueShape member(String name) {
    return names == null ? null : names.get(name);
  }

  /** Returns what conditions can do with it. */
  public Kind kind() {
    return kind;
  }

  /** Tells whether it can be null. */
  public boolean isNullable() {
    return nullable;
  }

  /** Tells whether it is a whole number. */
  public boolean isWhole() {
    return WHOLE.contains(title);
  }

  /** Tells whether it is the size of something, and so never negative. */
  public boolean isSize() {
    return title.equals("size");
  }

  /** Tells whether it is a {@code float}. */
  public boolean isFloat() {
    return title.equalsIgnoreCase("float");
  }

  /** Returns an enum's constants. */
  public List<String> constants() {
    return kind == Kind.ENUM ? constants : List.of();
  }

  /** Tells whether nothing can be said against any use of it. */
  boolean isAnything() {
    return kind == Kind.UNKNOWN || open;
  }

  boolean is(String className) {
    return type != null && type.is(className);
  }
}
