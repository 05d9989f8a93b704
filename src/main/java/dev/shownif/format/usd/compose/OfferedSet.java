package dev.shownif.format.usd.compose;

import java.util.List;

/**
 * A variant set of a composed prim.
 *
 * @param name what it is called
 * @param choices the variants that any of the prim's specs has for it, sorted by code point
 * @param selection the choice in force, or the empty string; it need not be one of the choices
 */
public record OfferedSet(String name, List<String> choices, String selection) {
  /** Copies the choices. */
  public OfferedSet {
    choices = List.copyOf(choices);
  }
}
