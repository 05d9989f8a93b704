package dev.shownif.analysis;

import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Makes small objects for the tests of this package. */
final class Forms {
  private Forms() {}

  /** Returns controls of each type, and a property {@code it} under a condition. */
  static Schema controls(Condition condition) {
    return Schema.of(
        "Form",
        Property.of("flag", Type.BOOL, false),
        Property.of("n", Type.INT, 0),
        Property.of("m", Type.INT, 0),
        Property.of("k", Type.INT, 0),
        Property.of("big", Type.LONG, 0),
        Property.of("small", Type.integer("uchar", 8, false), 0),
        Property.of("d", Type.DOUBLE, 0),
        Property.of("f", Type.FLOAT, 0),
        Property.of("h", Type.HALF, 0),
        Property.of("gain", Type.FLOAT, 0).limits(0, 1),
        Property.of("unset", Type.INT),
        Property.of("name", Type.STRING, ""),
        Property.of("alias", Type.STRING, ""),
        Property.of("file", Type.ASSET, "a.png"),
        Property.of("format", Type.STRING, "PNG").oneOf("PNG", "JPEG"),
        Property.of("mode", Type.INT, 0)
            .options(List.of(new Option("Flat", 0), new Option("Rough", 2))),
        Property.of("targets", Type.STRING.orSeveral(), "a"),
        Property.of("it", Type.INT, 0).shownIf(condition));
  }

  static ObjectNode form(String condition) {
    return objectOf(controls(Condition.parse(condition)));
  }

  static ObjectNode form(Expr condition) {
    return objectOf(controls(Condition.of(condition)));
  }

  static ObjectNode objectOf(Schema schema) {
    return new Workspace().create(schema);
  }

  static ObjectNode objectOf(Property... properties) {
    return objectOf(Schema.of("Form", properties));
  }

  static Property flag(String name) {
    return Property.of(name, Type.BOOL, false);
  }

  /** Returns "property code" for each finding. */
  static List<String> findings(ObjectNode... objects) {
    return Linter.check(List.of(objects)).stream().map(f -> f.property() + " " + f.code()).toList();
  }

  /** Returns an object whose {@code it} needs one more pigeon housed than there are holes. */
  static ObjectNode pigeonholes(int holes) {
    List<Property> properties = new ArrayList<>();
    List<String> clauses = new ArrayList<>();
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      StringJoiner somewhere = new StringJoiner(" || ", "(", ")");
      for (int hole = 0; hole < holes; hole++) {
        properties.add(flag("p%dh%d".formatted(pigeon, hole)));
        somewhere.add("p%dh%d".formatted(pigeon, hole));
        for (int other = 0; other < pigeon; other++) {
          clauses.add("!(p%dh%d && p%dh%d)".formatted(pigeon, hole, other, hole));
        }
      }
      clauses.add(somewhere.toString());
    }
    properties.add(flag("it").shownIf(String.join(" && ", clauses)));
    return objectOf(Schema.of("Pigeons", properties, List.of()));
  }
}
