/**
 * The window of {@code shownif edit}. Start at {@link dev.shownif.swing.editor.Editor}; a {@code
 * Session} holds what is open. It needs FlatLaf. Not exported.
 */
@NullMarked
package dev.shownif.swing.editor;

import org.jspecify.annotations.NullMarked;
