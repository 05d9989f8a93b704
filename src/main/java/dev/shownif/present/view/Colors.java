package dev.shownif.present.view;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import dev.shownif.model.Type;
import dev.shownif.present.Row;
import dev.shownif.text.io.Printable;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A row's value as an sRGB colour, packed as 0xAARRGGBB: its channels, or either toolkit's own
 * class.
 */
public final class Colors {
  private static final Pattern HEX = Pattern.compile("#?(\\p{XDigit}{6})(\\p{XDigit}{2})?");
  private static final String AWT = "java.awt.Color";
  private static final String JAVAFX = "javafx.scene.paint.Color";
  private static final int FULL = 255;

  /** How far each of R, G, B and A is shifted. */
  private static final List<Integer> SHIFTS = List.of(16, 8, 0, 24);

  private Colors() {}

  static boolean suits(Row row) {
    return isColor(row.property().type().javaClass())
        || Axes.of(row).filter(Axes::isColor).isPresent();
  }

  /** Tells whether a class is either toolkit's colour. */
  public static boolean isColor(Class<?> type) {
    return type.getName().equals(AWT) || type.getName().equals(JAVAFX);
  }

  /** Tells whether a row's colour can be see-through. */
  public static boolean hasAlpha(Row row) {
    return Axes.of(row).map(axes -> axes.names().contains("A")).orElse(true);
  }

  /** Returns the colour of a row's value, or null if it has none. */
  public static @Nullable Integer of(Row row, @Nullable Object value) {
    Axes channels = Axes.of(row).orElse(null);
    if (channels == null) {
      // A value without a type may have stopped being a colour before its control is replaced.
      return value != null
              && isColor(row.property().type().javaClass())
              && !Row.DIFFERENT.equals(value)
          ? pack(value)
          : null;
    }
    int packed = channels.names().contains("A") ? 0 : FULL << 24;
    for (int i = 0; i < channels.names().size(); i++) {
      if (!(channels.get(value, i) instanceof Number number)) {
        return null;
      }
      double share =
          isLinear(channels, i)
              ? toSrgb(number.doubleValue())
              : number.doubleValue() / scale(channels);
      packed |= (int) Math.round(FULL * (share > 0 ? Math.min(1, share) : 0)) << SHIFTS.get(i);
    }
    return packed;
  }

  /**
   * Gives a row a colour. A chooser knows 256 steps, so a channel that it did not change keeps its
   * number.
   */
  public static void set(Row row, int chosen) {
    Axes channels = Axes.of(row).orElse(null);
    row.update(
        old -> {
          Integer before = of(row, old);
          if (channels == null) {
            return before != null && before == chosen
                ? old
                : unpack(row.property().type().javaClass(), chosen);
          }
          return channels.valueOf(
              i ->
                  before != null && channel(before, i) == channel(chosen, i)
                      ? channels.get(old, i)
                      : (Object) number(channels, i, channel(chosen, i)));
        });
  }

  /** Rounds to as few decimals as tell all steps of a chooser apart. */
  private static double number(Axes channels, int index, int step) {
    return isLinear(channels, index)
        ? Math.rint(10_000 * toLinear(step / (double) FULL)) / 10_000
        : Math.rint(1000 * scale(channels) * step / FULL) / 1000;
  }

  /** Scenes and shaders hold amounts of light, in tuples. Opacity is no such amount. */
  private static boolean isLinear(Axes channels, int index) {
    return !channels.isStruct()
        && channels.element().kind() == Type.Kind.REAL
        && !channels.names().get(index).equals("A");
  }

  private static double toSrgb(double linear) {
    return linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
  }

  private static double toLinear(double srgb) {
    return srgb <= 0.04045 ? srgb / 12.92 : Math.pow((srgb + 0.055) / 1.055, 2.4);
  }

  private static int channel(int color, int index) {
    return (color >> SHIFTS.get(index)) & FULL;
  }

  /** Whole channels run to 255, and real ones to 1. */
  private static double scale(Axes channels) {
    return channels.element().kind() == Type.Kind.INTEGER ? FULL : 1;
  }

  static String hex(Object color) {
    int packed = pack(color);
    return "#%06X".formatted(packed & 0xffffff)
        + (channel(packed, 3) == FULL ? "" : "%02X".formatted(channel(packed, 3)));
  }

  static Object parse(Class<?> type, String text) {
    Matcher hex = HEX.matcher(text.strip());
    checkArgument(hex.matches(), "expected a colour as #RRGGBB, not %s", Printable.quote(text));
    return unpack(
        type,
        Integer.parseInt(requireNonNullElse(hex.group(2), "FF"), 16) << 24
            | Integer.parseInt(hex.group(1), 16));
  }

  // Neither toolkit is named here, since a program may have only the other.

  /** Returns either toolkit's colour, packed. */
  public static int pack(Object color) {
    try {
      return color.getClass().getName().equals(JAVAFX)
          ? Integer.rotateRight(Long.decode(color.toString()).intValue(), Byte.SIZE)
          : (Integer) color.getClass().getMethod("getRGB").invoke(color);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** Returns a packed colour as one of either toolkit's class. */
  public static Object unpack(Class<?> type, int color) {
    try {
      return type.getName().equals(JAVAFX)
          ? type.getMethod("valueOf", String.class)
              .invoke(null, "#%08x".formatted(Integer.rotateLeft(color, Byte.SIZE)))
          : type.getConstructor(int.class, boolean.class).newInstance(color, true);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
