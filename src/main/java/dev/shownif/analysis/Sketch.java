package dev.shownif.analysis;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import dev.shownif.analysis.logic.Barrier;
import dev.shownif.analysis.logic.ConditionSite;
import dev.shownif.analysis.logic.Phrases;
import dev.shownif.analysis.logic.Proposition;
import dev.shownif.analysis.logic.Terms;
import dev.shownif.expr.Expr;
import dev.shownif.expr.Operator;
import dev.shownif.expr.wide.Facet;
import dev.shownif.expr.wide.Folding;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Draws the conditions of one schema. */
final class Sketch {
  private final Population population;
  private final String prefix;
  private final Map<String, Drawing.Box> boxes = new HashMap<>();
  private final Map<String, Drawing.Cluster> clusters = new HashMap<>();

  private final Set<String> known = new HashSet<>();

  private Sketch(Population population, String prefix, Drawing.Cluster top) {
    this.population = population;
    this.prefix = prefix;
    clusters.put("", top);
  }

  /** Draws all conditions, or only those of a neighbourhood. */
  static Drawing of(List<Population> populations, @Nullable Neighbourhood part) {
    List<Drawing.Shape> objects = new ArrayList<>();
    List<Drawing.Edge> edges = new ArrayList<>();
    Multiset<String> titles = HashMultiset.create(Lists.transform(populations, Sketch::title));
    for (Population population : populations) {
      String title = title(population);
      if (titles.count(title) > 1) {
        title += origin(population);
      }
      String prefix = "o" + objects.size();
      Drawing.Cluster top = new Drawing.Cluster(prefix, title, new ArrayList<>());
      new Sketch(population, prefix, top).draw(part, edges);
      if (!top.contents().isEmpty()) {
        objects.add(top);
      }
    }
    return new Drawing(
        objects.size() == 1
            ? (Drawing.Cluster) objects.get(0)
            : new Drawing.Cluster("all", "", objects),
        edges);
  }

  private static String title(Population population) {
    ObjectNode first = population.first();
    String name = first.root() instanceof ObjectNode root ? root.name() : "";
    int others = population.instances().size() - 1;
    return Phrases.brief((name + " " + first.path()).strip())
        + (others == 0 ? "" : " and " + others + " more");
  }

  private static String origin(Population population) {
    return population.schema().properties().stream()
        .map(property -> property.position().file())
        .filter(file -> !file.isEmpty())
        .findFirst()
        .map(file -> " in " + Phrases.brief(file))
        .orElse("");
  }

  private void draw(@Nullable Neighbourhood part, List<Drawing.Edge> edges) {
    Map<ConditionSite, Map<String, Proposition>> tests = new LinkedHashMap<>();
    Set<String> drawn = new HashSet<>();
    Set<String> governedGroups = new HashSet<>();
    for (Property property : part == null ? Set.<Property>of() : part.governed(population)) {
      drawn.add(property.name());
      population
          .schema()
          .groupsAround(property.group())
          .forEach(group -> governedGroups.add(group.path()));
    }
    Set<String> governed = Set.copyOf(drawn);
    Map<String, Boolean> central = new HashMap<>();
    Predicate<String> isCentre =
        name ->
            part == null || central.computeIfAbsent(name, key -> part.isCentre(population, key));
    for (ConditionSite site : population.sites()) {
      Map<String, Proposition> all = testsOf(site);
      Map<String, Proposition> byVariable =
          (site.isGroup() ? governedGroups : governed).contains(site.name())
              ? all
              : Maps.filterKeys(all, isCentre::test);
      if (!byVariable.isEmpty()) {
        tests.put(site, byVariable);
        drawn.addAll(byVariable.keySet());
      }
      if (byVariable.keySet().stream().anyMatch(isCentre)) {
        drawn.addAll(
            site.isGroup()
                ? Lists.transform(population.schema().properties(site.name()), Property::name)
                : List.of(site.name()));
      }
    }

    // Boxes are made first so that they stand in display order.
    population.schema().properties().stream()
        .map(Property::name)
        .filter(drawn::contains)
        .forEach(this::box);
    tests.forEach(
        (site, byVariable) ->
            byVariable.forEach((name, proposition) -> edges.add(edge(site, name, proposition))));
  }

  private Map<String, Proposition> testsOf(ConditionSite site) {
    ObjectNode first = population.first();
    Expr expr = first.workspace().loader().meanings().bind(first, site.condition());
    expr.variables().stream()
        .filter(name -> !Barrier.isUnknown(first, site, name))
        .forEach(known::add);
    Proposition proposition = Barrier.proposition(population.first(), expr);
    if (!proposition.is(true) && !proposition.is(false)) {
      return byVariable(proposition);
    }
    // A condition that a constant settles still shows what it was meant to read.
    List<Proposition> parts =
        expr.operands().stream().map(part -> Proposition.of(part, true)).toList();
    return byVariable(new Proposition.Junction(proposition.is(false), parts));
  }

