/**
 * Conditions as propositions, and what stands between a value and being shown or edited. Start at
 * {@link dev.shownif.analysis.logic.Barrier}. The views word their reasons from a {@link
 * dev.shownif.analysis.logic.Requirement}. Not exported.
 */
@NullMarked
package dev.shownif.analysis.logic;

import org.jspecify.annotations.NullMarked;
