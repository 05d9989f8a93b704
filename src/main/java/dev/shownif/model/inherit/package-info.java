/**
 * Archetypes and prefabs. It knows nodes and steps, and not which store they have. Read {@code
 * Links}, then {@link dev.shownif.model.inherit.Propagation}, which says when, and {@code
 * Reconciler}, which says what. Not exported.
 */
@NullMarked
package dev.shownif.model.inherit;

import org.jspecify.annotations.NullMarked;
