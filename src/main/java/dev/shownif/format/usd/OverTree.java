package dev.shownif.format.usd;

import dev.shownif.format.usd.compose.PrimIndex;
import dev.shownif.format.usd.compose.Scene;
import dev.shownif.format.usd.compose.ScenePaths;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.format.usd.layer.PrimSpec;
import dev.shownif.text.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The {@code over}s of a layer, while they are collected path by path. */
final class OverTree {
  private PrimSpec own = over(Metadata.NONE);
  private final Map<String, OverTree> children = new LinkedHashMap<>();

  private static PrimSpec over(Metadata metadata) {
    return PrimSpec.of("over", metadata, List.of(), List.of());
  }

  /** Returns the instances that a prim lies in. USD ignores an {@code over} below any of them. */
  static List<String> instancesAround(Scene scene, String path) {
    List<String> instances = new ArrayList<>(0);
    for (String at = ScenePaths.parent(path); !at.isEmpty(); at = ScenePaths.parent(at)) {
      if (scene.prim(at).filter(PrimIndex::isInstance).isPresent()) {
        instances.add(at);
      }
    }
    return instances;
  }

  /** Lays an {@code over} on what was said of a path so far. */
  void put(String path, PrimSpec over) {
    OverTree branch = this;
    for (String name : ScenePaths.names(path)) {
      branch = branch.children.computeIfAbsent(name, key -> new OverTree());
    }
    branch.own = branch.own.overlaidBy(over);
  }

  void put(String path, String key, Object value) {
    put(path, over(new Metadata(List.of(Metadata.Field.of(key, value)))));
  }

  /** Has a prim stop being an instance. */
  void open(String path) {
    put(path, "instanceable", false);
  }

  /** Returns the root prims. Each spec has a place of its own, as composing needs. */
  Map<String, PrimSpec> roots() {
    return specsBelow(new int[1]);
  }

  private Map<String, PrimSpec> specsBelow(int[] count) {
    Map<String, PrimSpec> specs = new LinkedHashMap<>();
    for (Map.Entry<String, OverTree> child : children.entrySet()) {
      OverTree branch = child.getValue();
      Position place = new Position("", 0, ++count[0]);
      specs.put(child.getKey(), branch.own.at(place).withChildren(branch.specsBelow(count)));
    }
    return specs;
  }
}
