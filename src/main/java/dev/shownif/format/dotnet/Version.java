package dev.shownif.format.dotnet;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Dotted numbers, of which a missing one is zero.
 *
 * @param parts the numbers, the major one first
 */
record Version(List<Integer> parts) {
  private static final Pattern PART = Pattern.compile("\\d{1,9}");
  private static final Version LATEST = new Version(List.of(Integer.MAX_VALUE));

  /** Reads {@code 8.0} or {@code v4.7.2}. */
  static Optional<Version> parse(String text) {
    boolean prefixed = text.startsWith("v") || text.startsWith("V");
    List<String> parts = Splitter.on('.').splitToList(text.substring(prefixed ? 1 : 0));
    return parts.stream().allMatch(PART.asMatchPredicate())
        ? Optional.of(new Version(parts.stream().map(Integer::valueOf).toList()))
        : Optional.empty();
  }

  /** Reads a {@code LangVersion}, which may be one of the compiler's words. */
  static Optional<Version> parseOfLanguage(String text) {
    return switch (Ascii.toLowerCase(text)) {
      case "latest", "preview", "latestmajor", "default" -> Optional.of(LATEST);
      case "iso-1" -> parse("1");
      case "iso-2" -> parse("2");
      default -> parse(text);
    };
  }

  boolean reaches(Version least) {
    for (int i = 0; i < Math.max(parts.size(), least.parts.size()); i++) {
      int order = Integer.compare(part(i), least.part(i));
      if (order != 0) {
        return order > 0;
      }
    }
    return true;
  }

  private int part(int index) {
    return index < parts.size() ? parts.get(index) : 0;
  }
}
