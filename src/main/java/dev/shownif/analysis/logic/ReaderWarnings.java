package dev.shownif.analysis.logic;

import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells what a reader's warning says of a condition. It has no code, so its words must tell. */
public final class ReaderWarnings {
  /** The place alone does not tell: all that a shader's macro makes stands at one place. */
  private static final Pattern ABOUT_A_CONDITION = Pattern.compile("(?:a|the|malformed) condition");

  private static final Pattern CONDITION_IGNORED =
      Pattern.compile(
          "(?:(?:what looks like )?a|the|malformed) condition of .* is ignored|'(?:shownIf|displayGroupsShownIf)' is ignored");

  private ReaderWarnings() {}

  /** Tells whether a finding at one of some places says the same better. */
  public static boolean isSuperseded(Diagnostic warning, Set<Position> findings) {
    return findings.contains(warning.position())
        && ABOUT_A_CONDITION.matcher(warning.message()).lookingAt();
  }

  /** Tells whether the reader has dropped a condition. */
  public static boolean dropsCondition(Diagnostic warning) {
    return CONDITION_IGNORED.matcher(warning.message()).lookingAt();
  }
}
