package dev.shownif.model;

import com.google.common.collect.Lists;
import dev.shownif.reactive.circuit.Mailbox;
import dev.shownif.reactive.circuit.Roster;
import dev.shownif.reactive.circuit.Rule;
import dev.shownif.reactive.circuit.Tap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One subscription to an object's change sets. It compares what flipped with what it last told. */
final class ChangeSets extends Mailbox<ChangeSet> {
  private final ObjectNode object;
  private final Flags shown = new Flags(Schema::rankOfProperty);
  private final Flags locked = new Flags(Schema::rankOfProperty);
  private final Flags groups = new Flags(Schema::rankOfGroup);

  ChangeSets(ObjectNode object, Roster roster) {
    super(roster);
    this.object = object;
  }

  @Override
  protected boolean attach() {
    if (!object.exists()) {
      return false;
    }
    boolean first = object.overlay().changeSets.add(this);
    List<String> names = Lists.transform(object.schema.properties(), Property::name);
    shown.followAll(names, name -> ruleOf(name, Visibility::shown), first);
    locked.followAll(names, name -> ruleOf(name, Visibility::locked), first);
    groups.followAll(
        Lists.transform(object.schema.groups(), DisplayGroup::path),
        object.overlay()::shownGroup,
        first);
    wake();
    return true;
  }

  /** Follows anew some properties and groups, which may have come or gone. */
  void reshaped(Set<String> names, Set<String> paths) {
    for (String name : names) {
      shown.follow(name, ruleOf(name, Visibility::shown));
      locked.follow(name, ruleOf(name, Visibility::locked));
    }
    paths.forEach(path -> groups.follow(path, object.overlay().shownGroup(path)));
    wake();
  }

  private @Nullable Rule ruleOf(String name, Function<ValueNode, Rule> rule) {
    MemberNode member = object.findMember(name);
    return member == null || member.property.unlisted() ? null : rule.apply(member);
  }

  @Override
  protected void detach() {
    object.overlay().changeSets.remove(this);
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
    int rank = Integer.MAX_VALUE;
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
    private final ToIntBiFunction<Schema, String> ranks;
    private Set<Flag> touched = new HashSet<>();

    /** Whether the flags' ranks are those of the present schema. */
    private boolean ranked;

    Flags(ToIntBiFunction<Schema, String> ranks) {
      this.ranks = ranks;
    }

    void followAll(List<String> names, Function<String, @Nullable Rule> rules, boolean first) {
      Set<String> gone = new HashSet<>(byName.keySet());
      int rank = 0;
      for (String name : names) {
        Flag flag = follow(name, rules.apply(name));
        flag.rank = rank++;
        flag.told = first ? flag.value() : flag.told;
        gone.remove(name);
      }
      gone.forEach(name -> follow(name, null));
      ranked = true;
    }

    Flag follow(String name, @Nullable Rule rule) {
      Flag flag = byName.computeIfAbsent(name, Flag::new);
      Runnable onFlip =
          () -> {
            touched.add(flag);
            wake();
          };
      Tap tap = rule == null ? null : new Tap(object.workspace.engine, rule, onFlip);
      flag.untap();
      flag.tap = tap;
      touched.add(flag);
      ranked = false;
      return flag;
    }

    List<String> turned(boolean to) {
      List<Flag> flags = new ArrayList<>();
      touched.stream().filter(flag -> flag.value() == to && flag.told != to).forEach(flags::add);
      if (flags.size() > 1 && !ranked) {
        flags.stream()
            .filter(flag -> flag.tap != null)
            .forEach(flag -> flag.rank = ranks.applyAsInt(object.schema, flag.name));
      }
      flags.sort(Comparator.<Flag>comparingInt(flag -> flag.rank).thenComparing(flag -> flag.name));
      return Lists.transform(flags, flag -> flag.name);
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
