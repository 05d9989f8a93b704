package dev.shownif.model;

/**
 * The name of a file that a property points to. Unlike text, it is empty in a condition.
 *
 * @param path the path as it was written
 */
public record AssetPath(String path) {
  @Override
  public String toString() {
    return path;
  }
}
