/**
 * The stores for a program's own objects and collections, and the listening to them. {@link
 * dev.shownif.model.wrap.Wrapping} makes them. {@code WrappedStore} says how each applies a step
 * and takes in a difference, {@code Survey} what is looked at around an edit, and {@code Listening}
 * how announcements come in. Not exported.
 */
@NullMarked
package dev.shownif.model.wrap;

import org.jspecify.annotations.NullMarked;
