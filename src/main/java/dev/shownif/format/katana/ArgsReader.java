package dev.shownif.format.katana;

import com.google.common.base.Ascii;
import dev.shownif.model.Type;
import dev.shownif.text.InputException;
import dev.shownif.text.io.HintValues;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Source;
import dev.shownif.text.io.Spelling;
import dev.shownif.text.io.XmlElement;
import dev.shownif.text.io.XmlReader;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads {@code .args} and GenericAssign XML.
 *
 * <pre>
 * args      = &lt;args&gt; {item}
 * item      = (&lt;page&gt; | &lt;group&gt;) {item | hint} | parameter {hint}
 * parameter = &lt;param&gt; | scalar      (a scalar only in GenericAssign)
 * hint      = scalar | &lt;hintlist&gt; {scalar} | &lt;hintdict&gt; {scalar} | &lt;help&gt; | &lt;tags&gt;
 * scalar    = &lt;int&gt; | &lt;float&gt; | &lt;double&gt; | &lt;string&gt;
 * </pre>
 *
 * Any attribute but {@code name}, {@code type} and {@code default} is a hint too.
 */
final class ArgsReader {
  private static final Set<String> SCALARS = Set.of("int", "float", "double", "string");
  private static final Pattern SIZED_TYPE = Pattern.compile("(\\w++)\\[(\\d{0,9})]");
  private static final Set<String> DECLARATION = Set.of("name", "type", "default");

  /** What is known to say nothing about parameters. */
  private static final Set<String> FOR_OTHERS =
      Set.of(
          "output",
          "outputs",
          "attribute",
          "shaderType",
          "typeTag",
          "primvars",
          "departments",
          "usdSchemaDef",
          "sdrGlobalConfig",
          "info",
          "rfmdata",
          "rfcdata",
          "rfhdata",
          "rfbdata");

  /** The most values that are held as a tuple: a matrix has that many. */
  private static final int LARGEST_TUPLE = 16;

  private final ShaderOutline outline;
  private final boolean genericAssign;

  private ArgsReader(ShaderOutline outline, boolean genericAssign) {
    this.outline = outline;
    this.genericAssign = genericAssign;
  }

  static void read(Source source, ShaderOutline outline) {
    XmlElement root = XmlReader.read(source);
    if (!root.name().equals("args")) {
      throw new InputException(
          root.position(),
          "not a Katana file: its root element is "
              + Printable.quote(root.name())
              + ", not 'args'");
    }
    boolean genericAssign =
        root.attribute("scope").isPresent() || Ascii.toLowerCase(source.name()).endsWith(".xml");
    new ArgsReader(outline, genericAssign).page(root, outline.root);
  }

  private void page(XmlElement element, Page page) {
    attributeHints(element, page.hints);
    for (XmlElement child : element.children()) {
      String name = child.attribute("name").orElse("");
      if (child.name().equals("page")) {
        page(child, outline.page(page, name, child.position()));
      } else if (child.name().equals("group")) {
        page(child, name.isEmpty() ? page : outline.group(page, name, child.position()));
      } else if (!isParameter(child, page)) {
        childHint(child, page.hints);
      } else if (name.isEmpty()) {
        outline.warn(child.position(), "a parameter without a name is ignored");
      } else {
        outline.add(page, parameter(child, name));
      }
    }
  }

  /** A scalar on a page is one of the page's hints, unless it is a GenericAssign attribute. */
  private boolean isParameter(XmlElement element, Page page) {
    if (!SCALARS.contains(element.name())) {
      return element.name().equals("param");
    }
    return element.attribute("value").isEmpty()
        && (genericAssign || page == outline.root || !page.namespace.isEmpty());
  }

  private Parameter parameter(XmlElement element, String name) {
    Hints hints = new Hints();
    attributeHints(element, hints);
    element.children().forEach(child -> childHint(child, hints));
    String text = element.attribute("default").or(() -> hints.text("default")).orElse("");
    Optional<String> typeName =
        element.name().equals("param") ? element.attribute("type") : Optional.of(element.name());
    Matcher sized = SIZED_TYPE.matcher(typeName.orElse(""));
    if (sized.matches()) {
      typeName = Optional.of(sized.group(1));
      hints.put("arraySize", sized.group(2).isEmpty() ? "-1" : sized.group(2), element::position);
    }
    Type type =
        shaped(
            typeName.map(each -> named(each, element)).orElseGet(() -> guess(text, hints)), hints);
    Object value =
        type.kind() == Type.Kind.OTHER
            ? null
            : ShaderTypes.defaultOf(
                name, () -> ShaderTypes.parse(type, text), element.position("default"), outline);
    int length = hints.flag("isDynamicArray").orElse(false) ? 0 : count(hints, "arraySize");
    return new Parameter(
        name,
        type,
        ShaderTypes.padded(type, ShaderTypes.repeated(type, value, length), length),
        hints,
        element.position());
  }

