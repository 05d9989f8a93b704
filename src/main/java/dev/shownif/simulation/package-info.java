/**
 * Plays a script of edits on open files, and reports what their subscribers were told. Start at
 * {@link dev.shownif.simulation.Simulation}.
 */
@NullMarked
package dev.shownif.simulation;

import org.jspecify.annotations.NullMarked;
