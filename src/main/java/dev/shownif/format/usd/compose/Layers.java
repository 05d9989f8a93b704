package dev.shownif.format.usd.compose;

import static java.util.Objects.requireNonNullElse;

import dev.shownif.format.usd.layer.Layer;
import dev.shownif.format.usd.layer.Locator;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.format.usd.layer.Verbatim;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.Printable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Finds the files that layers name, and parses each once. What cannot be had is a warning. */
final class Layers {
  private final Consumer<Diagnostic> report;
  private final Predicate<String> optional;
  private final CompositionBudget budget;

  /** By real path: a {@link Layer}, or the {@link Diagnostic} of why there is none. */
  private final Map<Path, Object> read = new HashMap<>();

  /** By the path as a link gives it. Asking the file system once spares it a call for each arc. */
  private final Map<Path, Path> realPaths = new HashMap<>();

  /** What each layer names in vain. A thousand prims may name one file, and one warning will do. */
  private final Set<List<Object>> leftOut = new HashSet<>();

  private final Map<Path, LayerStack> stacks = new HashMap<>();

  /** An {@code optional} asset path gets no warning where there is no such file. */
  Layers(Consumer<Diagnostic> report, Predicate<String> optional, CompositionBudget budget) {
    this.report = report;
    this.optional = optional;
    this.budget = budget;
  }

  /** Reads a file that the user named, and so throws if that fails. */
  Layer open(Path file) {
    Object known = read.get(real(file));
    Layer layer = known instanceof Layer parsed ? parsed : Layer.read(file);
    read.put(real(file), layer);
    return layer;
  }

  /** Returns the file that an asset path names, whether or not it exists. */
  static Optional<Path> locate(Layer from, String asset) {
    try {
      // Arguments for the file's reader are no part of its name, and Windows writes backslashes.
      String name = asset.replaceFirst("(?s):SDF_FORMAT_ARGS:.*", "").replace('\\', '/');
      return Optional.of(from.file().resolveSibling(FilePaths.parse(name)).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private Path real(Path file) {
    return realPaths.computeIfAbsent(file, FilePaths::identity);
  }

  /** Returns the layer in a file, or the diagnostic of why there is none. */
  Object load(Path file) {
    return read.computeIfAbsent(
        real(file),
        key -> {
          if (!Files.isRegularFile(file)) {
            return Diagnostic.error(Position.of(file), "no such file");
          }
          try {
            return Layer.read(file);
          } catch (InputException e) {
            return e.diagnostic();
          }
        });
  }

  Optional<Layer> follow(Layer from, Locator link) {
    String asset = requireNonNullElse(link.asset(), "");
    Object found =
        asset.startsWith("`")
            ? "variable expressions are not evaluated"
            : locate(from, asset).map(this::load).orElse("it is no file name");
    if (found instanceof Layer layer) {
      return Optional.of(layer);
    }
    boolean matters =
        !optional.test(asset) || locate(from, asset).filter(Files::exists).isPresent();
    if (matters && leftOut.add(List.of(from.file(), asset))) {
      String why =
          found instanceof Diagnostic d
              ? Printable.shorten(d.position().toString(), 300) + ": " + d.message()
              : found.toString();
      warn(link.position(), "the layer " + Printable.quote(asset) + " is left out: " + why);
    }
    return Optional.empty();
  }

  /** Returns where the time of the layer that a link leads to lies in that of the link's own. */
  Offset offset(Layer from, Locator link, Layer to) {
    double shift = link.metadata().number("offset").orElse(0.0);
    double scale = link.metadata().number("scale").orElse(1.0);
    if (!Double.isFinite(shift) || !Double.isFinite(scale) || scale == 0) {
      warn(
          link.position(),
          "this layer offset is ignored: it must be finite, with a scale other than 0");
      return new Offset(0, from.rate() / to.rate());
    }
    return new Offset(shift, scale * from.rate() / to.rate());
  }

  LayerStack stack(Layer top) {
    LayerStack stack = stacks.get(top.file());
    if (stack == null) {
      stack = stack(List.of(top));
      stacks.put(top.file(), stack);
    }
    return stack;
  }

  /** Returns one stack of several layers, as if they were the sublayers of an empty one. */
  LayerStack stack(List<Layer> tops) {
    Map<Path, Opinion> roots = new LinkedHashMap<>();
    tops.forEach(top -> gather(top, Offset.NONE, roots, new HashSet<>()));
    return new LayerStack(List.copyOf(roots.values()));
  }

  /** A layer that comes a second time could only repeat itself more weakly, and is skipped. */
  private void gather(Layer layer, Offset offset, Map<Path, Opinion> roots, Set<Path> above) {
    if (roots.putIfAbsent(
            layer.file(), new Opinion(layer.root(), layer, offset, UnaryOperator.identity()))
        != null) {
      return;
    }
    budget.checkDepth(above.size(), "sublayers");
    above.add(layer.file());
    for (Locator link :
        layer.metadata().field("subLayers").map(f -> f.items(Locator.class)).orElse(List.of())) {
      budget.spend(1);
      Layer below = follow(layer, link).orElse(null);
      if (below != null && above.contains(below.file())) {
        warn(link.position(), "this sublayer is left out: it makes a cycle");
      } else if (below != null) {
        gather(below, offset.then(offset(layer, link, below)), roots, above);
      }
    }
    above.remove(layer.file());
    warnOfRelocates(layer.metadata());
  }

  void warnOfRelocates(Metadata metadata) {
    metadata
        .field("relocates")
        .filter(field -> field.value() instanceof Verbatim)
        .ifPresent(
            field ->
                warn(
                    field.position(),
                    "relocates are not composed, so prims stay where they are defined"));
  }

  void warn(Position position, String message) {
    report.accept(Diagnostic.warning(position, message));
  }
}
