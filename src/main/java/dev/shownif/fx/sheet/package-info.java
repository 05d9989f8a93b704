/**
 * The parts of the property sheet. Start at {@link dev.shownif.fx.sheet.RowsPane}. Not exported.
 */
@NullMarked
package dev.shownif.fx.sheet;

import org.jspecify.annotations.NullMarked;
