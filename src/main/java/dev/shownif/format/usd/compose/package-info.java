/**
 * Finds the opinions about a prim in OpenUSD's order of strength. Start at {@link
 * dev.shownif.format.usd.compose.Scene}; {@code Indexer} has the algorithm. Nothing here is
 * thread-safe, and nothing is exported.
 */
@NullMarked
package dev.shownif.format.usd.compose;

import org.jspecify.annotations.NullMarked;
