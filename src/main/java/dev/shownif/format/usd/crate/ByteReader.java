package dev.shownif.format.usd.crate;

/** Reads little-endian numbers one after another. Reading past the end is refused as damage. */
public final class ByteReader {
  final Bytes bytes;
  private long at;

  ByteReader(Bytes bytes, long at) {
    this.bytes = bytes;
    this.at = at;
  }

  /** Returns where the next number starts. */
  public long offset() {
    return at;
  }

  /** Moves on, or with a negative distance back. */
  public ByteReader skip(long distance) {
    at = bytes.at(at + distance).at;
    return this;
  }

  /** Reads an unsigned number of up to eight bytes. */
  public long unsigned(int width) {
    long number = bytes.number(at, width);
    at += width;
    return number;
  }

  int i32() {
    return (int) unsigned(Integer.BYTES);
  }

  long i64() {
    return unsigned(Long.BYTES);
  }

  double f64() {
    return Double.longBitsToDouble(i64());
  }

  /** Reads some bytes. */
  public byte[] take(long length) {
    byte[] taken = bytes.copy(at, length);
    at += length;
    return taken;
  }

  /** Reads the count of a list whose items follow, each of at least a size. */
  int count(int itemBytes) {
    return fitting(i64(), itemBytes);
  }

  /** Returns a count, if that many items of a size lie ahead. */
  int fitting(long count, int itemBytes) {
    bytes.check(
        count >= 0 && count <= (bytes.size() - at) / itemBytes, "a list is longer than the file");
    return bytes.allow(count, Math.max(itemBytes, Long.BYTES));
  }
}
