package dev.shownif.files;

import dev.shownif.format.stride.Asset;
import dev.shownif.text.io.Folders;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A Stride asset. */
final class AssetDocument extends SingleDocument {
  private final Asset asset;
  private volatile Path savePath;

  AssetDocument(Path file, Asset asset) {
    super(List.of(file), asset.object());
    this.asset = asset;
    this.savePath = file;
  }

  @Override
  void write(String name, String path, String text) {
    asset.setText(path, text);
  }

  @Override
  public boolean omitsDefaults() {
    return true;
  }

  @Override
  public Optional<Path> savePath() {
    return Optional.of(savePath);
  }

  @Override
  public void save(Path to) {
    checkTarget(to, Format.ASSET);
    asset.save(to);
    savePath = to;
  }

  @Override
  Optional<String> convertedName() {
    return Optional.of(String.valueOf(file().getFileName()));
  }

  @Override
  public void convert(Path to) {
    checkTarget(to, Format.ASSET);
    Folders.makeParents(to);
    asset.save(to);
  }
}