  /** A renderer may have types of its own, so only a name that looks like a slip gets a warning. */
  private Type named(String name, XmlElement element) {
    Type type = ShaderTypes.named(name);
    String guess =
        type.kind() == Type.Kind.TEXT && !name.equals("string")
            ? Spelling.didYouMean(name, ShaderTypes.NAMES)
            : "";
    if (!guess.isEmpty()) {
      outline.warn(
          element.position("type"),
          "the unknown type " + Printable.quote(name) + " is read as text" + guess);
    }
    return type;
  }

  /** Katana takes an untyped parameter's type from the shader, which is not at hand. */
  private static Type guess(String defaultText, Hints hints) {
    if (hints.hasWidget("checkBox") || hints.hasWidget("boolean")) {
      return Type.INT;
    }
    List<String> parts = HintValues.parts(defaultText);
    if (parts.isEmpty()) {
      return Type.ANY;
    }
    if (!parts.stream().allMatch(part -> HintValues.byLook(part) instanceof Number)) {
      return Type.STRING;
    }
    return parts.size() == 1 ? Type.FLOAT : Type.FLOAT.array();
  }

  /** Applies the hints that make a tuple or an array of a type. */
  private static Type shaped(Type type, Hints hints) {
    if (type.kind() == Type.Kind.ARRAY || type.kind() == Type.Kind.OTHER) {
      return type;
    }
    int size = count(hints, "size");
    int width = hints.text("tupleSize").isPresent() ? count(hints, "tupleSize") : size;
    boolean tuple = type.size() == 0 && width > 1 && width <= LARGEST_TUPLE;
    Type element = tuple ? type.tuple(width) : type;
    if (tuple && hints.hasWidget("color") && (width == 3 || width == 4)) {
      element = element.named(width == 3 ? "color" : "color4");
    }
    boolean array =
        count(hints, "arraySize") != 0
            || size > Math.max(1, element.size())
            || hints.flag("isDynamicArray").orElse(false)
            || hints.hasWidget("dynamicArray");
    return array ? element.array() : element;
  }

  private static int count(Hints hints, String name) {
    return hints.text(name).flatMap(HintValues::number).orElse(0.0).intValue();
  }

  private static void attributeHints(XmlElement element, Hints hints) {
    element
        .attributes()
        .forEach(
            (name, value) -> {
              if (!DECLARATION.contains(name)) {
                hints.put(name, value, () -> element.position(name));
              }
            });
  }

  private void childHint(XmlElement element, Hints hints) {
    String tag = element.name();
    String name = element.attribute("name").orElse("");
    if (tag.equals("help")) {
      hints.put(tag, HelpText.of(element), element::position);
    } else if (tag.equals("tags")) {
      hints.putList(tag, values(element), element::position);
    } else if (tag.equals("hintlist") && !name.isEmpty()) {
      hints.putList(name, values(element), element::position);
    } else if (tag.equals("hintdict") && !name.isEmpty()) {
      List<Hints.Entry> members =
          element.children().stream()
              .map(child -> new Hints.Entry(child.attribute("name").orElse(""), value(child)))
              .toList();
      hints.putDictionary(name, members, element::position);
    } else if (SCALARS.contains(tag) && !name.isEmpty()) {
      hints.put(name, value(element), element::position);
    } else if (!FOR_OTHERS.contains(tag)) {
      outline.warn(
          element.position(),
          "the element "
              + Printable.quote(tag)
              + " is no parameter, page or named hint; it is ignored");
    }
  }

  private static List<String> values(XmlElement list) {
    return list.children().stream().map(ArgsReader::value).toList();
  }

  private static String value(XmlElement element) {
    Optional<String> given = element.attribute("value").or(() -> element.attribute("default"));
    if (given.isPresent() || element.children().isEmpty()) {
      return given.orElse(element.text().strip());
    }
    StringJoiner items = new StringJoiner("|");
    for (XmlElement child : element.children()) {
      items.add(value(child));
    }
    return items.toString();
  }
}
