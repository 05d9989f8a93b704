package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Primitives;
import dev.shownif.expr.Precision;
import dev.shownif.expr.Several;
import dev.shownif.expr.wide.ReflectedType;
import dev.shownif.expr.wide.ValueShape;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a property can hold: it checks values, and reads and writes them as text. Immutable. */
public final class Type {
  /** The sorts of value that an editor tells apart. */
  public enum Kind {
    /** A {@code Boolean}. */
    BOOLEAN,
    /** A whole number. */
    INTEGER,
    /** A {@code Float} or {@code Double}. */
    REAL,
    /** A {@code String} or {@code Character}. */
    TEXT,
    /** An {@link AssetPath}. */
    ASSET,
    /** A constant of a Java enum. */
    ENUM,
    /** An immutable {@code List} of a fixed size, which is one value. */
    TUPLE,
    /** An immutable {@code List} of any size, which is one value. */
    ARRAY,
    /** Anything else, nested objects and collections too. */
    OTHER
  }

  /** True or false. It takes the numbers 0 and 1 too. */
  public static final Type BOOL = new Type("bool", Kind.BOOLEAN, Boolean.class);

  /** A 32-bit whole number. */
  public static final Type INT = integer("int", 32, true);

  /** A 64-bit whole number. */
  public static final Type LONG = integer("int64", 64, true);

  /** A 16-bit real number, held as a {@code Float}. */
  public static final Type HALF = real("half", Precision.HALF);

  /** A 32-bit real number. */
  public static final Type FLOAT = real("float", Precision.FLOAT);

  /** A 64-bit real number. */
  public static final Type DOUBLE = real("double", Precision.DOUBLE);

  /** Text. */
  public static final Type STRING = new Type("string", Kind.TEXT, String.class);

  /** The path of a file. */
  public static final Type ASSET = new Type("asset", Kind.ASSET, AssetPath.class);

  /**
   * Red, green and blue. Editors take any tuple whose type name starts with "color" as a colour.
   */
  public static final Type COLOR = FLOAT.tuple(3).named("color3f");

  /** Any value. Text is read by how it looks. */
  public static final Type ANY = new Type("any", Kind.OTHER, Object.class);

  /** Changed only on a fresh copy, before the type that holds it is made. */
  static final class Traits {
    String name;
    Kind kind;
    Class<?> javaClass;
    Precision precision = Precision.DOUBLE;
    int bits;
    boolean signed;
    int size;
    boolean several;
    boolean required;
    @Nullable Type element;
    @Nullable Schema schema;
    @Nullable Function<String, ? extends @Nullable Object> parser;
    @Nullable Function<@Nullable Object, String> printer;
    BiPredicate<@Nullable Object, @Nullable Object> sameness = Objects::equals;

    Traits(String name, Kind kind, Class<?> javaClass) {
      this.name = name;
      this.kind = kind;
      this.javaClass = javaClass;
    }
  }

  final Traits traits;

  /** Made on first use. Two threads may each make one. */
  private volatile @Nullable ValueShape shape;

  private Type(String name, Kind kind, Class<?> javaClass) {
    this(new Traits(name, kind, javaClass));
  }

  private Type(Traits traits) {
    this.traits = traits;
  }

  private Type with(Consumer<Traits> change) {
    Traits copy = new Traits(traits.name, traits.kind, traits.javaClass);
    copy.precision = traits.precision;
    copy.bits = traits.bits;
    copy.signed = traits.signed;
    copy.size = traits.size;
    copy.several = traits.several;
    copy.required = traits.required;
    copy.element = traits.element;
    copy.schema = traits.schema;
    copy.parser = traits.parser;
    copy.printer = traits.printer;
    copy.sameness = traits.sameness;
    change.accept(copy);
    return new Type(copy);
  }

  /**
   * Returns whole numbers of a width, held as {@code Integer}, {@code Long} or {@code BigInteger}.
   */
  public static Type integer(String name, int bits, boolean signed) {
    int magnitude = signed ? bits - 1 : bits;
    Class<?> held = magnitude < 32 ? Integer.class : magnitude < 64 ? Long.class : BigInteger.class;
    return new Type(name, Kind.INTEGER, held)
        .with(
            t -> {
              t.bits = bits;
              t.signed = signed;
            });
  }

  private static Type real(String name, Precision precision) {
    Class<?> held = precision == Precision.DOUBLE ? Double.class : Float.class;
    return new Type(name, Kind.REAL, held).with(t -> t.precision = precision);
  }

  /** Returns a nested object. Each instance of the outer schema gets one of its own. */
  public static Type of(Schema schema) {
    return new Type(schema.name(), Kind.OTHER, ObjectNode.class)
        .with(
            t -> {
              t.schema = schema;
              t.required = true;
            });
  }

