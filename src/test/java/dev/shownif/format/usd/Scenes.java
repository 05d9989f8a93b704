package dev.shownif.format.usd;

import dev.shownif.format.usd.compose.Scene;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Workspace;
import dev.shownif.text.io.FilesRead;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes small layers into a folder, each with the header line before it, and opens them. */
record Scenes(Path folder) {
  Path write(String name, String body) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, "#usda 1.0\n" + body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Stage open(String body) {
    return open(UsdOptions.DEFAULT, body);
  }

  Stage open(UsdOptions options, String body) {
    return Usd.open(write("root.usda", body), new Workspace(), options);
  }

  /** Returns the one prim of a layer, which has these statements from line 3 on. */
  ObjectNode prim(String statements) {
    return open("def \"P\" {\n" + statements + "\n}\n").object("/P");
  }

  /** Returns the diagnostics, with file names relative to the folder. */
  List<String> warnings(Workspace workspace) {
    return workspace.diagnostics().stream()
        .map(d -> d.toString().replace(folder + File.separator, ""))
        .toList();
  }

  static List<String> names(ObjectNode prim) {
    return prim.schema().properties().stream().map(Property::name).toList();
  }

  static Scene compose(Path root) {
    Scene.Setup setup = new Scene.Setup(true, List.of(), Map.of(), asset -> false, new FilesRead());
    return Scene.open(List.of(root), setup, warning -> {});
  }
}
