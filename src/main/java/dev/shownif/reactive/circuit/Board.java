package dev.shownif.reactive.circuit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Many named rules, and which of them have turned since that was last told. Names whose rules come
 * to one signal are followed as one, so a flip costs the same however many they are.
 */
public final class Board {
  private static final Comparator<Flag> IN_ORDER =
      Comparator.<Flag>comparingInt(flag -> flag.rank).thenComparing(flag -> flag.name);

  private final Engine engine;
  private final ToIntFunction<String> ranks;
  private final Runnable onFlip;
  private final Map<String, Flag> flags = new HashMap<>();

  /** By signal, or by rule where that is a constant. */
  private final Map<Object, Bundle> bundles = new HashMap<>();

  private final List<Bundle> touched = new ArrayList<>();

  /** The flags that have come to another bundle, and so know for themselves what was told. */
  private final List<Flag> moved = new ArrayList<>();

  /** Counts the changes after which ranks may be others. */
  private int order = 1;

  /** One name. Without a bundle it is gone, and counts as false. */
  private static final class Flag {
    final String name;
    @Nullable Bundle bundle;
    @Nullable Boolean told;
    int rank;
    int rankedAt;

    Flag(String name) {
      this.name = name;
    }

    boolean value() {
      return bundle != null && bundle.value;
    }
  }

  private final class Bundle extends Signal {
    final Object key;
    final Set<Flag> members = new LinkedHashSet<>(2);
    boolean told;
    boolean isTouched;
    List<String> names = List.of();
    int namedAt;

    Bundle(Object key, boolean start) {
      super(Board.this.engine);
      this.key = key;
      value = start;
      told = start;
      if (key instanceof Signal source) {
        source.hold().feed(this, 1);
      }
    }

    @Override
    void add(int weight) {
      value = weight > 0;
      if (!isTouched) {
        isTouched = true;
        touched.add(this);
      }
      onFlip.run();
    }

    @Override
    void preset(int weight) {}
  }

  /**
   * Makes an empty board.
   *
   * @param ranks gives a name's place among the others
   * @param onFlip runs during commits, so it must only take note
   */
  public Board(Engine engine, ToIntFunction<String> ranks, Runnable onFlip) {
    this.engine = engine;
    this.ranks = ranks;
    this.onFlip = onFlip;
  }

  /** Returns a copy of the names that are followed. */
  public Set<String> names() {
    return new HashSet<>(flags.keySet());
  }

  /** Has a name follow a rule in place of the one that it had, or with null be gone. */
  public void follow(String name, @Nullable Rule rule) {
    Flag flag = flags.computeIfAbsent(name, Flag::new);
    Bundle old = flag.bundle;
    flag.bundle = rule == null ? null : bundleOf(rule);
    order++;
    if (flag.told == null) {
      flag.told = old != null && old.told;
      moved.add(flag);
    }
    if (flag.bundle != null) {
      flag.bundle.members.add(flag);
    }
    if (old != null && old != flag.bundle && old.members.remove(flag) && old.members.isEmpty()) {
      bundles.remove(old.key);
      old.release();
    }
  }

  private Bundle bundleOf(Rule rule) {
    if (rule == Rule.always() || rule == Rule.never()) {
      return bundles.computeIfAbsent(rule, key -> new Bundle(key, rule.holds()));
    }
    Signal signal = rule.wire(engine);
    Bundle bundle = bundles.computeIfAbsent(signal, key -> new Bundle(key, signal.value));
    signal.release();
    return bundle;
  }

  /** Says that the names may stand in another order. */
  public void reordered() {
    order++;
  }

  /** Returns the names that have turned to a value, in order. */
  public List<String> turned(boolean to) {
    if (moved.isEmpty() && touched.size() < 2) {
      return touched.isEmpty() || !hasTurned(touched.get(0), to)
          ? List.of()
          : namesOf(touched.get(0));
    }
    List<Flag> found = new ArrayList<>();
    for (Bundle bundle : touched) {
      for (Flag flag : hasTurned(bundle, to) ? bundle.members : Set.<Flag>of()) {
        if (flag.told == null) {
          found.add(flag);
        }
      }
    }
    for (Flag flag : moved) {
      if (flag.value() == to && requireNonNull(flag.told) != to) {
        found.add(flag);
      }
    }
    return inOrder(found);
  }

  private static boolean hasTurned(Bundle bundle, boolean to) {
    return bundle.value == to && bundle.told != to;
  }

  private List<String> namesOf(Bundle bundle) {
    if (bundle.namedAt != order) {
      bundle.names = inOrder(new ArrayList<>(bundle.members));
      bundle.namedAt = order;
    }
    return bundle.names;
  }

  private List<String> inOrder(List<Flag> some) {
    for (Flag flag : some.size() > 1 ? some : List.<Flag>of()) {
      if (flag.rankedAt != order) {
        flag.rank = ranks.applyAsInt(flag.name);
        flag.rankedAt = order;
      }
    }
    some.sort(IN_ORDER);
    return List.copyOf(Lists.transform(some, flag -> flag.name));
  }

  /** Counts the present values as told. */
  public void told() {
    for (int i = 0; i < touched.size(); i++) {
      Bundle bundle = touched.get(i);
      bundle.told = bundle.value;
      bundle.isTouched = false;
    }
    touched.clear();
    for (int i = 0; i < moved.size(); i++) {
      Flag flag = moved.get(i);
      flag.told = null;
      if (flag.bundle == null) {
        flags.remove(flag.name);
      }
    }
    moved.clear();
  }

  /** Lets go of all rules. */
  public void close() {
    bundles.values().forEach(Bundle::release);
    bundles.clear();
  }
}
