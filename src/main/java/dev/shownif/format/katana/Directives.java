package dev.shownif.format.katana;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the preprocessor lines so far would have done. None of it is carried out. */
final class Directives {
  private static final Pattern LINE = Pattern.compile("(\\w*+)\\s*+(\\w*+)(\\(?)");

  /** By name, whether a macro takes arguments. */
  private final Map<String, Boolean> macros = new HashMap<>();

  /** For each open conditional, whether it could drop its text. An include guard cannot. */
  private final Deque<Boolean> open = new ArrayDeque<>();

  private int doubtful;
  private String possibleGuard = "";
  private boolean included;

  /** Takes note of a line, and tells whether it can add or drop text where it stands. */
  boolean note(String line) {
    Matcher parts = LINE.matcher(line);
    checkState(parts.lookingAt());
    String directive = parts.group(1);
    String name = parts.group(2);
    boolean guards = !name.isEmpty() && name.equals(possibleGuard) && !macros.containsKey(name);
    possibleGuard = directive.equals("ifndef") ? name : "";
    switch (directive) {
      case "if", "ifdef", "ifndef" -> enter(true);
      case "else", "elif" -> reenter(true);
      case "endif" -> leave();
      case "include" -> included |= !line.contains("stdosl.h");
      case "define" -> {
        macros.put(name, !parts.group(3).isEmpty());
        if (guards) {
          reenter(false);
        }
        return false;
      }
      case "undef" -> {
        if (!isConditional()) {
          macros.remove(name);
        }
        return false;
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void enter(boolean mayDrop) {
    open.push(mayDrop);
    doubtful += mayDrop ? 1 : 0;
  }

  private void leave() {
    doubtful -= !open.isEmpty() && open.pop() ? 1 : 0;
  }

  private void reenter(boolean mayDrop) {
    leave();
    enter(mayDrop);
  }

  /** Tells whether the text here might not be compiled at all. */
  boolean isConditional() {
    return doubtful > 0;
  }

  /** Tells whether a macro of this file would replace a name, which a parenthesis may follow. */
  boolean expands(String name, boolean called) {
    Boolean takesArguments = macros.get(name);
    return takesArguments != null && (called || !takesArguments);
  }

  /** Tells whether a header may have defined further macros. */
  boolean hasInclude() {
    return included;
  }
}
