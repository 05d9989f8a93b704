package dev.shownif.format.usd.crate;

import dev.shownif.format.usd.layer.Block;
import dev.shownif.format.usd.layer.ListEdit;
import dev.shownif.format.usd.layer.Locator;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.format.usd.layer.Spelled;
import dev.shownif.format.usd.layer.Verbatim;
import dev.shownif.model.AssetPath;
import dev.shownif.model.Type;
import dev.shownif.text.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the fields of a spec into the metadata that its text would have in parentheses. */
final class CrateMetadata {
  /** The fields that text states in other ways. */
  private static final Set<String> STRUCTURE =
      Set.of(
          "primChildren",
          "properties",
          "variantSetChildren",
          "variantChildren",
          "specifier",
          "typeName",
          "custom",
          "variability",
          "default",
          "timeSamples",
          "spline",
          "connectionPaths",
          "targetPaths",
          "connectionChildren",
          "targetChildren",
          "primOrder",
          "propertyOrder",
          "subLayerOffsets");

  private static final Map<String, String> KEYS =
      Map.of(
          "inheritPaths", "inherits",
          "variantSetNames", "variantSets",
          "variantSelection", "variants",
          "documentation", "doc",
          "layerRelocates", "relocates");

  private final FieldValues values;

  CrateMetadata(FieldValues values) {
    this.values = values;
  }

  Metadata of(Map<String, Rep> fields, Position position) {
    List<Metadata.Field> metadata = new ArrayList<>(0);
    fields.forEach(
        (name, rep) -> {
          if (name.equals("subLayers")) {
            metadata.add(
                new Metadata.Field(ListEdit.EXPLICIT, name, sublayers(fields, position), position));
          } else if (!STRUCTURE.contains(name)) {
            metadata.addAll(statements(KEYS.getOrDefault(name, name), rep, position));
          }
        });
    return metadata.isEmpty() ? Metadata.NONE : new Metadata(metadata);
  }

  /** Returns the statements of one field: for a list edit, one for each list. */
  List<Metadata.Field> statements(String key, Rep rep, Position position) {
    Object value = values.read(rep, position);
    if (!(value instanceof FieldValues.Edits edits)) {
      Type type = values.unwrapped(rep).type().orElse(Type.ANY);
      return List.of(new Metadata.Field(ListEdit.EXPLICIT, key, untyped(type, value), position));
    }
    List<Metadata.Field> statements = new ArrayList<>();
    edits
        .lists()
        .forEach(
            (edit, items) ->
                statements.add(
                    new Metadata.Field(
                        edit,
                        key,
                        items.isEmpty() ? Block.VALUE : untyped(Type.ANY, items),
                        position)));
    return statements;
  }

  /** Text does not say the type of metadata, so its numbers, tuples and flags are just words. */
  private static Object untyped(Type type, Object value) {
    if (value instanceof AssetPath asset) {
      return Locator.toFile(asset.path());
    }
    if (value instanceof List<?> items && type.kind() != Type.Kind.TUPLE) {
      Type element = type.element().orElse(Type.ANY);
      return new DeferredList(items.size(), index -> untyped(element, items.get(index)));
    }
    boolean word = value instanceof Number || value instanceof Boolean || value instanceof List<?>;
    return word ? new Verbatim(Spelled.value(type, value)) : value;
  }

  private List<Object> sublayers(Map<String, Rep> fields, Position position) {
    List<?> assets = listIn(fields.get("subLayers"), position);
    List<?> offsets = listIn(fields.get("subLayerOffsets"), position);
    return new DeferredList(
        assets.size(),
        i ->
            new Locator(
                assets.get(i).toString(),
                null,
                i < offsets.size() && offsets.get(i) instanceof Metadata own ? own : Metadata.NONE,
                position));
  }

  private List<?> listIn(@Nullable Rep rep, Position position) {
    return rep != null && values.read(rep, position) instanceof List<?> list ? list : List.of();
  }
}
