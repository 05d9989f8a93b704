/**
 * Reads USD's binary layers, which are called crates, into the same specs as text gives. Start at
 * {@link dev.shownif.format.usd.crate.Crate}. Not exported.
 *
 * <p>Every count, offset and index comes from the file, and is checked before it is used. {@code
 * Tables} are read at once, and so are the prims. A prim's properties are read when they are first
 * listed, and an array or a time sample when it is first looked at.
 */
@NullMarked
package dev.shownif.format.usd.crate;

import org.jspecify.annotations.NullMarked;
