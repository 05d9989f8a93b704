package dev.shownif.format.usd;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.graph.Traverser;
import dev.shownif.expr.Expr;
import dev.shownif.format.usd.layer.UsdTypes;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Gives the properties of an exported object USD's types. One that has no type, as in a Katana file
 * that leaves types to the shader, gets that of its value, its options and what conditions compare
 * it with.
 */
final class ExportTypes {
  private final Map<String, Type> guessed = new LinkedHashMap<>();

  ExportTypes(ObjectNode object) {
    ListMultimap<String, Object> compared = constants(object.schema());
    for (Property property : object.schema().properties()) {
      if (property.type() == Type.ANY) {
        List<Object> samples = new ArrayList<>(compared.get(property.name()));
        property.options().forEach(option -> samples.add(option.value()));
        Optional.ofNullable(object.member(property.name()).get()).ifPresent(samples::add);
        if (samples.stream().allMatch(String.class::isInstance)) {
          guessed.put(property.name(), UsdTypes.TOKEN);
        } else if (samples.stream().allMatch(Number.class::isInstance)) {
          guessed.put(property.name(), Type.DOUBLE);
        }
      }
    }
  }

  private static ListMultimap<String, Object> constants(Schema schema) {
    List<Expr> conditions =
        Stream.concat(
                schema.properties().stream().map(Property::shownIf),
                schema.groups().stream().map(DisplayGroup::shownIf))
            .flatMap(condition -> condition.expr().stream())
            .toList();
    ListMultimap<String, Object> constants = ArrayListMultimap.create();
    for (Expr node : Traverser.<Expr>forTree(Expr::operands).breadthFirst(conditions)) {
      Expr.Comparison test =
          node instanceof Expr.Comparison written ? written.constantLast() : null;
      if (test != null
          && test.left() instanceof Expr.Variable variable
          && test.right() instanceof Expr.Constant constant) {
        constants.put(variable.name(), constant.value());
      }
    }
    return constants;
  }

  Optional<Type> of(Property property) {
    return Optional.ofNullable(guessed.get(property.name()))
        .or(() -> TypeMapping.usdType(property.type()));
  }

  Optional<String> warningOfGuesses() {
    return guessed.keySet().stream()
        .findFirst()
        .map(
            first ->
                Printable.quote(first)
                    + (guessed.size() == 1 ? " has" : " and " + (guessed.size() - 1) + " more have")
                    + " no type, so a double or a token is written, as options and conditions suggest");
  }
}
