package dev.shownif.format.katana;

import dev.shownif.text.Position;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A level of a shader's outline: the root, a page, or a GenericAssign group. */
final class Page {
  final @Nullable Page parent;
  final String name;

  /** The display group, which no other page shares. */
  final String path;

  /** What the full names of the parameters here start with. */
  final String namespace;

  final int depth;
  final Hints hints = new Hints();
  Position position;

  /** Whether the file declares this page, and does not just name it in a {@code page} hint. */
  boolean declared;

  /** Of those that share a name, the first. */
  final Map<String, Page> pages = new HashMap<>();

  final Map<String, Parameter> parameters = new HashMap<>();
  int children;

  Page(@Nullable Page parent, String name, String path, String namespace, Position position) {
    this.parent = parent;
    this.name = name;
    this.path = path;
    this.namespace = namespace;
    this.position = position;
    this.depth = parent == null ? 0 : parent.depth + 1;
  }
}
