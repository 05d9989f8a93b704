package dev.shownif.format.usd;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import dev.shownif.format.usd.asset.LayerFiles;
import dev.shownif.format.usd.layer.Dictionary;
import dev.shownif.format.usd.layer.Locator;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.format.usd.layer.PrimSpec;
import dev.shownif.format.usd.layer.PropertySpec;
import dev.shownif.format.usd.layer.Samples;
import dev.shownif.format.usd.layer.Verbatim;
import dev.shownif.text.io.FilesRead;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that a layer says, a line for each part. It leaves out what tells text from a crate of the
 * same content: the order of fields and properties, the spelling of words, and a spline's knots.
 */
final class LayerOutline {
  private LayerOutline() {}

  static Map<String, String> of(Path file) {
    Map<String, String> lines = new TreeMap<>();
    add("", new LayerFiles(file, List.of(), new FilesRead()).open(file).root(), lines);
    return lines;
  }

  private static void add(String path, PrimSpec prim, Map<String, String> lines) {
    lines.put(
        path,
        List.of(
                prim.specifier(),
                prim.typeName(),
                prim.children().keySet(),
                prim.propertyOrder(),
                prim.childOrder())
            .toString());
    add(path, prim.metadata(), lines);
    prim.properties().forEach((name, property) -> add(path + "." + name, property, lines));
    prim.children().forEach((name, child) -> add(path + "/" + name, child, lines));
    prim.variantSets()
        .forEach(
            (set, variants) ->
                variants.forEach(
                    (name, variant) -> add(path + "{" + set + "=" + name + "}", variant, lines)));
  }

  private static void add(String path, PropertySpec property, Map<String, String> lines) {
    lines.put(
        path,
        property.qualifiers()
            + property.type().name()
            + " = "
            + value(property.value())
            + (property.spline() == null ? "" : " spline"));
    add(path, property.metadata(), lines);
    add(path, property.targets(), lines);
    Samples samples = property.samples();
    for (int i = 0; samples != null && i < samples.size(); i++) {
      lines.put(path + " at " + samples.time(i), value(samples.value(i)));
    }
  }

  private static String value(Object value) {
    return value instanceof Verbatim odd && odd.text().startsWith("edit")
        ? "edit"
        : String.valueOf(value);
  }

  private static void add(String path, Metadata metadata, Map<String, String> lines) {
    for (Metadata.Field field : metadata.fields()) {
      lines.put(path + " " + field.edit() + " " + field.key(), item(field.value()));
    }
  }

  private static String item(Object value) {
    if (value instanceof Dictionary dictionary) {
      return new TreeMap<>(
              Maps.transformValues(
                  dictionary.entries(),
                  entry ->
                      entry.type().name()
                          + " "
                          + (entry.value() instanceof Dictionary inner
                              ? item(inner)
                              : entry.value())))
          .toString();
    }
    if (value instanceof Locator link) {
      Map<String, String> lines = new TreeMap<>();
      add("", link.metadata(), lines);
      return "@"
          + requireNonNullElse(link.asset(), "")
          + "@<"
          + requireNonNullElse(link.path(), "")
          + ">"
          + lines;
    }
    if (value instanceof List<?> items) {
      return items.isEmpty()
          ? "None"
          : items.stream().map(LayerOutline::item).collect(joining(", "));
    }
    Double number = value instanceof Verbatim word ? Doubles.tryParse(word.text()) : null;
    return number != null
        ? number.toString()
        : value instanceof Verbatim word
            ? word.text().replaceAll("\\s|,(?=\\s*})", "")
            : value.toString();
  }
}
