/**
 * What the model and its rooms say to each other. A {@link dev.shownif.model.seam.Step} is one
 * change as data, and a {@link dev.shownif.model.seam.Store} is what lies behind a container. The
 * rooms reach the graph through {@link dev.shownif.model.seam.Nodes} alone. Every caller holds the
 * workspace's lock, unless a method says otherwise. Not exported.
 */
@NullMarked
package dev.shownif.model.seam;

import org.jspecify.annotations.NullMarked;
