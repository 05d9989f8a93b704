/**
 * OSL source as tokens: the lexer, and a C preprocessor over it. Start at {@link
 * dev.shownif.format.katana.osl.Preprocessor}. Not exported.
 */
@NullMarked
package dev.shownif.format.katana.osl;

import org.jspecify.annotations.NullMarked;
