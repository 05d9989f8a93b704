package dev.shownif.format.usd.compose;

import com.google.common.collect.Lists;
import dev.shownif.format.usd.layer.ListEdit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Everything that takes part in one prim: a tree of sites, and the variants that were chosen. */
public final class PrimIndex {
  private static final Comparator<String> BY_CODE_POINT =
      Comparator.comparing(name -> name.codePoints().toArray(), Arrays::compare);

  final Site root;
  private final @Nullable PrimIndex parent;
  private final Map<String, String> selections;

  /** The sites, strongest first. */
  private final List<Site> sites;

  /** How many sites this prim and its ancestors have, all of which are held at once. */
  final int sitesHeld;

  PrimIndex(Site root, @Nullable PrimIndex parent, Map<String, String> selections) {
    this.root = root;
    this.parent = parent;
    this.selections = Map.copyOf(selections);
    this.sites = root.children.isEmpty() ? List.of(root) : Strength.order(root);
    this.sitesHeld = sites.size() + (parent == null ? 0 : parent.sitesHeld);
  }

  /** Returns the index of a stack's nameless root, whose children are the root prims. */
  static PrimIndex of(LayerStack stack) {
    return new PrimIndex(new Site(Location.rootOf(stack)), null, Map.of());
  }

  /** Returns the opinions about the prim, strongest first. */
  public List<Opinion> opinions() {
    List<Opinion> opinions = new ArrayList<>();
    for (Site site : sites) {
      Offset offset = site.specs.isEmpty() ? Offset.NONE : site.offsetInScene();
      for (Opinion local : site.specs) {
        opinions.add(
            new Opinion(local.spec(), local.layer(), offset.then(local.offset()), site::toScene));
      }
    }
    return opinions;
  }

  /**
   * Returns the other paths of the scene that take part in this prim, strongest first, each with
   * the number of opinions that are stronger than its own.
   */
  public Map<String, Integer> donors() {
    if (sites.size() == 1) {
      return Map.of();
    }
    Map<String, Integer> donors = new LinkedHashMap<>();
    int stronger = 0;
    for (Site site : sites) {
      if (site.stack == root.stack && !site.path.equals(root.path) && !site.isSilent()) {
        donors.putIfAbsent(site.path, stronger);
      }
      stronger += site.specs.size();
    }
    return donors;
  }

  /** Returns the prim's path, and those of all that it inherits or refers to, strongest first. */
  public List<String> paths() {
    return sites.stream().map(site -> site.path).distinct().toList();
  }

  /**
   * Returns the prim's variant sets: the strongest site's first, and each site's as it lists them.
   */
  public List<OfferedSet> variantSets() {
    Map<String, Set<String>> choices = new LinkedHashMap<>();
    for (Site site : sites) {
      for (String name : Opinion.names(site.location.specs, Arc.VARIANT.key)) {
        choices.computeIfAbsent(name, key -> new TreeSet<>(BY_CODE_POINT));
      }
    }
    for (Site site : choices.isEmpty() ? List.<Site>of() : sites) {
      for (Opinion opinion : site.location.specs) {
        opinion
            .spec()
            .variantSets()
            .forEach(
                (name, variants) -> {
                  Set<String> known = choices.get(name);
                  if (known != null) {
                    known.addAll(variants.keySet());
                  }
                });
      }
    }
    List<OfferedSet> sets = new ArrayList<>();
    choices.forEach(
        (name, all) ->
            sets.add(new OfferedSet(name, List.copyOf(all), selections.getOrDefault(name, ""))));
    return List.copyOf(sets);
  }

  /**
   * Returns the children's names: the weakest spec's first, and then as each stronger one orders.
   */
  Set<String> childNames(boolean reordered) {
    Set<String> names = new LinkedHashSet<>();
    for (Site site : Lists.reverse(sites.size() == 1 ? sites : naming(reordered && isInstance()))) {
      for (Opinion opinion : Lists.reverse(site.specs)) {
        names.addAll(opinion.spec().children().keySet());
        if (reordered && !opinion.spec().childOrder().isEmpty()) {
          ListEdit.REORDER.apply(names, opinion.spec().childOrder());
        }
      }
    }
    return names;
  }

  boolean isActive() {
    return parent == null || flag("active").orElse(true);
  }

  /**
   * Tells whether the prim's descendants come from its own arcs alone, whatever is said of them.
   */
  public boolean isInstance() {
    return sites.size() > 1
        && flag("instanceable").orElse(false)
        && naming(true).stream().anyMatch(site -> !site.location.specs.isEmpty());
  }

  /**
   * Returns the sites that name children. For an instance, those are what its own arcs bring in. As
   * in OpenUSD, a class that was implied below an idle site gives values but no children.
   */
  private List<Site> naming(boolean ofInstance) {
    List<Site> naming = new ArrayList<>();
    collectNaming(root, ofInstance, naming);
    return naming;
  }

  private static void collectNaming(Site site, boolean muted, List<Site> naming) {
    if (!muted) {
      naming.add(site);
    }
    for (Site child : site.children) {
      if (!child.idle) {
        collectNaming(child, muted && child.age > 0, naming);
      }
    }
  }

  private Optional<Boolean> flag(String key) {
    for (Site site : sites) {
      for (Opinion opinion : site.specs) {
        Optional<Boolean> flag = opinion.spec().metadata().flag(key);
        if (flag.isPresent()) {
          return flag;
        }
      }
    }
    return Optional.empty();
  }
}
