package dev.shownif.model;

/**
 * The second pass of reconciling: an inherited reference points at its base's target's counterpart.
 */
final class References {
  private References() {}

  /** Remaps a value if it is a reference, the references below it, and those that lead into it. */
  static void remapAround(ValueNode base, Derivation derivation) {
    ContainerNode held = base.expanded();
    if (held != null) {
      remapAround(held, derivation);
    } else if (base.target != null) {
      remap(base, derivation);
    }
  }

  static void remapAround(ContainerNode base, Derivation derivation) {
    base.forEachBelow(
        container -> {
          if (container.referrers != null) {
            container.referrers.forEach(referrer -> remap(referrer, derivation));
          }
          for (ValueNode value : container.madeChildren()) {
            if (value.target != null && value.expanded() == null) {
              remap(value, derivation);
            }
          }
        });
  }

  /** Has the counterpart of a base's reference follow it, once the structure stands. */
  static void remap(ValueNode base, Derivation derivation) {
    base.workspace.propagation.last(() -> point(base, derivation));
  }

  private static void point(ValueNode base, Derivation derivation) {
    ContainerNode container = Link.counterpart(base.container(), derivation);
    ValueNode own = container == null ? null : Linker.byId(base, container);
    if (own == null || base.target == null || base.expanded() != null || !Link.follows(own)) {
      return;
    }
    // What lies outside the base is shared, not copied.
    ContainerNode target =
        base.target.top() == base.top() ? Link.counterpart(base.target, derivation) : base.target;
    if (own.workspace.edits.point(own, target, base.onlyRefers)) {
      own.workspace.edits.respell(own, base.spelling);
    }
  }
}
