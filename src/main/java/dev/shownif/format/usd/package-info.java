/**
 * USD text scenes as objects of the model. Start at {@link dev.shownif.format.usd.Usd}.
 *
 * <p>The subpackage {@code layer} parses and prints files, and {@code compose} finds the opinions
 * about a prim. Here {@code PrimShapes} turns those into a schema and {@code Resolver} into values,
 * and {@code Heirs} passes an edit of a class on to its prims. {@code EditLayer} and {@code Export}
 * go the other way.
 */
@NullMarked
package dev.shownif.format.usd;

import org.jspecify.annotations.NullMarked;
