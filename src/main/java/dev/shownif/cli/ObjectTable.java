package dev.shownif.cli;

import static java.util.stream.Collectors.joining;

import dev.shownif.analysis.Explanation;
import dev.shownif.cli.Terminal.Style;
import dev.shownif.expr.Condition;
import dev.shownif.files.NamedObject;
import dev.shownif.format.usd.VariantSet;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Prints objects for people: names under their groups, values in a column, and remarks. */
final class ObjectTable {
  private static final int WIDEST_NAME = 48;
  private static final int WIDEST_ALIGNED_VALUE = 24;
  private static final int LONGEST_VALUE = 100;
  private static final int LISTED_ITEMS = 16;

  private final Terminal terminal;
  private final boolean all;
  private final boolean namesFiles;
  private final List<Row> rows = new ArrayList<>();
  private boolean first = true;

  private record Row(String name, boolean heading, boolean visible, String value, String remark) {}

  ObjectTable(Terminal terminal, boolean all, boolean namesFiles) {
    this.terminal = terminal;
    this.all = all;
    this.namesFiles = namesFiles;
  }

  void print(NamedObject object) {
    Schema schema = object.node().schema();
    String about =
        remark(
            schema.name().equals(object.name()) ? "" : schema.name(),
            schema.label(),
            namesFiles ? "in " + object.document().file() : "");
    terminal.print(
        (first ? "" : "\n")
            + terminal.styled(Style.BOLD, object.name())
            + (about.isEmpty() ? "" : "  " + terminal.styled(Style.DIM, about)));
    first = false;
    rows.clear();
    for (VariantSet set : object.variantSets()) {
      rows.add(
          new Row(
              indent(1, "{" + set.name() + "}"),
              true,
              true,
              set.selection().isEmpty() ? "-" : Printable.line(set.selection()),
              remark("variants: " + String.join(", ", set.choices()))));
    }
    add(object.node(), 1);
    int names = width(Row::name, WIDEST_NAME);
    int values = width(Row::value, WIDEST_ALIGNED_VALUE);
    for (Row row : rows) {
      String remark =
          row.remark().isEmpty()
              ? ""
              : padding(row.value(), values) + terminal.styled(Style.DIM, row.remark());
      String value = row.visible() ? row.value() : terminal.styled(Style.DIM, row.value());
      String name =
          !row.visible()
              ? terminal.styled(Style.DIM, row.name())
              : row.heading() ? terminal.styled(Style.CYAN, row.name()) : row.name();
      terminal.print((name + padding(row.name(), names) + value + remark).stripTrailing());
    }
  }

  private int width(Function<Row, String> column, int widest) {
    return rows.stream()
        .map(column)
        .mapToInt(String::length)
        .filter(length -> length <= widest)
        .max()
        .orElse(0);
  }

  private static String padding(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length()) + 2);
  }

  private void add(ContainerNode container, int depth) {
    Set<String> headed = new HashSet<>();
    for (ValueNode node : container.children()) {
      boolean visible = node.isVisible();
      if (!visible && !all) {
        continue;
      }
      int level = depth;
      if (node instanceof MemberNode member) {
        for (DisplayGroup group :
            member.parent().schema().groupsAround(member.property().group())) {
          if (headed.add(group.path())) {
            boolean shown = member.parent().isGroupVisible(group.path());
            rows.add(
                new Row(
                    indent(level, group.label()),
                    true,
                    shown,
                    "",
                    remark(shown ? "" : "hidden", condition(group.shownIf()))));
          }
          level++;
        }
      }
      rows.add(
          new Row(
              indent(level, node.name()), false, visible, valueOf(node), remarkOn(node, visible)));
      if (node.target().isPresent() && !node.isReference()) {
        add(node.target().orElseThrow(), level + 1);
      }
    }
  }

  private static String indent(int level, String name) {
    return "  ".repeat(level) + Printable.line(Printable.shorten(name, LONGEST_VALUE));
  }

  /**
   * Returns the type of a value as its file names it, which for a nested object is the object's.
   */
  static String typeOf(ValueNode node) {
    boolean typed =
        node.target().orElse(null) instanceof ObjectNode object
            && !object.schema().name().isEmpty();
    return typed ? node.object().schema().name() : node.type().name();
  }

  private static String valueOf(ValueNode node) {
    if (node instanceof MemberNode member && !member.property().connections().isEmpty()) {
      return Printable.line(
          Printable.shorten("<- " + String.join(", ", member.property().connections()), 400));
    }
    if (node.isReference()) {
      return Printable.line("-> " + node.target().orElseThrow().path());
    }
    if (node.target().orElse(null) instanceof CollectionNode collection) {
      return collection.size() + (collection.size() == 1 ? " item" : " items");
    }
    if (node.target().isPresent()) {
      return Printable.line(node.object().schema().name());
    }
    return node.get() == null ? "-" : brief(node.type(), node.get());
  }

  /** Returns a value as one short line. */
  static String brief(Type type, @Nullable Object value) {
    if (value instanceof List<?> list && list.size() > LISTED_ITEMS) {
      String head = type.format(list.subList(0, 3));
      return Printable.shorten(head.substring(0, head.length() - 1), LONGEST_VALUE)
          + ", ... "
          + list.size()
          + " in all]";
    }
    return Printable.shorten(type.format(value), LONGEST_VALUE);
  }

  private String remarkOn(ValueNode node, boolean visible) {
    Property property =
        node instanceof MemberNode member ? member.property() : Property.of("", node.type());
    String choice =
        property.options().stream()
            .filter(
                option ->
                    option.value().equals(node.get())
                        && !option.label().equals(option.value().toString()))
            .map(option -> option.label())
            .findFirst()
            .orElse("");
    String label = property.label().equals(property.name()) ? "" : property.label();
    return remark(
        label.isEmpty() || choice.isEmpty() ? label + choice : label + ": " + choice,
        property.connections().isEmpty()
            ? ""
            : "connected"
                + (node.get() == null
                    ? ""
                    : ", its own value is " + brief(node.type(), node.get())),
        property.animated() ? "animated" : "",
        !node.isOverridden() ? "" : property.animated() ? "overridden at every time" : "overridden",
        node.isReadOnly() ? "read-only" : "",
        visible ? "" : "hidden: " + Explanation.of(node),
        condition(property.shownIf()));
  }

  private String condition(Condition condition) {
    return all && !condition.isAbsent()
        ? "shown if "
            + Printable.shorten(condition.text().strip().replaceAll("\\s*\n\\s*", " "), 200)
        : "";
  }

  private static String remark(String... parts) {
    return Arrays.stream(parts)
        .filter(part -> !part.isEmpty())
        .map(part -> Printable.shorten(part, 400))
        .collect(joining("; "));
  }
}
