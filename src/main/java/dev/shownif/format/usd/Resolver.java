package dev.shownif.format.usd;

import static java.util.Objects.requireNonNull;

import dev.shownif.format.usd.compose.Offset;
import dev.shownif.format.usd.layer.Block;
import dev.shownif.format.usd.layer.PropertySpec;
import dev.shownif.format.usd.layer.Samples;
import dev.shownif.format.usd.layer.UsdTypes;
import dev.shownif.format.usd.layer.Verbatim;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.io.Printable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the values of one prim: each default, and the samples that stand in for it at a time. */
final class Resolver {
  /** The authored defaults. A property that is not here has its schema's fallback. */
  final Map<String, Object> defaults;

  final Map<String, Track> tracks = new HashMap<>();

  private final Schema schema;
  private final Consumer<Diagnostic> report;

  Resolver(Schema schema, Map<String, List<Statement>> statements, Consumer<Diagnostic> report) {
    this.schema = schema;
    this.report = report;
    Map<String, Object> values = new HashMap<>();
    statements.forEach(
        (name, all) -> {
          Property property = schema.property(name).orElseThrow();
          Object value =
              UsdTypes.isRelationship(property.type()) ? targets(all) : attribute(property, all);
          if (value != null) {
            values.put(name, OpaqueValues.wrap(property.type(), value));
          }
        });
    defaults = Map.copyOf(values);
  }

  /** Returns a property as the layers declare it. */
  Optional<Property> property(String name) {
    return schema.property(name);
  }

  /** Returns what the layers make a property's value, at a time or by default. */
  @Nullable Object valueAt(Property property, OptionalDouble time, boolean held) {
    Track track = tracks.get(property.name());
    return track != null && time.isPresent()
        ? track.valueAt(time.getAsDouble(), held)
        : defaults.getOrDefault(property.name(), property.defaultValue());
  }

  private @Nullable List<String> targets(List<Statement> statements) {
    List<String> targets = ScenePathValues.targets(statements, report);
    return targets.isEmpty() ? null : targets;
  }

  /** Returns the strongest default, and notes the samples of any layer that is as strong. */
  private @Nullable Object attribute(Property property, List<Statement> statements) {
    Type type = OpaqueValues.inLayer(property.type());
    boolean animatable = true;
    for (Statement statement : statements) {
      PropertySpec spec = statement.spec();
      try {
        Samples samples = spec.samples();
        if (animatable && samples != null && samples.size() > 0) {
          // A crate's samples stay unread until their time comes, if each is known to fit.
          boolean fits = samples.isPlain() && fitsAsWritten(spec.type(), type);
          Samples fitted = fits ? samples : samples.map(value -> fit(value, type, statement));
          tracks.put(property.name(), new Track(property, fitted, statement.opinion().offset()));
          animatable = false;
        }
        if (animatable && spec.spline() != null) {
          warn(spec, "the spline", "only time samples are read");
        }
        Object value =
            ScenePathValues.isExpression(statement)
                ? ScenePathValues.expression(statement, statements, report)
                : spec.value();
        if (value != null && value != Block.ANIMATION) {
          return value == Block.VALUE ? null : fit(value, type, statement);
        }
        animatable &= value == null;
      } catch (IllegalArgumentException e) {
        warn(spec, "this value", requireNonNull(e.getMessage()));
      }
    }
    return null;
  }

  private static boolean fitsAsWritten(Type written, Type type) {
    return UsdTypes.areAlike(written, type)
        && !type.name().startsWith("timecode")
        && !type.name().startsWith("pathExpression");
  }

  /** Returns a value as the property's type holds it, which another layer may have declared. */
  private static Object fit(Object value, Type type, Statement statement) {
    Type written = statement.spec().type();
    if (value instanceof Verbatim odd && written.kind() != Type.Kind.OTHER) {
      throw new IllegalArgumentException(
          odd.text().startsWith("<")
              ? "a path is no value; for a connection, add '.connect' to the name"
              : odd.text().startsWith("edit")
                  ? "array edits are not composed"
                  : "it is " + odd + ", where " + written + " is declared");
    }
    Object fitted =
        written == type || UsdTypes.areAlike(written, type)
            ? value
            : requireNonNull(type.accept(value));
    return type.name().startsWith("timecode")
        ? retimed(fitted, statement.opinion().offset())
        : fitted;
  }

  private static Object retimed(Object timeCodes, Offset offset) {
    return timeCodes instanceof List<?> list
        ? list.stream().map(item -> retimed(item, offset)).toList()
        : offset.toOuter((Double) timeCodes);
  }

  private void warn(PropertySpec spec, String what, String why) {
    report.accept(
        Diagnostic.warning(
            spec.position(), what + " of " + Printable.quote(spec.name()) + " is ignored: " + why));
  }
}