  /**
   * Returns, for each variable, what is left of a proposition without the atoms that do not read
   * it.
   */
  private static Map<String, Proposition> byVariable(Proposition proposition) {
    if (!(proposition instanceof Proposition.Junction junction)) {
      return Maps.toMap(((Proposition.Atom) proposition).variables(), name -> proposition);
    }
    Map<String, List<Proposition>> parts = new LinkedHashMap<>();
    for (Proposition part : junction.parts()) {
      byVariable(part)
          .forEach(
              (name, tests) -> parts.computeIfAbsent(name, key -> new ArrayList<>()).add(tests));
    }
    return ImmutableMap.copyOf(
        Maps.transformValues(parts, tests -> Proposition.join(junction.all(), tests)));
  }

  private Drawing.Edge edge(ConditionSite site, String variable, Proposition tests) {
    String label = (site.locks() ? "locks if " : "") + Phrases.brief(label(variable, tests));
    boolean inside = site.isGroup() && (groupOf(variable) + ":").startsWith(site.name() + ":");
    Drawing.Shape to = site.isGroup() ? cluster(site.name()) : box(site.name());
    return new Drawing.Edge(box(variable), to, label, site.locks(), inside);
  }

  private String label(String variable, Proposition tests) {
    if (!(tests instanceof Proposition.Junction junction)) {
      return test(variable, (Proposition.Atom) tests);
    }
    StringJoiner joined = new StringJoiner(junction.all() ? " and " : " or ");
    for (Proposition part : junction.parts()) {
      String label = label(variable, part);
      joined.add(part instanceof Proposition.Atom ? label : "(" + label + ")");
    }
    return joined.toString();
  }

  /** The edge starts at the variable, so a simple test need not name it again. */
  private String test(String variable, Proposition.Atom atom) {
    if (Terms.variable(atom.expr()) != null) {
      return atom.wanted() ? "on" : "off";
    }
    if (Folding.facetOf(atom.expr()) == Facet.NULL
        && variable.equals(Terms.variable(atom.expr().operands().get(0)))) {
      return atom.wanted() ? "== null" : "!= null";
    }
    if (atom.expr() instanceof Expr.Comparison test
        && Folding.facetOf(test.left()) == Facet.ITEMS) {
      return (atom.wanted() ? "has " : "lacks ") + Phrases.term(test.right());
    }
    if (atom.expr() instanceof Expr.Comparison comparison
        && variable.equals(Terms.variable(comparison.left()))) {
      Operator operator = comparison.operator();
      String symbol =
          atom.wanted()
              ? operator.symbol()
              : operator.isOrdering() ? "not " + operator.symbol() : "!=";
      String other = Phrases.term(comparison.right());
      if (comparison.right() instanceof Expr.Constant constant && !operator.isOrdering()) {
        other =
            population
                .first()
                .variable(variable)
                .flatMap(member -> Phrases.label(member.property(), constant.value()))
                .orElse(other);
      }
      return symbol + " " + other;
    }
    return (atom.wanted() ? "" : "not ") + Phrases.brief(atom.expr());
  }

  private String groupOf(String name) {
    return population
        .schema()
        .property(name)
        .filter(p -> !p.unlisted())
        .map(Property::group)
        .orElse("");
  }

  private Drawing.Box box(String name) {
    Drawing.Box box = boxes.get(name);
    if (box == null) {
      boolean missing = !known.contains(name) && population.first().variable(name).isEmpty();
      box = new Drawing.Box(id(name, boxes.size()), Phrases.brief(name), missing);
      boxes.put(name, box);
      cluster(groupOf(name)).contents().add(box);
    }
    return box;
  }

  private Drawing.Cluster cluster(String path) {
    Drawing.Cluster cluster = clusters.get(path);
    if (cluster == null) {
      DisplayGroup group = population.schema().group(path).orElseThrow();
      Drawing.Cluster around = cluster(group.parent());
      String id = prefix + "g" + clusters.size();
      cluster = new Drawing.Cluster(id, Phrases.brief(group.label()), new ArrayList<>());
      clusters.put(path, cluster);
      around.contents().add(cluster);
    }
    return cluster;
  }

  /** The name in an id lets people read and search the text. The number keeps it unique. */
  private String id(String name, int number) {
    return prefix + "p" + number + "_" + Printable.shorten(name, 60).replaceAll("\\W", "_");
  }
}
