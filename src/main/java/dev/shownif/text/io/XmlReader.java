package dev.shownif.text.io;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableMap;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads XML into a tree of {@link XmlElement}s. A DOCTYPE is refused before the parser sees it, so
 * no entity is ever declared, expanded or fetched. Namespaces are not checked.
 */
public final class XmlReader {
  private static final Pattern DECLARATION = Pattern.compile("\\s*+<\\?xml\\s[^<>]*+(?<=\\?)>");
  private static final int HEAD_BYTES = 1 << 16;
  private static final int MESSAGE_CHARS = 200;

  private final Source source;
  private final Deque<XmlElement> open = new ArrayDeque<>();
  private final StringBuilder characters = new StringBuilder();
  private int lastTag = -1;

  private XmlReader(Source source) {
    this.source = source;
  }

  /**
   * Returns the root element.
   *
   * @throws InputException if the text is not well-formed, has a DOCTYPE or nests too deeply
   */
  public static XmlElement read(Source source) {
    int first = Markup.nextTag(source.text(), 0);
    if (source.text().startsWith("<!DOCTYPE", first)) {
      throw source.error(first, "a DOCTYPE is not read, nor any entity it declares; remove it");
    }
    String text = withoutDeclaration(source.text());
    try {
      return new XmlReader(source).tree(parser(text));
    } catch (XMLStreamException e) {
      throw broken(source, text, e);
    }
  }

  /**
   * Returns the name of a file's root element without its prefix, by looking at the first 64 KiB
   * alone. It is empty if the file cannot be read or no tag stands there.
   */
  public static Optional<String> rootName(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      // The head may end inside a character, and a stray byte is for the reader to report.
      byte[] bytes = in.readNBytes(HEAD_BYTES);
      String head = Encoding.of(bytes).decode(bytes);
      int tag = Markup.nextTag(head, 0);
      // A DOCTYPE names the root as a start tag would.
      String name =
          head.startsWith("<!DOCTYPE", tag)
              ? Markup.name("<" + head.substring(tag + "<!DOCTYPE".length()).strip(), 0)
              : Markup.name(head, tag);
      return name.isEmpty() ? Optional.empty() : Optional.of(localPart(name));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** The text is already decoded, and blanking the declaration lets empty lines stand before it. */
  private static String withoutDeclaration(String text) {
    Matcher declaration = DECLARATION.matcher(text);
    return declaration.lookingAt()
        ? declaration.group().replaceAll("[^\n]", " ") + text.substring(declaration.end())
        : text;
  }

  private static XMLStreamReader parser(String text) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // Newer JDKs set these far below our own limits.
    factory.setProperty("jdk.xml.maxElementDepth", "0");
    factory.setProperty("jdk.xml.elementAttributeLimit", "10000");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    return factory.createXMLStreamReader(new StringReader(text));
  }

  private XmlElement tree(XMLStreamReader parser) throws XMLStreamException {
    XmlElement closed = null;
    while (parser.hasNext()) {
      switch (parser.next()) {
        case XMLStreamConstants.START_ELEMENT -> start(parser);
        case XMLStreamConstants.END_ELEMENT -> {
          flush();
          closed = open.pop();
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            characters.append(
                parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
        default -> {}
      }
    }
    return requireNonNull(closed);
  }

  private void start(XMLStreamReader parser) {
    flush();
    lastTag = Markup.nextTag(source.text(), lastTag + 1);
    if (open.size() > Limits.DEPTH) {
      throw source.error(lastTag, "elements are " + Limits.TOO_DEEP);
    }
    ImmutableMap.Builder<String, String> attributes = ImmutableMap.builder();
    for (int i = 0; i < parser.getAttributeCount(); i++) {
      String prefix = requireNonNullElse(parser.getAttributePrefix(i), "");
      String name = parser.getAttributeLocalName(i);
      attributes.put(prefix.isEmpty() ? name : prefix + ":" + name, parser.getAttributeValue(i));
    }
    XmlElement element =
        new XmlElement(
            source, lastTag, localPart(parser.getLocalName()), attributes.buildKeepingLast());
    if (!open.isEmpty()) {
      open.element().children.add(element);
    }
    open.push(element);
  }

  /** Gives the text since the last tag to the element that it follows. */
  private void flush() {
    XmlElement parent = open.peek();
    if (parent != null && parent.children.isEmpty()) {
      parent.text = characters.toString();
    } else if (parent != null) {
      parent.children.get(parent.children.size() - 1).tail = characters.toString();
    }
    characters.setLength(0);
  }

  private static String localPart(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private static InputException broken(Source source, String text, XMLStreamException failure) {
    Position position = placeOf(failure, source);
    int space = NoBreakSpace.nearest(text, offsetOf(position, text));
    if (space >= 0 && !failsAt(position, NoBreakSpace.ANY.replaceFrom(text, ' '), source)) {
      return source.error(space, "broken XML: " + NoBreakSpace.problem(text.charAt(space)));
    }
    String cause = Printable.shorten(causeInEnglish(text), MESSAGE_CHARS);
    return new InputException(position, "broken XML: " + cause, failure);
  }

  private static Position placeOf(XMLStreamException failure, Source source) {
    Location at = failure.getLocation();
    return at == null
        ? source.position(source.text().length())
        : new Position(
            source.name(), Math.max(1, at.getLineNumber()), Math.max(1, at.getColumnNumber()));
  }

  private static int offsetOf(Position position, String text) {
    int start = 0;
    for (int line = 1; line < position.line(); line++) {
      start = Math.max(start, text.indexOf('\n', start) + 1);
    }
    return start + position.column() - 1;
  }

  /**
   * Tells whether a mended text still fails at a place, so that the mending was beside the point.
   */
  private static boolean failsAt(Position position, String text, Source source) {
    try {
      XMLStreamReader parser = parser(withoutDeclaration(text));
      while (parser.hasNext()) {
        parser.next();
      }
      return false;
    } catch (XMLStreamException e) {
      return placeOf(e, source).equals(position);
    }
  }

  /** StAX speaks only the default locale's language. SAX finds the same fault, and can be told. */
  private static String causeInEnglish(String text) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.parse(new InputSource(new StringReader(text)), new DefaultHandler());
    } catch (SAXParseException e) {
      return requireNonNull(e.getMessage());
    } catch (SAXException | ParserConfigurationException | IOException e) {
      return "the markup here is not allowed";
    }
    return "the markup here is not well-formed";
  }
}
