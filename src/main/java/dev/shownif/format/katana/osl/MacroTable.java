package dev.shownif.format.katana.osl;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The macros of one shader, and how much their expansion has cost so far. */
final class MacroTable {
  /** A few macros that each use the next twice could otherwise ask for any time and memory. */
  private static final int MOST_TOKENS = 2_000_000;

  private static final int MOST_CHARS = 32 << 20;

  final Map<String, Macro> defined = new HashMap<>();

  /** The macros whose expansions are being read, and which therefore do not expand again. */
  final Set<String> expanding = new HashSet<>();

  private @Nullable OslToken doubt;
  private int tokens;
  private long chars;

  /** Counts a token that the use of a macro has to handle. */
  void spend(OslToken use, int length) {
    chars += length;
    if (++tokens > MOST_TOKENS || chars > MOST_CHARS) {
      throw use.error("the macros expand past the limit of 2,000,000 tokens or 32 MiB");
    }
  }

  /** Notes a name that a missing header may define, and on which what is being read hangs. */
  void doubt(@Nullable OslToken name) {
    doubt = doubt == null ? name : doubt;
  }

  /** Returns the first doubt since this was last asked. */
  @Nullable OslToken takeDoubt() {
    OslToken taken = doubt;
    doubt = null;
    return taken;
  }
}
