package dev.shownif.format.katana;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import dev.shownif.text.io.Printable;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Respells a regular expression of OSL, which has those of C++, where Java reads it otherwise. */
final class OslRegex {
  /** Inside brackets: a class such as {@code [:digit:]}, or one character as {@code [.-.]}. */
  private static final Pattern NAMED = Pattern.compile("(?s)\\[(?::(\\w*+):|([.=])(.)\\2)]");

  private static final Map<String, String> CLASSES =
      ImmutableMap.<String, String>builder()
          .put("alnum", "\\p{Alnum}")
          .put("alpha", "\\p{Alpha}")
          .put("blank", "\\p{Blank}")
          .put("cntrl", "\\p{Cntrl}")
          .put("digit", "\\d")
          .put("graph", "\\p{Graph}")
          .put("lower", "\\p{Lower}")
          .put("print", "\\p{Print}")
          .put("punct", "\\p{Punct}")
          .put("space", "\\s")
          .put("upper", "\\p{Upper}")
          .put("xdigit", "\\p{XDigit}")
          .put("d", "\\d")
          .put("s", "\\s")
          .put("w", "\\w")
          .buildOrThrow();

  private OslRegex() {}

  /**
   * Returns the pattern in Java's syntax.
   *
   * @throws IllegalArgumentException if it names an unknown class
   */
  static String toJava(String pattern) {
    StringBuilder java = new StringBuilder();
    Matcher named = NAMED.matcher(pattern);
    boolean inBrackets = false;
    int at = 0;
    while (at < pattern.length()) {
      char c = pattern.charAt(at);
      int end = at + 1;
      if (c == '\\') {
        end = Math.min(at + 2, pattern.length());
        java.append(pattern, at, end);
      } else if (inBrackets && named.region(at, pattern.length()).lookingAt()) {
        end = named.end();
        java.append(member(named));
      } else if (inBrackets) {
        // In Java these two would start an inner class and an intersection.
        java.append(c == '[' || c == '&' ? "\\" : "").append(c);
        inBrackets = c != ']';
      } else {
        java.append(c);
        inBrackets = c == '[';
      }
      at = end;
    }
    return java.toString();
  }

  private static String member(Matcher named) {
    String name = named.group(1);
    if (name == null) {
      return "\\x{%x}".formatted(named.group(3).codePointAt(0));
    }
    checkArgument(
        CLASSES.containsKey(name), "%s is no class of characters", Printable.quote(named.group()));
    return CLASSES.getOrDefault(name, "");
  }
}