  /** Returns the type of a Java class's values, under the class's simple name. */
  public static Type of(Class<?> javaClass) {
    Class<?> boxed = Primitives.wrap(javaClass);
    Map<Class<?>, Type> scalars =
        Map.of(
            Boolean.class,
            BOOL,
            Byte.class,
            integer("", 8, true),
            Short.class,
            integer("", 16, true),
            Integer.class,
            INT,
            Long.class,
            LONG,
            Float.class,
            FLOAT,
            Double.class,
            DOUBLE,
            String.class,
            STRING,
            Character.class,
            STRING,
            AssetPath.class,
            ASSET);
    return scalars
        .getOrDefault(boxed, ANY)
        .with(
            t -> {
              t.name = javaClass.getSimpleName();
              t.kind = javaClass.isEnum() ? Kind.ENUM : t.kind;
              t.javaClass = boxed;
              t.required = javaClass.isPrimitive();
              t.parser = Literals.parserOf(boxed);
            });
  }

  /** Returns this type under the name that a file gives it. */
  public Type named(String name) {
    return with(t -> t.name = name);
  }

  /** Returns this type with its own way to read text. The parser refuses by throwing. */
  public Type parsedBy(Function<String, ? extends @Nullable Object> parser) {
    return with(t -> t.parser = parser);
  }

  /** Returns this type with its own way to write a value as one line of text. */
  public Type formattedBy(Function<@Nullable Object, String> printer) {
    return with(t -> t.printer = printer);
  }

  /** Returns this type with its own test of whether a derived value agrees with its base. */
  public Type comparedBy(BiPredicate<@Nullable Object, @Nullable Object> sameness) {
    return with(t -> t.sameness = sameness);
  }

  ValueShape shape() {
    ValueShape known = shape;
    if (known == null) {
      known = ValueShape.of(ReflectedType.of(traits.javaClass));
      known = traits.element == null ? known : known.ofItems(traits.element.shape());
      shape = known;
    }
    return known;
  }

  boolean areSame(@Nullable Object a, @Nullable Object b) {
    return traits.sameness.test(a, b);
  }

  /** Returns a tuple of this type. */
  public Type tuple(int size) {
    return new Type(name() + size, Kind.TUPLE, List.class)
        .with(
            t -> {
              t.element = this;
              t.size = size;
            });
  }

  /** Returns an array of this type. */
  public Type array() {
    return new Type(name() + "[]", Kind.ARRAY, List.class).with(t -> t.element = this);
  }

  /**
   * Returns this for a collection that is one value, such as a set, with the type of its items. It
   * is then written and read as a list in brackets.
   *
   * @throws IllegalArgumentException if this is no collection
   */
  public Type containing(Type item) {
    checkArgument(Collection.class.isAssignableFrom(javaClass()), "%s is no collection", this);
    return with(t -> t.element = item);
  }

  /**
   * Returns this type, which then takes {@link Several} of its values too, in text a JSON array.
   */
  public Type orSeveral() {
    return with(t -> t.several = true);
  }

  /** Returns the name, which is the file's own where the type came from a file. */
  public String name() {
    return traits.name;
  }

  /** Returns the sort of value. */
  public Kind kind() {
    return traits.kind;
  }

  /** Returns the class that values are held as; never a primitive one. */
  public Class<?> javaClass() {
    return traits.javaClass;
  }

  /** Returns how exactly numbers are held. */
  public Precision precision() {
    return traits.precision;
  }

  /** Returns the type of a tuple's or an array's elements. */
  public Optional<Type> element() {
    return Optional.ofNullable(traits.element);
  }

  /** Returns the size of a tuple, or 0. */
  public int size() {
    return traits.size;
  }

  /** Returns the numbers that an integer type holds; for any other type, no bounds. */
  public Bounds range() {
    if (kind() != Kind.INTEGER) {
      return Bounds.NONE;
    }
    double end = Math.scalb(1.0, traits.signed ? traits.bits - 1 : traits.bits);
    return new Bounds(traits.signed ? -end : 0, Math.floor(Math.nextDown(end)));
  }

  /**
   * Returns a value as this type holds it: the number 1 as a float 1.0, say. Null is a missing
   * value.
   *
   * @throws IllegalArgumentException if it does not fit
   */
  public @Nullable Object accept(@Nullable Object value) {
    return Coercion.coerce(this, value);
  }

  /**
   * Reads a value as people type it: {@code 1}, {@code true}, {@code area}, {@code "a b"}, {@code
   * (1, 0, 0)}, {@code [1, 2]}. Where the type is not text, {@code None} is a missing value.
   *
   * @throws IllegalArgumentException if it does not fit
   */
  public @Nullable Object parse(String text) {
    return accept(Literals.parse(this, text));
  }

  /** Returns a value as one line of text that {@link #parse} reads back. Text is quoted. */
  public String format(@Nullable Object value) {
    return traits.printer == null ? Literals.format(this, value) : traits.printer.apply(value);
  }

  @Override
  public String toString() {
    return name();
  }
}
