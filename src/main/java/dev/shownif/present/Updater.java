package dev.shownif.present;

/**
 * Adjusts presenters before a view sees them: attaches data, changes hints, regroups, inlines, or
 * adds virtual rows. Both steps run again when an object changes its shape, so they must be safe to
 * repeat. They do not run for a change of a plain value, or for a flip.
 */
public interface Updater {
  /** Runs on each presenter after its children exist, and so on the root last. */
  default void updateNode(Presenter presenter) {}

  /** Runs once on the root, when every presenter exists. */
  default void finalizeTree(Presenter root) {}
}
