/**
 * Joins the unsaved edits of a Stride asset with what its file has become. It works on the text, so
 * that every line keeps its spelling. Not exported.
 */
@NullMarked
package dev.shownif.files.merge;

import org.jspecify.annotations.NullMarked;
