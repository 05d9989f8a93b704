package dev.shownif.format.usd;

import java.util.List;

/**
 * A set of alternatives that a prim offers.
 *
 * @param name the set's name
 * @param choices the names of its variants, sorted
 * @param selection the variant that is selected, or the empty string for none
 */
public record VariantSet(String name, List<String> choices, String selection) {}
