package dev.shownif.format.usd;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.format.usd.layer.Dictionary;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.model.Bounds;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;

/** Turns {@code uiHints} and the older metadata into hints of the model. */
final class HintReader {
  private static final Set<String> METADATA_KEYS =
      Set.of("uiHints", "displayName", "displayGroup", "hidden", "doc", "allowedTokens", "limits");
  private static final Set<String> PROPERTY_KEYS =
      Set.of("displayName", "displayGroup", "hidden", "shownIf", "valueLabels", "valueLabelsOrder");
  private static final Set<String> PRIM_KEYS =
      Set.of("displayName", "hidden", "displayGroupsShownIf", "displayGroupsExpanded");

  private final Consumer<Diagnostic> report;

  /** By text, so that equal conditions share a tree wherever they are written. */
  private final Map<String, Condition> parsed = new HashMap<>();

  HintReader(Consumer<Diagnostic> report) {
    this.report = report;
  }

  static boolean hasHints(Metadata metadata) {
    return !metadata.isEmpty()
        && metadata.fields().stream().anyMatch(field -> METADATA_KEYS.contains(field.key()));
  }

  /** Returns a property with the hints of some metadata, which is strongest first. */
  Property property(Property plain, List<Metadata> metadata) {
    if (metadata.stream().noneMatch(HintReader::hasHints)) {
      return plain;
    }
    Dictionary hints = merged(metadata, "uiHints");
    Dictionary limits = merged(metadata, "limits");
    Bounds hard = bounds(limits.dictionary("hard"));
    Bounds soft = bounds(limits.dictionary("soft"));
    return plain
        .label(text(hints, metadata, "displayName"))
        .group(checkedGroup(text(hints, metadata, "displayGroup"), plain.position()))
        .hidden(hidden(hints, metadata))
        .shownIf(entry(hints, "shownIf", "string").map(this::condition).orElse(Condition.NONE))
        .help(strongest(metadata, m -> m.text("doc")).map(HintReader::unindented).orElse(""))
        .options(options(plain, hints, metadata))
        .limits(hard.min(), hard.max())
        .softLimits(soft.min(), soft.max())
        .hints(others(hints, PROPERTY_KEYS));
  }

  /** Returns a schema with the hints of a prim's metadata, which is strongest first. */
  Schema schema(String name, List<Property> properties, List<Metadata> metadata) {
    Dictionary hints = merged(metadata, "uiHints");
    others(hints, PRIM_KEYS);
    Map<String, Dictionary.Entry> conditions = byGroup(metadata, "displayGroupsShownIf", "string");
    Map<String, Dictionary.Entry> expanded = byGroup(metadata, "displayGroupsExpanded", "bool");
    Map<String, DisplayGroup> groups = new LinkedHashMap<>();
    for (String innermost :
        Iterables.concat(Lists.transform(properties, Property::group), conditions.keySet())) {
      for (String path = innermost; !path.isEmpty() && !groups.containsKey(path); ) {
        Dictionary.Entry condition = conditions.get(path);
        Dictionary.Entry open = expanded.get(path);
        DisplayGroup group =
            DisplayGroup.of(path).expanded(open != null && open.value().equals(true));
        groups.put(path, condition == null ? group : group.shownIf(condition(condition)));
        path = group.parent();
      }
    }
    Schema schema = Schema.of(name, properties, List.copyOf(groups.values()));
    String label = text(hints, metadata, "displayName");
    schema = label.isEmpty() ? schema : schema.label(label);
    return hidden(hints, metadata) ? schema.hidden(true) : schema;
  }

  private static Dictionary merged(List<Metadata> metadata, String key) {
    Dictionary merged = Dictionary.EMPTY;
    for (Metadata next : Lists.reverse(metadata)) {
      merged = merged.overlaidBy(next.dictionary(key));
    }
    return merged;
  }

  private static <T> Optional<T> strongest(
      List<Metadata> metadata, Function<Metadata, Optional<T>> field) {
    return metadata.stream().flatMap(next -> field.apply(next).stream()).findFirst();
  }

  /** A key of the wrong type counts as absent, as in OpenUSD. */
  private Optional<Dictionary.Entry> entry(Dictionary hints, String key, String type) {
    Dictionary.Entry entry = hints.entries().get(key);
    if (entry != null && !entry.type().name().equals(type)) {
      warn(
          entry,
          Printable.quote(key)
              + " is ignored: it must be declared "
              + type
              + ", not "
              + Printable.quote(entry.type().name()));
      return Optional.empty();
    }
    return Optional.ofNullable(entry);
  }

  private String text(Dictionary hints, List<Metadata> metadata, String key) {
    return entry(hints, key, "string")
        .map(entry -> (String) entry.value())
        .or(() -> strongest(metadata, m -> m.text(key)))
        .orElse("");
  }

