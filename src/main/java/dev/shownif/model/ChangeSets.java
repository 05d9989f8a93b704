package dev.shownif.model;

import dev.shownif.reactive.circuit.Board;
import dev.shownif.reactive.circuit.Mailbox;
import dev.shownif.reactive.circuit.Roster;
import java.util.Set;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One subscription to an object's change sets. It compares what flipped with what it last told. */
final class ChangeSets extends Mailbox<ChangeSet> {
  private final ObjectNode object;
  private final Board shown;
  private final Board locked;
  private final Board groups;

  /** The schema as of the last item, which gives their places to the names that have gone since. */
  private Schema former;

  ChangeSets(ObjectNode object, Roster roster) {
    super(roster);
    this.object = object;
    this.former = object.schema();
    this.shown = board(Schema::rankOfProperty);
    this.locked = board(Schema::rankOfProperty);
    this.groups = board(Schema::rankOfGroup);
  }

  private Board board(ToIntBiFunction<Schema, String> ranks) {
    return new Board(
        object.workspace.engine,
        name -> {
          int rank = ranks.applyAsInt(object.schema, name);
          return rank >= 0 ? rank : ranks.applyAsInt(former, name);
        },
        this::wake);
  }

  @Override
  protected boolean attach() {
    if (!object.exists()) {
      return false;
    }
    Set<String> names = shown.names();
    Set<String> paths = groups.names();
    object.schema.properties().forEach(property -> names.add(property.name()));
    object.schema.groups().forEach(group -> paths.add(group.path()));
    reshaped(names, paths);
    if (object.overlay().changeSets.add(this)) {
      told();
    }
    return true;
  }

  /** Follows anew some properties and groups, which may have come or gone. */
  void reshaped(Set<String> names, Set<String> paths) {
    for (String name : names) {
      MemberNode member = object.findMember(name);
      MemberNode listed = member == null || member.property.unlisted() ? null : member;
      shown.follow(name, listed == null ? null : Visibility.shown(listed));
      locked.follow(name, listed == null ? null : Visibility.locked(listed));
    }
    paths.forEach(path -> groups.follow(path, object.overlay().shownGroup(path)));
    Stream.of(shown, locked, groups).forEach(Board::reordered);
    wake();
  }

  @Override
  protected void detach() {
    object.overlay().changeSets.remove(this);
    Stream.of(shown, locked, groups).forEach(Board::close);
  }

  @Override
  protected @Nullable ChangeSet take() {
    ChangeSet set =
        new ChangeSet(
            shown.turned(true),
            shown.turned(false),
            locked.turned(true),
            locked.turned(false),
            groups.turned(true),
            groups.turned(false));
    told();
    return set.isEmpty() ? null : set;
  }

  private void told() {
    shown.told();
    locked.told();
    groups.told();
    former = object.schema;
  }
}
