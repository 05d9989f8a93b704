/**
 * What a tree means. {@link dev.shownif.expr.eval.Evaluator} is the plain evaluator, and {@link
 * dev.shownif.expr.eval.Operands} says how it sees Java values. Not exported.
 */
@NullMarked
package dev.shownif.expr.eval;

import org.jspecify.annotations.NullMarked;
