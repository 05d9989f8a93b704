package dev.shownif.format.usd.compose;

import dev.shownif.format.usd.asset.LayerAddress;
import dev.shownif.format.usd.asset.LayerFiles;
import dev.shownif.format.usd.layer.Layer;
import dev.shownif.format.usd.layer.Locator;
import dev.shownif.format.usd.layer.PrimSpec;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds every layer file that a layer leads to, without composing anything. */
final class Dependencies {
  private record Pending(Layer layer, PrimSpec spec) {}

  private Dependencies() {}

  /** Returns the files on disk, so for an entry its package. */
  static Set<Path> of(Layer top, LayerFiles files) {
    Set<LayerAddress> named = new HashSet<>(Set.of(LayerAddress.of(top.file())));
    Set<Path> entered = new HashSet<>(Set.of(top.file()));
    Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(top, top.root())));
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      for (String asset : assetsIn(next.spec)) {
        LayerAddress address = files.locate(next.layer, asset).orElse(null);
        if (address != null
            && named.add(address)
            && files.load(address) instanceof Layer layer
            && entered.add(layer.file())) {
          pending.push(new Pending(layer, layer.root()));
        }
      }
      Stream.concat(Stream.of(next.spec.children()), next.spec.variantSets().values().stream())
          .flatMap(specs -> specs.values().stream())
          .forEach(spec -> pending.push(new Pending(next.layer, spec)));
    }
    return named.stream().map(LayerAddress::file).collect(Collectors.toSet());
  }

  private static List<String> assetsIn(PrimSpec spec) {
    return spec.metadata().fields().stream()
        .flatMap(field -> field.items(Locator.class).stream())
        .flatMap(link -> Stream.ofNullable(link.asset()))
        .toList();
  }
}
