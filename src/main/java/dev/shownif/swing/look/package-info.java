/**
 * Sizes, colours, words and small components that the grid and the editor share. Start at {@link
 * dev.shownif.swing.look.Look}. Not exported.
 */
@NullMarked
package dev.shownif.swing.look;

import org.jspecify.annotations.NullMarked;
