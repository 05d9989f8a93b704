package dev.shownif.present;

import com.google.common.collect.ImmutableMap;
import com.google.common.graph.Traverser;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.Node;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import dev.shownif.model.view.Views;
import dev.shownif.present.view.RowFinder;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.plugins.RxJavaPlugins;
import io.reactivex.rxjava3.subjects.PublishSubject;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/**
 * The rows of a selection, kept in step with the objects until this is disposed. The tree belongs
 * to the thread that its executor stands for; the objects may be written from any.
 *
 * <p>Only a change of shape rebuilds anything: a replaced object, an added, removed or moved item,
 * or another schema. Then the rows under that place are new.
 */
public final class RowTree implements Disposable {
  final Presentation presentation;
  final Workspace workspace;
  final Views views;
  private final Executor viewThread;
  private final Row root;

  /** What the checker has found in all selected objects. It is asked once for all rows. */
  final Observable<Map<Node, List<String>>> problems;

  private final CompositeDisposable checking = new CompositeDisposable();
  private final PublishSubject<Row> restructured = PublishSubject.create();
  private final Set<Presenter> suspects = Collections.synchronizedSet(new LinkedHashSet<>());

  /** Those among the suspects below which streams may have ended. */
  private final Set<Presenter> interrupted = ConcurrentHashMap.newKeySet();

  /** Rows that were references. One takes over an object when the place that expands it lets go. */
  private final Set<Presenter> references = new LinkedHashSet<>();

  private final AtomicBoolean scheduled = new AtomicBoolean();
  private volatile boolean disposed;

  /** Counts the rebuilds, by which rows know that their children may be others. */
  int version;

  /** Counts those, and what else changes a presenter's hints or what stands under it. */
  int edition;

  RowTree(Presentation presentation, List<ObjectNode> selection, Executor viewThread) {
    this.presentation = presentation;
    this.workspace = selection.get(0).workspace();
    this.views = workspace.loader().views();
    this.viewThread = viewThread;
    this.problems = check(selection);
    this.root =
        new Row(this, null, selection.stream().map(each -> Presenter.root(this, each)).toList());
    root.presenters().forEach(this::update);
    root.presenters().forEach(this::finish);
  }

  private Observable<Map<Node, List<String>>> check(List<ObjectNode> selection) {
    Function<ObjectNode, Observable<Map<Node, List<String>>>> checker = presentation.checker;
    if (checker == null) {
      return Observable.just(Map.of());
    }
    Observable<Map<Node, List<String>>> all = Observable.just(Map.of());
    for (ObjectNode object : selection) {
      Observable<Map<Node, List<String>>> found =
          Observable.defer(() -> checker.apply(object))
              .onErrorReturn(
                  failure -> {
                    workspace.report(
                        Diagnostic.warning(
                            Position.NONE,
                            "the checker of "
                                + object
                                + " failed, and has stopped: "
                                + Printable.shorten(failure.toString(), 300)));
                    return Map.of();
                  });
      all =
          Observable.combineLatest(
              all,
              found,
              (some, more) ->
                  ImmutableMap.<Node, List<String>>builder()
                      .putAll(some)
                      .putAll(more)
                      .buildKeepingLast());
    }
    return all.replay(1).autoConnect(1, checking::add);
  }

  /** Returns the row of the selected objects themselves. */
  public Row root() {
    return root;
  }

  /**
   * Returns the root after each rebuild, when a view should ask for children again. It emits on the
   * tree's thread, never fails, and completes when this is disposed.
   */
  public Observable<Row> rebuilds() {
    return restructured.hide();
  }

  boolean hasUpdaters() {
    return !presentation.updaters.isEmpty();
  }

  /** Has a presenter's shape checked after each item of a stream. */
  Disposable watch(Presenter presenter, Observable<?> changes) {
    views.ifRolledBack(() -> suspect(presenter));
    return disposed ? Disposable.disposed() : changes.subscribe(change -> suspect(presenter));
  }

  /** Has a presenter's shape checked whenever that of a container may have changed. */
  Disposable watchShape(Presenter presenter, ContainerNode container) {
    if (disposed) {
      return Disposable.disposed();
    }
    views.ifRolledBack(() -> suspect(presenter));
    return Shape.changes(container)
        .subscribe(
            childGone -> {
              if (childGone) {
                interrupted.add(presenter);
              }
              suspect(presenter);
            },
            RxJavaPlugins::onError,
            () -> interrupted.add(presenter)); // What held it tells when it is back.
  }

  void noteReference(Presenter presenter) {
    references.add(presenter);
  }

  private void suspect(Presenter presenter) {
    suspects.add(presenter);
    if (scheduled.compareAndSet(false, true)) {
      viewThread.execute(this::rebuild);
    }
  }

  private void rebuild() {
    scheduled.set(false);
    references.removeIf(Presenter::isDropped);
    suspects.addAll(references);
    Set<Presenter> roots = new LinkedHashSet<>();
    for (Presenter presenter : suspects.toArray(new Presenter[0])) {
      suspects.remove(presenter);
      if (!disposed && presenter.isOutOfShape(interrupted.remove(presenter))) {
        presenter.clear();
        update(presenter);
        roots.add(rootOf(presenter));
      }
    }
    interrupted.removeIf(Presenter::isDropped);
    if (!roots.isEmpty()) {
      roots.forEach(this::finish);
      version++;
      edition++;
      restructured.onNext(root);
    }
  }

  private static Presenter rootOf(Presenter presenter) {
    Presenter root = presenter;
    while (root.parent().isPresent()) {
      root = root.parent().orElseThrow();
    }
    return root;
  }

  private void update(Presenter top) {
    if (hasUpdaters()) {
      Traverser<Presenter> below = Traverser.forTree(presenter -> presenter.branch().natural());
      for (Presenter presenter : below.depthFirstPostOrder(top)) {
        presentation.updaters.forEach(updater -> updater.updateNode(presenter));
      }
    }
  }

  private void finish(Presenter top) {
    top.attach(RowFinder.AS_DECLARED, !hasUpdaters() && presentation.translation.bundle() == null);
    presentation.updaters.forEach(updater -> updater.finalizeTree(top));
  }

  /** Lets go of the objects. What a view subscribed to on the rows is the view's to dispose. */
  @Override
  public void dispose() {
    disposed = true;
    checking.dispose();
    root.presenters().forEach(Presenter::clear);
    restructured.onComplete();
  }

  @Override
  public boolean isDisposed() {
    return disposed;
  }
}
