package dev.shownif.model;

import com.google.common.reflect.TypeToken;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How one member of a Java class is read and written.
 *
 * @param property its name, type and annotated hints
 * @param declared its type with type arguments
 * @param getter reads it from an owner
 * @param setter writes it, or null if nothing can
 * @param runsCode whether reading or writing runs the program's code
 * @param computed whether it is only a getter, with no field and no setter
 * @param refers whether it is marked as a reference
 */
record Accessor(
    Property property,
    TypeToken<?> declared,
    Function<Object, @Nullable Object> getter,
    @Nullable BiConsumer<Object, @Nullable Object> setter,
    boolean runsCode,
    boolean computed,
    boolean refers) {}
