package dev.shownif.format.usd;

import dev.shownif.model.ObjectNode;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A prim that was composed. Selecting a variant composes it again, into the same object. */
final class Prim {
  final ObjectNode object;

  /** The attributes that are declared {@code uniform}, under any variant that it has had. */
  Set<String> uniform;

  /** What it holds where it is not edited, or null while the selected variants lack it. */
  volatile @Nullable BaseValues values;

  Prim(ObjectNode object, Set<String> uniform, BaseValues values) {
    this.object = object;
    this.uniform = uniform;
    this.values = values;
  }

  boolean isPresent() {
    return values != null;
  }
}
