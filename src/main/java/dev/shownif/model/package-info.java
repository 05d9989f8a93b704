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
 * <p>The rest falls into three parts, which share the nodes' fields and so their package.
 *
 * <ul>
 *   <li>Types: {@code Coercion} fits a value to one, and {@code Literals} reads it from text.
 *   <li>A program's objects: {@code Introspector} finds the members, {@code Wrapper} makes the
 *       nodes, and {@code Mirror} keeps both in step, with {@code Owners} for what lies around an
 *       edit.
 *   <li>Archetypes and prefabs: read {@code Link}, then {@code Propagation}, which says when, and
 *       {@code Reconciler}, which says what.
 * </ul>
 */
@NullMarked
package dev.shownif.model;

import org.jspecify.annotations.NullMarked;
