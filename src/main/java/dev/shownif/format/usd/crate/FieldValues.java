package dev.shownif.format.usd.crate;

import com.google.common.collect.ImmutableMap;
import dev.shownif.format.usd.layer.Block;
import dev.shownif.format.usd.layer.Dictionary;
import dev.shownif.format.usd.layer.Layer;
import dev.shownif.format.usd.layer.ListEdit;
import dev.shownif.format.usd.layer.Locator;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.format.usd.layer.UsdTypes;
import dev.shownif.format.usd.layer.Verbatim;
import dev.shownif.model.Type;
import dev.shownif.text.Position;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Numbers;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Decodes the value of any field. Safe for any thread.
 *
 * <p>Equal values share an offset, so a small file can stand for much. Each is decoded once. Values
 * do not overlap, so all lists together can have no more items than the file has room for.
 */
final class FieldValues {
  /** The lists of a list edit, in the order in which text would state them. */
  record Edits(Map<ListEdit, List<Object>> lists) {}

  /** A value, and how many values it stands for once all that it shares is written out. */
  private record Decoded(Object value, long weight) {}

  private static final Decoded UNDER_WAY = new Decoded("", 0);
  private static final int HEAVIEST = 1_000_000;
  private static final int IS_EXPLICIT = 1;

  /** A list edit's flags, in the order of its lists. */
  private static final List<Map.Entry<Integer, ListEdit>> FLAGS =
      List.of(
          Map.entry(2, ListEdit.EXPLICIT),
          Map.entry(4, ListEdit.ADD),
          Map.entry(32, ListEdit.PREPEND),
          Map.entry(64, ListEdit.APPEND),
          Map.entry(8, ListEdit.DELETE),
          Map.entry(16, ListEdit.REORDER));

  private final Tables tables;
  private final Bytes bytes;
  private final AttributeValues attributes;
  private final Map<Rep, Decoded> decoded = new HashMap<>();
  private final Map<Long, String> pathTexts = new HashMap<>();
  private long itemsLeft;
  private long charsLeft;

  // Of the value that is being decoded.
  private Position position = Position.NONE;
  private long weight;
  private int depth;

  FieldValues(Tables tables) {
    this.tables = tables;
    this.bytes = tables.bytes;
    this.attributes = new AttributeValues(tables);
    this.itemsLeft = bytes.size();
    this.charsLeft = Limits.FILE_BYTES / 8 + 16 * bytes.size();
  }

  /** Returns a value. What is in it stands at the place of the first spec that asked for it. */
  synchronized Object read(Rep rep, Position place) {
    position = place;
    weight = 0;
    depth = 0;
    return read(rep);
  }

  /** Returns the rep that holds a value in the end, which may be wrapped as one of any type. */
  Rep unwrapped(Rep rep) {
    Rep inner = rep;
    for (int level = 0; inner.code() == Rep.ANY && !inner.isInline(); level++) {
      checkDepth(level);
      inner = link(bytes.at(inner.payload()));
    }
    return inner;
  }

  @SuppressWarnings("ReferenceEquality") // The mark is one object.
  private Object read(Rep rep) {
    Decoded known = rep.isInline() ? null : decoded.putIfAbsent(rep, UNDER_WAY);
    bytes.check(known != UNDER_WAY, "a value contains itself");
    if (known == null) {
      long outer = weight;
      weight = 1;
      try {
        checkDepth(++depth);
        known = new Decoded(decode(rep), weight);
      } finally {
        decoded.remove(rep);
      }
      depth--;
      weight = outer;
      if (!rep.isInline()) {
        decoded.put(rep, known);
      }
    }
    weight += known.weight;
    if (weight > HEAVIEST) {
      throw bytes.refusal("a dictionary holds more than the limit of a million values");
    }
    return known.value;
  }

  /** A level takes more of the stack here than in text, so the limit is lower. */
  private void checkDepth(int level) {
    if (level > Limits.DEPTH / 5) {
      throw bytes.refusal("a value is nested deeper than the limit of 200 levels");
    }
  }

