package dev.shownif.format.usd.crate;

import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.FileStamp;
import dev.shownif.text.io.Source;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A file that is read a page at a time, long after it was opened. Safe for any thread.
 *
 * <p>A small file is held whole. A large one stays open until it is garbage, so it can be replaced
 * or deleted meanwhile. It is not mapped: a program that rewrote it in place would then crash this
 * one, or change its values unseen. Here that is noticed, and refused.
 */
final class PagedFile {
  private static final int HELD_WHOLE = 1 << 20;
  private static final int PAGE = 1 << 13;
  private static final int PAGES = 16;

  /** The JDK reads into the heap through a native buffer of the same size, which it then keeps. */
  private static final int LONGEST_READ = 1 << 18;

  private final Path path;
  private final FileStamp stamp;
  private final byte @Nullable [] whole;
  private final long[] pageNumbers = new long[PAGES];
  private final byte[][] pages = new byte[PAGES][];
  private @Nullable FileChannel channel;

  PagedFile(Path path) {
    this.path = path;
    try {
      stamp = FileStamp.of(path);
      whole = stamp.size() <= HELD_WHOLE ? Files.readAllBytes(path) : null;
      channel = whole == null ? FileChannel.open(path) : null;
    } catch (IOException e) {
      throw Source.unreadable(path, e);
    }
    Arrays.fill(pageNumbers, -1);
  }

  long size() {
    return whole == null ? stamp.size() : whole.length;
  }

  synchronized long number(long offset, int width) {
    long number = 0;
    for (long at = offset + width - 1; at >= offset; at--) {
      byte next = whole == null ? page(at / PAGE)[(int) (at % PAGE)] : whole[(int) at];
      number = (number << Byte.SIZE) | Byte.toUnsignedLong(next);
    }
    return number;
  }

  private byte[] page(long number) {
    int slot = (int) (number % PAGES);
    if (pageNumbers[slot] != number) {
      byte[] page = new byte[(int) Math.min(PAGE, size() - number * PAGE)];
      read(number * PAGE, page);
      pages[slot] = page;
      pageNumbers[slot] = number;
    }
    return pages[slot];
  }

  synchronized void read(long offset, byte[] into) {
    if (whole != null) {
      System.arraycopy(whole, (int) offset, into, 0, into.length);
      return;
    }
    // A read on an interrupted thread would close the channel for all threads.
    boolean interrupted = Thread.interrupted();
    try {
      int done = 0;
      for (int got = 0; done < into.length && got >= 0; done += Math.max(0, got)) {
        int length = Math.min(LONGEST_READ, into.length - done);
        got = open().read(ByteBuffer.wrap(into, done, length), offset + done);
      }
      FileStamp now = FileStamp.of(path);
      boolean sameFile = stamp.key() != null && stamp.key().equals(now.key());
      if (done < into.length || (sameFile && !now.equals(stamp))) {
        throw rewritten();
      }
    } catch (IOException e) {
      throw Source.unreadable(path, e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private FileChannel open() throws IOException {
    if (channel == null || !channel.isOpen()) {
      if (!FileStamp.of(path).equals(stamp)) {
        throw rewritten();
      }
      channel = FileChannel.open(path);
    }
    return channel;
  }

  private InputException rewritten() {
    return new InputException(
        Position.of(path), "the file was rewritten while it was open; open it again");
  }
}
