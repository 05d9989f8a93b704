package dev.shownif.files;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.shownif.format.usd.Stage;
import dev.shownif.format.usd.VariantSet;
import dev.shownif.model.Bounds;
import dev.shownif.model.ObjectNode;
import dev.shownif.text.io.KnownTexts;
import io.reactivex.rxjava3.core.Observable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** A USD scene. */
final class UsdDocument extends OverlayDocument {
  private final Stage stage;
  private final Map<String, ObjectNode> opened = new ConcurrentHashMap<>();

  /** The selections that were left for others, the latest last. It needs the lock. */
  private final Set<Map<String, Map<String, String>>> trail = new LinkedHashSet<>();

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
    workspace.transaction(
        () -> {
          Map<String, Map<String, String>> before = variants();
          stage.selectVariant(name, set, choice);
          trail.remove(before);
          trail.add(before);
        });
  }

  /**
   * An edit or a selection that only another variant has a place for is made again under that
   * variant. So the reload then passes through the selections that this has had.
   */
  @Override
  EditReplay.Plan planFor(OverlayEdits edits) {
    OverlayEdits away = edits.only((object, name) -> !edits.hasPlaceIn(this, object, name));
    Map<String, Map<String, String>> now = variants();
    if (away.isEmpty() && !hasWaitingEdits() && now.entrySet().stream().allMatch(this::isOffered)) {
      return super.planFor(edits);
    }
    List<Map<String, Map<String, String>>> way = new ArrayList<>(List.of(Map.of()));
    trail.forEach(earlier -> way.add(within(earlier, now)));
    way.add(now);
    return new EditReplay.Plan(edits, way, away);
  }

  private boolean isOffered(Map.Entry<String, Map<String, String>> selections) {
    return has(selections.getKey())
        && Lists.transform(variantSets(selections.getKey()), VariantSet::name)
            .containsAll(selections.getValue().keySet());
  }

  /** Leaves out the sets whose selection was undone, which no later selection would take back. */
  private static Map<String, Map<String, String>> within(
      Map<String, Map<String, String>> earlier, Map<String, Map<String, String>> now) {
    Map<String, Map<String, String>> kept = new TreeMap<>(earlier);
    kept.replaceAll(
        (prim, sets) -> Maps.filterKeys(sets, now.getOrDefault(prim, Map.of())::containsKey));
    return kept;
  }

  @Override
  boolean savesWhatNoLongerFits() {
    return false;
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
