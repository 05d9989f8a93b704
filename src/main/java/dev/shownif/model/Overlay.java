package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import dev.shownif.reactive.circuit.Roster;
import dev.shownif.reactive.circuit.Rule;
import dev.shownif.reactive.circuit.Watch;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one object's streams share: its names, the rules of its groups and its change sets. It is
 * made on first use. When a member changes, only what depends on that member is wired anew.
 */
final class Overlay {
  final MemberNames names;
  final Set<ChangeSets> changeSets = new LinkedHashSet<>();
  final Watch schemas = new Watch();
  private final ObjectNode object;

  // By group path. All who ask share a rule, and so its signal.
  private final Map<String, Rule> openGroups = new HashMap<>();
  private final Map<String, Rule.AnyOf<MemberNode>> shownGroups = new HashMap<>();
  private final Map<String, Roster> groupRosters = new HashMap<>();

  /** The workspace's count of changes to all wiring, as of the rules above. */
  private int wiring;

  /** What has changed in this transaction, or null. */
  private @Nullable Reshaped reshaped;

  private record Reshaped(
      Set<String> names, Set<String> paths, SetMultimap<String, MemberNode> inGroups) {}

  Overlay(ObjectNode object) {
    this.object = object;
    this.names = new MemberNames(object);
  }

  Rule openGroup(String path) {
    checkWiring();
    return openGroups.computeIfAbsent(path, unused -> Rule.shared(Visibility.open(object, path)));
  }

  /**
   * Returns whether a group is shown, or null if there is none. One with properties is shown when
   * one of them is, which implies the groups' conditions.
   */
  @Nullable Rule shownGroup(String path) {
    if (object.findGroup(path) == null) {
      return null;
    }
    if (object.listedIn(path).isEmpty()) {
      return Rule.both(openGroup(path), Visibility.shown(object));
    }
    checkWiring();
    return shownGroups.computeIfAbsent(
        path,
        unused ->
            new Rule.AnyOf<>(
                () -> object.listedIn(path),
                member -> isListedIn(member, path) ? Visibility.shown(member) : null));
  }

  private void checkWiring() {
    int now = object.workspace.wiring + object.workspace.engine.functions().size();
    if (wiring != now) {
      wiring = now;
      openGroups.clear();
      shownGroups.clear();
    }
  }

  private static boolean isListedIn(MemberNode member, String path) {
    String group = member.property.group();
    return !member.removed
        && !member.property.unlisted()
        && group.startsWith(path)
        && (group.length() == path.length() || group.charAt(path.length()) == ':');
  }

  Roster rosterOf(String path) {
    return groupRosters.computeIfAbsent(path, unused -> new Roster(object.workspace.engine));
  }

  /** Says that a member has come, has gone, or has another name or other hints. */
  void reshaped(MemberNode member, @Nullable Property before, @Nullable Property after) {
    boolean renamed = before == null || after == null || !before.name().equals(after.name());
    if (before != null && renamed) {
      names.vacate(member, before.name());
    }
    if (after != null && renamed) {
      names.occupy(member, after.name());
    }
    Stream.of(before, after).filter(Objects::nonNull).forEach(property -> touch(member, property));
    schemas.changed();
  }

  /** Says that a group has other hints. */
  void regrouped(String path) {
    OwnSchema own = object.own();
    for (MemberNode member : own.listedIn(path)) {
      touch(member, member.property);
      member.refreshStreamsBelow();
    }
    own.hintedIn(path).forEach(this::touch);
    touch(path);
    if (openGroups.keySet().removeIf(inner -> inner.equals(path) || inner.startsWith(path + ":"))) {
      own.unlisted().forEach(ValueNode::refreshStreamsBelow);
    }
    schemas.changed();
  }

  private void touch(MemberNode member, Property property) {
    pending().names.add(property.name());
    for (String path : DisplayGroup.pathsAround(property.group())) {
      pending().paths.add(path);
      pending().inGroups.put(path, member);
    }
  }

  private void touch(String path) {
    pending().paths.addAll(DisplayGroup.pathsAround(path));
  }

  private Reshaped pending() {
    if (reshaped == null) {
      reshaped =
          new Reshaped(new LinkedHashSet<>(), new LinkedHashSet<>(), LinkedHashMultimap.create());
      object.workspace.engine.atCommit(this::rewire);
    }
    return reshaped;
  }

  private void rewire() {
    Reshaped changes = requireNonNull(reshaped);
    reshaped = null;
    for (String path : changes.paths) {
      Rule.AnyOf<MemberNode> rule = shownGroups.get(path);
      if (rule != null) {
        changes.inGroups.get(path).forEach(rule::update);
      }
      Roster roster = groupRosters.get(path);
      if (roster != null) {
        roster.refresh();
      }
    }
    changeSets.forEach(each -> each.reshaped(changes.names, changes.paths));
  }

  /** Has every rule made anew: what holds the object has changed, or what its names mean. */
  void forget() {
    names.invalidate();
    openGroups.clear();
    shownGroups.clear();
    groupRosters.values().forEach(Roster::refresh);
  }
}
