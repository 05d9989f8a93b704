/**
 * Hints for the members of a program's own classes. Each stands on a field, a getter, a setter or a
 * record component. {@link dev.shownif.model.TypeRegistry} gives the same hints from outside.
 */
@NullMarked
package dev.shownif.model.annotation;

import org.jspecify.annotations.NullMarked;
