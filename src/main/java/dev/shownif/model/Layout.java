package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The display order of a schema, in which the properties of each group stand together. */
final class Layout {
  private final List<Property> properties;
  private final List<DisplayGroup> groups;
  private final Map<String, Section> sections = new HashMap<>();

  /** Made on first use, by any thread. */
  private volatile @Nullable Map<String, Integer> ranks;

  /** A group and its stretch of the properties. */
  private static final class Section {
    final DisplayGroup group;
    @Nullable Section parent;
    int rank;
    int from;
    int to;

    Section(DisplayGroup group) {
      this.group = group;
    }
  }

  /** Orders once, and is then dropped. */
  private final class Arranger {
    final Map<String, DisplayGroup> hinted = new HashMap<>();

    /** By group path: its properties and sections, as they first appear. */
    final Map<String, List<Object>> contents = new HashMap<>(Map.of("", new ArrayList<>()));

    final List<Property> orderedProperties = new ArrayList<>();
    final List<DisplayGroup> orderedGroups = new ArrayList<>();

    List<Object> open(String path) {
      List<Object> content = contents.get(path);
      if (content == null) {
        Section section =
            new Section(hinted.containsKey(path) ? hinted.get(path) : DisplayGroup.of(path));
        open(DisplayGroup.parentOf(path)).add(section);
        section.parent = sections.get(section.group.parent());
        sections.put(path, section);
        content = new ArrayList<>();
        contents.put(path, content);
      }
      return content;
    }

    void flatten(String path) {
      for (Object entry : open(path)) {
        if (entry instanceof Section section) {
          section.rank = orderedGroups.size();
          orderedGroups.add(section.group);
          section.from = orderedProperties.size();
          flatten(section.group.path());
          section.to = orderedProperties.size();
        } else {
          orderedProperties.add((Property) entry);
        }
      }
    }
  }

  Layout(List<Property> declared, List<DisplayGroup> declaredGroups) {
    Arranger arranger = new Arranger();
    declaredGroups.forEach(group -> arranger.hinted.put(group.path(), group));
    for (Property property :
        ImmutableList.sortedCopyOf(Comparator.comparingInt(Property::order), declared)) {
      if (!property.unlisted()) {
        arranger.open(property.group()).add(property);
      }
    }
    declaredGroups.forEach(group -> arranger.open(group.path()));
    arranger.flatten("");
    properties =
        arranger.orderedProperties.equals(declared)
            ? declared
            : List.copyOf(arranger.orderedProperties);
    groups = List.copyOf(arranger.orderedGroups);
  }

  List<Property> properties() {
    return properties;
  }

  List<Property> properties(String group) {
    Section section = sections.get(group);
    return section == null ? List.of() : properties.subList(section.from, section.to);
  }

  List<DisplayGroup> groupsAround(String path) {
    List<DisplayGroup> around = new ArrayList<>();
    for (Section section = sections.get(path); section != null; section = section.parent) {
      around.add(section.group);
    }
    return Lists.reverse(around);
  }

  List<DisplayGroup> groups() {
    return groups;
  }

  @Nullable DisplayGroup group(String path) {
    Section section = sections.get(path);
    return section == null ? null : section.group;
  }

  int rankOfGroup(String path) {
    return sections.containsKey(path) ? requireNonNull(sections.get(path)).rank : -1;
  }

  int rankOfProperty(String name) {
    Map<String, Integer> known = ranks;
    if (known == null) {
      known = new HashMap<>();
      for (Property property : properties) {
        known.put(property.name(), known.size());
      }
      ranks = known;
    }
    return known.getOrDefault(name, -1);
  }
}
