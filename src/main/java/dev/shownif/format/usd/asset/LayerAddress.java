package dev.shownif.format.usd.asset;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.shownif.text.io.FilePaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a layer lies: {@code a.usda}, or within packages {@code a.usdz[b.usdz[c.usda]]}.
 *
 * @param file the file on disk
 * @param entries the entry of that package, then the entry of that entry, and so on
 */
public record LayerAddress(Path file, List<String> entries) {
  private static final Pattern PACKAGED = Pattern.compile("(?is)(.*?\\.usdz)\\[(.+)]");
  private static final int DEEPEST = 100;

  /** Reads the name that a user gave. A file of that very name wins over an entry. */
  public static LayerAddress of(Path named) {
    List<String> parts = split(named.toString());
    return parts.size() == 1 || Files.exists(named)
        ? new LayerAddress(named, List.of())
        : new LayerAddress(
            FilePaths.parse(parts.get(0)),
            parts.stream().skip(1).map(entry -> entry.replace('\\', '/')).toList());
  }

  /** Returns the outermost name, and then each name in brackets. */
  static List<String> split(String name) {
    List<String> parts = new ArrayList<>();
    String rest = name;
    while (parts.size() < DEEPEST && rest.endsWith("]")) {
      Matcher packaged = PACKAGED.matcher(rest);
      if (!packaged.matches()) {
        break;
      }
      parts.add(packaged.group(1));
      rest = packaged.group(2);
    }
    parts.add(rest);
    return parts;
  }

  /** Returns the address of what lies inside this, entry within entry. */
  LayerAddress inside(List<String> more) {
    return new LayerAddress(file, ImmutableList.copyOf(Iterables.concat(entries, more)));
  }

  /** Returns the innermost package around this. */
  LayerAddress container() {
    return new LayerAddress(file, entries.subList(0, entries.size() - 1));
  }

  /** Returns the last name. This must lie in a package. */
  String entry() {
    return entries.get(entries.size() - 1);
  }

  boolean isTooDeep() {
    return entries.size() > DEEPEST;
  }

  /**
   * Returns this as a path, which only names it.
   *
   * @throws java.nio.file.InvalidPathException if an entry's name has letters that no file's may
   */
  Path toPath() {
    return entries.isEmpty() ? file : FilePaths.parse(toString());
  }

  @Override
  public String toString() {
    return file
        + entries.stream().map(entry -> "[" + entry).collect(joining())
        + "]".repeat(entries.size());
  }
}