  private boolean hidden(Dictionary hints, List<Metadata> metadata) {
    return entry(hints, "hidden", "bool")
        .map(entry -> (Boolean) entry.value())
        .or(() -> strongest(metadata, m -> m.flag("hidden")))
        .orElse(false);
  }

  private Condition condition(Dictionary.Entry entry) {
    return parsed
        .computeIfAbsent((String) entry.value(), text -> Condition.parse(text, Expr::parse))
        .at(entry.position());
  }

  private static String unindented(String doc) {
    return doc.lines().map(String::strip).collect(joining("\n")).strip();
  }

  private static Bounds bounds(Dictionary limits) {
    return new Bounds(
        limits.get("minimum", Number.class).orElse(Bounds.NONE.min()).doubleValue(),
        limits.get("maximum", Number.class).orElse(Bounds.NONE.max()).doubleValue());
  }

  /**
   * The labelled values in their given order and then by label, and last the other allowed tokens.
   */
  private List<Option> options(Property property, Dictionary hints, List<Metadata> metadata) {
    Map<String, Dictionary.Entry> labelled = nested(hints, "valueLabels").entries();
    Set<Object> labels = new LinkedHashSet<>();
    entry(hints, "valueLabelsOrder", "token[]")
        .ifPresent(order -> labels.addAll((List<?>) order.value()));
    labels.addAll(new TreeSet<>(labelled.keySet()));
    List<Option> options = new ArrayList<>();
    for (Object label : labels) {
      Dictionary.Entry entry = labelled.get(label.toString());
      try {
        if (entry != null) {
          Object value =
              requireNonNull(OpaqueValues.inLayer(property.type()).accept(entry.value()));
          options.add(new Option(label.toString(), OpaqueValues.wrap(property.type(), value)));
        }
      } catch (IllegalArgumentException e) {
        warn(
            requireNonNull(entry),
            "the label " + Printable.quote(label.toString()) + " is ignored: " + e.getMessage());
      }
    }
    if (property.type().kind() == Type.Kind.TEXT) {
      Set<Object> offered = new HashSet<>(Lists.transform(options, Option::value));
      strongest(metadata, m -> m.field("allowedTokens")).stream()
          .flatMap(field -> field.items(String.class).stream())
          .filter(offered::add)
          .forEach(token -> options.add(new Option(token, token)));
    }
    return options;
  }

  private Dictionary nested(Dictionary hints, String key) {
    return entry(hints, key, "dictionary")
        .map(entry -> (Dictionary) entry.value())
        .orElse(Dictionary.EMPTY);
  }

  /** Each layer is flattened by itself, so that either spelling of a group overrides the other. */
  private Map<String, Dictionary.Entry> byGroup(List<Metadata> metadata, String key, String type) {
    Map<String, Dictionary.Entry> entries = new LinkedHashMap<>();
    for (Metadata next : Lists.reverse(metadata)) {
      flatten(nested(next.dictionary("uiHints"), key), "", type, entries);
    }
    return entries;
  }

  private void flatten(
      Dictionary groups, String prefix, String type, Map<String, Dictionary.Entry> entries) {
    for (Map.Entry<String, Dictionary.Entry> pair : groups.entries().entrySet()) {
      String path = checkedGroup(prefix + pair.getKey(), pair.getValue().position());
      if (pair.getValue().value() instanceof Dictionary inner) {
        flatten(inner, path + ":", type, entries);
      } else if (!GroupConditions.isShadowed(pair.getKey(), groups)) {
        entry(groups, pair.getKey(), type).ifPresent(entry -> entries.put(path, entry));
      }
    }
  }

  private static String checkedGroup(String path, Position position) {
    try {
      return path.chars().allMatch(c -> c == ':') ? "" : DisplayGroup.of(path).path();
    } catch (IllegalArgumentException e) {
      throw new InputException(position, requireNonNull(e.getMessage()), e);
    }
  }

  /** Returns the keys that mean nothing here, and warns of each that looks like a slip. */
  private Map<String, String> others(Dictionary hints, Set<String> known) {
    Map<String, String> others = new LinkedHashMap<>();
    hints
        .entries()
        .forEach(
            (key, entry) -> {
              if (!known.contains(key)) {
                String guess = Spelling.didYouMean(key, new TreeSet<>(known));
                if (!guess.isEmpty() || PROPERTY_KEYS.contains(key) || PRIM_KEYS.contains(key)) {
                  warn(entry, "the hint " + Printable.quote(key) + " means nothing here" + guess);
                }
                if (!(entry.value() instanceof Dictionary)) {
                  others.put(
                      key,
                      entry.value() instanceof String text
                          ? text
                          : entry.type().format(entry.value()));
                }
              }
            });
    return others;
  }

  private void warn(Dictionary.Entry entry, String message) {
    report.accept(Diagnostic.warning(entry.position(), message));
  }
}
