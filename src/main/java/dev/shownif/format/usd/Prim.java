package dev.shownif.format.usd;

import dev.shownif.model.ObjectNode;

/**
 * A prim that was composed.
 *
 * @param object what it is now
 * @param shape what it was made with
 */
record Prim(ObjectNode object, PrimShape shape) {}
