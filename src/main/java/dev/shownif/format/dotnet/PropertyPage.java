package dev.shownif.format.dotnet;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import dev.shownif.text.io.XmlElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/** A page with its extensions applied. */
final class PropertyPage {
  private static final Set<String> PROPERTY_KINDS =
      Set.of(
          "BoolProperty",
          "StringProperty",
          "EnumProperty",
          "DynamicEnumProperty",
          "IntProperty",
          "StringListProperty");

  /** The rule that gives the page its name, label and rank. */
  final RuleElement base;

  final Map<String, XmlElement> categories = new LinkedHashMap<>();
  final Map<String, XmlElement> properties = new LinkedHashMap<>();

  /** By a property's name, the rule that declares it. */
  final Map<String, XmlElement> rules = new HashMap<>();

  /** By a property's name and then by context, the last element that declares it there. */
  private final Map<String, Map<String, XmlElement>> byContext = new LinkedHashMap<>();

  private PropertyPage(RuleElement base) {
    this.base = base;
  }

  /**
   * Applies rules in order, and returns the pages in display order. An extension that comes before
   * any page of its name waits for the first, and stands alone if none comes. A rule replaces only
   * one of its own context, and those of several contexts make one page.
   */
  static List<PropertyPage> merge(List<RuleElement> rules, Consumer<Diagnostic> warnings) {
    Map<String, Map<String, List<RuleElement>>> byName = new LinkedHashMap<>();
    for (RuleElement rule : rules) {
      List<RuleElement> stack =
          byName
              .computeIfAbsent(rule.name(), name -> new TreeMap<>())
              .computeIfAbsent(rule.context(), context -> new ArrayList<>());
      if (rule.isExtension()) {
        stack.add(rule);
        continue;
      }
      if (!stack.isEmpty() && !stack.get(0).isExtension()) {
        if (!rule.overrides()) {
          warnings.accept(
              Diagnostic.warning(
                  rule.element().position(),
                  "this rule takes the place of the one named "
                      + Printable.quote(rule.name())
                      + " at "
                      + stack.get(0).element().position()
                      + "; if that is meant, give it OverrideMode=\"Replace\""));
        }
        stack.clear();
      }
      stack.add(0, rule);
    }
    List<PropertyPage> pages = new ArrayList<>();
    for (Map<String, List<RuleElement>> contexts : byName.values()) {
      List<RuleElement> applied =
          contexts.values().stream()
              .sorted(
                  Comparator.comparing((List<RuleElement> stack) -> stack.get(0).isExtension())
                      .thenComparing(
                          stack -> stack.get(0).context().equals(RuleElement.SHOWN_CONTEXT)))
              .flatMap(List::stream)
              .toList();
      PropertyPage page =
          new PropertyPage(
              applied.stream()
                  .reduce((base, later) -> later.isExtension() ? base : later)
                  .orElseThrow());
      applied.forEach(rule -> page.apply(rule, warnings));
      page.compareContexts(warnings);
      pages.add(page);
    }
    pages.sort(Comparator.comparingInt(PropertyPage::order));
    return pages;
  }

  /** Each context may have its own view of a property, so a difference is no fault. */
  private void compareContexts(Consumer<Diagnostic> warnings) {
    byContext.forEach(
        (name, elements) -> {
          XmlElement taken = requireNonNull(properties.get(name));
          for (XmlElement other : elements.values()) {
            List<String> differences =
                other == taken
                    ? List.of()
                    : new Declaration(name, taken, List.of())
                        .differencesFrom(new Declaration(name, other, List.of()));
            if (!differences.isEmpty()) {
              warnings.accept(
                  Diagnostic.note(
                      other.position(),
                      "%s has another %s in another context, at %s; that one counts"
                          .formatted(
                              Printable.quote(base.pageName() + "/" + name),
                              String.join(" and ", differences),
                              taken.position())));
            }
          }
        });
  }

  private int order() {
    return Xaml.text(base.element(), "Order").map(Ints::tryParse).orElse(Integer.MAX_VALUE);
  }

  private void apply(RuleElement rule, Consumer<Diagnostic> warnings) {
    for (XmlElement category : Xaml.members(rule.element(), "Categories")) {
      Xaml.text(category, "Name").ifPresent(name -> categories.put(name, category));
    }
    Set<String> own = new HashSet<>();
    for (XmlElement child :
        Iterables.concat(rule.element().children(), Xaml.members(rule.element(), "Properties"))) {
      String name = Xaml.text(child, "Name").orElse("");
      String problem = "";
      if (!PROPERTY_KINDS.contains(child.name())) {
        problem =
            child.name().startsWith("Rule.")
                ? ""
                : "the element %s is no kind of property, and is ignored%s"
                    .formatted(
                        Printable.quote(child.name()),
                        Spelling.didYouMean(child.name(), new TreeSet<>(PROPERTY_KINDS)));
      } else if (name.isEmpty()) {
        problem = "a property without a Name is ignored";
      } else {
        properties.put(name, child);
        rules.put(name, rule.element());
        byContext.computeIfAbsent(name, key -> new TreeMap<>()).put(rule.context(), child);
        problem =
            own.add(name) ? "" : Printable.quote(name) + " is declared twice; this one counts";
      }
      if (!problem.isEmpty()) {
        warnings.accept(Diagnostic.warning(child.position(), problem));
      }
    }
  }
}
