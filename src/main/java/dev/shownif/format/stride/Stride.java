package dev.shownif.format.stride;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import dev.shownif.text.InputException;
import dev.shownif.text.io.Encoding;
import dev.shownif.text.io.FilePaths;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Opens and saves Stride's YAML assets. For several files, or more control, use {@link
 * AssetLoader}.
 *
 * <pre>{@code
 * Asset oak = Stride.open(Path.of("DarkOak.sdmat"));
 * oak.object().set("Attributes.Gloss", 0.4);   // overrides the archetype
 * oak.save(oak.file());                        // changes one line
 * }</pre>
 */
public final class Stride {
  /** Shader and effect sources, packages and logs share the prefix, as do other programs' files. */
  private static final Pattern ASSET = Pattern.compile("sd(?!(sl|fx|pkg|effectlog)$)[a-z0-9]{2,}");

  private Stride() {}

  /** Tells whether a file's extension is that of an asset, in any letter case. */
  public static boolean recognizes(Path file) {
    return ASSET.matcher(FilePaths.extension(file)).matches();
  }

  /**
   * Opens an asset in a workspace of its own, with the bases that lie beside it.
   *
   * @throws InputException if the file cannot be read, or its bases form a cycle
   */
  public static Asset open(Path file) {
    return new AssetLoader(new Workspace()).open(file);
  }

  /**
   * Saves a wrapped Java object as an asset, with its item ids, its overrides and its archetype's
   * id. {@link AssetLoader#load} reads it back. It is refreshed first, so the file has what the
   * program has changed too.
   *
   * @throws InputException if a value has no spelling or the file cannot be written; the old file
   *     is then untouched
   */
  public static void save(ObjectNode object, Path file) {
    object.refresh();
    object
        .workspace()
        .loader()
        .knownTexts(object)
        .save(file, AssetWriter.write(object, Original.none(), file), Encoding.DEFAULT);
  }
}
