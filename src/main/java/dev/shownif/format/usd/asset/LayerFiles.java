package dev.shownif.format.usd.asset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import dev.shownif.format.usd.crate.Bytes;
import dev.shownif.format.usd.crate.Crate;
import dev.shownif.format.usd.layer.Layer;
import dev.shownif.format.usd.layer.PrimSpec;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.FilesRead;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The layers of one scene, each read once. Not safe for several threads. */
public final class LayerFiles {
  private final List<Path> searched;
  private final FilesRead filesRead;

  /** By real address: a {@link Layer}, or the {@link Diagnostic} of why there is none. */
  private final Map<LayerAddress, Object> read = new HashMap<>();

  private final Map<LayerAddress, Archive> archives = new HashMap<>();

  /** By a layer's name: where its content lies, which its own asset paths start from. */
  private final Map<Path, LayerAddress> homes = new HashMap<>();

  private final Map<String, Crate> crates = new HashMap<>();
  private final Map<Path, String> savedEdits = new HashMap<>();

  // Asking the file system once spares it a call for each arc.
  private final Map<Path, Path> realPaths = new HashMap<>();
  private final Map<Map.Entry<Path, String>, Optional<LayerAddress>> found = new HashMap<>();

  private boolean foundBesideRoot;

  /** Search paths are tried in the working folder, beside the root, and then in some folders. */
  public LayerFiles(Path root, List<Path> searchFolders, FilesRead filesRead) {
    this.searched =
        ImmutableList.<Path>builder()
            .add(Path.of(""), LayerAddress.of(root).file().resolveSibling(""))
            .addAll(searchFolders)
            .build();
    this.filesRead = filesRead;
  }

  /**
   * Reads a layer that the user named.
   *
   * @throws InputException if that fails
   */
  public Layer open(Path named) {
    LayerAddress address = LayerAddress.of(named);
    try {
      Layer layer = read.get(real(address)) instanceof Layer known ? known : read(address);
      read.put(real(address), layer);
      return layer;
    } catch (InputException e) {
      filesRead.failed(address.file(), e.diagnostic());
      throw e;
    }
  }

  /** Returns the layer at an address, or the diagnostic of why there is none. */
  public Object load(LayerAddress address) {
    return read.computeIfAbsent(
        real(address),
        key -> {
          try {
            if (!isFile(address.file())) {
              throw new InputException(Position.of(address.file()), "no such file");
            }
            return read(address);
          } catch (InputException e) {
            filesRead.failed(address.file(), e.diagnostic());
            return e.diagnostic();
          }
        });
  }

  private LayerAddress real(LayerAddress address) {
    return new LayerAddress(
        realPaths.computeIfAbsent(address.file(), FilePaths::identity), address.entries());
  }

  private boolean isFile(Path file) {
    filesRead.note(file);
    return Files.isRegularFile(file);
  }

  private Layer read(LayerAddress address) {
    try {
      Path name = address.toPath();
      if (address.entries().isEmpty() && !isBinary(address.file())) {
        homes.put(name, address);
        Source text = Source.read(name);
        Layer layer = new Layer(name, Layer.parse(text));
        if (layer.holdsSavedEdits()) {
          savedEdits.put(name, text.original());
        }
        return layer;
      }
      LayerAddress home = address;
      Bytes bytes = bytesOf(home);
      while (bytes.startsWith(Archive.SIGNATURE)) {
        home = home.inside(List.of(archive(home).ownLayer()));
        bytes = bytesOf(home);
      }
      homes.put(name, home);
      return new Layer(name, parse(bytes));
    } catch (InvalidPathException e) {
      throw new InputException(Position.of(address.file()), "an entry has no usable name", e);
    } catch (OutOfMemoryError e) {
      throw new InputException(Position.of(address.file()), Limits.NO_MEMORY, e);
    }
  }

