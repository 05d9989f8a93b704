/**
 * The bridge to javac: {@link dev.shownif.processor.ConditionProcessor} checks conditions as their
 * classes are compiled. Not exported. Only the jar with the classifier {@code processor} registers
 * it, so that no build runs it without asking.
 */
@NullMarked
package dev.shownif.processor;

import org.jspecify.annotations.NullMarked;
