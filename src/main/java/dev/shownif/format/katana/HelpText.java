package dev.shownif.format.katana;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import dev.shownif.text.io.XmlElement;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns a {@code <help>} element, which may hold HTML, into plain text. */
final class HelpText {
  private static final Pattern EMPTY_LINE = Pattern.compile("\n[ \t]*+\n");
  private static final Pattern SPACE = Pattern.compile("\\s++");
  private static final Set<String> BLOCKS = Set.of("p", "div", "ol", "ul", "li", "br", "tr", "pre");

  private final StringBuilder text = new StringBuilder();

  private HelpText() {}

  /** Returns one line for each paragraph or list item. */
  static String of(XmlElement help) {
    HelpText plain = new HelpText();
    plain.append(help);
    return Splitter.on('\n')
        .trimResults()
        .omitEmptyStrings()
        .splitToStream(plain.text)
        .map(line -> SPACE.matcher(line).replaceAll(" "))
        .collect(joining("\n"));
  }

  private void append(XmlElement element) {
    String tag = Ascii.toLowerCase(element.name());
    String edge = BLOCKS.contains(tag) ? "\n" : "";
    text.append(edge).append(tag.equals("li") ? "- " : "");
    append(element.text());
    for (XmlElement child : element.children()) {
      append(child);
      append(child.tail());
    }
    text.append(edge);
  }

  private void append(String words) {
    text.append(
        Splitter.on(EMPTY_LINE)
            .splitToStream(words)
            .map(paragraph -> paragraph.replace('\n', ' '))
            .collect(joining("\n")));
  }
}
