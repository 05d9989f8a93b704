package dev.shownif.format.usd.schema;

import com.google.common.collect.Lists;
import dev.shownif.model.Type;
import dev.shownif.text.InputException;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A value of a {@code plugInfo.json}. The JSON library is optional for a user of shownif, who
 * should find an installation without it; so these few lines read the file.
 *
 * <pre>
 * value = string | "[" [value {"," value}] "]" | "{" [string ":" value {"," string ":" value}] "}"
 *       | number | "true" | "false" | "null"
 * </pre>
 *
 * A line that starts with {@code #} is a comment.
 *
 * @param content a string, a list or a map of values, or anything else for what does not matter
 */
record PlugInfoValue(Object content) {
  private static final PlugInfoValue OTHER = new PlugInfoValue(false);
  private static final Pattern WORD =
      Pattern.compile("true|false|null|-?\\d++(\\.\\d++)?+([eE][+-]?+\\d++)?+");

  /**
   * Reads a file.
   *
   * @throws InputException if it is malformed
   */
  static PlugInfoValue parse(Source source) {
    Parser parser = new Parser(source);
    PlugInfoValue value = parser.value(0);
    if (parser.peek() != 0) {
      throw parser.expected("the end of the file");
    }
    return value;
  }

  /** Returns a member of an object. One that is missing is no text, and has no items. */
  PlugInfoValue get(String key) {
    return members().getOrDefault(key, OTHER);
  }

  @SuppressWarnings("unchecked") // The parser makes no other map.
  Map<String, PlugInfoValue> members() {
    return content instanceof Map<?, ?> map ? (Map<String, PlugInfoValue>) map : Map.of();
  }

  List<PlugInfoValue> items() {
    return content instanceof List<?> list
        ? Lists.transform(list, PlugInfoValue.class::cast)
        : List.of();
  }

  Optional<String> text() {
    return content instanceof String text ? Optional.of(text) : Optional.empty();
  }

  List<String> texts() {
    return items().stream().flatMap(item -> item.text().stream()).toList();
  }

  private static final class Parser {
    private final Source source;
    private final String text;
    private int at;
    private boolean lineIsBlank = true;

    Parser(Source source) {
      this.source = source;
      this.text = source.text();
    }

    char peek() {
      for (; at < text.length(); at++) {
        char c = text.charAt(at);
        if (c == '#' && lineIsBlank) {
          int end = text.indexOf('\n', at);
          at = end < 0 ? text.length() - 1 : end;
        } else if (c == ' ' || c == '\t' || c == '\n') {
          lineIsBlank |= c == '\n';
        } else {
          lineIsBlank = false;
          return c;
        }
      }
      return 0;
    }

    private boolean take(char c) {
      boolean found = peek() == c;
      at += found ? 1 : 0;
      return found;
    }

    PlugInfoValue value(int depth) {
      if (depth > Limits.DEPTH) {
        throw source.error(at, Limits.TOO_DEEP);
      }
      if (take('{')) {
        Map<String, PlugInfoValue> members = new LinkedHashMap<>();
        for (boolean more = !take('}'); more; more = goesOn('}')) {
          String key = string();
          if (!take(':')) {
            throw expected("':'");
          }
          members.put(key, value(depth + 1));
        }
        return new PlugInfoValue(members);
      }
      if (take('[')) {
        List<PlugInfoValue> items = new ArrayList<>();
        for (boolean more = !take(']'); more; more = goesOn(']')) {
          items.add(value(depth + 1));
        }
        return new PlugInfoValue(items);
      }
      if (peek() == '"') {
        return new PlugInfoValue(string());
      }
      Matcher word = WORD.matcher(text).region(at, text.length());
      if (!word.lookingAt()) {
        throw expected("a value");
      }
      at = word.end();
      return OTHER;
    }

    private boolean goesOn(char closing) {
      if (take(closing)) {
        return false;
      }
      if (!take(',')) {
        throw expected("',' or '" + closing + "'");
      }
      return true;
    }

    private String string() {
      if (peek() != '"') {
        throw expected("a string");
      }
      int start = at++;
      while (at < text.length() && text.charAt(at) != '"' && text.charAt(at) != '\n') {
        at += text.charAt(at) == '\\' ? 2 : 1;
      }
      at = Math.min(at + 1, text.length());
      try {
        return String.valueOf(Type.STRING.parse(text.substring(start, at)));
      } catch (IllegalArgumentException e) {
        throw source.error(start, "this is not JSON: " + e.getMessage());
      }
    }

    InputException expected(String what) {
      return source.error(at, "this is not JSON: expected " + what);
    }
  }
}
