/**
 * What someone who types a condition needs, for any toolkit: the language of the open file, its
 * completions, and its spelling in that file. Start at {@link
 * dev.shownif.files.authoring.ConditionLanguage}. Not exported.
 */
@NullMarked
package dev.shownif.files.authoring;

import org.jspecify.annotations.NullMarked;
