/**
 * USD scenes as objects of the model. Start at {@link dev.shownif.format.usd.Usd}.
 *
 * <p>The subpackage {@code asset} finds layers, {@code layer} and {@code crate} read their text and
 * their binary form, {@code compose} finds the opinions about a prim, and {@code schema} what its
 * type adds. Here {@code PrimShapes} turns those into a schema and {@code Resolver} into values,
 * and {@code Heirs} passes an edit of a class on to its prims. {@code EditLayer} and {@code Export}
 * go the other way.
 */
@NullMarked
package dev.shownif.format.usd;

import org.jspecify.annotations.NullMarked;
