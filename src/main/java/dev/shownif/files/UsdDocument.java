package dev.shownif.files;

import dev.shownif.format.usd.Stage;
import dev.shownif.format.usd.VariantSet;
import dev.shownif.model.Bounds;
import dev.shownif.model.ObjectNode;
import dev.shownif.text.io.KnownTexts;
import io.reactivex.rxjava3.core.Observable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A USD scene. */
final class UsdDocument extends OverlayDocument {
  private final Stage stage;
  private final Map<String, ObjectNode> opened = new ConcurrentHashMap<>();

  UsdDocument(Path file, Stage stage) {
    super(List.of(file), stage.workspace());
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
    ObjectNode prim = stage.object(name);
    opened.putIfAbsent(name, prim);
    return prim;
  }

  @Override
  Map<String, ObjectNode> opened() {
    return opened;
  }

  @Override
  Map<String, Map<String, String>> variants() {
    return stage.selectedVariants();
  }

  @Override
  KnownTexts knownTexts() {
    return workspace.loader().knownTexts(stage);
  }

  @Override
  Optional<Path> origin() {
    return stage.editLayer();
  }

  @Override
  Path fileToOpenFor(Path edits) {
    return edits;
  }

  @Override
  void write(Path to) {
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
