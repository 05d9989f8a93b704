/**
 * The door through which rows reach the circuit. A row may stand for many nodes, and what it says
 * of them must be read at one moment, and follow them commit by commit. Not exported.
 */
@NullMarked
package dev.shownif.model.view;

import org.jspecify.annotations.NullMarked;
