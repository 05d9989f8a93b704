package dev.shownif.model;

import dev.shownif.reactive.circuit.Mailbox;
import dev.shownif.reactive.circuit.Roster;
import dev.shownif.reactive.circuit.Rule;
import dev.shownif.reactive.circuit.Tap;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One subscription to an object's change sets. It compares what flipped with what it last told. */
final class ChangeSets extends Mailbox<ChangeSet> {
  private final ObjectNode object;
  private final Flags shown = new Flags();
  private final Flags locked = new Flags();
  private final Flags groups = new Flags();

  ChangeSets(ObjectNode object, Roster roster) {
    super(roster);
    this.object = object;
  }

  @Override
  protected boolean attach() {
    if (!object.exists()) {
      return false;
    }
    shown.follow(object.children(), MemberNode::name, Visibility::shown);
    locked.follow(object.children(), MemberNode::name, Visibility::locked);
    groups.follow(object.schema.groups(), DisplayGroup::path, object.overlay()::shown);
    wake();
    return true;
  }

  @Override
  protected void detach() {
    Stream.of(shown, locked, groups).forEach(flags -> flags.byName.values().forEach(Flag::untap));
  }

  @Override
  protected List<ChangeSet> take() {
    ChangeSet set =
        new ChangeSet(
            shown.turned(true),
            shown.turned(false),
            locked.turned(true),
            locked.turned(false),
            groups.turned(true),
            groups.turned(false));
    Stream.of(shown, locked, groups).forEach(Flags::told);
    return set.isEmpty() ? List.of() : List.of(set);
  }

  /** One boolean of one name. Without a tap, the name is gone and the boolean is false. */
  private static final class Flag {
    final String name;
    int rank;
    boolean told;
    @Nullable Tap tap;

    Flag(String name) {
      this.name = name;
    }

    boolean value() {
      return tap != null && tap.value();
    }

    void untap() {
      if (tap != null) {
        tap.close();
        tap = null;
      }
    }
  }

  /** One sort of boolean, for all names. */
  private final class Flags {
    final Map<String, Flag> byName = new HashMap<>();
    private Set<Flag> touched = new HashSet<>();
    private boolean started;

    <T> void follow(List<T> owners, Function<T, String> name, Function<T, Rule> rule) {
      Set<Flag> gone = new HashSet<>(byName.values());
      int rank = 0;
      for (T owner : owners) {
        Flag flag = byName.computeIfAbsent(name.apply(owner), Flag::new);
        Tap tap =
            new Tap(
                object.workspace.engine,
                rule.apply(owner),
                () -> {
                  touched.add(flag);
                  wake();
                });
        flag.untap();
        flag.tap = tap;
        flag.rank = rank++;
        flag.told = started ? flag.told : tap.value();
        gone.remove(flag);
      }
      gone.forEach(Flag::untap);
      touched.addAll(byName.values());
      started = true;
    }

    List<String> turned(boolean to) {
      return touched.stream()
          .filter(flag -> flag.value() == to && flag.told != to)
          .sorted(Comparator.<Flag>comparingInt(flag -> flag.rank).thenComparing(flag -> flag.name))
          .map(flag -> flag.name)
          .toList();
    }

    void told() {
      for (Flag flag : touched) {
        flag.told = flag.value();
        if (flag.tap == null) {
          byName.remove(flag.name);
        }
      }
      touched = new HashSet<>(); // A cleared table would keep its size, and each set would scan it.
    }
  }
}
