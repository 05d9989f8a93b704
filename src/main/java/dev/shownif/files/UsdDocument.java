package dev.shownif.files;

import dev.shownif.format.usd.Stage;
import dev.shownif.model.Bounds;
import dev.shownif.model.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A USD scene. */
final class UsdDocument extends Document {
  private final Stage stage;

  UsdDocument(Path file, Stage stage) {
    super(List.of(file), stage.paths());
    this.stage = stage;
  }

  @Override
  ObjectNode object(String name) {
    return stage.object(name);
  }

  @Override
  public Optional<Path> savePath() {
    return stage.editLayer();
  }

  @Override
  public void save(Path to) {
    checkTarget(to, Format.USD);
    stage.save(to);
  }

  @Override
  Optional<Bounds> timeRange() {
    return stage.timeRange();
  }

  @Override
  void setTime(double time) {
    stage.setTime(time);
  }
}
