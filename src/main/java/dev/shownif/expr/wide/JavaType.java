package dev.shownif.expr.wide;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A Java type, as reflection or as javac sees it. Both only list what is declared. What of that a
 * condition can read, and under which names, is decided once, in {@link Spellings}.
 */
public interface JavaType {
  /** The interface of JavaFX's properties. */
  String PROPERTY = "javafx.beans.value.ObservableValue";

  /**
   * A field, or a method that takes nothing and returns something.
   *
   * @param <T> what stands for it
   * @param isProperty whether its type is a JavaFX property
   */
  record Part<T>(String name, boolean isMethod, boolean isProperty, T source) {}

  /** Returns the class's name with dots and without type arguments, or a primitive's keyword. */
  String name();

  /** Tells whether this is a class of that name, or a subtype of it. */
  boolean is(String className);

  /**
   * Tells whether values are of other classes, which may have more: it is abstract, or a variable.
   */
  boolean isAbstract();

  /** Returns an enum's constants in their order, and else none. */
  List<String> constants();

  /** Returns the type of an array's items, or null if this is no array. */
  @Nullable JavaType component();

  /** Returns what this gives for a parameter of a generic class that it {@link #is}. */
  JavaType argument(String generic, int index);

  /** Returns the parts that are declared here, and then the inherited ones, with their types. */
  List<Part<Supplier<JavaType>>> parts();
}
