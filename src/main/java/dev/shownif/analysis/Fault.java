package dev.shownif.analysis;

import dev.shownif.analysis.logic.ConditionSite;

/**
 * What one check has against a condition.
 *
 * @param subject tells it from other faults of its code at its site, in whichever schema
 */
record Fault(ConditionSite site, Finding.Code code, String subject, String message) {}
