package dev.shownif.text.io;

import com.google.common.io.MoreFiles;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Lists and makes folders. */
public final class Folders {
  private Folders() {}

  /**
   * Makes the folders that a file is to lie in.
   *
   * @throws InputException if that fails
   */
  public static void makeParents(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    try {
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw new InputException(Position.of(file), "cannot make its folder: " + Source.reason(e), e);
    }
  }

  /**
   * Returns the files at any depth, sorted by path. Links are followed, to each folder once, and
   * one that leads nowhere counts as a file. What starts with a dot is left out.
   *
   * @param unreadable told of each place that cannot be listed; the rest is listed all the same
   */
  public static List<Path> filesBelow(Path folder, Consumer<InputException> unreadable) {
    List<Path> files = new ArrayList<>();
    Set<Path> listed = new HashSet<>();
    Deque<Path> open = new ArrayDeque<>(List.of(folder));
    while (!open.isEmpty()) {
      Path next = open.remove();
      try {
        for (Path entry : listed.add(next.toRealPath()) ? entries(next) : List.<Path>of()) {
          if (!Files.isDirectory(entry)) {
            files.add(entry);
          } else if (Files.isSymbolicLink(entry)) {
            open.addLast(entry); // A folder goes by its own name, if it lies below too.
          } else {
            open.addFirst(entry);
          }
        }
      } catch (IOException e) {
        unreadable.accept(Source.unreadable(next, e));
      }
    }
    // The order of paths themselves differs between systems.
    files.sort(Comparator.comparing(Path::toString));
    return files;
  }

  /** Leaves out pipes and devices, since reading one may never end. */
  private static List<Path> entries(Path folder) throws IOException {
    return MoreFiles.listFiles(folder).stream()
        .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
        .filter(
            entry -> Files.isDirectory(entry) || Files.isRegularFile(entry) || !Files.exists(entry))
        .sorted()
        .toList();
  }
}
