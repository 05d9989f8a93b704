package dev.shownif.format.usd.compose;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.shownif.format.usd.layer.Dictionary;
import dev.shownif.format.usd.layer.Layer;
import dev.shownif.format.usd.layer.Locator;
import dev.shownif.format.usd.layer.PrimSpec;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Composes one prim. It starts from the parent's tree of sites, moved down by one name, and follows
 * the arcs that those sites list, and the arcs of what they lead to, until none is left.
 *
 * <p>The kinds of work take turns in OpenUSD's order, and that matters twice. A class takes part
 * only where it is first reached. Variants come last, so that any site can choose for any other.
 */
final class Indexer {
  /** A site's specs, told from all others by where the first one stands. */
  private record Voice(LayerStack stack, Position position) {}

  private final Targets targets;
  private final Layers layers;
  private final CompositionBudget budget;
  private final PrimIndex parent;
  private final Map<String, String> selections;
  private final Set<Voice> heard = new HashSet<>();
  private final Queue<Site> references = new ArrayDeque<>(2);
  private final Queue<Site> inherits = new ArrayDeque<>(2);
  private final Set<Site> implying = new LinkedHashSet<>();
  private final Queue<Site> specializes = new ArrayDeque<>(2);
  private final Map<Site, List<String>> openVariantSets = new HashMap<>();
  private int siteCount;

  Indexer(Targets targets, PrimIndex parent, Map<String, String> chosen) {
    this.targets = targets;
    this.layers = targets.layers;
    this.budget = targets.budget;
    this.parent = parent;
    this.selections = new HashMap<>(chosen);
  }

  PrimIndex compose(Site root) {
    enlist(root, 0, false);
    do {
      followArcs();
    } while (!openVariantSets.isEmpty() && selectVariant(root));
    return new PrimIndex(root, parent, selections);
  }

  /** Queues the work that a new subtree brings. In a class, what was already heard keeps quiet. */
  private void enlist(Site site, int depth, boolean inClass) {
    budget.checkSites(++siteCount);
    budget.checkDepth(depth, "arcs");
    if (!site.specs.isEmpty()
        && !heard.add(new Voice(site.stack, site.specs.get(0).spec().position()))
        && inClass) {
      site.specs = List.of();
    }
    if (site.specs.stream().anyMatch(opinion -> !opinion.spec().metadata().isEmpty())) {
      references.add(site);
      inherits.add(site);
      specializes.add(site);
      List<String> sets = Opinion.names(site.specs, Arc.VARIANT.key);
      if (!sets.isEmpty()) {
        openVariantSets.put(site, new ArrayList<>(sets));
      }
    }
    for (Site child : site.children) {
      enlist(child, depth + 1, inClass);
    }
  }

  private void followArcs() {
    while (true) {
      if (!references.isEmpty()) {
        Site site = references.remove();
        follow(site, Arc.REFERENCE);
        follow(site, Arc.PAYLOAD);
      } else if (!inherits.isEmpty()) {
        follow(inherits.remove(), Arc.INHERIT);
      } else if (!implying.isEmpty()) {
        Site site = implying.iterator().next();
        implying.remove(site);
        imply(site, site, requireNonNull(site.parent));
      } else if (!specializes.isEmpty()) {
        follow(specializes.remove(), Arc.SPECIALIZE);
      } else {
        return;
      }
    }
  }

  private void follow(Site host, Arc arc) {
    for (WrittenArc written : WrittenArc.at(host, arc, budget)) {
      Locator link = written.link();
      Layer from = written.in().layer();
      String asset = requireNonNullElse(link.asset(), "");
      if (arc.isClass() && !asset.isEmpty()) {
        layers.warn(
            link.position(),
            "this arc is left out: '" + arc.key + "' takes a path such as </Class>, and no file");
        continue;
      }
      Layer to = asset.isEmpty() ? from : layers.follow(from, link).orElse(null);
      if (to != null) {
        LayerStack stack = asset.isEmpty() ? host.stack : layers.stack(to);
        Site site = reach(host, arc, stack, link);
        if (site != null) {
          site.offset =
              arc.isClass()
                  ? Offset.NONE
                  : written.in().offset().then(layers.offset(from, link, to));
          site.family = arc.isClass() ? new Object() : null;
          attach(host, site, arc, 0);
        }
      }
    }
  }

