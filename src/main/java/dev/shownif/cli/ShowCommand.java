package dev.shownif.cli;

import dev.shownif.files.NamedObject;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.ValueNode;
import dev.shownif.text.InputException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Print each object as its editor would.")
final class ShowCommand implements Subcommand {
  @Option(names = "--all", description = "Add what is hidden, with the reason.")
  boolean all;

  @Option(names = "--json", description = "Print one line of JSON an object, with what is hidden.")
  boolean json;

  @Mixin Inputs inputs = new Inputs();

  @Override
  public void run(Terminal terminal) {
    inputs.open(
        terminal,
        (documents, objects) -> {
          ObjectTable table = new ObjectTable(terminal, all, documents.list().size() > 1);
          for (NamedObject object : objects) {
            try {
              if (json) {
                describe(object).print(terminal);
              } else {
                table.print(object);
              }
            } catch (InputException e) {
              // A binary file's arrays are read only now.
              terminal.fail(e.diagnostic());
            }
          }
        });
  }

  private static JsonLine describe(NamedObject object) {
    ObjectNode root = object.node();
    List<JsonLine> properties = new ArrayList<>();
    List<JsonLine> groups = new ArrayList<>(groupsOf(root, ""));
    for (ValueNode node : root.descendants()) {
      properties.add(describe(node));
      if (!node.isReference() && node.target().orElse(null) instanceof ObjectNode nested) {
        groups.addAll(groupsOf(nested, node.path() + "."));
      }
    }
    return new JsonLine()
        .put("file", object.document().file())
        .put("object", object.name())
        .putAny("label", root.schema().label())
        .putAny(
            "variantSets",
            object.variantSets().stream()
                .map(
                    set ->
                        new JsonLine()
                            .put("name", set.name())
                            .put("choices", set.choices())
                            .putAny("selection", set.selection()))
                .toList())
        .put("properties", properties)
        .put("groups", groups);
  }

  private static JsonLine describe(ValueNode node) {
    Property property =
        node instanceof MemberNode member
            ? member.property()
            : Property.of(node.name(), node.type());
    Object value = node.target().isPresent() ? null : node.get();
    if (value instanceof List<?> items && !items.isEmpty()) {
      var unused = items.get(0); // A damaged array fails here, and not in the middle of the line.
    }
    boolean spellable = !(value instanceof Number number) || Double.isFinite(number.doubleValue());
    String prefix = node.parent().holder().map(holder -> holder.path() + ".").orElse("");
    return new JsonLine()
        .put("name", node.path())
        .put("type", ObjectTable.typeOf(node))
        .put(spellable ? "value" : "nonFinite", value)
        .put("reference", node.isReference() ? node.target().orElseThrow().path() : null)
        .putAny("connections", property.connections())
        .put("animated", property.animated() ? true : null)
        .put("group", property.group().isEmpty() ? null : prefix + property.group())
        .put("visible", node.isVisible())
        .put("readOnly", node.isReadOnly())
        .put("overridden", node.isOverridden())
        .putAny("condition", property.shownIf().text())
        .putAny("readOnlyCondition", property.readOnlyIf().text())
        .put("label", property.label().equals(property.name()) ? null : property.label())
        .putAny(
            "options",
            property.options().stream()
                .map(
                    option ->
                        new JsonLine().put("label", option.label()).put("value", option.value()))
                .toList());
  }

  private static List<JsonLine> groupsOf(ObjectNode object, String prefix) {
    return object.schema().groups().stream()
        .map(
            group ->
                new JsonLine()
                    .put("name", prefix + group.path())
                    .put("visible", object.isGroupVisible(group.path()))
                    .putAny("condition", group.shownIf().text()))
        .toList();
  }
}
