package dev.shownif.text.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds places in XML text. StAX reports only roughly where an event ends, so these methods look
 * for the starts themselves. They are exact on well-formed text, and harmless on any other.
 */
final class Markup {
  private static final Pattern TAG_NAME = Pattern.compile("<[^\\s/>]++");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s++([^\\s=/>]++)\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+')");
  private static final String CDATA = "<![CDATA[";

  private Markup() {}

  /** Returns where the next start tag or DOCTYPE begins, or the length of the text. */
  static int nextTag(String text, int from) {
    int at = text.indexOf('<', from);
    while (at >= 0) {
      if (text.startsWith("<!--", at)) {
        at = after(text, "-->", at + 4);
      } else if (text.startsWith(CDATA, at)) {
        at = after(text, "]]>", at);
      } else if (text.startsWith("<?", at)) {
        at = after(text, "?>", at);
      } else if (!text.startsWith("</", at++)) {
        return at - 1;
      }
      at = text.indexOf('<', at);
    }
    return text.length();
  }

  /** Returns the name of the tag at an offset as it is written, or the empty string. */
  static String name(String text, int tag) {
    Matcher name = TAG_NAME.matcher(text).region(tag, text.length());
    return name.lookingAt() ? name.group().substring(1) : "";
  }

  /** Returns where an attribute of a tag begins, or else where the tag does. */
  static int attribute(String text, int tag, String wanted) {
    Matcher attribute = ATTRIBUTE.matcher(text);
    int at = tag + 1 + name(text, tag).length();
    while (attribute.region(at, text.length()).lookingAt()) {
      if (attribute.group(1).equals(wanted)) {
        return attribute.start(1);
      }
      at = attribute.end();
    }
    return tag;
  }

  /** Returns where the first character after a tag stands that is no white space or comment. */
  static int content(String text, int tag) {
    Matcher attribute = ATTRIBUTE.matcher(text);
    int at = tag + 1 + name(text, tag).length();
    while (attribute.region(at, text.length()).lookingAt()) {
      at = attribute.end();
    }
    at = after(text, ">", at);
    while (at < text.length()) {
      if (text.startsWith("<!--", at)) {
        at = after(text, "-->", at + 4);
      } else if (text.startsWith(CDATA, at)) {
        at += CDATA.length();
      } else if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  private static int after(String text, String end, int from) {
    int at = text.indexOf(end, from);
    return at < 0 ? text.length() : at + end.length();
  }
}
