/**
 * One USD text file as data, with nothing composed. {@link dev.shownif.format.usd.layer.Layer#read}
 * parses one and {@link dev.shownif.format.usd.layer.LayerWriter} prints one. Not exported.
 */
@NullMarked
package dev.shownif.format.usd.layer;

import org.jspecify.annotations.NullMarked;
