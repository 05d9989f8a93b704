/**
 * The {@code shownif} command: arguments in, text out. Start at {@link dev.shownif.cli.Main}; there
 * is one class for each subcommand. Not exported.
 */
@NullMarked
package dev.shownif.cli;

import org.jspecify.annotations.NullMarked;
