package dev.shownif.present.view;

import static java.util.stream.Collectors.joining;

import dev.shownif.present.Presenter;
import dev.shownif.present.Row;
import java.util.List;

/** What a row shows in place of its value while that comes from somewhere else. */
public final class Connections {
  private Connections() {}

  /** Tells whether a row is connected in every selected object. */
  public static boolean suits(Row row) {
    return row.kind() == Presenter.Kind.MEMBER
        && row.presenters().stream().noneMatch(each -> each.property().connections().isEmpty());
  }

  /** Returns the sources, each without the path that leads to its object. */
  public static String summary(Row row) {
    List<List<String>> each =
        row.presenters().stream().map(one -> one.property().connections()).distinct().toList();
    return each.size() > 1
        ? "Different connections"
        : each.get(0).stream()
            .map(path -> path.substring(path.lastIndexOf('/') + 1))
            .collect(joining(", ", "← ", ""));
  }

  /** Returns the whole paths. */
  public static String details(Row row) {
    return row.presenters().stream()
        .flatMap(each -> each.property().connections().stream())
        .distinct()
        .collect(joining("\n", "Connected to\n", ""));
  }
}
