package dev.shownif.swing.editor;

import com.google.common.base.Ascii;
import com.google.common.base.Joiner;
import com.google.common.primitives.Ints;
import dev.shownif.text.InputException;
import dev.shownif.text.io.AtomicFile;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.Folders;
import java.awt.Dimension;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What the editor remembers between runs. It lies in the user's configuration folder, or in the
 * file that the system property {@code shownif.settings} names. If that cannot be read or written,
 * the editor works without it.
 */
final class Settings {
  private static final int MOST_RECENT = 10;

  private final Path file;

  Settings(Path file) {
    this.file = file;
  }

  static Settings ofUser() {
    String folder =
        Stream.of("XDG_CONFIG_HOME", "APPDATA")
            .map(System::getenv)
            .filter(value -> value != null && !value.isEmpty())
            .findFirst()
            .orElse(System.getProperty("user.home") + "/.config");
    return new Settings(
        FilePaths.parse(
            System.getProperty("shownif.settings", folder + "/shownif/editor.properties")));
  }

  /** Reads the file each time, since another window may have written it. */
  private Properties read() {
    Properties all = new Properties();
    try (Reader in = Files.newBufferedReader(file)) {
      all.load(in);
    } catch (IOException | IllegalArgumentException e) {
      all.clear();
    }
    return all;
  }

  private void change(Consumer<Properties> change) {
    Properties all = read();
    change.accept(all);
    try {
      StringWriter text = new StringWriter();
      all.store(text, "shownif's editor");
      Folders.makeParents(file);
      AtomicFile.write(file, text.toString());
    } catch (IOException | InputException e) {
      // Nothing here is the user's work.
    }
  }

  /** The system property {@code shownif.theme} wins over what was remembered. */
  Theme theme() {
    String name = System.getProperty("shownif.theme", read().getProperty("theme", ""));
    return Ascii.equalsIgnoreCase(name, Theme.DARK.name()) ? Theme.DARK : Theme.LIGHT;
  }

  void setTheme(Theme theme) {
    change(all -> all.setProperty("theme", theme.name()));
  }

  Optional<Dimension> size() {
    Properties all = read();
    Integer width = Ints.tryParse(all.getProperty("width", ""));
    Integer height = Ints.tryParse(all.getProperty("height", ""));
    return width == null || height == null
        ? Optional.empty()
        : Optional.of(new Dimension(width, height));
  }

  void setSize(Dimension size) {
    change(
        all -> {
          all.setProperty("width", Integer.toString(size.width));
          all.setProperty("height", Integer.toString(size.height));
        });
  }

  /** Returns what was opened, the latest first. Files that were opened together are one item. */
  List<List<Path>> recent() {
    Properties all = read();
    List<List<Path>> recent = new ArrayList<>();
    for (int i = 0; i < MOST_RECENT && all.containsKey("recent." + i); i++) {
      try {
        recent.add(all.getProperty("recent." + i, "").lines().map(FilePaths::parse).toList());
      } catch (InvalidPathException e) {
        // It was written on another system.
      }
    }
    recent.removeIf(List::isEmpty);
    return recent;
  }

  void addRecent(List<Path> files) {
    List<List<Path>> recent =
        Stream.concat(Stream.of(files.stream().map(FilePaths::whole).toList()), recent().stream())
            .distinct()
            .limit(MOST_RECENT)
            .toList();
    change(
        all -> {
          for (int i = 0; i < recent.size(); i++) {
            all.setProperty("recent." + i, Joiner.on('\n').join(recent.get(i)));
          }
        });
  }
}
