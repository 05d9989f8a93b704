package dev.shownif.format.usd;

import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.format.usd.layer.Block;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.format.usd.layer.Names;
import dev.shownif.format.usd.layer.PrimSpec;
import dev.shownif.format.usd.layer.PropertySpec;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.load.Loader;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds what was edited in a prim, as the {@code over} that says the same in USD. */
final class Overs {
  private final Consumer<Diagnostic> report;
  private final HintWriter hints;

  Overs(Consumer<Diagnostic> report) {
    this.report = report;
    this.hints = new HintWriter(this::spell, report);
  }

  Optional<PrimSpec> of(Prim prim) {
    Loader loader = prim.object.workspace().loader();
    Schema before = loader.baseSchema(prim.object);
    Schema after = prim.object.schema();
    List<PropertySpec> properties = new ArrayList<>();
    for (MemberNode member : prim.object.children()) {
      if (member.isOverridden() || before != after) {
        edited(prim, member, before.property(member.name()).orElse(null))
            .ifPresent(properties::add);
      }
    }
    loader
        .setAside(prim.object)
        .forEach(
            (member, old) ->
                edited(prim, member, old)
                    .ifPresent(spec -> addAbsent(prim, old, spec, properties)));
    if (before == after) {
      return properties.isEmpty()
          ? Optional.empty()
          : Optional.of(PrimSpec.of("over", Metadata.NONE, properties, List.of()));
    }
    before.properties().stream()
        .filter(old -> after.property(old.name()).isEmpty())
        .filter(old -> properties.stream().noneMatch(spec -> spec.name().equals(old.name())))
        .forEach(old -> properties.add(removed(prim, old)));
    Metadata metadata = hints.prim(before, after, Position.NONE);
    List<String> order = names(after).equals(names(before)) ? List.of() : names(after);
    boolean same = properties.isEmpty() && metadata.isEmpty() && order.isEmpty();
    return same ? Optional.empty() : Optional.of(PrimSpec.of("over", metadata, properties, order));
  }

  /** Adds the edit of a property that only another variant has. */
  private void addAbsent(
      Prim prim, Property old, PropertySpec spec, List<PropertySpec> properties) {
    boolean taken =
        prim.object.schema().property(old.name()).isPresent()
            || properties.stream().anyMatch(other -> other.name().equals(old.name()));
    if (taken) {
      warn(
          prim,
          old,
          "has the type " + old.type() + " under another variant, and its edit there is not saved");
    } else {
      warn(prim, old, "is not in the selected variants; its edit is saved, and so shows under all");
      properties.add(spec);
    }
  }

  private static List<String> names(Schema schema) {
    return schema.properties().stream().map(Property::name).toList();
  }

  private Optional<PropertySpec> edited(Prim prim, MemberNode member, @Nullable Property old) {
    Property property = member.property();
    String name = property.name();
    // Another member under an old name, renamed or added, owes nothing to what the layers say of
    // it.
    boolean original = old != null && old.position().equals(property.position());
    Type type =
        original
            ? OpaqueValues.inLayer(property.type())
            : TypeMapping.usdType(property.type()).orElse(null);
    if (type == null || !Names.isPropertyName(name)) {
      warn(prim, property, "is not saved: USD has no such " + (type == null ? "type" : "name"));
      return Optional.empty();
    }
    Object value = member.isOverridden() || !original ? value(prim, member, type, old) : null;
    Metadata metadata =
        old == property
            ? Metadata.NONE
            : hints.property(
                old == null ? Property.of(name, type) : asWritten(old),
                TypeMapping.withOptionsOf(type, property),
                type);
    return original && value == null && metadata.isEmpty()
        ? Optional.empty()
        : Optional.of(
            PropertySpec.of(
                old == null ? "custom " : qualifiers(prim, name), type, name, value, metadata));
  }

  /**
   * A value is saved as the default, which beats weaker samples at all times as an override does.
   */
  private @Nullable Object value(Prim prim, MemberNode member, Type type, @Nullable Property old) {
    Object value = member.get();
    if (value == null && old != null && old.defaultValue() != null) {
      warn(prim, old, "will have its schema's fallback: USD cannot erase that");
    }
    return value != null ? TypeMapping.fit(type, value) : old == null ? null : Block.VALUE;
  }

  private PropertySpec removed(Prim prim, Property old) {
    warn(prim, old, "is saved as hidden and without a value: a USD layer cannot remove a property");
    Type type = OpaqueValues.inLayer(old.type());
    return PropertySpec.of(
        qualifiers(prim, old.name()),
        type,
        old.name(),
        Block.VALUE,
        hints.property(old, old.hidden(true), type));
  }

  private static Property asWritten(Property property) {
    return TypeMapping.withOptionsOf(OpaqueValues.inLayer(property.type()), property);
  }

  private static String qualifiers(Prim prim, String name) {
    return prim.uniform.contains(name) ? "uniform " : "";
  }

  /** Keeps the author's own text where that is OpenUSD's language, malformed or not. */
  private String spell(Condition condition, String owner, Position position) {
    if (Condition.parse(condition.text(), Expr::parse).expr().equals(condition.expr())) {
      return condition.text();
    }
    Optional<String> text = condition.expr().flatMap(Expr::toInfix);
    if (text.isEmpty()) {
      report.accept(
          Diagnostic.warning(
              position,
              "the condition of " + owner + " is saved as empty: USD conditions cannot spell it"));
    }
    return text.orElse("");
  }

  private void warn(Prim prim, Property property, String problem) {
    report.accept(
        Diagnostic.warning(
            property.position(),
            Printable.quote(property.name()) + " of " + prim.object + " " + problem));
  }
}
