/**
 * What the Swing and the JavaFX views both decide, so that they only draw: which rows are listed
 * ({@link dev.shownif.present.view.Outline}), which control a row gets ({@link
 * dev.shownif.present.view.ControlKind}), what is said about a row ({@link
 * dev.shownif.present.view.Remarks}), how values are typed and worded, and how a hand-made form
 * follows its object ({@link dev.shownif.present.view.Form}). Not exported.
 */
@NullMarked
package dev.shownif.present.view;

import org.jspecify.annotations.NullMarked;
