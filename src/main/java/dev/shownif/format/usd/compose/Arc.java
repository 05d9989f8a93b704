package dev.shownif.format.usd.compose;

/** How a site got into a prim's index, strongest first. */
enum Arc {
  ROOT(""),
  INHERIT("inherits"),
  VARIANT("variantSets"),
  REFERENCE("references"),
  PAYLOAD("payload"),
  SPECIALIZE("specializes");

  /** The metadata key that lists such arcs. */
  final String key;

  Arc(String key) {
    this.key = key;
  }

  /** Tells whether the target is a class, which the layers that refer to this one can override. */
  boolean isClass() {
    return this == INHERIT || this == SPECIALIZE;
  }
}
