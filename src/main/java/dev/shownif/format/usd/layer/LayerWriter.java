package dev.shownif.format.usd.layer;

import dev.shownif.model.Type;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.Escapes;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Prints a layer as USD text. All that the parser keeps is written; comments are not. */
public final class LayerWriter {
  private static final Set<String> LOOK_LIKE_VALUES = Set.of("None", "inf", "nan");

  private final StringBuilder text = new StringBuilder("#usda 1.0\n");
  private int depth;

  private LayerWriter() {}

  /**
   * Returns the text to save for a layer.
   *
   * @throws InputException if its name is a binary file's, or a value has no spelling in USD
   */
  public static String textOf(Layer layer) {
    Position whole = Position.of(layer.file());
    if (FilePaths.extension(layer.file()).matches("usd[cz]")) {
      throw new InputException(
          whole, "only text is written; save a .usda file, and convert that with usdcat");
    }
    try {
      return print(layer.root());
    } catch (IllegalArgumentException e) {
      throw new InputException(whole, "cannot save the file: " + e.getMessage(), e);
    }
  }

  static String print(PrimSpec root) {
    LayerWriter out = new LayerWriter();
    if (!root.metadata().isEmpty()) {
      out.fields(root.metadata());
      out.text.append('\n');
    }
    out.order("rootPrims", root.childOrder());
    out.children(root);
    return out.text.toString();
  }

  private void children(PrimSpec parent) {
    for (Map.Entry<String, PrimSpec> child : parent.children().entrySet()) {
      PrimSpec prim = child.getValue();
      text.append(text.charAt(text.length() - 2) == '{' ? "" : "\n");
      indent()
          .append(prim.specifier())
          .append(' ')
          .append(prim.typeName().isEmpty() ? "" : prim.typeName() + " ");
      spec(child.getKey(), prim);
    }
  }

  private void spec(String name, PrimSpec prim) {
    text.append(Escapes.quote(name));
    metadata(prim.metadata());
    text.append('\n');
    indent();
    open('{');
    order("properties", prim.propertyOrder());
    order("nameChildren", prim.childOrder());
    prim.properties().values().forEach(this::property);
    children(prim);
    for (Map.Entry<String, Map<String, PrimSpec>> set : prim.variantSets().entrySet()) {
      indent().append("variantSet ").append(Escapes.quote(set.getKey())).append(" = ");
      open('{');
      for (Map.Entry<String, PrimSpec> variant : set.getValue().entrySet()) {
        indent();
        spec(variant.getKey(), variant.getValue());
      }
      close("}\n");
    }
    close("}\n");
  }

  private void order(String what, List<String> names) {
    if (!names.isEmpty()) {
      indent()
          .append("reorder ")
          .append(what)
          .append(" = ")
          .append(Spelled.value(Type.ANY, names))
          .append('\n');
    }
  }

  private void property(PropertySpec property) {
    Type type = property.type();
    String declaration = type.name() + " " + property.name();
    // Only the first statement may say 'custom'.
    String again = property.qualifiers().replace("custom ", "") + declaration;
    boolean onlyTargets =
        !property.targets().isEmpty() && property.value() == null && property.metadata().isEmpty();
    if (!onlyTargets || property.qualifiers().contains("custom")) {
      indent().append(property.qualifiers()).append(declaration);
      Object value = property.value();
      text.append(value == null ? "" : " = " + Spelled.value(type, value));
      metadata(property.metadata());
      text.append('\n');
    }
    Samples samples = property.samples();
    if (samples != null) {
      indent().append(again).append(".timeSamples = ");
      open('{');
      for (int i = 0; i < samples.size(); i++) {
        indent()
            .append(Numbers.format(samples.time(i)))
            .append(": ")
            .append(Spelled.value(type, samples.value(i)))
            .append(",\n");
      }
      close("}\n");
    }
    if (property.spline() != null) {
      indent().append(again).append(".spline = ").append(property.spline()).append('\n');
    }
    for (Metadata.Field targets : property.targets().fields()) {
      indent()
          .append(targets.edit().prefix())
          .append(again)
          .append(UsdTypes.isRelationship(type) ? " = " : ".connect = ");
      item(targets.value());
      text.append('\n');
    }
  }

  private void metadata(Metadata metadata) {
    if (!metadata.isEmpty()) {
      text.append(' ');
      fields(metadata);
    }
  }

  private void fields(Metadata metadata) {
    open('(');
    for (Metadata.Field field : metadata.fields()) {
      boolean bare = field.key().equals("comment") && field.value() instanceof String;
      indent().append(bare ? "" : field.edit().prefix() + field.key() + " = ");
      item(field.value());
      text.append('\n');
    }
    close(")");
  }

  private void item(Object value) {
    if (value instanceof Dictionary dictionary) {
      dictionary(dictionary);
    } else if (value instanceof Locator link) {
      text.append(link.asset() == null ? "" : Spelled.asset(link.asset()));
      text.append(link.path() == null ? "" : Spelled.path(link.path()));
      metadata(link.metadata());
    } else if (value instanceof List<?> items) {
      text.append('[');
      for (int i = 0; i < items.size(); i++) {
        text.append(i == 0 ? "" : ", ");
        item(items.get(i));
      }
      text.append(']');
    } else {
      text.append(Spelled.value(Type.ANY, value));
    }
  }

  private void dictionary(Dictionary dictionary) {
    open('{');
    for (Map.Entry<String, Dictionary.Entry> pair : dictionary.entries().entrySet()) {
      String key = pair.getKey();
      Dictionary.Entry entry = pair.getValue();
      indent()
          .append(entry.type().name())
          .append(' ')
          .append(
              Names.isIdentifier(key) && !LOOK_LIKE_VALUES.contains(key) ? key : Escapes.quote(key))
          .append(" = ");
      if (entry.value() instanceof Dictionary nested) {
        dictionary(nested);
      } else {
        text.append(Spelled.value(entry.type(), entry.value()));
      }
      text.append('\n');
    }
    close("}");
  }

  private StringBuilder indent() {
    return text.append("    ".repeat(depth));
  }

  private void open(char bracket) {
    text.append(bracket).append('\n');
    depth++;
  }

  private void close(String bracket) {
    depth--;
    indent().append(bracket);
  }
}
