package dev.shownif.format.usd.compose;

import dev.shownif.format.usd.layer.Layer;
import dev.shownif.format.usd.layer.Locator;
import dev.shownif.format.usd.layer.PrimSpec;
import dev.shownif.text.io.FilePaths;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds every layer file that a layer leads to, without composing anything. */
final class Dependencies {
  private record Pending(Layer layer, PrimSpec spec) {}

  private Dependencies() {}

  static Set<Path> of(Layer top, Layers layers) {
    Set<Path> files = new HashSet<>(Set.of(FilePaths.identity(top.file())));
    Set<Path> tried = new HashSet<>();
    Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(top, top.root())));
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      for (Path file : named(next)) {
        if (tried.add(file)
            && files.add(FilePaths.identity(file))
            && layers.load(file) instanceof Layer layer) {
          pending.push(new Pending(layer, layer.root()));
        }
      }
      Stream.concat(Stream.of(next.spec.children()), next.spec.variantSets().values().stream())
          .flatMap(specs -> specs.values().stream())
          .forEach(spec -> pending.push(new Pending(next.layer, spec)));
    }
    return files;
  }

  private static List<Path> named(Pending at) {
    return at.spec.metadata().fields().stream()
        .flatMap(field -> field.items(Locator.class).stream())
        .flatMap(link -> Stream.ofNullable(link.asset()))
        .flatMap(asset -> Layers.locate(at.layer, asset).stream())
        .toList();
  }
}
