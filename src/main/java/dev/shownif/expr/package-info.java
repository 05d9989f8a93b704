/**
 * Conditions as one immutable tree, whichever language they were written in. Start at {@link
 * dev.shownif.expr.Expr}. A {@link dev.shownif.expr.Condition} is a tree together with the text and
 * the place that it came from. Nothing here uses Rx or reads a file.
 */
@NullMarked
package dev.shownif.expr;

import org.jspecify.annotations.NullMarked;
