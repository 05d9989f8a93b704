package dev.shownif.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.io.TempDir;

/** Some open files, which a test changes on disk and reloads. */
abstract class ReloadCase {
  @TempDir Path folder;
  Documents open;

  Path write(String name, String text) throws IOException {
    Path draft = Files.writeString(folder.resolve(".draft"), text);
    return Files.move(draft, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
  }

  void open(String name, String text) throws IOException {
    open = Documents.open(write(name, text));
    open.workspace().history().enable();
  }

  NamedObject lamp() {
    return open.objects().get(0);
  }

  void reload() {
    open = open.reload(open.options());
  }

  void save(String name) {
    lamp().document().save(folder.resolve(name));
    open.workspace().history().markSaved();
  }

  boolean isUnsaved() {
    return open.workspace().history().status().unsaved();
  }
}
