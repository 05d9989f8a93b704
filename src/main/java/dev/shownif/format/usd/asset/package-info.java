/**
 * Finds the layer that an asset path names, on disk or in a package, and reads it as text or as a
 * crate. Start at {@link dev.shownif.format.usd.asset.LayerFiles}. Not exported.
 */
@NullMarked
package dev.shownif.format.usd.asset;

import org.jspecify.annotations.NullMarked;
