package dev.shownif.format.usd.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shownif.format.usd.crate.ByteReader;
import dev.shownif.format.usd.crate.Bytes;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * The entries of a package, each a stretch of its bytes. The JDK's zip classes do not tell where an
 * entry lies, and a crate is read from all over, so this walks the entries' headers, as OpenUSD
 * does.
 *
 * <pre>
 * package = {"PK" 3 4 version flags method time crc size plainSize nameSize extraSize name extra data}
 *           "PK" 1 2 ...
 * </pre>
 */
final class Archive {
  static final String SIGNATURE = "PK\003\004";

  private static final long ENTRY = 0x04034b50;
  private static final long DIRECTORY = 0x02014b50;
  private static final int ENCRYPTED = 1;
  private static final int SIZE_FOLLOWS = 8;
  private static final long SIZE_ELSEWHERE = 0xffffffffL;

  /** Checking a larger entry would read all that opening it is meant to leave unread. */
  private static final int LARGEST_CHECKED = 1 << 20;

  private static final String CURE = "; pack it again with usdzip";

  private record Entry(long offset, long size, long crc, boolean plain) {}

  private final Bytes bytes;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  Archive(Bytes bytes) {
    this.bytes = bytes;
    if (!bytes.startsWith(SIGNATURE)) {
      throw bytes.refusal("this is no USD package");
    }
    ByteReader in = bytes.at(0);
    for (long mark = in.unsigned(4); mark != DIRECTORY; mark = in.unsigned(4)) {
      bytes.check(mark == ENTRY, "an entry does not start where the one before it ends");
      readEntry(in);
    }
  }

  private void readEntry(ByteReader in) {
    long flags = in.skip(2).unsigned(2);
    long method = in.unsigned(2);
    long crc = in.skip(4).unsigned(4);
    long size = in.unsigned(4);
    long nameSize = in.skip(4).unsigned(2);
    long extraSize = in.unsigned(2);
    String name = new String(in.take(nameSize), UTF_8);
    if ((flags & SIZE_FOLLOWS) != 0 || size == SIZE_ELSEWHERE) {
      throw bytes.refusal(
          "the entry "
              + Printable.quote(name)
              + (method == 0 ? " is streamed or over 4 GiB" : " is compressed")
              + ", which USD does not allow"
              + CURE);
    }
    long offset = in.skip(extraSize).offset();
    entries.putIfAbsent(
        name, new Entry(offset, size, crc, method == 0 && (flags & ENCRYPTED) == 0));
    in.skip(size);
  }

  String firstName() {
    return entries.keySet().iterator().next();
  }

  /** Returns the name of the package's own layer. */
  String ownLayer() {
    String first = firstName();
    if (!first.matches("(?is).*\\.usd[acz]?")) {
      throw bytes.refusal(
          "a package starts with its layer, but this one with " + Printable.quote(first) + CURE);
    }
    return first;
  }

  boolean has(String name) {
    return entries.containsKey(name);
  }

  /** Returns an entry, which messages call by its address. */
  Bytes open(LayerAddress address) {
    String name = address.entry();
    Entry entry = entries.get(name);
    if (entry == null) {
      throw bytes.refusal(
          "the package has no entry "
              + Printable.quote(name)
              + Spelling.didYouMean(name, entries.keySet()));
    }
    if (!entry.plain) {
      throw bytes.refusal(
          "the entry " + Printable.quote(name) + " is compressed, which USD does not allow" + CURE);
    }
    Bytes part = bytes.part(address.toString(), entry.offset, entry.size);
    if (entry.crc != 0 && entry.size <= LARGEST_CHECKED) {
      CRC32 sum = new CRC32();
      sum.update(part.copy(0, entry.size));
      part.check(sum.getValue() == entry.crc, "it does not match its checksum");
    }
    return part;
  }
}
