package dev.shownif.present;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.view.Views;
import java.util.List;
import java.util.concurrent.Executor;

/**
 * How objects become rows: the updaters and the commands. Immutable.
 *
 * <pre>{@code
 * RowTree tree = Presentation.standard().open(List.of(key, fill), SwingUtilities::invokeLater);
 * tree.root().child("intensity").values().subscribe(field::show);
 * }</pre>
 */
public final class Presentation {
  final List<Updater> updaters;
  final List<Command<?>> commands;

  private Presentation(List<Updater> updaters, List<Command<?>> commands) {
    this.updaters = updaters;
    this.commands = commands;
  }

  /** Returns the presentation that has each {@link StandardCommand}, and no updater. */
  public static Presentation standard() {
    return new Presentation(List.of(), List.of(StandardCommand.values()));
  }

  /**
   * Returns this with an updater, which runs after those already here. An updater sees every
   * presenter, so all are then made at once; without one, each is made when it is first asked for.
   */
  public Presentation with(Updater updater) {
    return new Presentation(append(updaters, updater), commands);
  }

  /** Returns this with a further command. */
  public Presentation with(Command<?> command) {
    return new Presentation(updaters, append(commands, command));
  }

  private static <T> List<T> append(List<T> list, T last) {
    return ImmutableList.<T>builder().addAll(list).add(last).build();
  }

  /** Returns the rows of objects that are written and viewed on one thread. */
  public RowTree open(ObjectNode... selection) {
    return open(List.of(selection), Runnable::run);
  }

  /**
   * Returns the rows that some objects have in common.
   *
   * @param viewThread runs tasks on the thread that uses the tree, which is where the tree is
   *     rebuilt when the objects change their shape
   * @throws IllegalArgumentException if there are no objects, or they are not {@link #areAlike}
   */
  public RowTree open(List<ObjectNode> selection, Executor viewThread) {
    checkArgument(!selection.isEmpty(), "there is no object to present");
    checkArgument(
        areAlike(selection), "objects share rows only if they are of one type and one workspace");
    return new RowTree(this, selection, viewThread);
  }

  /** Tells whether objects can share rows: they are of one type, in one workspace. */
  public static boolean areAlike(List<ObjectNode> objects) {
    return objects.stream()
        .allMatch(
            object ->
                object.workspace() == objects.get(0).workspace()
                    && Views.haveOneType(object, objects.get(0)));
  }
}
