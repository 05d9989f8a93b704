package dev.shownif.format.usd;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import dev.shownif.expr.Condition;
import dev.shownif.format.usd.layer.Dictionary;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.format.usd.layer.UsdTypes;
import dev.shownif.model.Bounds;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Writes the metadata that turns one set of hints into another, and warns of what USD lacks. */
final class HintWriter {
  /** Spells a condition, or else warns. The empty string stands for none. */
  interface Speller {
    String spell(Condition condition, String owner, Position position);
  }

  private final Speller conditions;
  private final Consumer<Diagnostic> report;

  HintWriter(Speller conditions, Consumer<Diagnostic> report) {
    this.conditions = conditions;
    this.report = report;
  }

  /** Metadata in the making. */
  private static final class Draft {
    final List<Metadata.Field> fields = new ArrayList<>();
    final Map<String, Dictionary.Entry> hints = new LinkedHashMap<>();

    /** As OpenUSD does, writes the older form too, which is all that its earlier versions read. */
    void both(String key, Type type, Object before, Object after) {
      if (!before.equals(after)) {
        fields.add(Metadata.Field.of(key, after));
        hints.put(key, Dictionary.Entry.of(type, after));
      }
    }

    void nest(String key, Map<String, Dictionary.Entry> entries) {
      if (!entries.isEmpty()) {
        hints.put(key, Dictionary.Entry.of(entries));
      }
    }

    Metadata toMetadata() {
      if (!hints.isEmpty()) {
        fields.add(Metadata.Field.of("uiHints", new Dictionary(hints)));
      }
      return new Metadata(fields);
    }
  }

  /** Returns the metadata of a property. Its options and limits must be values of {@code type}. */
  Metadata property(Property before, Property after, Type type) {
    String owner = Printable.quote(after.name());
    Draft draft = new Draft();
    draft.both("displayName", Type.STRING, before.label(), after.label());
    draft.both("displayGroup", Type.STRING, before.group(), after.group());
    draft.both("hidden", Type.BOOL, before.hidden(), after.hidden());
    if (differ(before.shownIf(), after.shownIf())) {
      String text = conditions.spell(after.shownIf(), owner, after.position());
      if (!text.isEmpty() || !before.shownIf().isAbsent()) {
        draft.hints.put("shownIf", Dictionary.Entry.of(Type.STRING, text));
      }
    }
    if (!before.help().equals(after.help())) {
      draft.fields.add(Metadata.Field.of("doc", after.help()));
    }
    if (!before.options().equals(after.options())) {
      options(before, after, type, draft);
    }
    limits(before, after, type, draft);
    if (before.readOnly() != after.readOnly() || differ(before.readOnlyIf(), after.readOnlyIf())) {
      warn(after.position(), owner + " stays editable: USD has no read-only hint");
    }
    return draft.toMetadata();
  }

  private static boolean differ(Condition a, Condition b) {
    return !a.text().equals(b.text()) || !a.expr().equals(b.expr());
  }

  private void options(Property before, Property after, Type type, Draft draft) {
    String owner = Printable.quote(after.name());
    List<Option> options = after.options();
    if (type.kind() == Type.Kind.TEXT) {
      draft.fields.add(Metadata.Field.of("allowedTokens", Lists.transform(options, Option::value)));
    }
    Set<String> labels = new LinkedHashSet<>(Lists.transform(options, Option::label));
    if (before.options().stream()
        .anyMatch(old -> isLabelled(old) && !labels.contains(old.label()))) {
      warn(
          after.position(),
          "the options taken from " + owner + " will be back: a USD layer cannot remove a label");
    }
    if (labels.size() < options.size()) {
      warn(
          after.position(),
          owner + " has two options with one label, and USD keeps only the first");
    }
    if (Stream.concat(before.options().stream(), options.stream())
        .anyMatch(HintWriter::isLabelled)) {
      Map<String, Dictionary.Entry> entries = new LinkedHashMap<>();
      options.forEach(
          option -> entries.putIfAbsent(option.label(), Dictionary.Entry.of(type, option.value())));
      draft.nest("valueLabels", entries);
      draft.hints.put(
          "valueLabelsOrder", Dictionary.Entry.of(UsdTypes.of("token[]"), List.copyOf(labels)));
    }
  }

  private static boolean isLabelled(Option option) {
    return !option.value().equals(option.label());
  }