  /** A pipe can be read only once, and is taken for text. */
  private boolean isBinary(Path file) {
    if (!isFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(Crate.SIGNATURE.length()), ISO_8859_1);
      return head.equals(Crate.SIGNATURE) || head.startsWith(Archive.SIGNATURE);
    } catch (IOException e) {
      throw Source.unreadable(file, e);
    }
  }

  private PrimSpec parse(Bytes bytes) {
    if (bytes.startsWith(Crate.SIGNATURE)) {
      Crate crate = new Crate(bytes);
      crates.put(bytes.name(), crate);
      return crate.root();
    }
    if (bytes.size() > Limits.FILE_BYTES) {
      throw bytes.refusal(Limits.TOO_BIG);
    }
    return Layer.parse(Source.decode(bytes.name(), bytes.copy(0, bytes.size())));
  }

  private Bytes bytesOf(LayerAddress address) {
    if (address.isTooDeep()) {
      throw new InputException(
          Position.of(address.file()), "packages are nested deeper than the limit of 100 levels");
    }
    filesRead.note(address.file());
    return address.entries().isEmpty()
        ? Bytes.of(address.file())
        : archive(address.container()).open(address);
  }

  private Archive archive(LayerAddress address) {
    Archive archive = archives.get(real(address));
    if (archive == null) {
      archive = new Archive(bytesOf(address));
      archives.put(real(address), archive);
    }
    return archive;
  }

  /**
   * Returns what an asset path names, unless it is no file name. One that is found nowhere is taken
   * to lie beside its layer.
   */
  public Optional<LayerAddress> locate(Layer from, String asset) {
    return found.computeIfAbsent(
        Map.entry(from.file(), asset),
        key -> {
          // Arguments for the file's reader are no part of its name, and Windows writes
          // backslashes.
          List<String> names =
              LayerAddress.split(
                  asset.replaceFirst("(?s):SDF_FORMAT_ARGS:.*", "").replace('\\', '/'));
          try {
            return Optional.of(
                locate(requireNonNull(homes.get(from.file())), names.get(0))
                    .inside(names.subList(1, names.size())));
          } catch (InvalidPathException e) {
            return Optional.empty();
          }
        });
  }

  private LayerAddress locate(LayerAddress home, String name) {
    Path path = FilePaths.parse(name);
    boolean packaged = !home.entries().isEmpty() && !path.isAbsolute();
    LayerAddress beside =
        packaged
            ? entryBeside(home.container(), home.entry(), name)
            : new LayerAddress(home.file().resolveSibling(path).normalize(), List.of());
    if (path.isAbsolute() || name.startsWith("./") || name.startsWith("../") || exists(beside)) {
      return beside;
    }
    if (packaged) {
      String first = archive(home.container()).firstName();
      LayerAddress besideFirst = entryBeside(home.container(), first, name);
      if (exists(besideFirst)) {
        return besideFirst;
      }
    }
    for (int i = 0; i < searched.size(); i++) {
      Path file = searched.get(i).resolve(path).normalize();
      if (isFile(file)) {
        foundBesideRoot |= i == 1;
        return new LayerAddress(file, List.of());
      }
    }
    return beside;
  }

  private static LayerAddress entryBeside(LayerAddress container, String entry, String name) {
    String folder = entry.substring(0, entry.lastIndexOf('/') + 1);
    return container.inside(List.of(com.google.common.io.Files.simplifyPath(folder + name)));
  }

  private boolean exists(LayerAddress address) {
    return address.entries().isEmpty()
        ? isFile(address.file())
        : archive(address.container()).has(address.entry());
  }

  /** Tells whether some search path was found only because of where the root layer lies. */
  public boolean dependsOnRootFolder() {
    return foundBesideRoot;
  }

  /** Returns the text of each layer so far that saving a stage made. */
  public Map<Path, String> savedEdits() {
    return savedEdits;
  }

  /** Returns the layers that were read so far. */
  public List<Layer> layers() {
    return read.values().stream().filter(Layer.class::isInstance).map(Layer.class::cast).toList();
  }

  /** Returns a diagnostic that names the path of its place, if that lies in a crate. */
  public Diagnostic placed(Diagnostic diagnostic) {
    Position position = diagnostic.position();
    Crate crate = crates.get(position.file());
    return crate == null || position.column() == 0 || diagnostic.isNote()
        ? diagnostic
        : new Diagnostic(
            diagnostic.severity(),
            position,
            "at <"
                + Printable.shorten(crate.pathAt(position.column()), 200)
                + ">: "
                + diagnostic.message());
  }
}
