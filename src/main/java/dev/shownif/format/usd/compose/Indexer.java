package dev.shownif.format.usd.compose;

import static java.util.Objects.requireNonNullElse;

import dev.shownif.format.usd.layer.Layer;
import dev.shownif.format.usd.layer.Locator;
import dev.shownif.text.io.Printable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Composes one prim. It starts from the parent's tree of sites, moved down by one name, and follows
 * the arcs that those sites list, and the arcs of what they lead to, until none is left.
 *
 * <p>The kinds of work take turns in OpenUSD's order, and that matters twice. A class takes part
 * only where it is first reached. Variants come last, so that any site can choose for any other.
 * {@link ClassArcs} and {@link VariantArcs} have the rules of those two.
 */
final class Indexer {
  private record Address(LayerStack stack, String text) {}

  /** A reference or payload whose target has no spec so far. A variant may still give it one. */
  private record Unresolved(Site site, Locator link) {}

  private final Targets targets;
  private final Layers layers;
  private final CompositionBudget budget;
  private final PrimIndex parent;
  private final @Nullable Detour detour;
  private final ClassArcs classes;
  private final VariantArcs variants;
  private final Queue<Site> references = new ArrayDeque<>(2);
  private final Queue<Site> payloads = new ArrayDeque<>(2);
  private final Queue<Site> inherits = new ArrayDeque<>(2);
  private final Queue<Site> specializes = new ArrayDeque<>(2);
  private final List<Unresolved> unresolved = new ArrayList<>(0);

  /** The tree's sites. It is made when first needed, which for most prims is never. */
  private @Nullable Map<Address, List<Site>> byAddress;

  private int siteCount;

  /** The {@code chosen} variants, by set, beat those that the layers select for this prim. */
  Indexer(Targets targets, PrimIndex parent, Map<String, String> chosen) {
    this(targets, parent, chosen, null);
  }

  /** Makes the indexer of a detour's target, or of one of its ancestors. */
  Indexer(Detour detour) {
    this(detour.waiting().targets, detour.waiting().parent, Map.of(), detour);
  }

  private Indexer(
      Targets targets, PrimIndex parent, Map<String, String> chosen, @Nullable Detour detour) {
    this.targets = targets;
    this.layers = targets.layers;
    this.budget = targets.budget;
    this.parent = parent;
    this.detour = detour;
    this.classes = new ClassArcs(budget, detour == null);
    this.variants = new VariantArcs(targets, chosen);
  }

  PrimIndex compose(Site root) {
    followArcs(root);
    for (Unresolved arc : unresolved) {
      if (!leadsToSpec(arc.site)) {
        warnOfMissingPrim(arc);
      }
    }
    Pruning.prune(root);
    PrimIndex index = new PrimIndex(root, parent, variants.selections);
    budget.checkSitesHeld(index.sitesHeld);
    return index;
  }

  void followArcs(Site root) {
    enlist(root, detour == null ? 0 : detour.host().depth + 1, true, false);
    while (true) {
      if (!references.isEmpty()) {
        follow(references.remove(), Arc.REFERENCE);
      } else if (!payloads.isEmpty()) {
        follow(payloads.remove(), Arc.PAYLOAD);
      } else if (!inherits.isEmpty()) {
        follow(inherits.remove(), Arc.INHERIT);
      } else if (!specializes.isEmpty()) {
        follow(specializes.remove(), Arc.SPECIALIZE);
      } else if (!classes.moveNext(this)
          && !classes.implyNext(this)
          && !variants.chooseNext(this)) {
        break;
      }
    }
    if (detour != null && root.location.isSameAs(detour.target())) {
      detour.waiting().unresolved.addAll(unresolved);
    }
  }

  /** Queues the work that a subtree brings. One from a detour has had its arcs followed. */
  private void enlist(Site site, int depth, boolean withArcs, boolean fromDetour) {
    budget.checkSites(++siteCount);
    budget.checkDepth(depth, "arcs");
    site.depth = site.isMoved() ? Math.max(depth, site.depth) : depth;
    if (byAddress != null) {
      register(byAddress, site);
    }
    if (withArcs) {
      queue(site, Arc.REFERENCE, references);
      queue(site, Arc.PAYLOAD, payloads);
      queue(site, Arc.INHERIT, inherits);
      queue(site, Arc.SPECIALIZE, specializes);
    }
    if (detour == null && lists(site, Arc.VARIANT)) {
      variants.openOwnSets(site);
    }
    if (fromDetour && detour == null) {
      variants.openAncestorsSets(site);
    }
    for (Site child : site.children) {
      enlist(child, site.depth + 1, withArcs, fromDetour);
    }
  }

  private static void queue(Site site, Arc arc, Queue<Site> queue) {
    if (lists(site, arc)) {
      queue.add(site);
    }
  }

  private static boolean lists(Site site, Arc arc) {
    for (int i = 0; i < site.specs.size(); i++) {
      if (site.specs.get(i).spec().metadata().field(arc.key).isPresent()) {
        return true;
      }
    }
    return false;
  }

