/**
 * The bridge to Jakarta Validation, which a program that uses it must bring. {@link
 * dev.shownif.validation.ShownOnly} has a validator skip what is hidden.
 */
@NullMarked
package dev.shownif.validation;

import org.jspecify.annotations.NullMarked;
