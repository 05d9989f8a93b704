package dev.shownif.format.usd.compose;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import dev.shownif.format.usd.asset.LayerAddress;
import dev.shownif.format.usd.asset.LayerFiles;
import dev.shownif.format.usd.layer.Layer;
import dev.shownif.format.usd.layer.Locator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * An arc that is left once the list edits of all layers are applied.
 *
 * @param link what it names
 * @param in the strongest spec that lists it
 */
record WrittenArc(Locator link, Opinion in) {
  /** One item of a list of arcs. Equal items are one, whichever layer or line lists them. */
  private record Item(
      Optional<LayerAddress> file, String path, Optional<Double> offset, Optional<Double> scale) {}

  /** Applies the list edits of a site's layers, weakest first. */
  static List<WrittenArc> at(Site site, Arc arc, LayerFiles files, CompositionBudget budget) {
    Set<Item> items = new LinkedHashSet<>();
    Map<Item, WrittenArc> written = new HashMap<>();
    for (Opinion opinion : Lists.reverse(site.specs)) {
      opinion
          .spec()
          .metadata()
          .edit(
              arc.key,
              items,
              field -> {
                List<Item> listed = new ArrayList<>();
                for (Locator link : field.items(Locator.class)) {
                  budget.spend(1);
                  Item item = item(link, opinion.layer(), site, files);
                  listed.add(item);
                  written.put(item, new WrittenArc(link, opinion));
                }
                return listed;
              });
    }
    return items.isEmpty()
        ? List.of()
        : items.stream().map(item -> requireNonNull(written.get(item))).toList();
  }

  private static Item item(Locator link, Layer layer, Site site, LayerFiles files) {
    return new Item(
        Optional.ofNullable(link.asset())
            .filter(asset -> !asset.isEmpty())
            .flatMap(asset -> files.locate(layer, asset)),
        path(link, site),
        link.metadata().number("offset").filter(offset -> offset != 0),
        link.metadata().number("scale").filter(scale -> scale != 1));
  }

  /** Returns the absolute path that a link names, or the empty string. */
  static String path(Locator link, Site site) {
    String path = requireNonNullElse(link.path(), "");
    return path.isEmpty() ? path : ScenePaths.absolute(path, site.path);
  }
}
