package dev.shownif.format.usd.compose;

import dev.shownif.format.usd.layer.Layer;
import java.util.List;

/** A layer and its sublayers. There is one instance for each root, so identity tells them apart. */
final class LayerStack {
  /** The root spec of each layer, strongest first, with offsets against the first. */
  final List<Opinion> roots;

  LayerStack(List<Opinion> roots) {
    this.roots = List.copyOf(roots);
  }

  Layer top() {
    return roots.get(0).layer();
  }
}
