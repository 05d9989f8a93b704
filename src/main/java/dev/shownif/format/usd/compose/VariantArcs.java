package dev.shownif.format.usd.compose;

import dev.shownif.format.usd.layer.Dictionary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the variants of one prim, the strongest set first. A set that nothing selects waits,
 * since another's variant may select it, and takes a fallback only when no other can go on.
 *
 * <p>An arc to a prim below the root of its layer also brings the sets of that prim's ancestors.
 * They are decided here too, and before the prim's own, so that the referring layers have a say.
 */
final class VariantArcs {
  /** A set that {@code owner} lists, which is the site's own location or one above it. */
  private record OpenSet(Site site, Location owner, String name, int number) {
    boolean isOwn() {
      return owner == site.location;
    }
  }

  /** A site, and what it calls the prim that a selection is wanted for. */
  private record Voter(Site site, String path) {}

  private static final Comparator<OpenSet> ORDER =
      Comparator.comparing(OpenSet::isOwn)
          .thenComparing(OpenSet::site, Strength::compare)
          .thenComparingInt(set -> set.owner.steps)
          .thenComparingInt(OpenSet::number);

  /** The choices in force for the prim's own sets. Sets of one name share theirs. */
  final Map<String, String> selections;

  private final Targets targets;
  private final CompositionBudget budget;
  private final NavigableSet<OpenSet> untried = new TreeSet<>(ORDER);
  private final NavigableSet<OpenSet> unselected = new TreeSet<>(ORDER);
  private final List<OpenSet> withoutFallback = new ArrayList<>(0);

  VariantArcs(Targets targets, Map<String, String> chosen) {
    this.targets = targets;
    this.budget = targets.budget;
    this.selections = new HashMap<>(chosen);
  }

  void openOwnSets(Site site) {
    open(site, site.location);
  }

  /** The sets above a variant were decided before it was entered. */
  void openAncestorsSets(Site site) {
    for (Location owner = site.location.above;
        owner != null && owner.above != null;
        owner = owner.isVariant() ? null : owner.above) {
      budget.spend(1 + owner.specs.size());
      if (site.speaksAt(owner.steps)) {
        open(site, owner);
      }
    }
  }

  private void open(Site site, Location owner) {
    int number = 0;
    for (String name : Opinion.names(owner.specs, Arc.VARIANT.key)) {
      budget.spend(1 + site.depth);
      untried.add(new OpenSet(site, owner, name, number++));
    }
  }

  /** Takes the next step for one open set, and tells whether any had a step left. */
  boolean chooseNext(Indexer indexer) {
    boolean fallsBack =
        !unselected.isEmpty()
            && (untried.isEmpty() || (untried.first().isOwn() && !unselected.first().isOwn()));
    OpenSet set = (fallsBack ? unselected : untried).pollFirst();
    if (set != null && set.site.speaksAt(set.owner.steps)) {
      String choice = fallsBack ? fallback(set) : selection(set);
      if (choice.isEmpty()) {
        (fallsBack ? withoutFallback : unselected).add(set);
      } else {
        enter(indexer, set, choice);
      }
    }
    return set != null;
  }

  private void enter(Indexer indexer, OpenSet set, String choice) {
    Site host = set.site;
    Location variant = set.owner.variant(set.name, choice, budget);
    Location target = variant.descendant(host.path, budget);
    int age = target.steps - variant.steps;
    if (set.isOwn()) {
      selections.put(set.name, choice);
    }
    indexer.add(
        new NewArc(Arc.VARIANT, host, target, PathMap.IDENTITY, set.number, age, null),
        !set.isOwn() && isInNewClass(host));
    budget.spend(unselected.size() + withoutFallback.size());
    untried.addAll(unselected);
    untried.addAll(withoutFallback);
    unselected.clear();
    withoutFallback.clear();
  }

  private static boolean isInNewClass(Site site) {
    for (Site above = site; above != null; above = above.parent) {
      if (above.arc.isClass() && above.age == 0 && !above.isSilent()) {
        return true;
      }
    }
    return false;
  }

  private String fallback(OpenSet set) {
    for (String choice : targets.fallbacks.getOrDefault(set.name, List.of())) {
      if (!set.owner.variant(set.name, choice, budget).specs.isEmpty()) {
        return choice;
      }
    }
    return "";
  }

  /** Returns the choice that was made for this prim's set of that name, or else the strongest. */
  private String selection(OpenSet set) {
    String made = set.isOwn() ? selections.get(set.name) : null;
    if (made != null) {
      return made;
    }
    List<Voter> voters = voters(set);
    for (Voter voter : set.isOwn() ? List.<Voter>of() : voters) {
      Location variant = variantAround(voter.site);
      if (variant != null && variant.path.equals(voter.path)) {
        String choice = variant.choiceOf(set.name);
        if (choice != null) {
          return choice;
        }
      }
    }
    for (Voter voter : voters) {
      String choice = writtenSelection(voter, set.name);
      if (choice != null) {
        return choice;
      }
    }
    return "";
  }

  /** Returns the sites that have a name for the set's prim, strongest first. */
  private List<Voter> voters(OpenSet set) {
    Site top = set.site;
    String path = set.owner.path;
    while (top.parent != null) {
      String above = set.isOwn() ? top.parent.path : top.toParent.apply(path);
      if (above == null) {
        break;
      }
      top = top.parent;
      path = above;
    }
    List<Voter> voters = new ArrayList<>();
    collect(top, path, voters);
    return voters;
  }

  private void collect(Site site, String path, List<Voter> voters) {
    budget.spend(1 + site.specs.size() + path.length() / 32);
    voters.add(new Voter(site, path));
    for (Site child : site.children) {
      String below = path.equals(site.path) ? child.path : child.toParent.applyBackwards(path);
      if (below != null) {
        collect(child, below, voters);
      }
    }
  }

  private static @Nullable Location variantAround(Site site) {
    return site.arc == Arc.VARIANT ? site.location.base() : null;
  }

  private @Nullable String writtenSelection(Voter voter, String set) {
    Site site = voter.site;
    if (site.isSilent() && !site.speaksAt(ScenePaths.depth(voter.path))) {
      return null;
    }
    Location location = site.location;
    if (site.arc != Arc.VARIANT && location.isInVariant()) {
      location = Location.rootOf(site.stack).descendant(voter.path, budget);
    } else if (!voter.path.equals(site.path)) {
      location = location.resolve(voter.path, budget);
    }
    for (Opinion opinion : location.specs) {
      Dictionary.Entry entry = opinion.spec().metadata().selection(set).orElse(null);
      if (entry != null && entry.value() instanceof String choice) {
        if (choice.startsWith("`")) {
          targets.layers.warn(
              entry.position(), "no variant is selected: variable expressions are not evaluated");
        }
        return choice;
      }
    }
    return null;
  }
}
