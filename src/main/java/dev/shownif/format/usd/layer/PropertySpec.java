package dev.shownif.format.usd.layer;

import dev.shownif.model.Type;
import dev.shownif.text.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one layer says about an attribute or a relationship.
 *
 * @param qualifiers {@code custom} and {@code uniform} as they precede the type, each with its
 *     space
 * @param type the type, under the name that the file gives it
 * @param name the full name
 * @param value the default: a value of the type, a {@link Block}, or {@link Verbatim} text
 * @param samples the time samples
 * @param spline the spline, as it was written
 * @param targets the edits of a relationship's targets or an attribute's connections, under {@link
 *     #TARGETS}
 * @param metadata what stands in the parentheses
 * @param position where its name first stands, which tells it from every other spec
 */
public record PropertySpec(
    String qualifiers,
    Type type,
    String name,
    @Nullable Object value,
    @Nullable Samples samples,
    @Nullable Verbatim spline,
    Metadata targets,
    Metadata metadata,
    Position position) {

  /** The key of every field in {@link #targets}. */
  public static final String TARGETS = "targets";

  /** Returns a property to be written. A relationship's value is the list of its targets' paths. */
  public static PropertySpec of(
      String qualifiers, Type type, String name, @Nullable Object value, Metadata metadata) {
    if (value == null || !UsdTypes.isRelationship(type)) {
      return new PropertySpec(
          qualifiers, type, name, value, null, null, Metadata.NONE, metadata, Position.NONE);
    }
    Object links =
        value instanceof List<?> paths
            ? paths.stream().map(path -> Locator.toPrim(path.toString())).toList()
            : value;
    Metadata targets = new Metadata(List.of(Metadata.Field.of(TARGETS, links)));
    return new PropertySpec(
        qualifiers, type, name, null, null, null, targets, metadata, Position.NONE);
  }

  /** Joins the statements about one property. A repeated part replaces the earlier one. */
  static PropertySpec join(List<PropertySpec> statements) {
    PropertySpec first = statements.get(0);
    if (statements.size() == 1) {
      return first;
    }
    Object value = null;
    Samples samples = null;
    Verbatim spline = null;
    List<Metadata.Field> targets = new ArrayList<>();
    List<Metadata.Field> fields = new ArrayList<>();
    for (PropertySpec statement : statements) {
      value = statement.value == null ? value : statement.value;
      samples = statement.samples == null ? samples : statement.samples;
      spline = statement.spline == null ? spline : statement.spline;
      targets.addAll(statement.targets.fields());
      fields.addAll(statement.metadata.fields());
    }
    return new PropertySpec(
        first.qualifiers,
        first.type,
        first.name,
        value,
        samples,
        spline,
        new Metadata(targets),
        new Metadata(fields),
        first.position);
  }

  /** A stronger value replaces the animation too, which in one layer would otherwise win. */
  PropertySpec overlaidBy(PropertySpec over) {
    PropertySpec valued = over.value != null || over.samples != null ? over : this;
    return new PropertySpec(
        qualifiers,
        valued.type,
        name,
        valued.value,
        valued.samples,
        valued.spline,
        over.targets.isEmpty() ? targets : over.targets,
        metadata.overlaidBy(over.metadata),
        position);
  }
}
