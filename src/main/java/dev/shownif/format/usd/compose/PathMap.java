package dev.shownif.format.usd.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Renames paths across arcs. The longest matching prefix decides. The renaming is one to one, so a
 * path has no new name if that name would lead back to another path.
 *
 * @param renames the prefixes that change
 * @param open whether all other paths keep their names; if not, they have none
 */
record PathMap(List<Rename> renames, boolean open) {
  /** A side is null where the other side's paths have no counterpart. */
  record Rename(@Nullable String from, @Nullable String to) {
    @Nullable String side(boolean source) {
      return source ? from : to;
    }
  }

  static final PathMap IDENTITY = new PathMap(List.of(), true);

  /** Looking for needless renames is quadratic, and leaving them in is harmless. */
  private static final int TIDIED_UP_TO = 16;

  static PathMap of(String from, String to, boolean open) {
    return new PathMap(List.of(new Rename(from, to)), open);
  }

  boolean isIdentity() {
    return open && renames.isEmpty();
  }

  PathMap opened() {
    return open ? this : new PathMap(renames, true);
  }

  PathMap inverse() {
    List<Rename> swapped = new ArrayList<>(renames.size());
    for (Rename rename : renames) {
      swapped.add(new Rename(rename.to, rename.from));
    }
    return new PathMap(swapped, open);
  }

  @Nullable String apply(@Nullable String path) {
    return map(path, true);
  }

  @Nullable String applyBackwards(@Nullable String path) {
    return map(path, false);
  }

  private @Nullable String map(@Nullable String path, boolean forwards) {
    if (path == null) {
      return null;
    }
    Rename rename = longestMatch(path, forwards);
    String old = rename == null ? "" : rename.side(forwards);
    String prefix = rename != null ? rename.side(!forwards) : open ? "" : null;
    if (old == null || prefix == null) {
      return null;
    }
    String result = rename == null ? path : prefix + path.substring(old.length());
    return Objects.equals(longestMatch(result, !forwards), rename) ? result : null;
  }

  private @Nullable Rename longestMatch(String path, boolean source) {
    Rename best = null;
    int longest = -1;
    for (Rename rename : renames) {
      String prefix = rename.side(source);
      if (prefix != null && prefix.length() >= longest && ScenePaths.isWithin(path, prefix)) {
        best = rename;
        longest = prefix.length();
      }
    }
    return best;
  }

  /** Returns the map that applies this one, and then another. */
  PathMap then(PathMap outer) {
    if (isIdentity() || outer.isIdentity()) {
      return isIdentity() ? outer : this;
    }
    List<Rename> all = new ArrayList<>(renames.size() + outer.renames.size());
    for (Rename rename : renames) {
      all.add(new Rename(rename.from, outer.apply(rename.to)));
    }
    for (Rename rename : outer.renames) {
      String from = applyBackwards(rename.from);
      if (from != null && !hasSource(from)) {
        all.add(new Rename(from, rename.to));
      }
    }
    return tidied(all, open && outer.open);
  }

  private boolean hasSource(String path) {
    for (Rename rename : renames) {
      if (path.equals(rename.from)) {
        return true;
      }
    }
    return false;
  }

  private static PathMap tidied(List<Rename> renames, boolean open) {
    PathMap rest = new PathMap(renames, open);
    for (int i = 0; i < renames.size() && renames.size() <= TIDIED_UP_TO; i++) {
      Rename rename = renames.remove(i);
      boolean needless =
          rename.from == null
              ? rename.to == null
              : Objects.equals(rest.apply(rename.from), rename.to);
      if (needless) {
        i--;
      } else {
        renames.add(i, rename);
      }
    }
    return rest;
  }
}
