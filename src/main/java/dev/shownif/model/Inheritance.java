package dev.shownif.model;

/** How a member takes part when one object derives from another. */
public enum Inheritance {
  /** It follows the base until it is overridden: objects member by member, items by their ids. */
  DEFAULT,
  /** What it holds is one value. Items have no ids, and an edit inside overrides all of it. */
  WHOLE,
  /** It is never inherited or overridden. A copy starts with the same value. */
  NONE,
  /**
   * It is the id of its object, a {@code UUID} or the text of one. It is never inherited, and a
   * copy gets a fresh one. When such an object is removed, references to it become null.
   */
  IDENTITY,
  /**
   * It refers to child parts, or its items do. In a prefab instance, {@link Hierarchy} keeps it.
   */
  CHILDREN
}
