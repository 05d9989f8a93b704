package dev.shownif.format.stride;

import com.google.common.base.Strings;
import dev.shownif.model.Workspace;
import dev.shownif.text.io.AtomicFile;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Assets in a folder. In their text, {@code <1>} stands for an item's id and {@code $1} for a GUID.
 */
final class Folder {
  final Workspace workspace = new Workspace();
  final AssetLoader loader = new AssetLoader(workspace);
  private final Path path;

  Folder(Path path) {
    this.path = path;
    workspace.history().enable();
  }

  static String expand(String text) {
    String items =
        Pattern.compile("<(\\d+)>")
            .matcher(text)
            .replaceAll(id -> Strings.padStart(id.group(1), 32, '0'));
    return Pattern.compile("\\$(\\d+)")
        .matcher(items)
        .replaceAll(id -> guid(Integer.parseInt(id.group(1))).toString());
  }

  static UUID guid(int number) {
    return UUID.fromString("00000000-0000-0000-0000-" + Strings.padStart("" + number, 12, '0'));
  }

  /**
   * Returns an asset's text after its header, with known ids shortened and fresh ones as a question
   * mark.
   */
  static String body(Asset asset) {
    return asset
        .text()
        .replaceAll("(?m)^(!\\w+|Id: .*|Archetype: .*)\n", "")
        .replaceAll("00000000-0000-0000-0000-0*(\\d+)", "\\$$1")
        .replaceAll("0{29,31}(\\d+)", "<$1>")
        .replaceAll("\\p{XDigit}{32}", "<?>")
        .replaceAll("\\p{XDigit}{8}-[\\p{XDigit}-]{27}", "\\$?");
  }

  Path write(String name, String text) {
    Path file = path.resolve(name);
    AtomicFile.write(file, expand(text));
    return file;
  }

  Asset open(String name, String text) {
    return loader.open(write(name, text));
  }

  Asset base(String members) {
    return open("B.sdlamp", "!Lamp\nId: $901\n" + members);
  }

  /** Opens a file that derives from {@link #base}. */
  Asset derived(String members) {
    return open("D.sdlamp", "!Lamp\nId: $902\nArchetype: $901:B\n" + members);
  }

  Asset derive(Asset base, String name) {
    return base.derive(path.resolve(name + ".sdlamp"));
  }

  /** Saves assets, and opens the first again in a new workspace. */
  Asset reload(Asset asset, Asset... bases) {
    Stream.concat(Stream.of(asset), Stream.of(bases)).forEach(each -> each.save(each.file()));
    return Stride.open(asset.file());
  }

  List<String> warnings() {
    return workspace.diagnostics().stream()
        .map(each -> each.toString().replace(path + File.separator, ""))
        .toList();
  }
}
