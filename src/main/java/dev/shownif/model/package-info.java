/**
 * The objects that an editor shows. Start at {@link dev.shownif.model.Workspace}, which makes an
 * {@link dev.shownif.model.ObjectNode} from a {@link dev.shownif.model.Schema} or wraps a program's
 * own object.
 *
 * <p>A graph alternates between containers (objects and collections) and the values in them
 * (members and items). To follow a write, read {@code ValueEdits}, then {@code Edits}, which looks,
 * asks, applies and follows, and then {@code Journal}, the list of a transaction's steps. {@code
 * Effects} says what each step does to the nodes. {@code Replay} takes steps back, for a rollback
 * and for the {@link dev.shownif.model.History}. {@code Visibility} turns hints into rules for the
 * circuit.
 *
 * <p>Nothing here knows of reflection, of a program's objects or of links. Those are the rooms
 * {@code reflect}, {@code wrap} and {@code inherit}, which meet this package in {@code seam}.
 */
@NullMarked
package dev.shownif.model;

import org.jspecify.annotations.NullMarked;
