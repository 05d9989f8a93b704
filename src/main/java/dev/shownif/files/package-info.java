/**
 * Opens files of any known format into one workspace, and saves and converts them. Start at {@link
 * dev.shownif.files.Documents}.
 */
@NullMarked
package dev.shownif.files;

import org.jspecify.annotations.NullMarked;
