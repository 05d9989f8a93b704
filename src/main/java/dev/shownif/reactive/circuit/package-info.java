/**
 * The machinery behind the streams; {@link dev.shownif.reactive} tells how it works. The hot path
 * runs through {@code Engine}, {@code Variable}, {@code Ladder}, {@code Gate}, {@code Signal} and
 * {@code Courier}. Unless a method says otherwise, its caller holds the engine's lock. Not
 * exported.
 */
@NullMarked
package dev.shownif.reactive.circuit;

import org.jspecify.annotations.NullMarked;
