/**
 * What the full language means. Its text is parsed without knowing any object, so {@code plan ==
 * TEAM} is two variables. The {@link dev.shownif.expr.wide.Binder} then reads that tree against the
 * {@link dev.shownif.expr.wide.ValueShape} of an object, finds its mistakes, and lowers it to plain
 * comparisons where it can. {@link dev.shownif.expr.wide.Folding} turns what only looks into a
 * value, such as its size, into a variable of its own, which the circuit indexes like any other.
 * The name of such a variable is a {@link dev.shownif.expr.wide.Route}. Not exported.
 */
@NullMarked
package dev.shownif.expr.wide;

import org.jspecify.annotations.NullMarked;
