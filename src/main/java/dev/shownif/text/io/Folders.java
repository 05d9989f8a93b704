package dev.shownif.text.io;

import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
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
   * Returns the files at any depth, sorted by path. Links to folders below it are not followed, and
   * what starts with a dot is left out.
   *
   * @param unreadable told of each place that cannot be listed; the rest is listed all the same
   */
  public static List<Path> filesBelow(Path folder, Consumer<InputException> unreadable) {
    List<Path> files = new ArrayList<>();
    Deque<Path> open = new ArrayDeque<>(List.of(folder));
    while (!open.isEmpty()) {
      Path next = open.remove();
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(next, "[!.]*")) {
        for (Path entry : entries) {
          if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
            open.add(entry);
          } else if (Files.isRegularFile(entry)) {
            files.add(entry);
          }
        }
      } catch (IOException e) {
        unreadable.accept(Source.unreadable(next, e));
      } catch (DirectoryIteratorException e) {
        unreadable.accept(Source.unreadable(next, e.getCause()));
      }
    }
    // The order of paths themselves differs between systems.
    files.sort(Comparator.comparing(Path::toString));
    return files;
  }
}
