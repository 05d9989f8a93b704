package dev.shownif.format.usd;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.Schema;
import java.util.Set;

/**
 * A prim that was composed.
 *
 * @param object what it is now
 * @param base the schema that it was made with, outside hints included
 * @param uniform the attributes that are declared {@code uniform}
 */
record Prim(ObjectNode object, Schema base, Set<String> uniform) {}
