package dev.shownif.format.stride;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.model.CollectionNode;
import dev.shownif.model.History;
import dev.shownif.model.ItemNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded random edits to a base and to what derives from it. */
@Tag("long")
class RandomEditsTest {
  private static final String LAMP =
      """
      Watts: 40
      Offset: {X: 0.0, Y: 1.50}
      Switch: ref!! $1
      Shade: !Cone
          Angle: 30
          Trees:
              <1>: oak
      Bulbs:
          <1>: !Bulb
              Id: $1
              Twin: ref!! $2
          <2>: !Bulb
              Id: $2
              Twin: null
      Slots:
          <1>~a: 1
          <2>~b: !Globe
              Radius: 1
      Notes:
          - first
          -   Text: second
      Empty: {}
      """;

  @TempDir Path path;
  private Random random;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 25));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void archetypesSurviveSavingUndoingAndRedoing(int seed) {
    Folder folder = new Folder(path);
    Asset base = folder.base(LAMP);
    Asset derived = folder.derived(LAMP);
    play(
        folder,
        seed,
        List.of(base, derived, folder.derive(derived, "E"), folder.derive(base, "S")),
        asset -> edit(asset, asset.object()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void prefabsSurviveSavingUndoingAndRedoing(int seed) {
    Folder folder = new Folder(path);
    List<Asset> assets =
        IntStream.range(0, 3)
            .mapToObj(i -> folder.open(i + ".sdprefab", PrefabTest.empty("!PrefabAsset", i + 1)))
            .toList();
    ObjectNode root = PrefabTest.newPart(assets.get(0), "Root");
    assets.get(0).object().at("Hierarchy.RootParts").add(root);
    PrefabTest.adopt(root, 0, PrefabTest.newPart(assets.get(0), "Leaf"));
    PrefabTest.place(assets.get(0), assets.get(1));
    PrefabTest.place(assets.get(0), assets.get(1));
    PrefabTest.place(assets.get(1), assets.get(2));
    play(folder, seed, assets, this::editParts);
  }

  private void play(Folder folder, int seed, List<Asset> assets, Consumer<Asset> edit) {
    random = new Random(seed);
    History history = folder.workspace.history();
    history.clear();
    List<String> first = texts(assets);
    for (int step = 0; step < 30; step++) {
      String before = String.join("", texts(assets));
      folder.workspace.transaction(() -> edit.accept(pick(assets)));
      List<String> now = texts(assets);
      assets.forEach(asset -> folder.workspace.bases().reconcile(asset.object()));
      assertThat(texts(assets))
          .as("reconciling after step %s from%n%s", step, before)
          .isEqualTo(now);
    }
    List<String> last = texts(assets);
    assets.forEach(asset -> asset.save(asset.file()));
    Workspace other = new Workspace();
    AssetLoader loader = new AssetLoader(other);
    for (Asset asset : assets) {
      Asset again = loader.open(asset.file());
      assertThat(again.text()).isEqualTo(asset.text());
      assertThat(state(again)).containsExactlyInAnyOrderElementsOf(state(asset));
    }
    assertThat(other.diagnostics()).isEmpty();
    while (history.status().canUndo()) {
      history.undo();
    }
    assertThat(texts(assets)).isEqualTo(first);
    while (history.status().canRedo()) {
      history.redo();
    }
    assertThat(texts(assets)).isEqualTo(last);
  }

  private static List<String> texts(List<Asset> assets) {
    return assets.stream().map(Asset::text).toList();
  }

  /** Parts are saved in another order than they are held in, so their indices are left out. */
  private static List<String> state(Asset asset) {
    return asset.object().descendants().stream()
        .map(
            value ->
                List.of(
                        value.path().replaceAll("\\.Parts\\[\\d+]", ""),
                        value.isReference()
                            ? value.object().id()
                            : value.target().isPresent() ? "" : "" + value.get(),
                        value.isOverridden(),
                        value.base().isPresent(),
                        value instanceof ItemNode item
                            ? List.of(item.id(), item.isKeyOverridden())
                            : "")
                    .toString())
        .toList();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String value() {
    return pick(
        List.of(
            "1",
            "2.5",
            "null",
            "text",
            "\"a: b\"",
            "{X: 1.0}",
            "[x, y]",
            "{}",
            "!Cone {Angle: 5, Trees: {}}",
            "!Globe",
            "!Bulb {Id: " + new UUID(random.nextLong(), random.nextLong()) + ", Twin: null}"));
  }

  private void edit(Asset asset, ObjectNode within) {
    ValueNode node =
        pick(
            within.descendants().stream()
                .filter(value -> !GraphBuilder.HEADER.contains(value.name()))
                .toList());
    String key = pick(List.of("a", "b", "c", "d"));
    int choice = random.nextInt(10);
    if (choice == 0) {
      node.reset();
    } else if (choice == 1 && node.hasBase()) {
      applyIfPossible(node);
    } else if (choice == 2) {
      referAnywhere(asset, node);
    } else if (choice < 9 && node.get() instanceof CollectionNode items) {
      add(items, key);
    } else if (choice < 7 && node instanceof ItemNode item) {
      change(item, key);
    } else {
      node.setText(value());
    }
  }

  private static void applyIfPossible(ValueNode node) {
    try {
      node.applyToBase();
    } catch (IllegalStateException e) {
      assertThat(e).hasMessageStartingWith("cannot apply");
    }
  }

  private void referAnywhere(Asset asset, ValueNode node) {
    List<ObjectNode> targets =
        asset.object().descendants().stream()
            .filter(
                value ->
                    value.name().equals("Id")
                        && !(value.path() + ".").startsWith(node.path() + ".")
                        && !value.path().startsWith(node.path() + "["))
            .map(value -> (ObjectNode) value.parent())
            .toList();
    node.refer(pick(targets));
  }

  private void add(CollectionNode items, String key) {
    Object value = items.itemType().parse(value());
    if (items.keyType().isPresent()) {
      items.put(key, value);
    } else if (!isEmptiedMap(items)) {
      items.add(random.nextInt(items.size() + 1), value);
    }
  }

  private static boolean isEmptiedMap(CollectionNode items) {
    return items.holder().flatMap(ValueNode::base).map(ValueNode::get).orElse(null)
            instanceof CollectionNode base
        && base.keyType().isPresent();
  }

  private void change(ItemNode item, String key) {
    int choice = random.nextInt(3);
    if (choice == 0) {
      item.moveTo(random.nextInt(item.parent().size()));
    } else if (choice == 1 && item.key().isPresent() && item.parent().entry(key).isEmpty()) {
      item.rename(key);
    } else {
      item.remove();
    }
  }

  private void editParts(Asset asset) {
    List<ObjectNode> parts = asset.hierarchy().orElseThrow().parts();
    ObjectNode part = parts.isEmpty() ? null : pick(parts);
    int choice = random.nextInt(12);
    if (part == null || choice == 0) {
      asset.object().at("Hierarchy.RootParts").add(PrefabTest.newPart(asset, "Root"));
    } else if (choice < 4) {
      PrefabTest.adopt(
          part,
          random.nextInt(PrefabTest.children(part).size() + 1),
          PrefabTest.newPart(asset, "Leaf"));
    } else if (choice == 4) {
      PrefabTest.entry(part).remove();
    } else if (choice < 7) {
      moveLeaf(asset, part, pick(parts));
    } else if (choice == 7) {
      part.at("Name").reset();
    } else if (choice < 10) {
      asset.setText(part.path() + ".Friend", "ref!! " + pick(parts).get("Id"));
    } else {
      part.set("Name", "N" + random.nextInt(9));
    }
  }

  private static void moveLeaf(Asset asset, ObjectNode leaf, ObjectNode parent) {
    if (leaf != parent && PrefabTest.children(leaf).size() == 0) {
      for (ValueNode slot : asset.object().descendants()) {
        if (slot instanceof ItemNode item
            && slot.isReference()
            && (slot.get() == leaf || slot.get() == leaf.get("Components[0]"))) {
          item.remove();
        }
      }
      PrefabTest.adopt(parent, 0, leaf);
    }
  }
}
