package dev.shownif.simulation;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import dev.shownif.files.script.Words;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.ValueNode;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Checks what follows {@code expect} in a script. */
final class Expectations {
  private static final List<String> KINDS =
      List.of("shown", "hidden", "readonly", "editable", "value");

  private Expectations() {}

  /** Returns a message for each part of the expectation that does not hold. */
  static List<String> check(ObjectNode object, Words words) {
    String kind = words.next(String.join(", ", KINDS.subList(0, 4)) + " or value");
    checkArgument(
        KINDS.contains(kind),
        "%s is nothing to expect%s",
        Printable.quote(kind),
        Spelling.didYouMean(kind, KINDS));
    List<String> unmet = new ArrayList<>();
    do {
      String name = words.next("the name of a property");
      if (kind.equals("value")) {
        checkValue(object.at(name), words.rest("a value"), unmet);
      } else if (!stateOf(object, name, kind).equals(kind)) {
        unmet.add(
            "expected "
                + Printable.quote(name)
                + " to be "
                + kind
                + ", but it is "
                + stateOf(object, name, kind));
      }
    } while (words.hasNext());
    return unmet;
  }

  private static String stateOf(ObjectNode object, String name, String kind) {
    if (kind.equals("readonly") || kind.equals("editable")) {
      return object.at(name).isReadOnly() ? "readonly" : "editable";
    }
    boolean group = object.find(name).isEmpty() && meansGroup(object.schema(), name);
    return (group ? object.isGroupVisible(name) : object.isVisible(name)) ? "shown" : "hidden";
  }

  /**
   * A slip that is near no property but near a group counts too, so that the error suggests that.
   */
  private static boolean meansGroup(Schema schema, String name) {
    return schema.group(name).isPresent()
        || (Spelling.nearest(name, Lists.transform(schema.properties(), Property::name)).isEmpty()
            && Spelling.nearest(name, Lists.transform(schema.groups(), DisplayGroup::path))
                .isPresent());
  }

  /** Values are compared as they are spelled, since a packed array equals no ordinary list. */
  private static void checkValue(ValueNode node, String text, List<String> unmet) {
    Object expected = node.parse(text);
    String wanted = node.type().format(expected);
    String found = node.type().format(node.get());
    if (!wanted.equals(found) && !Objects.equals(expected, node.get())) {
      unmet.add(
          "expected "
              + Printable.quote(node.path())
              + " to be "
              + Printable.shorten(wanted, 200)
              + ", but it is "
              + Printable.shorten(found, 200));
    }
  }
}
