package dev.shownif.model;

import java.util.List;

/**
 * What flipped in one object, each list in display order. A property that is added while shown
 * counts as shown, and one that is removed while shown counts as hidden.
 *
 * @param shown the properties that appeared
 * @param hidden the properties that vanished
 * @param locked the properties that became read-only
 * @param unlocked the properties that became editable
 * @param groupsShown the groups that appeared
 * @param groupsHidden the groups that vanished
 */
public record ChangeSet(
    List<String> shown,
    List<String> hidden,
    List<String> locked,
    List<String> unlocked,
    List<String> groupsShown,
    List<String> groupsHidden) {
  /** Copies the lists. */
  public ChangeSet {
    shown = List.copyOf(shown);
    hidden = List.copyOf(hidden);
    locked = List.copyOf(locked);
    unlocked = List.copyOf(unlocked);
    groupsShown = List.copyOf(groupsShown);
    groupsHidden = List.copyOf(groupsHidden);
  }

  /** Tells whether nothing flipped. */
  public boolean isEmpty() {
    return shown.isEmpty()
        && hidden.isEmpty()
        && locked.isEmpty()
        && unlocked.isEmpty()
        && groupsShown.isEmpty()
        && groupsHidden.isEmpty();
  }
}
