/**
 * Stride's asset files, read and written without their C# types. Start at {@link
 * dev.shownif.format.stride.Stride}.
 *
 * <p>{@code YamlParser} cuts a file into entries that remember their lines, {@code GraphBuilder}
 * turns those into nodes, and {@code AssetLoader} links them to their bases. {@code AssetWriter}
 * spells each node, and uses the old lines wherever the spelling is what it was on opening.
 */
@NullMarked
package dev.shownif.format.stride;

import org.jspecify.annotations.NullMarked;
