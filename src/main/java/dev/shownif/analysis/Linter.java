package dev.shownif.analysis;

import com.google.common.base.Equivalence;
import dev.shownif.analysis.logic.ConditionSite;
import dev.shownif.model.ObjectNode;
import dev.shownif.text.Position;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds conditions that cannot do what their author meant. It reports only what it can prove: where
 * a function decides, or a search runs out of steps, it says nothing.
 *
 * <pre>{@code
 * Linter.check(List.of(light)).forEach(System.err::println);
 * }</pre>
 */
public final class Linter {
  /** What makes two faults one. A condition from no file has only its identity for a place. */
  private record Key(Object place, String carrier, Finding.Code code, String subject) {}

  private Linter() {}

  /**
   * Checks the conditions of properties and groups, in these objects and all nested in them. A
   * condition that several objects share is reported once.
   *
   * @return the findings, file by file and line by line
   */
  public static List<Finding> check(List<ObjectNode> objects) {
    Map<Key, Finding> findings = new LinkedHashMap<>();
    Map<String, Integer> files = new HashMap<>();
    for (Population population : Population.among(objects)) {
      for (Fault fault : SchemaCheck.faults(population)) {
        findings.putIfAbsent(key(fault), finding(fault, population.first()));
        files.putIfAbsent(fault.site().position().file(), files.size());
      }
    }
    Comparator<Position> order =
        Comparator.<Position>comparingInt(position -> files.getOrDefault(position.file(), 0))
            .thenComparingInt(Position::line)
            .thenComparingInt(Position::column);
    return findings.values().stream()
        .sorted(Comparator.comparing(Finding::position, order))
        .toList();
  }

  private static Key key(Fault fault) {
    ConditionSite site = fault.site();
    Object place =
        site.position().line() > 0
            ? site.position()
            : Equivalence.identity().wrap(site.condition());
    return new Key(place, site.name(), fault.code(), fault.subject());
  }

  private static Finding finding(Fault fault, ObjectNode object) {
    ConditionSite site = fault.site();
    ObjectNode root = object.root() instanceof ObjectNode top ? top : object;
    String path = root == object ? site.name() : object.path() + "." + site.name();
    return new Finding(site.position(), fault.code(), root, path, fault.message());
  }
}
