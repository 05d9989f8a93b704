package dev.shownif.format.usd;

import dev.shownif.format.usd.compose.Opinion;
import dev.shownif.format.usd.layer.Block;
import dev.shownif.format.usd.layer.PropertySpec;
import dev.shownif.format.usd.layer.Samples;
import dev.shownif.format.usd.layer.UsdTypes;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Property;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a prim holds where it is not edited itself.
 *
 * @param layers what the files say
 * @param held whether real numbers hold between samples
 * @param shares the prims whose edits it inherits, strongest first
 */
record BaseValues(Resolver layers, boolean held, List<Heirs.Share> shares) {
  Collection<Track> tracks() {
    return layers.tracks.values();
  }

  /** Returns the values that stand in for the schema's defaults. */
  Map<String, ? extends @Nullable Object> at(OptionalDouble time) {
    Set<String> moving = new HashSet<>(layers.tracks.keySet());
    shares.forEach(share -> moving.addAll(share.donor().edits.keySet()));
    if (moving.isEmpty()) {
      return layers.defaults;
    }
    Map<String, @Nullable Object> values = new HashMap<>(layers.defaults);
    moving.forEach(
        name -> layers.property(name).ifPresent(property -> values.put(name, of(property, time))));
    return values;
  }

  @Nullable Object of(Property property, OptionalDouble time) {
    for (Heirs.Share share : shares) {
      MemberNode edit =
          share.donor().edits.get(property.name()).stream()
              .filter(each -> canTake(property, each))
              .findFirst()
              .orElse(null);
      if (edit != null) {
        if (share.stronger().stream().anyMatch(opinion -> decides(opinion, property, time))) {
          break;
        }
        return edit.get() == null ? property.defaultValue() : edit.get();
      }
    }
    return layers.valueAt(property, time, held);
  }

  /** Targets and path expressions are other paths in each heir, which only composing can tell. */
  private static boolean canTake(Property property, MemberNode edit) {
    return !UsdTypes.isRelationship(property.type())
        && !property.type().name().startsWith("pathExpression")
        && UsdTypes.areAlike(edit.type(), property.type());
  }

  private static boolean decides(Opinion opinion, Property property, OptionalDouble time) {
    PropertySpec spec = opinion.spec().properties().get(property.name());
    if (spec == null) {
      return false;
    }
    Samples samples = spec.samples();
    return (spec.value() != null && spec.value() != Block.ANIMATION)
        || (time.isPresent() && samples != null && samples.size() > 0);
  }
}
