package dev.shownif.format.usd.layer;

import static com.google.common.base.Preconditions.checkArgument;

import dev.shownif.model.AssetPath;
import dev.shownif.model.Type;
import dev.shownif.text.io.Escapes;
import dev.shownif.text.io.Identifiers;
import dev.shownif.text.io.Numbers;
import dev.shownif.text.io.Printable;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Values as USD text that reads back as the same values. */
public final class Spelled {
  /** The end of a path that the closing {@code @@@} would turn into an escape. */
  private static final Pattern ESCAPES_THE_END = Pattern.compile("\\\\@{0,2}\\z");

  private Spelled() {}

  /**
   * Returns a value of a type.
   *
   * @throws IllegalArgumentException if USD has no spelling for it
   */
  public static String value(Type type, Object value) {
    if (value instanceof List<?> items) {
      Type element = type.element().orElse(Type.ANY);
      StringJoiner text =
          type.kind() == Type.Kind.TUPLE
              ? new StringJoiner(", ", "(", ")")
              : new StringJoiner(", ", "[", "]");
      items.forEach(item -> text.add(value(element, item)));
      return text.toString();
    }
    if (value instanceof Number number) {
      return number(number);
    }
    if (value instanceof AssetPath asset) {
      return asset(asset.path());
    }
    boolean bare = value instanceof Boolean || value instanceof Block || value instanceof Verbatim;
    return bare ? value.toString() : Escapes.quote(value.toString());
  }

  /**
   * A float is read as a double first, and for a few floats the short digits then round wrongly.
   */
  private static String number(Number number) {
    boolean drifts =
        number instanceof Float real && !real.equals((float) Double.parseDouble(real.toString()));
    return Numbers.format(drifts ? (Number) number.doubleValue() : number);
  }

  static String asset(String path) {
    boolean plain = path.indexOf('@') < 0;
    checkArgument(
        path.codePoints().noneMatch(Character::isISOControl)
            && (plain || !ESCAPES_THE_END.matcher(path).find()),
        "USD cannot spell the asset path %s",
        Printable.quote(path));
    return plain ? "@" + path + "@" : "@@@" + path.replace("@@@", "\\@@@") + "@@@";
  }

  static String path(String path) {
    checkArgument(
        path.codePoints().allMatch(c -> Identifiers.isPart(c) || "/.:[]{}=|-".indexOf(c) >= 0),
        "%s is no scene path",
        Printable.quote(path));
    return "<" + path + ">";
  }
}
