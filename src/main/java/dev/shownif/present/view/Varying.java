package dev.shownif.present.view;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import dev.shownif.expr.Several;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.view.Configurations;
import dev.shownif.present.Presenter;
import dev.shownif.present.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A property that can have one value for each configuration of a project. */
public final class Varying {
  /** What the row of a property that varies shows in place of a control. */
  public static final String SUMMARY = "Varies by configuration";

  private Varying() {}

  /** Returns the name of each configuration if a member varies now, and else none. */
  public static List<String> labels(MemberNode member) {
    List<String> names = Configurations.of(member.property());
    if (names.isEmpty() || !(member.get() instanceof Several several)) {
      return List.of();
    }
    return IntStream.range(0, Math.max(names.size(), several.values().size()))
        .mapToObj(i -> i < names.size() ? names.get(i) : Configurations.numbered(i))
        .toList();
  }

  static boolean suits(Row row) {
    return row.kind() == Presenter.Kind.MEMBER
        && RowFinder.members(row).stream().allMatch(member -> !labels(member).isEmpty())
        && !row.children().isEmpty();
  }

  /** Sets the value of one configuration, and leaves the others as they are. */
  public static void set(MemberNode member, int configuration, @Nullable Object value) {
    checkArgument(value != null && !(value instanceof Several), "a configuration needs one value");
    List<Object> values = valuesOf(member);
    values.set(configuration, value);
    member.set(new Several(values));
  }

  /** A configuration that the value leaves out has the default. */
  private static List<Object> valuesOf(MemberNode member) {
    Object held = member.get();
    List<Object> values = new ArrayList<>();
    int count = Math.max(Configurations.of(member.property()).size(), Configurations.count(held));
    for (int i = 0; i < count; i++) {
      values.add(requireNonNullElse(Configurations.in(i, held), member.property().defaultValue()));
    }
    return values;
  }

  /** Returns the ways in which a row can start or stop varying now. */
  public static List<MenuEntry> entries(Row row) {
    if (row.kind() != Presenter.Kind.MEMBER
        || row.presenters().size() > 1
        || Configurations.of(row.property()).isEmpty()
        || ControlKind.isRemark(row)
        || row.isReadOnly()) {
      return List.of();
    }
    MemberNode member = RowFinder.members(row).get(0);
    List<String> labels = labels(member);
    if (labels.isEmpty()) {
      return mayVary(member)
          ? List.of(
              new MenuEntry(
                  "Vary by configuration", () -> member.set(new Several(valuesOf(member)))))
          : List.of();
    }
    List<Object> values = valuesOf(member);
    if (Set.copyOf(values).size() == 1) {
      return List.of(
          new MenuEntry("Use one value for all configurations", () -> member.set(values.get(0))));
    }
    return IntStream.range(0, labels.size())
        .mapToObj(
            i ->
                new MenuEntry(
                    "Use the value of " + labels.get(i) + " for all configurations",
                    () -> member.set(values.get(i))))
        .toList();
  }

  private static boolean mayVary(MemberNode member) {
    return "True".equals(member.property().hints().get(Configurations.MAY_VARY))
        && Configurations.of(member.property()).size() > 1
        && member
            .parent()
            .variable(Configurations.dimension(member.name(), Configurations.DIMENSION))
            .map(ValueNode::isVisible)
            .orElse(true);
  }
}
