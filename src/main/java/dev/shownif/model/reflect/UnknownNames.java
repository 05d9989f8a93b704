package dev.shownif.model.reflect;

import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the names that a class's conditions and hints use, and that none of its members has. */
final class UnknownNames {
  private final Schema schema;
  private final Set<String> known = new LinkedHashSet<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  private UnknownNames(Schema schema, Set<String> aliases) {
    this.schema = schema;
    schema.declared().forEach(property -> known.add(property.name()));
    known.addAll(aliases);
  }

  static List<Diagnostic> in(Schema schema, Set<String> aliases, List<String> hinted) {
    UnknownNames names = new UnknownNames(schema, aliases);
    for (Property property : schema.properties()) {
      names.check(property.name(), property.shownIf());
      names.check(property.name(), property.readOnlyIf());
    }
    schema.groups().forEach(group -> names.check(group.path(), group.shownIf()));
    hinted.forEach(name -> names.check("a hint for " + schema, name, Position.NONE));
    return names.warnings;
  }

  private void check(String owner, Condition condition) {
    for (String name : condition.expr().map(Expr::variables).orElse(Set.of())) {
      // What follows a colon depends on the class of the nested object, which may be any subclass.
      int colon = known.contains(name) ? -1 : name.indexOf(':');
      check(
          "the condition of " + schema + "." + owner,
          colon < 0 ? name : name.substring(0, colon),
          condition.position());
    }
  }

  private void check(String user, String name, Position position) {
    if (!known.contains(name)) {
      warnings.add(
          Diagnostic.warning(
              position,
              user
                  + " names "
                  + Printable.quote(name)
                  + ", which is no member"
                  + Spelling.didYouMean(name, known)));
    }
  }
}
