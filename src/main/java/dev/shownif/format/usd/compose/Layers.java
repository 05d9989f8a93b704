package dev.shownif.format.usd.compose;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import dev.shownif.format.usd.asset.LayerAddress;
import dev.shownif.format.usd.asset.LayerFiles;
import dev.shownif.format.usd.layer.Layer;
import dev.shownif.format.usd.layer.Locator;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.format.usd.layer.Verbatim;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Numbers;
import dev.shownif.text.io.Printable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Follows the links from layer to layer, and stacks sublayers. What cannot be had is a warning. */
final class Layers {
  /** Sublayers that each name the next one twice would double a stack at every level. */
  private static final int MOST_WITH_REPEATS = 1000;

  final LayerFiles files;
  private final Consumer<Diagnostic> report;
  private final Predicate<String> optional;
  private final CompositionBudget budget;

  /** What each layer names in vain. A thousand prims may name one file, and one warning will do. */
  private final Set<List<Object>> leftOut = new HashSet<>();

  private final Map<Path, LayerStack> stacks = new HashMap<>();

  /** An {@code optional} asset path gets no warning where there is no such file. */
  Layers(
      LayerFiles files,
      Consumer<Diagnostic> report,
      Predicate<String> optional,
      CompositionBudget budget) {
    this.files = files;
    this.report = report;
    this.optional = optional;
    this.budget = budget;
  }

  Optional<Layer> follow(Layer from, Locator link) {
    String asset = requireNonNullElse(link.asset(), "");
    Optional<LayerAddress> address = files.locate(from, asset);
    Object found =
        asset.startsWith("`")
            ? "variable expressions are not evaluated"
            : Ascii.toLowerCase(asset).endsWith(".mtlx")
                ? "MaterialX files are not read"
                : address.map(files::load).orElse("it is no file name");
    if (found instanceof Layer layer) {
      return Optional.of(layer);
    }
    boolean matters =
        !optional.test(asset) || address.filter(at -> Files.exists(at.file())).isPresent();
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
    double pace = pace(from, link, to);
    if (!Double.isFinite(shift) || !Double.isFinite(scale) || scale <= 0) {
      warn(
          link.position(), "this layer offset is ignored: it must be finite, with a scale above 0");
      return new Offset(0, pace);
    }
    return new Offset(shift, scale * pace);
  }

  /** As in OpenUSD, a negative rate turns time round. A rate of 0 gives no time at all. */
  private double pace(Layer from, Locator link, Layer to) {
    double pace = from.rate() == to.rate() ? 1 : from.rate() / to.rate();
    if (Double.isFinite(pace) && pace != 0) {
      return pace;
    }
    warn(
        link.position(),
        "this layer's time is not scaled: timeCodesPerSecond is %s here and %s there"
            .formatted(Numbers.format(from.rate()), Numbers.format(to.rate())));
    return 1;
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
    Stacking stacking = new Stacking();
    tops.forEach(top -> stacking.add(top, Offset.NONE));
    return new LayerStack(stacking.roots);
  }

  /** Lists a stack's layers, depth first. One that is reached twice takes both places. */
  private final class Stacking {
    final List<Opinion> roots = new ArrayList<>();
    private final Set<Path> placed = new HashSet<>();
    private final Set<Path> above = new HashSet<>();

    void add(Layer layer, Offset offset) {
      if (!placed.add(layer.file()) && roots.size() >= MOST_WITH_REPEATS) {
        warn(
            Position.of(roots.get(0).layer().file()),
            "past the limit of 1,000 sublayers, one that comes again is not repeated");
        return;
      }
      roots.add(new Opinion(layer.root(), layer, offset, UnaryOperator.identity()));
      budget.checkDepth(above.size(), "sublayers");
      above.add(layer.file());
      for (Locator link :
          layer.metadata().field("subLayers").map(f -> f.items(Locator.class)).orElse(List.of())) {
        budget.spend(1);
        Layer below = follow(layer, link).orElse(null);
        if (below != null && above.contains(below.file())) {
          warn(link.position(), "this sublayer is left out: it makes a cycle");
        } else if (below != null) {
          add(below, offset.then(offset(layer, link, below)));
        }
      }
      above.remove(layer.file());
      warnOfRelocates(layer.metadata());
    }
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
