package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Java class as the model sees it.
 *
 * @param type the class
 * @param schema its members with their hints
 * @param accessors how to reach each member, by name
 * @param runsCode whether any member is reached by the program's code, so that writing one may
 *     change others
 */
record Descriptor(Class<?> type, Schema schema, Map<String, Accessor> accessors, boolean runsCode) {
  Descriptor(Class<?> type, Schema schema, Map<String, Accessor> accessors) {
    this(type, schema, accessors, accessors.values().stream().anyMatch(Accessor::runsCode));
  }

  Accessor accessor(MemberNode member) {
    return requireNonNull(accessors.get(member.name()));
  }

  /** Returns a record like {@code old} with one component changed. */
  Object with(Object old, String name, @Nullable Object value) {
    RecordComponent[] components = type.getRecordComponents();
    @Nullable Object[] arguments = new Object[components.length];
    Class<?>[] types = new Class<?>[components.length];
    for (int i = 0; i < components.length; i++) {
      Method reader = Introspector.open(components[i].getAccessor());
      arguments[i] =
          components[i].getName().equals(name)
              ? value
              : Introspector.call(() -> reader.invoke(old));
      types[i] = components[i].getType();
    }
    return requireNonNull(
        Introspector.call(
            () -> Introspector.open(type.getDeclaredConstructor(types)).newInstance(arguments)));
  }

  /** Returns a warning for each name in a condition that is no member's. */
  List<Diagnostic> unknownNames() {
    List<Diagnostic> warnings = new ArrayList<>();
    for (Property property : schema.properties()) {
      check(property.name(), property.shownIf(), warnings);
      check(property.name(), property.readOnlyIf(), warnings);
    }
    schema.groups().forEach(group -> check(group.path(), group.shownIf(), warnings));
    return warnings;
  }

  private void check(String owner, Condition condition, List<Diagnostic> warnings) {
    for (String name : condition.expr().map(Expr::variables).orElse(Set.of())) {
      // What follows a colon depends on the class of the nested object, which may be any subclass.
      String first = name.contains(":") ? name.substring(0, name.indexOf(':')) : name;
      if (!accessors.containsKey(first) && !accessors.containsKey(name)) {
        String message =
            "the condition of "
                + schema.name()
                + "."
                + owner
                + " names "
                + Printable.quote(first)
                + ", which is no member";
        warnings.add(
            Diagnostic.warning(
                condition.position(), message + Spelling.didYouMean(first, accessors.keySet())));
      }
    }
  }
}
