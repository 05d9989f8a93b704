package dev.shownif.format.dotnet;

import com.google.common.base.Ascii;
import dev.shownif.text.io.XmlElement;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The little of XAML that rule files use. */
final class Xaml {
  private Xaml() {}

  /** Returns what stands inside an element's {@code <Element.Member>} children. */
  static List<XmlElement> members(XmlElement element, String member) {
    return holders(element, member).flatMap(holder -> holder.children().stream()).toList();
  }

  /** Returns the {@code <Element.Member>} child that gives a setting in place of an attribute. */
  static Optional<XmlElement> holder(XmlElement element, String member) {
    return holders(element, member)
        .findFirst()
        .map(holder -> holder.children().isEmpty() ? holder : holder.children().get(0));
  }

  /** Returns a setting, whether it is an attribute or a child. */
  static Optional<String> text(XmlElement element, String member) {
    return element
        .attribute(member)
        .map(Xaml::unescape)
        .or(() -> holder(element, member).map(h -> h.text().strip()));
  }

  /** Tells whether a setting is a word, in any case. */
  static boolean is(XmlElement element, String member, String word) {
    return Ascii.equalsIgnoreCase(text(element, member).orElse("").strip(), word);
  }

  /** The name before the dot may be a base class, or another kind of property that was copied. */
  private static Stream<XmlElement> holders(XmlElement element, String member) {
    String end = "." + member;
    return element.children().stream().filter(child -> child.name().endsWith(end));
  }

  /** Braces start markup, unless an empty pair stands before them. Only null is known of markup. */
  private static String unescape(String attribute) {
    return attribute.startsWith("{}")
        ? attribute.substring(2)
        : attribute.equals("{x:Null}") ? "" : attribute;
  }
}
