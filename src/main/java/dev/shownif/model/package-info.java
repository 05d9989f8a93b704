/**
 * The objects that an editor shows. Start at {@link dev.shownif.model.Workspace}, which makes an
 * {@link dev.shownif.model.ObjectNode} from a {@link dev.shownif.model.Schema} or wraps a program's
 * own object.
 *
 * <p>A graph alternates between containers (objects and collections) and the values in them
 * (members and items). Every change is made of the few reversible steps in {@code Edits}, which is
 * why rollback, undo, events and the streams agree. {@code Visibility} turns hints into rules for
 * the circuit.
 *
 * <p>For archetypes and prefabs read {@code Link}, then {@code Propagation}, which says when, and
 * {@code Reconciler}, which says what.
 */
@NullMarked
package dev.shownif.model;

import org.jspecify.annotations.NullMarked;
