/**
 * What a file format needs of the model beyond what a program does. Start at {@link
 * dev.shownif.model.load.Loader}. Not exported.
 */
@NullMarked
package dev.shownif.model.load;

import org.jspecify.annotations.NullMarked;
