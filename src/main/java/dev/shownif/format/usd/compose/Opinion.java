package dev.shownif.format.usd.compose;

import com.google.common.collect.Lists;
import dev.shownif.format.usd.layer.Layer;
import dev.shownif.format.usd.layer.PrimSpec;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A spec that takes part in a prim.
 *
 * @param spec what it says
 * @param layer the layer that it stands in
 * @param offset where that layer's time lies
 * @param toScene turns a path that is written in the spec into the scene's path for the same thing,
 *     or into the empty string if the arcs that lead to the spec give it none
 */
public record Opinion(PrimSpec spec, Layer layer, Offset offset, UnaryOperator<String> toScene) {
  Opinion about(PrimSpec other) {
    return new Opinion(other, layer, offset, toScene);
  }

  /** Composes the list of names that the edits of a key give. The opinions are strongest first. */
  public static List<String> names(List<Opinion> opinions, String key) {
    Set<String> names = new LinkedHashSet<>();
    for (Opinion opinion : Lists.reverse(opinions)) {
      opinion.spec.metadata().edit(key, names, field -> field.items(String.class));
    }
    return List.copyOf(names);
  }
}