  private void follow(Site host, Arc arc) {
    int number = 0;
    for (WrittenArc written : WrittenArc.at(host, arc, layers.files, budget)) {
      Locator link = written.link();
      Layer from = written.in().layer();
      String asset = requireNonNullElse(link.asset(), "");
      if (arc.isClass() && !asset.isEmpty()) {
        leaveOut(link, "'" + arc.key + "' takes a path such as </Class>, and no file");
        continue;
      }
      Layer to = asset.isEmpty() ? from : layers.follow(from, link).orElse(null);
      Location target =
          to == null
              ? null
              : target(host, arc, asset.isEmpty() ? host.stack : layers.stack(to), link);
      if (to == null || target == null) {
        continue;
      }
      PathMap toHost = PathMap.of(target.path, host.path, asset.isEmpty());
      NewArc next = NewArc.written(arc, host, target, toHost, number++);
      if (arc.isClass()) {
        classes.add(this, next);
        continue;
      }
      Site site = add(next, false);
      if (site != null) {
        site.offset = written.in().offset().then(layers.offset(from, link, to));
        if (!site.exists() && target.isRootPrim()) {
          warnOfMissingPrim(new Unresolved(site, link));
        } else if (!site.exists()) {
          unresolved.add(new Unresolved(site, link));
        }
      }
    }
  }

  /** Returns the target of a written arc, or else says why there is none. */
  private @Nullable Location target(Site host, Arc arc, LayerStack stack, Locator link) {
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
    if (ScenePaths.names(path).isEmpty()) {
      leaveOut(
          link,
          "it names no prim"
              + (arc.isClass() ? "" : ", and " + stack.top().file() + " has no defaultPrim"));
      return null;
    }
    Location target =
        arc.isClass()
            ? host.location.resolve(path, budget)
            : Location.rootOf(stack).descendant(path, budget);
    if (wouldCycle(host, stack, target.address)) {
      leaveOut(link, "it makes a cycle");
      return null;
    }
    return target;
  }

  /** Adds an arc and queues what follows from it, unless it is a cycle or an unwanted repeat. */
  @Nullable Site add(NewArc arc, boolean skipRepeat) {
    boolean skips = skipRepeat || (detour != null && detour.skipsRepeats());
    if (isRefused(arc, skips)) {
      return null;
    }
    Location target = arc.target();
    boolean detoured = !target.isRootPrim() && !target.isVariant();
    Site site =
        detoured ? targets.enter(new Detour(this, arc.host(), target, skips)) : new Site(target);
    attach(arc, site, detoured);
    classes.noteArrival(site, detoured);
    return site;
  }

  /** Adds a site that says nothing, and only marks where an arc stands. */
  @Nullable Site addMarker(NewArc arc) {
    if (isRefused(arc, detour != null && detour.skipsRepeats())) {
      return null;
    }
    Site site = new Site(arc.target());
    site.silenceFrom(1);
    attach(arc, site, false);
    return site;
  }

  private void attach(NewArc arc, Site site, boolean detoured) {
    site.arc = arc.kind();
    site.toParent = arc.toHost();
    site.origin = arc.origin();
    site.number = arc.number();
    site.age = arc.age();
    Strength.insert(arc.host(), site, budget);
    enlist(site, site.isMoved() ? site.unmoved().depth : arc.host().depth + 1, !detoured, detoured);
  }

  /** A written arc was checked for cycles when it was read, and a variant cannot make one. */
  private boolean isRefused(NewArc arc, boolean skipRepeat) {
    Location target = arc.target();
    return (arc.origin() != null && wouldCycle(arc.host(), target.stack, target.address))
        || (skipRepeat && has(arc.host().root(), target.stack, target.address));
  }

  private boolean wouldCycle(Site host, LayerStack stack, String address) {
    budget.spend(1 + host.depth);
    return host.wouldCycle(stack, address)
        || (detour != null
            && detour
                .waiting()
                .wouldCycle(detour.host(), stack, detour.atTarget(address, host.root())));
  }

  /** Tells whether an address already speaks in this tree, or in one that waits for it. */
  private boolean has(Site root, LayerStack stack, String address) {
    return sitesAt(root, stack, address).stream().anyMatch(site -> !site.isSilent())
        || (detour != null
            && detour.waiting().has(detour.host().root(), stack, detour.atTarget(address, root)));
  }

  /** Returns the strongest child of a site that stands at a location, by whichever arc. */
  @Nullable Site childAt(Site host, Location location) {
    return sitesAt(host.root(), location.stack, location.address).stream()
        .filter(site -> site.parent == host)
        .min(Comparator.comparingInt(site -> site.index))
        .orElse(null);
  }

  private List<Site> sitesAt(Site root, LayerStack stack, String address) {
    if (byAddress == null) {
      byAddress = new HashMap<>();
      for (Site site : Strength.order(root)) {
        register(byAddress, site);
      }
    }
    List<Site> sites = byAddress.getOrDefault(new Address(stack, address), List.of());
    budget.spend(1 + sites.size());
    return sites;
  }

  private static void register(Map<Address, List<Site>> sites, Site site) {
    Address address = new Address(site.stack, site.location.address);
    sites.computeIfAbsent(address, key -> new ArrayList<>(1)).add(site);
  }

  private boolean leadsToSpec(Site site) {
    return Strength.order(site).stream().anyMatch(below -> below.moved(budget).exists());
  }

  private void warnOfMissingPrim(Unresolved arc) {
    leaveOut(
        arc.link, arc.site.stack.top().file() + " has no prim " + Printable.quote(arc.site.path));
  }

  private void leaveOut(Locator link, String problem) {
    layers.warn(link.position(), "this arc is left out: " + problem);
  }
}
