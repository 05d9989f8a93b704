package dev.shownif.format.usd.layer;

import com.google.common.base.Ascii;
import dev.shownif.expr.Precision;
import dev.shownif.model.AssetPath;
import dev.shownif.model.Bounds;
import dev.shownif.model.Type;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Reads values by their declared type, into the classes that the model holds them as.
 *
 * <pre>
 * type    = name ["[" "]"]
 * default = "None" | "AnimationBlock" | "edit" "[" ... "]" | path | value
 * value   = number | string | asset | "(" values ")" | "[" values "]"
 * values  = [value {"," value} [","]]
 * samples = "{" [number ":" default {"," number ":" default} [","]] "}"
 * </pre>
 */
final class ValueReader {
  private final Cursor in;
  private final NumberReader numbers;

  ValueReader(Cursor in) {
    this.in = in;
    this.numbers = new NumberReader(in);
  }

  /** Reads the brackets that may follow a type's name. */
  Type type(String name) {
    if (!in.take('[')) {
      return UsdTypes.of(name);
    }
    in.expect(']');
    return UsdTypes.of(name + "[]");
  }

  Object valueOrBlock(Type type) {
    for (Block block : Block.values()) {
      if (in.take(block.toString())) {
        return block;
      }
    }
    if (in.take("edit")) {
      return new Verbatim("edit " + in.verbatim());
    }
    // OpenUSD loads a path as the value of any type: a connection whose '.connect' was forgotten.
    return in.peek() == '<' ? in.verbatim() : value(type);
  }

  Samples samples(Type type) {
    TreeMap<Double, Object> samples = new TreeMap<>();
    int opened = in.open('{');
    while (!in.close('}', opened)) {
      int start = in.at;
      double time = numbers.real();
      if (Double.isNaN(time)) {
        throw in.error(start, "a sample's time cannot be nan");
      }
      in.expect(':');
      in.peekPastLines();
      samples.put(time + 0.0, valueOrBlock(type));
      in.endItem('}');
    }
    return new Samples(samples);
  }

  Object value(Type type) {
    return switch (type.kind()) {
      case BOOLEAN -> bool();
      case INTEGER -> PackedList.box(type, numbers.whole(type, type.range()));
      case REAL -> real(type.precision());
      case TEXT -> in.string("a " + type);
      case ASSET -> new AssetPath(Cursor.isQuote(in.peek()) ? in.string("a path") : in.asset());
      case TUPLE -> tuple(type);
      case ARRAY -> array(type.element().orElseThrow());
      case ENUM, OTHER -> in.verbatim();
    };
  }

  private Object real(Precision precision) {
    double real = precision.round(numbers.real());
    return precision == Precision.DOUBLE ? (Object) real : (Object) (float) real;
  }

  private boolean bool() {
    char first = in.peek();
    if (Cursor.isDigit(first) || first == '-' || first == '.') {
      return numbers.real() != 0;
    }
    int start = in.at;
    String word = Cursor.isQuote(first) ? in.string("a bool") : in.name("true or false");
    return flag(word)
        .orElseThrow(() -> in.error(start, "expected true or false, not " + Printable.quote(word)));
  }

  static Optional<Boolean> flag(String word) {
    return switch (Ascii.toLowerCase(word)) {
      case "true", "yes", "on", "1" -> Optional.of(true);
      case "false", "no", "off", "0" -> Optional.of(false);
      default -> Optional.empty();
    };
  }

  private List<Object> tuple(Type type) {
    List<Object> parts = new ArrayList<>(type.size());
    eachPart(type, () -> parts.add(value(type.element().orElseThrow())));
    return List.copyOf(parts);
  }

  private void eachPart(Type tuple, Runnable part) {
    int opened = in.open('(');
    int count = 0;
    for (; !in.close(')', opened); count++) {
      part.run();
      in.endItem(')');
    }
    if (count != tuple.size()) {
      throw in.error(opened, "a " + tuple + " has " + tuple.size() + " values, not " + count);
    }
  }

  private List<Object> array(Type element) {
    Type.Kind kind = UsdTypes.scalar(element).kind();
    if (kind == Type.Kind.INTEGER || kind == Type.Kind.REAL) {
      PackedList.Builder packed = new PackedList.Builder(element, 8);
      eachItem(packer(element, packed));
      return packed.build();
    }
    List<Object> items = new ArrayList<>();
    eachItem(() -> items.add(value(element)));
    return List.copyOf(items);
  }

  /** Returns what reads one value of a type into an array. The type is looked at only once. */
  private Runnable packer(Type type, PackedList.Builder packed) {
    if (type.kind() == Type.Kind.TUPLE) {
      Runnable part = packer(type.element().orElseThrow(), packed);
      return () -> eachPart(type, part);
    }
    Precision precision = type.precision();
    Bounds range = type.range();
    return type.kind() == Type.Kind.REAL
        ? () -> packed.addReal(precision.round(numbers.real()))
        : () -> packed.addWhole(numbers.whole(type, range));
  }

  private void eachItem(Runnable item) {
    int opened = in.open('[');
    while (!in.close(']', opened)) {
      item.run();
      in.endItem(']');
    }
  }
}
