package dev.shownif.present.view;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.present.Presenter;
import dev.shownif.present.Row;
import java.util.List;
import java.util.Optional;

/** What a row stands for in the selected objects, as a window's own menu items need it. */
public sealed interface RowSubject {
  /** A property: its member in each selected object. */
  record Members(List<MemberNode> members) implements RowSubject {}

  /** The heading of a group that each of the objects has. */
  record Heading(List<ObjectNode> objects, String path) implements RowSubject {}

  /** Returns what a row stands for. An item and what an updater has added stand for neither. */
  static Optional<RowSubject> of(Row row) {
    List<MemberNode> members =
        ImmutableList.copyOf(Iterables.filter(Reason.nodes(row), MemberNode.class));
    if (!members.isEmpty()) {
      return Optional.of(new Members(members));
    }
    List<ObjectNode> objects = row.presenters().stream().map(Presenter::object).toList();
    String path = row.property().name();
    return row.kind() == Presenter.Kind.GROUP
            && objects.stream().allMatch(object -> object.schema().group(path).isPresent())
        ? Optional.of(new Heading(objects, path))
        : Optional.empty();
  }
}
