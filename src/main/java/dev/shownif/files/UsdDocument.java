package dev.shownif.files;

import dev.shownif.format.usd.Stage;
import dev.shownif.format.usd.VariantSet;
import dev.shownif.model.Bounds;
import dev.shownif.model.ObjectNode;
import io.reactivex.rxjava3.core.Observable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A USD scene. */
final class UsdDocument extends Document {
  private final Stage stage;

  UsdDocument(Path file, Stage stage) {
    super(List.of(file));
    this.stage = stage;
    stage.paths(); // A scene that passes a limit fails as it is opened.
  }

  @Override
  List<String> names() {
    return stage.paths();
  }

  @Override
  Observable<?> selections() {
    return stage.livePaths().skip(1);
  }

  @Override
  List<VariantSet> variantSets(String name) {
    return stage.variantSets(name);
  }

  @Override
  void selectVariant(String name, String set, String choice) {
    stage.selectVariant(name, set, choice);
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

  @Override
  void clearTime() {
    stage.clearTime();
  }
}
