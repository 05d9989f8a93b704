/**
 * The text of scripts: {@link dev.shownif.files.script.Words} reads a line, and {@link
 * dev.shownif.files.script.SavedEdits} is the script that keeps a shader's or a project's edits.
 * Not exported.
 */
@NullMarked
package dev.shownif.files.script;

import org.jspecify.annotations.NullMarked;
