package dev.shownif.text.io;

import dev.shownif.text.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An XML element that knows where it and each of its attributes stand. {@link XmlReader} makes it,
 * and nothing changes it afterwards.
 */
public final class XmlElement {
  private final Source source;
  private final int offset;
  private final String name;
  private final Map<String, String> attributes;
  final List<XmlElement> children = new ArrayList<>(0);
  String text = "";
  String tail = "";

  XmlElement(Source source, int offset, String name, Map<String, String> attributes) {
    this.source = source;
    this.offset = offset;
    this.name = name;
    this.attributes = attributes;
  }

  /** Returns the name without its namespace prefix. */
  public String name() {
    return name;
  }

  /** Returns the attributes in file order, by their names as written. */
  public Map<String, String> attributes() {
    return attributes;
  }

  /** Returns an attribute's value. */
  public Optional<String> attribute(String attribute) {
    return Optional.ofNullable(attributes.get(attribute));
  }

  /** Returns the elements directly inside. */
  public List<XmlElement> children() {
    return Collections.unmodifiableList(children);
  }

  /** Returns the elements of one name directly inside. */
  public List<XmlElement> children(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  /** Returns the text before the first child: all of it, if there is no child. */
  public String text() {
    return text;
  }

  /** Returns the text between this element's end and the next tag. */
  public String tail() {
    return tail;
  }

  /** Returns the place of the start tag. */
  public Position position() {
    return source.position(offset);
  }

  /** Returns the place of an attribute, or of the start tag if there is no such attribute. */
  public Position position(String attribute) {
    return source.position(Markup.attribute(source.text(), offset, attribute));
  }

  /** Returns the place where the text begins, past any white space and comments. */
  public Position textPosition() {
    return source.position(Markup.content(source.text(), offset));
  }
}
