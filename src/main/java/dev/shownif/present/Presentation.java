package dev.shownif.present;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.graph.Traverser;
import dev.shownif.model.Node;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Type;
import dev.shownif.model.view.Views;
import dev.shownif.present.view.BlankValues;
import dev.shownif.present.view.Outline;
import io.reactivex.rxjava3.core.Observable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

  final List<Class<?>> subtypes;
  final Translation translation;
  final @Nullable Function<ObjectNode, Observable<Map<Node, List<String>>>> checker;

  private Presentation(
      List<Updater> updaters,
      List<Command<?>> commands,
      List<Class<?>> subtypes,
      Translation translation,
      @Nullable Function<ObjectNode, Observable<Map<Node, List<String>>>> checker) {
    this.subtypes = subtypes;
    this.translation = translation;
    this.checker = checker;
    this.updaters = updaters;
    this.commands = commands;
  }

  /** Returns the presentation that has each {@link StandardCommand}, and no updater. */
  public static Presentation standard() {
    return new Presentation(
        List.of(), List.of(StandardCommand.values()), List.of(), Translation.NONE, null);
  }

  /**
   * Returns this with an updater, which runs after those already here. An updater sees every
   * presenter, so all are then made at once; without one, each is made when it is first asked for.
   */
  public Presentation with(Updater updater) {
    return new Presentation(append(updaters, updater), commands, subtypes, translation, checker);
  }

  /** Returns this with a further command. */
  public Presentation with(Command<?> command) {
    return new Presentation(updaters, append(commands, command), subtypes, translation, checker);
  }

  /**
   * Returns this with classes that a member or a new item can be made of, if its own type is one
   * that they extend. Those of a sealed type are known without this.
   *
   * @throws IllegalArgumentException if one is no record, and has no constructor without parameters
   */
  public Presentation withSubtypes(Class<?>... classes) {
    for (Class<?> type : classes) {
      checkArgument(
          BlankValues.of(Type.of(type)).isPresent(),
          "cannot make a blank %s: it needs a constructor without parameters",
          type.getName());
    }
    return new Presentation(
        updaters,
        commands,
        ImmutableList.<Class<?>>builder().addAll(subtypes).add(classes).build(),
        translation,
        checker);
  }

  /**
   * Returns this with labels and help from a bundle. The key of a label is {@code Type.name} or
   * just {@code name}, and that of the help has {@code .help} after it. A group goes by its path,
   * and an enum's constant by {@code Enum.CONSTANT}.
   */
  public Presentation withTexts(ResourceBundle bundle) {
    return new Presentation(updaters, commands, subtypes, new Translation(bundle), checker);
  }

  /**
   * Returns this with what finds the {@link Row#problems} of each selected object: a stream of the
   * messages for each of its nodes. {@code ShownOnly.messages} makes one of a validator.
   */
  public Presentation withChecker(
      Function<ObjectNode, Observable<Map<Node, List<String>>>> checker) {
    return new Presentation(updaters, commands, subtypes, translation, checker);
  }

  /** Returns the classes that a value of a declared one can be made of. */
  List<Class<?>> subtypesOf(Class<?> declared) {
    Set<Class<?>> found = new LinkedHashSet<>();
    if (declared.isSealed() && !declared.isEnum() && declared.getClassLoader() != null) {
      Traverser.<Class<?>>forGraph(
              type ->
                  type.isSealed() && !type.isEnum()
                      ? List.of(type.getPermittedSubclasses())
                      : List.of())
          .depthFirstPreOrder(declared)
          .forEach(found::add);
    }
    subtypes.stream()
        .filter(
            type -> declared != Object.class && declared != type && declared.isAssignableFrom(type))
        .forEach(found::add);
    return (found.isEmpty()
            ? Stream.<Class<?>>empty()
            : Stream.concat(Stream.of(declared), found.stream()))
        .distinct()
        .filter(type -> BlankValues.of(Type.of(type)).isPresent())
        .toList();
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
   * @throws IllegalArgumentException if there are no objects, or they are in different workspaces
   */
  public RowTree open(List<ObjectNode> selection, Executor viewThread) {
    checkArgument(!selection.isEmpty(), "there is no object to present");
    checkArgument(
        Outline.canShareRows(selection), "objects share rows only if they are of one workspace");
    return new RowTree(this, selection, viewThread);
  }

  /**
   * Tells whether objects are of one type, in one workspace. Others share only some of their rows.
   */
  public static boolean areAlike(List<ObjectNode> objects) {
    return objects.stream()
        .allMatch(
            object ->
                object.workspace() == objects.get(0).workspace()
                    && Views.haveOneType(object, objects.get(0)));
  }
}
