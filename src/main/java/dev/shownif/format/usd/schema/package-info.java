/**
 * Finds USD's schemas, in files, plugins and installations, and says what they give a prim. Start
 * at {@link dev.shownif.format.usd.schema.SchemaRegistry}. Not exported.
 */
@NullMarked
package dev.shownif.format.usd.schema;

import org.jspecify.annotations.NullMarked;
