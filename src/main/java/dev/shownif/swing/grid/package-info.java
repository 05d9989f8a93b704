/**
 * The inside of the property grid. An {@code Outline} decides which rows are listed, a {@code
 * RowsPanel} gives a {@code RowView} to each that is in view, and {@code Controls} fills those. Not
 * exported.
 */
@NullMarked
package dev.shownif.swing.grid;

import org.jspecify.annotations.NullMarked;
