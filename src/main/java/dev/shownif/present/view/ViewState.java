package dev.shownif.present.view;

import java.util.List;
import java.util.Map;

/**
 * How a view is set, in names alone, so that it fits objects that were loaded anew.
 *
 * @param folds by the names that lead to it, whether a row is open
 * @param top the names that lead to the first row in sight; none at the very top
 * @param offset how far that row is scrolled out of sight
 * @param y the scroll position, in case that row is gone
 */
public record ViewState(
    Filter filter, Map<List<String>, Boolean> folds, List<String> top, int offset, int y) {}
