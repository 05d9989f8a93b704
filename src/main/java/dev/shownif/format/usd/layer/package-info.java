/**
 * One USD layer as data, with nothing composed. {@link dev.shownif.format.usd.layer.Layer#parse}
 * reads its text and {@link dev.shownif.format.usd.layer.LayerWriter} prints one. Not exported.
 */
@NullMarked
package dev.shownif.format.usd.layer;

import org.jspecify.annotations.NullMarked;