  /** Returns the target of a written arc, or else says why there is none. */
  private @Nullable Site reach(Site host, Arc arc, LayerStack stack, Locator link) {
    String path = WrittenArc.path(link, host);
    if (path.isEmpty() && !arc.isClass()) {
      path =
          stack
              .top()
              .metadata()
              .text("defaultPrim")
              .map(name -> ScenePaths.absolute(name, ""))
              .orElse("");
    }
    String problem;
    if (ScenePaths.names(path).isEmpty()) {
      problem =
          "it names no prim"
              + (arc.isClass() ? "" : ", and " + stack.top().file() + " has no defaultPrim");
    } else {
      Site site = enter(host, stack, path);
      if (site != null && (arc.isClass() || site.exists())) {
        return site;
      }
      problem =
          site == null
              ? "it makes a cycle"
              : stack.top().file() + " has no prim " + Printable.quote(path);
    }
    layers.warn(link.position(), "this arc is left out: " + problem);
    return null;
  }

  private @Nullable Site enter(Site host, LayerStack stack, String path) {
    budget.spend(host.depth());
    return host.wouldCycle(stack, path)
        ? null
        : targets.enter(stack, path, stack == host.stack ? chosenAround(host, path) : Map.of());
  }

  /** Returns the variants that the scene chose for the ancestors that a site and a target share. */
  private Map<String, Map<String, String>> chosenAround(Site host, String target) {
    Site site = host;
    while (site.arc == Arc.VARIANT) {
      site = requireNonNull(site.parent);
    }
    Map<String, Map<String, String>> chosen = new HashMap<>();
    PrimIndex ancestor = parent;
    for (int level = 1;
        level <= site.age && ancestor != null;
        level++, ancestor = ancestor.parent) {
      if (!ancestor.selections.isEmpty()
          && ScenePaths.isWithin(target, ScenePaths.ancestor(site.path, level))) {
        chosen.put(ScenePaths.ancestor(site.path, level), ancestor.selections);
      }
    }
    return chosen;
  }

  private void attach(Site host, Site site, Arc arc, int age) {
    site.arc = arc;
    site.age = age;
    host.adopt(site);
    enlist(site, site.depth(), arc.isClass());
    if (!site.children.isEmpty()) {
      implying.add(site);
    }
    if (arc.isClass()) {
      // A class and the classes that it inherits are implied together, from the site that uses
      // them.
      Site user = host;
      while (user.arc.isClass() && user.age == age) {
        user = requireNonNull(user.parent);
      }
      if (user.parent != null) {
        implying.add(user);
      }
    }
  }

  /**
   * Repeats the classes below {@code from} under {@code to}, as the parent of {@code user} names
   * them. This is what lets a shot override a class that an asset inherits.
   */
  private void imply(Site user, Site from, Site to) {
    for (Site source : List.copyOf(from.children)) {
      boolean ownHierarchy = from == user && user.arc.isClass() && user.age == source.age;
      if (!source.arc.isClass() || ownHierarchy) {
        continue;
      }
      budget.spend(1 + to.children.size());
      String path = user.toParent(source.path);
      Optional<Site> known =
          to.children.stream().filter(c -> c.arc == source.arc && c.path.equals(path)).findFirst();
      Site twin = known.isPresent() ? known.get() : enter(to, to.stack, path);
      if (twin != null && known.isEmpty()) {
        twin.origin = source;
        twin.family = source.family;
        twin.generation = source.generation + 1;
        attach(to, twin, source.arc, Math.min(source.age, user.age));
      }
      if (twin != null) {
        imply(user, source, twin);
      }
    }
  }

  /** Adds the variant of the strongest open set that has a selection, and tells whether one had. */
  private boolean selectVariant(Site root) {
    List<Site> sites = Strength.order(root);
    budget.spend(sites.size());
    for (Site site : sites) {
      for (String set : openVariantSets.getOrDefault(site, List.of())) {
        String choice = selections.computeIfAbsent(set, name -> selection(sites, name));
        if (choice != null) {
          requireNonNull(openVariantSets.get(site)).remove(set);
          addVariant(site, set, choice);
          return true;
        }
      }
    }
    return false;
  }

  private @Nullable String selection(List<Site> sites, String set) {
    budget.spend(sites.size());
    for (Site site : sites) {
      for (Opinion opinion : site.specs) {
        Dictionary.Entry entry = opinion.spec().metadata().selection(set).orElse(null);
        if (entry != null && entry.value() instanceof String choice) {
          if (choice.startsWith("`")) {
            layers.warn(
                entry.position(), "no variant is selected: variable expressions are not evaluated");
          }
          return choice;
        }
      }
    }
    return null;
  }

  private void addVariant(Site host, String set, String choice) {
    List<Opinion> specs = new ArrayList<>();
    for (Opinion opinion : host.specs) {
      PrimSpec variant = opinion.spec().variantSets().getOrDefault(set, Map.of()).get(choice);
      if (variant != null) {
        specs.add(opinion.about(variant));
      }
    }
    Site site = new Site(host.stack, host.path, specs);
    site.place = Opinion.names(host.specs, Arc.VARIANT.key).indexOf(set);
    budget.spend(site.place);
    attach(host, site, Arc.VARIANT, 0);
  }
}
