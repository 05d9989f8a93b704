package dev.shownif.format.usd.crate;

import org.jspecify.annotations.Nullable;

/**
 * Unpacks one raw LZ4 block. A library for this would be one more module that every user's module
 * path must have, and would need to be told the output's size, which only a claim in the file says.
 *
 * <pre>
 * block = {token length literals distance length} token length literals
 * token = one byte: four bits for the count of literals, and four for the match
 * length = {255} byte                     only where those four bits are 15
 * </pre>
 */
final class Lz4Block {
  private static final int SHORTEST_MATCH = 4;
  private static final int GOES_ON = 15;
  private static final String BROKEN = "compressed data does not unpack";

  private final byte[] packed;
  private final int end;
  private final Bytes file;
  private int at;

  private Lz4Block(byte[] packed, int from, int to, Bytes file) {
    this.packed = packed;
    this.at = from;
    this.end = to;
    this.file = file;
  }

  /** Walks the block twice, so that its buffer is sized by the data. */
  static byte[] unpack(byte[] packed, int from, int to, long most, Bytes file) {
    long size = new Lz4Block(packed, from, to, file).walk(null);
    file.check(size <= most, "compressed data is longer than it should be");
    byte[] plain = new byte[file.allow(size, 1)];
    new Lz4Block(packed, from, to, file).walk(plain);
    return plain;
  }

  /** Checks each sequence, writes it if there is a buffer, and returns the output's size. */
  private long walk(byte @Nullable [] plain) {
    long size = 0;
    while (true) {
      int token = next();
      long literals = length(token >>> 4);
      file.check(literals <= end - at, BROKEN);
      if (plain != null) {
        System.arraycopy(packed, at, plain, (int) size, (int) literals);
      }
      size += literals;
      at += (int) literals;
      if (at == end) {
        return size;
      }
      int distance = next() | (next() << Byte.SIZE);
      long match = length(token & GOES_ON) + SHORTEST_MATCH;
      file.check(distance > 0 && distance <= size, BROKEN);
      // A match may overlap what it writes, so it is copied byte by byte.
      for (int i = (int) size; plain != null && i < size + match; i++) {
        plain[i] = plain[i - distance];
      }
      size += match;
    }
  }

  private long length(int bits) {
    long length = bits;
    for (boolean more = bits == GOES_ON; more; ) {
      int part = next();
      length += part;
      more = part == 0xFF;
    }
    return length;
  }

  private int next() {
    file.check(at < end, BROKEN);
    return Byte.toUnsignedInt(packed[at++]);
  }
}