  private static void limits(Property before, Property after, Type type, Draft draft) {
    Map<String, Dictionary.Entry> limits = new LinkedHashMap<>();
    bounds("hard", before.limits(), after.limits(), type, limits);
    // An end of the soft limits that is not given follows the hard one.
    Bounds implied = before.limits(after.limits().min(), after.limits().max()).softLimits();
    bounds("soft", implied, after.softLimits(), type, limits);
    if (!limits.isEmpty()) {
      draft.fields.add(Metadata.Field.of("limits", new Dictionary(limits)));
    }
  }

  private static void bounds(
      String key, Bounds before, Bounds after, Type type, Map<String, Dictionary.Entry> limits) {
    Map<String, Dictionary.Entry> ends = new LinkedHashMap<>();
    if (Double.compare(before.min(), after.min()) != 0) {
      ends.put("minimum", bound(after.min(), UsdTypes.scalar(type)));
    }
    if (Double.compare(before.max(), after.max()) != 0) {
      ends.put("maximum", bound(after.max(), UsdTypes.scalar(type)));
    }
    if (!ends.isEmpty()) {
      limits.put(key, Dictionary.Entry.of(ends));
    }
  }

  /** OpenUSD expects a limit in the attribute's own type, where that can hold it. */
  private static Dictionary.Entry bound(double bound, Type type) {
    boolean whole =
        type.kind() == Type.Kind.INTEGER
            && bound == Math.rint(bound)
            && type.range().contains(bound);
    boolean real = type.kind() == Type.Kind.REAL && Double.isFinite(type.precision().round(bound));
    return whole || real
        ? Dictionary.Entry.of(type, requireNonNull(type.accept(bound)))
        : Dictionary.Entry.of(Type.DOUBLE, bound);
  }

  /** Returns the metadata of a prim. */
  Metadata prim(Schema before, Schema after, Position position) {
    Draft draft = new Draft();
    draft.both("displayName", Type.STRING, before.label(), after.label());
    draft.both("hidden", Type.BOOL, before.hidden(), after.hidden());
    Map<String, Dictionary.Entry> expanded = new LinkedHashMap<>();
    Map<String, String> shownIf = new LinkedHashMap<>();
    for (DisplayGroup group :
        ImmutableList.sortedCopyOf(Comparator.comparing(DisplayGroup::path), after.groups())) {
      String owner = "the group " + Printable.quote(group.path());
      DisplayGroup old =
          before.group(group.path()).orElseGet(() -> DisplayGroup.of(group.path()).expanded(false));
      if (old.expanded() != group.expanded()) {
        expanded.put(group.path(), Dictionary.Entry.of(Type.BOOL, group.expanded()));
      }
      // A condition that is written for a group takes the place of a dictionary of those below it.
      boolean displaced =
          !group.shownIf().isAbsent() && liesBelow(group.path(), shownIf::containsKey);
      if (group.hidden() || displaced || differ(old.shownIf(), group.shownIf())) {
        shownIf.put(
            group.path(),
            group.hidden() ? "false" : conditions.spell(group.shownIf(), owner, position));
      }
      if (!group.readOnlyIf().isAbsent()) {
        warn(group.readOnlyIf().position(), owner + " stays editable: USD has no read-only hint");
      }
      if (!old.label().equals(group.label())) {
        warn(position, owner + " loses its label: USD shows a group by its name");
      }
    }
    draft.nest("displayGroupsExpanded", expanded);
    Predicate<String> hasEntry =
        path ->
            shownIf.containsKey(path)
                || before
                    .group(path)
                    .filter(group -> !Condition.NONE.equals(group.shownIf()))
                    .isPresent();
    shownIf.forEach(
        (path, text) -> {
          if (!text.isEmpty() && liesBelow(path, hasEntry)) {
            warn(
                position,
                "OpenUSD's GetDisplayGroupShownIf will not find the condition of the group "
                    + Printable.quote(path)
                    + ": below a group with a condition of its own, the key has to be flat");
          }
        });
    draft.nest(
        GroupConditions.KEY, GroupConditions.nest(shownIf, path -> liesBelow(path, hasEntry)));
    return draft.toMetadata();
  }

  private static boolean liesBelow(String group, Predicate<String> outer) {
    for (int end = group.indexOf(':'); end >= 0; end = group.indexOf(':', end + 1)) {
      if (outer.test(group.substring(0, end))) {
        return true;
      }
    }
    return false;
  }

  private void warn(Position position, String message) {
    report.accept(Diagnostic.warning(position, message));
  }
}
