/**
 * The property grid, and the editor window around it.
 *
 * <p>{@link dev.shownif.swing.PropertyGrid} needs only the JDK's Swing. In it, an {@code Outline}
 * decides which rows are listed, a {@code RowsPanel} gives a {@code RowView} to each that is in
 * view, and {@code Controls} fills those. {@link dev.shownif.swing.Editor} also needs FlatLaf.
 */
@NullMarked
package dev.shownif.swing;

import org.jspecify.annotations.NullMarked;
