/**
 * What can be told of conditions without subscribing to them. {@link dev.shownif.analysis.Linter}
 * finds the faulty ones, {@link dev.shownif.analysis.Explanation} says why a value is shown or
 * hidden, {@link dev.shownif.analysis.Reveal} finds the edits that show it, and {@link
 * dev.shownif.analysis.Graph} draws which property controls which.
 *
 * <p>All four see a condition as a {@code logic.Proposition} of atoms. The constants in the atoms
 * cut each variable into a few regions within which no atom changes, so one value a region stands
 * for all. Searches run under a {@code Budget} of steps, not of time, so every machine gives one
 * answer.
 *
 * <p>Nothing here holds the workspace's lock from start to end. Where other threads write, call it
 * inside a transaction to get an answer about one moment.
 */
@NullMarked
package dev.shownif.analysis;

import org.jspecify.annotations.NullMarked;
