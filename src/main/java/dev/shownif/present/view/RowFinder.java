package dev.shownif.present.view;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.ValueNode;
import dev.shownif.present.Key;
import dev.shownif.present.Presenter;
import dev.shownif.present.Row;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Goes between rows and the nodes behind them. */
public final class RowFinder {
  /** On the root: whether rows have the groups and the labels that their schemas give them. */
  public static final Key<Boolean> AS_DECLARED = Key.of("as declared");

  private RowFinder() {}

  static boolean isAsDeclared(Row root) {
    return root.attached(AS_DECLARED).orElse(false);
  }

  /** Returns the member or item behind a row in each selected object, if it has such. */
  static List<ValueNode> nodes(Row row) {
    return row.presenters().stream().flatMap(each -> each.node().stream()).toList();
  }

  static List<MemberNode> members(Row row) {
    return ImmutableList.copyOf(Iterables.filter(nodes(row), MemberNode.class));
  }

  /** Returns the row of a value. */
  public static Optional<Row> of(Row root, ValueNode value) {
    return find(root, value, row -> nodes(row).contains(value));
  }

  /** Returns the heading of an object's group. */
  public static Optional<Row> ofGroup(Row root, ObjectNode object, String path) {
    return find(
        root,
        object.holder().orElse(null),
        row ->
            row.kind() == Presenter.Kind.GROUP
                && row.property().name().equals(path)
                && row.presenters().stream().anyMatch(each -> each.object() == object));
  }

  /** Looks only into groups, and into the values on the way to one. */
  private static Optional<Row> find(Row root, @Nullable ValueNode below, Predicate<Row> wanted) {
    Set<ValueNode> way = new HashSet<>();
    for (ValueNode at = below; at != null; at = at.parent().holder().orElse(null)) {
      way.add(at);
    }
    Traverser<Row> rows =
        Traverser.forTree(
            row ->
                nodes(row).isEmpty() || !Collections.disjoint(way, nodes(row))
                    ? row.children()
                    : List.of());
    return Streams.stream(rows.depthFirstPreOrder(root)).filter(wanted).findFirst();
  }

  /** Returns the row that a path of {@linkplain Line.Place#names names} leads to. */
  public static Optional<Row> at(Row root, List<String> names) {
    Optional<Row> at = Optional.of(root);
    for (String name : names.subList(1, names.size())) {
      at =
          at.flatMap(
              row ->
                  row.children().stream()
                      .filter(child -> child.property().name().equals(name))
                      .findFirst());
    }
    return at;
  }

  /** Returns a member's hints as its row has them, with the label that the user sees. */
  static Property seen(Row root, MemberNode member) {
    Property property =
        isAsDeclared(root)
            ? member.property()
            : of(root, member).map(Row::property).orElseGet(member::property);
    return property.label(Wording.label(property));
  }
}
