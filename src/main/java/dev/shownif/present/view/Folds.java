package dev.shownif.present.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which rows the user has opened and closed. It outlasts a selection. */
public final class Folds {
  private final Map<Line.Place, Boolean> byPlace = new HashMap<>();

  /** What was restored, for rows that have not been listed since. */
  private final Map<List<String>, Boolean> byNames = new HashMap<>();

  @Nullable Boolean isOpen(Line.Place place) {
    Boolean restored = byNames.isEmpty() ? null : byNames.remove(place.names());
    if (restored != null) {
      byPlace.putIfAbsent(place, restored);
    }
    return byPlace.get(place);
  }

  void setOpen(Line.Place place, boolean open) {
    byPlace.put(place, open);
  }

  /** Returns the folds by the names that lead to their rows. */
  public Map<List<String>, Boolean> saved() {
    Map<List<String>, Boolean> all = new HashMap<>(byNames);
    byPlace.forEach((place, open) -> all.put(place.names(), open));
    return all;
  }

  /** Takes saved folds in place of the present ones. */
  public void restore(Map<List<String>, Boolean> saved) {
    byPlace.clear();
    byNames.clear();
    byNames.putAll(saved);
  }
}
