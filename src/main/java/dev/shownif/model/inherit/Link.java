package dev.shownif.model.inherit;

import dev.shownif.model.ContainerNode;

/**
 * Ties a container to the one that it derives from. Only containers are linked: a value finds its
 * base by name or item id. Nothing is linked inside an overridden or a whole value.
 *
 * @param base the container that is followed
 * @param derivation the use of the base that this belongs to
 */
record Link(ContainerNode base, Derivation derivation) {}
