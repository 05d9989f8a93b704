/**
 * What every reader and writer shares: decoding, limits, escapes and atomic saving. Start at {@link
 * dev.shownif.text.io.Source}, the one door through which text comes in. Not exported.
 */
@NullMarked
package dev.shownif.text.io;

import org.jspecify.annotations.NullMarked;
