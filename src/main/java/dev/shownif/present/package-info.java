/**
 * Rows for a property view, in any toolkit.
 *
 * <p>A {@link dev.shownif.present.Presentation} turns each selected object into a tree of {@link
 * dev.shownif.present.Presenter}s, which updaters may rearrange, and combines those trees into one
 * of {@link dev.shownif.present.Row}s. A view binds to the rows' streams, and asks {@link
 * dev.shownif.present.Templates} how to draw each. Start reading at {@code Presentation}.
 */
@NullMarked
package dev.shownif.present;

import org.jspecify.annotations.NullMarked;
