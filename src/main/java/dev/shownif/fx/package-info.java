/**
 * JavaFX, which a program that uses this must bring. {@link dev.shownif.fx.PropertySheet} is a
 * finished inspector, and {@link dev.shownif.fx.FxBinder} ties a hand-made form to an object.
 */
@NullMarked
package dev.shownif.fx;

import org.jspecify.annotations.NullMarked;
