package dev.shownif.present.view;

import dev.shownif.present.Key;
import dev.shownif.present.Presenter;
import dev.shownif.present.Row;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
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

  /** Opens all rows above one, and the row itself if it is a group. */
  void openTo(Line.Place root, Row row) {
    Deque<Row> way = new ArrayDeque<>();
    for (Row at = row; at.parent().isPresent(); at = at.parent().orElseThrow()) {
      way.addFirst(at);
    }
    Line.Place place = root;
    for (Row step : way) {
      place = place.below(step);
      if (step != row || row.kind() == Presenter.Kind.GROUP) {
        setOpen(place, true);
      }
    }
  }

  /**
   * Returns the folds by the names that lead to their rows, with those of the lines that an edit
   * has opened.
   */
  public Map<List<String>, Boolean> saved(Collection<Line> lines) {
    Map<List<String>, Boolean> all = new HashMap<>(byNames);
    byPlace.forEach((place, open) -> all.put(place.names(), open));
    for (Line line : lines) {
      if (line.isGroup()
          && line.seen
          && line.startsExpanded
          && !line.row.attached(Key.EXPANDED).orElse(true)) {
        all.putIfAbsent(line.place.names(), true);
      }
    }
    return all;
  }

  /** Takes saved folds in place of the present ones. */
  public void restore(Map<List<String>, Boolean> saved) {
    byPlace.clear();
    byNames.clear();
    byNames.putAll(saved);
  }
}
