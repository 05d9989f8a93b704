/**
 * Katana's spelling of conditions, as sets of hints. Start at {@link
 * dev.shownif.expr.katana.KatanaHints}. Not exported.
 */
@NullMarked
package dev.shownif.expr.katana;

import org.jspecify.annotations.NullMarked;
