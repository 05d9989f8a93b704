package dev.shownif.files;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import dev.shownif.files.script.SavedEdits;
import dev.shownif.format.dotnet.DotNet;
import dev.shownif.format.dotnet.DotNetOptions;
import dev.shownif.format.dotnet.Project;
import dev.shownif.format.katana.Katana;
import dev.shownif.format.katana.osl.HeaderFiles;
import dev.shownif.format.stride.AssetLoader;
import dev.shownif.format.usd.Usd;
import dev.shownif.format.usd.asset.LayerAddress;
import dev.shownif.model.Workspace;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.FilesRead;
import dev.shownif.text.io.Folders;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Source;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Opens the files of one call, each by its format, and keeps going past a bad one. */
final class Opener {
  private final Workspace workspace;
  private final FilesRead filesRead;
  private final OpenOptions options;
  private final Consumer<Path> progress;
  private final List<Diagnostic> failures = new ArrayList<>();

  /** The files to open, in order. A folder stands here for the rule files in it. */
  private final List<Map.Entry<Path, Format>> found = new ArrayList<>();

  private final Set<Path> seen = new HashSet<>();

  /** By the whole path of a file that was named: the file to open for it, where that is another. */
  private final Map<Path, Path> redirects;

  Opener(
      Workspace workspace,
      OpenOptions options,
      Map<Path, Path> redirects,
      Consumer<Path> progress) {
    this.workspace = workspace;
    this.filesRead = workspace.loader().filesRead();
    this.redirects = redirects;
    this.options = options;
    this.progress = progress;
  }

  List<Diagnostic> failures() {
    return failures;
  }

  List<Document> open(List<Path> paths) {
    paths.forEach(path -> attempt(path, () -> find(path)));
    List<Path> rules = filesOf(Format.RULES);
    Supplier<AssetLoader> assets = Suppliers.memoize(this::assetLoader);
    List<Document> documents = new ArrayList<>();
    for (Map.Entry<Path, Format> entry : found) {
      Path file = entry.getKey();
      progress.accept(file);
      attempt(
          file,
          () -> {
            switch (entry.getValue()) {
              case USD -> documents.add(openScene(file));
              case SHADER -> documents.add(openShader(file));
              case ASSET -> documents.add(new AssetDocument(file, assets.get().open(file)));
              case RULES -> {
                if (file.equals(rules.get(0))) {
                  openProject(rules).ifPresent(documents::add);
                }
              }
            }
          });
    }
    return documents;
  }

  private List<Path> filesOf(Format format) {
    return found.stream()
        .filter(entry -> entry.getValue() == format)
        .map(Map.Entry::getKey)
        .toList();
  }

  private void attempt(Path file, Runnable reading) {
    try {
      reading.run();
    } catch (InputException e) {
      filesRead.failed(LayerAddress.of(file).file(), e.diagnostic());
      fail(e);
    } catch (OutOfMemoryError e) {
      // What was read of this file is garbage by now, so the others have room again.
      failures.add(Diagnostic.error(Position.of(file), Limits.NO_MEMORY));
    }
  }

  private void fail(InputException failure) {
    Path file = FilePaths.parse(failure.diagnostic().position().file());
    filesRead.failed(LayerAddress.of(file).file(), failure.diagnostic());
    // A bad schema fails each scene in the same way.
    if (!failures.contains(failure.diagnostic())) {
      failures.add(failure.diagnostic());
    }
  }

  private void find(Path path) {
    if (Files.isDirectory(path)) {
      findBelow(path);
      return;
    }
    filesRead.note(LayerAddress.of(path).file());
    if (Format.of(path).isPresent()) {
      add(path, Format.of(path).orElseThrow());
    } else if (Files.isRegularFile(path) && SavedEdits.recognizes(path)) {
      throw new InputException(
          Position.of(path),
          "this is a script of saved edits; open it alone (from Java, with Simulation.restore), or"
              + " play it with 'shownif simulate FILE --script'");
    } else if (Files.exists(path)) {
      throw new InputException(
          Position.of(path), "this kind of file is unknown; the known ones are " + Format.KNOWN);
    } else {
      throw Source.unreadable(path, new NoSuchFileException(path.toString()));
    }
  }

  private void findBelow(Path folder) {
    boolean any = false;
    filesRead.note(
        folder,
        () -> Folders.filesBelow(folder, e -> {}).stream().filter(Format::mayBeKnown).toList());
    for (Path file : Folders.filesBelow(folder, this::fail)) {
      if (Format.mayBeKnown(file)) {
        filesRead.note(file);
      }
      Format format = Format.ofFound(file).orElse(null);
      if (format != null) {
        add(format == Format.RULES ? folder : file, format);
        any = true;
      }
    }
    if (!any) {
      throw new InputException(
          Position.of(folder), "the folder holds no file of a known kind: " + Format.KNOWN);
    }
  }

  private void add(Path named, Format format) {
    Path file = redirects.getOrDefault(FilePaths.whole(named), named);
    if (seen.add(FilePaths.whole(file))) {
      found.add(Map.entry(file, format));
    }
  }

  private Document openScene(Path file) {
    Document scene = new UsdDocument(file, Usd.open(file, workspace, options.fields.usd));
    if (!options.hints().isEmpty()) {
      // Only a prim that was composed shows which of the hints are used.
      scene.objects().forEach(NamedObject::node);
    }
    return scene;
  }

  private Document openShader(Path file) {
    HeaderFiles headers = HeaderFiles.of(file, options.includes());
    Iterables.concat(headers.read(), headers.absent()).forEach(filesRead::note);
    return new ShaderDocument(file, Katana.open(file, workspace, options.includes()), options);
  }

  private AssetLoader assetLoader() {
    AssetLoader loader = new AssetLoader(workspace);
    return options.fields.noBase
        ? loader.setNoBase(true)
        : loader.addBases(options.fields.bases).addOtherFiles(filesOf(Format.ASSET));
  }

  private Optional<Document> openProject(List<Path> paths) {
    DotNetOptions dotNet =
        DotNetOptions.DEFAULT.language(options.language()).capabilities(options.capabilities());
    dotNet =
        options.configurations().isEmpty()
            ? dotNet
            : dotNet.configurations(options.configurations());
    Project project = DotNet.open(paths, workspace, dotNet, this::fail);
    List<Path> read =
        paths.stream()
            .filter(path -> Files.isDirectory(path) || project.files().contains(path))
            .toList();
    return project.files().isEmpty()
        ? Optional.empty()
        : Optional.of(new ScriptedDocument(read, project.object(), options));
  }
}
