package dev.shownif.format.katana;

import dev.shownif.format.katana.osl.OslToken;
import dev.shownif.format.katana.osl.OslToken.Kind;
import dev.shownif.format.katana.osl.StandardHeaders;
import dev.shownif.text.io.Numbers;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What single words of OSL stand for: the names of its types, and its numbers. */
final class OslLiterals {
  static final Set<String> TYPES =
      Set.of("int", "float", "string", "color", "point", "vector", "normal", "matrix");

  private static final Pattern HEX = Pattern.compile("0[xX]\\p{XDigit}{1,8}");

  private OslLiterals() {}

  /** Returns a number or a constant as decimal text. */
  static Optional<String> magnitude(OslToken token) {
    String text = token.text();
    if (token.kind() == Kind.NAME) {
      return Optional.ofNullable(StandardHeaders.CONSTANTS.get(text)).map(Numbers::format);
    }
    if (token.kind() != Kind.NUMBER) {
      return Optional.empty();
    }
    boolean hex = HEX.matcher(text).matches();
    return Optional.of(hex ? "" + Integer.parseUnsignedInt(text.substring(2), 16) : text);
  }
}
