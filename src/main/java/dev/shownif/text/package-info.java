/**
 * How problems with input are told: a {@link dev.shownif.text.Diagnostic} names a place and a
 * cause, and an {@link dev.shownif.text.InputException} carries one when nothing could be read.
 */
@NullMarked
package dev.shownif.text;

import org.jspecify.annotations.NullMarked;
