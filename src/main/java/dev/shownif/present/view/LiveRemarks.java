package dev.shownif.present.view;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.view.Views;
import dev.shownif.present.Presenter;
import dev.shownif.present.Row;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The remarks on the lines in sight, kept until an edit or a listing may have changed them. */
final class LiveRemarks {
  private final Row root;
  private final ViewThread thread;
  private final Runnable onEdit;
  private final Map<Line, Remarks> known = new HashMap<>();
  private Changes changes;
  private @Nullable Disposable following;

  LiveRemarks(Row root, ViewThread thread, Runnable onEdit) {
    this.root = root;
    this.thread = thread;
    this.onEdit = onEdit;
    this.changes = new Changes(root);
  }

  Remarks of(Line line, @Nullable Line above) {
    Remarks remarks = known.get(line);
    if (remarks == null) {
      if (!line.shown
          || (line.expandable && !line.expanded)
          || line.row.isReadOnly()
          || line.row.presenters().stream().anyMatch(each -> each.property().animated())) {
        follow();
      }
      remarks = Remarks.of(root, line, above, changes);
      known.put(line, remarks);
    }
    return remarks;
  }

  Changes changes() {
    return changes;
  }

  void forget() {
    known.clear();
    changes = new Changes(root);
  }

  /**
   * Starts to hear of every edit. That costs each write a little, so it waits for the first need.
   */
  void follow() {
    if (following == null) {
      Views views = root.presenters().get(0).object().workspace().loader().views();
      List<Observable<Object>> edits =
          root.presenters().stream()
              .map(Presenter::object)
              .map(object -> object.root() instanceof ObjectNode top ? top : object)
              .distinct()
              .map(top -> views.editsWithin(top).skip(1))
              .toList();
      following = thread.whenChanged(Observable.merge(edits), onEdit);
    }
  }

  void dispose() {
    if (following != null) {
      following.dispose();
    }
    following = Disposable.disposed();
  }
}