  private Object decode(Rep rep) {
    Type type = rep.type().orElse(null);
    if (rep.isArrayEdit()) {
      bytes.check(type != null, "it edits the items of a value that is no array");
      return new Verbatim("edit []");
    }
    if (type != null) {
      return attributes.read(rep, type);
    }
    return switch (rep.code()) {
      case Rep.BLOCK -> Block.VALUE;
      case Rep.ANIMATION_BLOCK -> Block.ANIMATION;
      case Rep.SPECIFIER, Rep.VARIABILITY -> (int) rep.payload();
      case Rep.PERMISSION -> new Verbatim(rep.payload() == 0 ? "public" : "private");
      case Rep.SPLINE -> new Verbatim("{}");
      case Rep.DICTIONARY ->
          rep.isInline() ? Dictionary.EMPTY : dictionary(bytes.at(rep.payload()));
      default -> {
        bytes.check(!rep.isInline() && !rep.isArray(), "a value is of no known type");
        yield decode(rep.code(), bytes.at(rep.payload()));
      }
    };
  }

  private Object decode(int code, ByteReader in) {
    return switch (code) {
      case Rep.TOKENS -> list(in, () -> tables.token(in.i32()));
      case Rep.STRINGS -> list(in, () -> tables.string(in.i32()));
      case Rep.PATHS -> list(in, () -> target(in));
      case Rep.DOUBLES -> list(in, in::f64);
      case Rep.OFFSETS -> list(in, () -> new Metadata(offset(in)));
      case Rep.TOKEN_EDITS -> edits(in, () -> tables.token(in.i32()));
      case Rep.STRING_EDITS -> edits(in, () -> tables.string(in.i32()));
      case Rep.PATH_EDITS -> edits(in, () -> target(in));
      case Rep.REFERENCE_EDITS -> edits(in, () -> arc(in, true));
      case Rep.PAYLOAD_EDITS -> edits(in, () -> arc(in, false));
      case Rep.INT_EDITS -> edits(in, in::i32);
      case Rep.INT64_EDITS -> edits(in, in::i64);
      case Rep.UINT_EDITS -> edits(in, () -> in.unsigned(Integer.BYTES));
      case Rep.UINT64_EDITS -> edits(in, () -> new Verbatim(Long.toUnsignedString(in.i64())));
      case Rep.UNREGISTERED_EDITS -> unregisteredEdits(in);
      case Rep.UNREGISTERED -> unregistered(in, "%s");
      case Rep.ANY -> read(link(in));
      case Rep.PAYLOAD -> {
        Locator payload = arc(in, false);
        yield payload.asset() == null ? Block.VALUE : List.of(payload);
      }
      case Rep.SELECTIONS -> selections(in);
      case Rep.RELOCATES ->
          new Verbatim(
              "{ "
                  + String.join(
                      ", ", list(in, () -> spell("<" + path(in) + ">: <" + path(in) + ">")))
                  + " }");
      default -> throw bytes.damage("a value is of no known type");
    };
  }

