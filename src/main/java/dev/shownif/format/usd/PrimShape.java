package dev.shownif.format.usd;

import dev.shownif.model.Schema;
import java.util.Set;

/**
 * What prims have in common that differ only in their values.
 *
 * @param schema the properties and hints; a default is a USD schema's fallback
 * @param uniform the attributes that are declared {@code uniform}, as an {@code over} must repeat
 * @param unknown the schemas that would have added to this, had they been found
 */
record PrimShape(Schema schema, Set<String> uniform, Set<String> unknown) {}
