package dev.shownif.format.usd.compose;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;

/** Absolute scene paths as text. The root is the empty string, so a child is always path/name. */
public final class ScenePaths {
  private static final Splitter STEPS = Splitter.on('/').omitEmptyStrings();

  private ScenePaths() {}

  /** Returns the parent; of the root, the root. */
  public static String parent(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  /** Returns the last name. */
  public static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Returns the names, from the root down. */
  public static List<String> names(String path) {
    return STEPS.splitToList(path);
  }

  static int depth(String path) {
    return CharMatcher.is('/').countIn(path);
  }

  static String ancestor(String path, int levels) {
    int end = path.length();
    for (int i = 0; i < levels && end > 0; i++) {
      end = path.lastIndexOf('/', end - 1);
    }
    return path.substring(0, end);
  }

  /** Tells whether a path is a prim, or one of its descendants, properties or variants. */
  static boolean isWithin(String path, String prim) {
    return path.startsWith(prim)
        && (path.length() == prim.length() || "/.{".indexOf(path.charAt(prim.length())) >= 0);
  }

  /** Returns a path as it was written on a prim, made absolute. */
  static String absolute(String written, String prim) {
    if (written.startsWith("/")) {
      return written;
    }
    StringBuilder path = new StringBuilder(prim);
    for (String step : STEPS.split(written)) {
      if (step.equals("..")) {
        path.setLength(Math.max(0, path.lastIndexOf("/")));
      } else if (!step.equals(".")) {
        path.append(step.startsWith(".") ? "" : "/").append(step);
      }
    }
    return path.toString();
  }
}