  private <T> List<T> list(ByteReader in, Supplier<T> item) {
    int count = spend(in.count(Integer.BYTES));
    List<T> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      items.add(item.get());
    }
    return List.copyOf(items);
  }

  private int spend(int items) {
    itemsLeft -= items;
    bytes.check(itemsLeft >= 0, "its values overlap");
    return items;
  }

  private Edits edits(ByteReader in, Supplier<Object> item) {
    long flags = in.unsigned(1);
    Map<ListEdit, List<Object>> lists = new EnumMap<>(ListEdit.class);
    for (Map.Entry<Integer, ListEdit> flag : FLAGS) {
      if ((flags & flag.getKey()) != 0) {
        lists.put(flag.getValue(), list(in, item));
      }
    }
    return new Edits(
        (flags & IS_EXPLICIT) == 0
            ? lists
            : Map.of(ListEdit.EXPLICIT, lists.getOrDefault(ListEdit.EXPLICIT, List.of())));
  }

  /** Follows a distance to a rep. Reading goes on after that rep. */
  private static Rep link(ByteReader in) {
    return new Rep(in.skip(in.i64() - Long.BYTES).i64());
  }

  /** Metadata that the writer did not know keeps the text that it was written as. */
  private Object unregistered(ByteReader in, String form) {
    Object value = read(link(in));
    return value instanceof String source
        ? Layer.metadataValue(form.formatted(spell(source)))
        : value;
  }

  /** One item of such a list edit is the text of a whole list, without its brackets. */
  private Edits unregisteredEdits(ByteReader in) {
    Map<ListEdit, List<Object>> lists = new EnumMap<>(ListEdit.class);
    edits(in, () -> unregistered(in, "[%s]"))
        .lists
        .forEach(
            (edit, items) ->
                lists.put(edit, items.stream().flatMap(FieldValues::itemsOf).toList()));
    return new Edits(lists);
  }

  private static Stream<Object> itemsOf(Object value) {
    return value instanceof List<?> list ? list.stream().map(Object.class::cast) : Stream.of(value);
  }

  private Dictionary dictionary(ByteReader in) {
    Map<String, Dictionary.Entry> entries = new LinkedHashMap<>();
    for (int left = spend(in.count(Integer.BYTES + Long.BYTES)); left > 0; left--) {
      String key = tables.string(in.i32());
      Rep rep = unwrapped(link(in));
      Object value = read(rep);
      Type type = value instanceof Dictionary ? UsdTypes.DICTIONARY : rep.type().orElse(null);
      if (type == null && (rep.code() == Rep.STRINGS || rep.code() == Rep.TOKENS)) {
        type = UsdTypes.of(rep.code() == Rep.STRINGS ? "string[]" : "token[]");
      }
      // Text has no spelling for any other type in a dictionary either.
      if (type != null && !rep.isArrayEdit()) {
        entries.put(key, new Dictionary.Entry(type, value, position));
      }
    }
    return new Dictionary(ImmutableMap.copyOf(entries));
  }

  private Dictionary selections(ByteReader in) {
    Map<String, Dictionary.Entry> entries = new LinkedHashMap<>();
    for (int left = spend(in.count(2 * Integer.BYTES)); left > 0; left--) {
      entries.put(
          tables.string(in.i32()),
          new Dictionary.Entry(Type.STRING, tables.string(in.i32()), position));
    }
    return new Dictionary(ImmutableMap.copyOf(entries));
  }

  /**
   * Many values may share one text, and paths their beginnings, so there is a limit to them all.
   */
  private String spell(String text) {
    charsLeft -= text.length();
    bytes.check(charsLeft >= 0, "it stands for far more text than any scene has");
    return text;
  }

  private String path(ByteReader in) {
    return pathTexts.computeIfAbsent(
        in.unsigned(Integer.BYTES), slot -> spell(tables.paths.text(slot)));
  }

  private Locator target(ByteReader in) {
    return new Locator(null, path(in), Metadata.NONE, position);
  }

  private Locator arc(ByteReader in, boolean reference) {
    String asset = tables.string(in.i32());
    String path = path(in);
    List<Metadata.Field> fields =
        reference || tables.version >= Tables.PAYLOAD_OFFSETS ? offset(in) : new ArrayList<>();
    Dictionary data = reference ? dictionary(in) : Dictionary.EMPTY;
    if (!data.entries().isEmpty()) {
      fields.add(Metadata.Field.of("customData", data));
    }
    return new Locator(
        asset.isEmpty() ? null : asset,
        path.isEmpty() && !asset.isEmpty() ? null : path,
        new Metadata(fields),
        position);
  }

  private static List<Metadata.Field> offset(ByteReader in) {
    List<Metadata.Field> fields = new ArrayList<>();
    double offset = in.f64();
    double scale = in.f64();
    if (offset != 0) {
      fields.add(Metadata.Field.of("offset", new Verbatim(Numbers.format(offset))));
    }
    if (scale != 1) {
      fields.add(Metadata.Field.of("scale", new Verbatim(Numbers.format(scale))));
    }
    return fields;
  }

  /** Returns the times of some samples, and the rep of the value at each. */
  synchronized SortedMap<Double, Rep> samples(Rep rep) {
    bytes.check(rep.code() == Rep.SAMPLES && !rep.isInline(), "time samples are of a wrong type");
    ByteReader in = bytes.at(rep.payload());
    Object times = read(link(in), Position.NONE);
    int count = spend(in.skip(in.i64() - Long.BYTES).count(Long.BYTES));
    bytes.check(
        times instanceof List<?> list && list.size() == count, "samples and their times differ");
    SortedMap<Double, Rep> samples = new TreeMap<>();
    for (Object time : (List<?>) times) {
      bytes.check(time instanceof Double t && !t.isNaN(), "a sample's time is no number");
      samples.put((Double) time + 0.0, unwrapped(new Rep(in.i64())));
    }
    return samples;
  }
}
