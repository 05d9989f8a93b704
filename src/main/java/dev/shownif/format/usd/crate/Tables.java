package dev.shownif.format.usd.crate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The sections of a crate: its texts, fields, paths and specs. Immutable once read.
 *
 * <pre>
 * crate = "PXR-USDC" version contentsOffset ... values sections contents
 * </pre>
 */
final class Tables {
  // The minor versions that changed the layout.
  static final int UNPADDED = 1;
  static final int COMPRESSED_SECTIONS = 4;
  static final int COMPRESSED_INTS = 5;
  static final int COMPRESSED_REALS = 6;
  static final int LONG_COUNTS = 7;
  static final int PAYLOAD_OFFSETS = 8;
  private static final int NEWEST = 14;

  private static final int END_OF_SET = -1;
  private static final int NAME_BYTES = 16;

  /** About what a short string takes on the heap. */
  private static final int TOKEN_BYTES = 56;

  final Bytes bytes;
  final int version;
  final PathTree paths;
  private final Map<String, Long> sectionOffsets = new HashMap<>();
  private final String[] tokens;
  private final int[] strings;
  private final int[] fieldNames;
  private final long[] fieldReps;
  private final int[] fieldSets;

  /** By path: the kind of its spec, or 0 for none, and where its fields start in the sets. */
  private final byte[] kinds;

  private final int[] starts;

  Tables(Bytes bytes) {
    this.bytes = bytes;
    ByteReader header = bytes.at(Crate.SIGNATURE.length());
    long major = header.unsigned(1);
    version = (int) header.unsigned(1);
    long patch = header.unsigned(1);
    if (major > 0 || version > NEWEST) {
      throw bytes.refusal(
          "this crate is of version %d.%d.%d, and the newest that is read is 0.%d; convert it with 'usdcat FILE -o OUT.usda'"
              .formatted(major, version, patch, NEWEST));
    }
    readContents(bytes.at(header.skip(5).i64()));
    tokens = readTokens(section("TOKENS"));
    ByteReader in = section("STRINGS");
    strings = plainInts(in, in.count(Integer.BYTES));
    in = section("FIELDS");
    fieldNames = isCompressed() ? Compression.ints(in, in.i64()) : new int[in.count(16)];
    fieldReps = new long[bytes.allow(fieldNames.length, Long.BYTES)];
    readFields(in);
    in = section("FIELDSETS");
    fieldSets =
        isCompressed() ? Compression.ints(in, in.i64()) : plainInts(in, in.count(Integer.BYTES));
    paths = new PathTree(this, section("PATHS"));
    kinds = new byte[paths.size()];
    starts = new int[paths.size()];
    readSpecs(section("SPECS"));
  }

  boolean isCompressed() {
    return version >= COMPRESSED_SECTIONS;
  }

  /** Returns the unused bytes that the first version has before some records. */
  int padding() {
    return version < UNPADDED ? Integer.BYTES : 0;
  }

  private void readContents(ByteReader in) {
    for (int left = in.count(NAME_BYTES + 2 * Long.BYTES); left > 0; left--) {
      String name = new String(in.take(NAME_BYTES), ISO_8859_1) + '\0';
      long offset = in.i64();
      long size = in.i64();
      bytes.check(
          offset >= 0 && size >= 0 && size <= bytes.size() - offset, "a section lies past its end");
      sectionOffsets.putIfAbsent(name.substring(0, name.indexOf(0)), offset);
    }
  }

  private ByteReader section(String name) {
    Long offset = sectionOffsets.get(name);
    if (offset == null) {
      throw bytes.damage("it has no " + name + " section");
    }
    return bytes.at(offset);
  }

  private String[] readTokens(ByteReader in) {
    long count = in.i64();
    long size = in.i64();
    byte[] texts = isCompressed() ? Compression.frame(in, size) : in.take(size);
    bytes.check(count >= 0 && count <= texts.length, "it has fewer names than it says");
    String[] all = new String[bytes.allow(count, TOKEN_BYTES)];
    int from = 0;
    for (int i = 0; i < all.length; i++) {
      int to = from;
      while (to < texts.length && texts[to] != 0) {
        to++;
      }
      bytes.check(to < texts.length, "it has fewer names than it says");
      all[i] = new String(texts, from, to - from, UTF_8);
      from = to + 1;
    }
    return all;
  }

  private static int[] plainInts(ByteReader in, int count) {
    int[] numbers = new int[count];
    Arrays.setAll(numbers, i -> in.i32());
    return numbers;
  }

  private void readFields(ByteReader in) {
    if (isCompressed()) {
      byte[] reps = Compression.frame(in, (long) fieldReps.length * Long.BYTES);
      bytes.check(reps.length == fieldReps.length * Long.BYTES, "it has fewer fields than it says");
      ByteBuffer.wrap(reps).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(fieldReps);
      return;
    }
    for (int i = 0; i < fieldReps.length; i++) {
      fieldNames[i] = in.skip(Integer.BYTES).i32();
      fieldReps[i] = in.i64();
    }
  }

  private void readSpecs(ByteReader in) {
    if (!isCompressed()) {
      for (int left = in.count(3 * Integer.BYTES); left > 0; left--) {
        addSpec(in.skip(padding()).i32(), in.i32(), in.i32());
      }
      return;
    }
    long count = in.i64();
    bytes.check(count <= paths.size(), "it has more specs than paths");
    int[] at = Compression.ints(in, count);
    int[] sets = Compression.ints(in, count);
    int[] sorts = Compression.ints(in, count);
    for (int i = 0; i < at.length; i++) {
      addSpec(at[i], sets[i], sorts[i]);
    }
  }

  private void addSpec(int path, int start, int kind) {
    bytes.check(kind >= 0 && kind <= Byte.MAX_VALUE, "a spec is of no known kind");
    kinds[index(path, kinds.length)] = (byte) kind;
    starts[path] = index(start, fieldSets.length);
  }

  /** Returns an index from the file, if a table of a size has it. */
  int index(long index, int size) {
    bytes.check(index >= 0 && index < size, "an index lies outside its table");
    return (int) index;
  }

  String token(long index) {
    return tokens[index(index, tokens.length)];
  }

  String string(long index) {
    return token(strings[index(index, strings.length)]);
  }

  int kindAt(int path) {
    return kinds[path];
  }

  /** Returns a number that the specs with equal fields share. */
  int fieldSetAt(int path) {
    return starts[path];
  }

  /** Returns the fields of a spec, by name and in the file's order. */
  Map<String, Rep> fieldsAt(int path) {
    Map<String, Rep> fields = new LinkedHashMap<>();
    int start = starts[path];
    bytes.check(start == 0 || fieldSets[start - 1] == END_OF_SET, "two specs' fields overlap");
    for (int at = start; fieldSets[index(at, fieldSets.length)] != END_OF_SET; at++) {
      int field = index(fieldSets[at], fieldReps.length);
      Rep earlier = fields.put(token(fieldNames[field]), new Rep(fieldReps[field]));
      bytes.check(earlier == null, "a spec has one field twice");
    }
    return fields;
  }
}
