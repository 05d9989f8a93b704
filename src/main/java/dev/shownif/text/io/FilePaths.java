package dev.shownif.text.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.io.MoreFiles;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;

/** Compares and spells paths in one way for every format. */
public final class FilePaths {
  private FilePaths() {}

  /**
   * Returns the path that a file names. Under an ASCII locale Java cannot spell accents, so they
   * are then taken as UTF-8.
   *
   * @throws InvalidPathException if it is no path
   */
  public static Path parse(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      if (File.separatorChar != '/'
          || text.indexOf(0) >= 0
          || !UTF_8.newEncoder().canEncode(text)) {
        throw e;
      }
      // A URI is the one way to give a path its bytes.
      Path rooted =
          Path.of(
              URI.create(
                  "file:///"
                      + HexFormat.of()
                          .withPrefix("%")
                          .formatHex(text.getBytes(UTF_8))
                          .replace("%2f", "/")
                          .replaceAll("^/+|/+$", "")
                          .replaceAll("/+", "/")));
      return text.startsWith("/") ? rooted : rooted.subpath(0, rooted.getNameCount());
    }
  }

  /** Returns the extension in small letters and without its dot, or the empty string. */
  public static String extension(Path file) {
    return Ascii.toLowerCase(MoreFiles.getFileExtension(file));
  }

  /** Returns the name without its folder and its extension. */
  public static String stem(Path file) {
    return MoreFiles.getNameWithoutExtension(file);
  }

  /** Returns the absolute path without {@code .} and {@code ..}. Links are not followed. */
  public static Path whole(Path file) {
    return file.toAbsolutePath().normalize();
  }

  /** Tells whether two paths lead to one file that exists. */
  public static boolean isSameFile(Path a, Path b) {
    try {
      return Files.exists(a) && Files.isSameFile(a, b);
    } catch (IOException gone) {
      return false;
    }
  }

  /**
   * Returns how a file is to name another, so that both can move together and to any system. On
   * another drive, that is the whole path.
   */
  public static String reference(Path from, Path to) {
    Path folder = whole(from).resolveSibling("");
    Path way =
        Objects.equals(folder.getRoot(), whole(to).getRoot())
            ? folder.relativize(whole(to))
            : whole(to);
    return way.toString().isEmpty() ? "." : way.toString().replace(File.separatorChar, '/');
  }

  /** Returns one path for all the ways to a file, through links too. The file need not exist. */
  public static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      // Reading it will say what is wrong.
      return file.toAbsolutePath();
    }
  }
}
