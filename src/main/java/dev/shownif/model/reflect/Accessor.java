package dev.shownif.model.reflect;

import com.google.common.reflect.TypeToken;
import dev.shownif.model.Property;
import java.lang.reflect.Field;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How one member of a Java class is read and written.
 *
 * @param property its name, type and hints
 * @param declared its type with type arguments; of an {@code Optional} or a JavaFX property, what
 *     that holds
 * @param getter reads it from an owner
 * @param setter writes it, or null if nothing can
 * @param wither returns a copy of an immutable owner with another value, or null
 * @param observable returns the JavaFX property behind it, or null if there is none
 * @param hiddenField the field behind a member without a setter, by which a copy gets its value
 * @param traits what else there is to know
 */
public record Accessor(
    Property property,
    TypeToken<?> declared,
    Function<Object, @Nullable Object> getter,
    @Nullable BiConsumer<Object, @Nullable Object> setter,
    @Nullable BiFunction<Object, @Nullable Object, Object> wither,
    @Nullable Function<Object, @Nullable Object> observable,
    @Nullable Field hiddenField,
    Set<Trait> traits) {

  /** Something that holds of a member, or not. */
  public enum Trait {
    /** Reading it runs the program's code, which may hand out a copy. */
    READS_BY_CODE,
    /** Writing it runs the program's code, which may change other things. */
    WRITES_BY_CODE,
    /** It is only a getter, with no field and no setter. */
    COMPUTED,
    /** It is marked as a reference. */
    REFERS
  }

  /** Tells whether this has a trait. */
  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Tells whether an owner would take a value now. A JavaFX property takes none while bound. */
  public boolean canSet(Object owner) {
    return setter != null && (observable == null || !JavaFx.isBound(observable.apply(owner)));
  }
}
