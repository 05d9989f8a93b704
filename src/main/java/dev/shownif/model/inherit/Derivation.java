package dev.shownif.model.inherit;

import dev.shownif.model.Inheritance;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One use of a base: by an object whose archetype it is, or by one instance of a prefab. A base's
 * object has one counterpart at most in each, which is what references are remapped to.
 */
final class Derivation {
  /** The parts that the instance is placed among, or null if the base is an archetype. */
  final @Nullable Parts host;

  final UUID instanceId;

  /** Asked for the counterparts that this lacks, where an instance holds one base part twice. */
  final @Nullable Derivation rest;

  Derivation(@Nullable Parts host, UUID instanceId, @Nullable Derivation rest) {
    this.host = host;
    this.instanceId = instanceId;
    this.rest = rest;
  }

  static Derivation ofArchetype() {
    return new Derivation(null, new UUID(0, 0), null);
  }

  /** Tells whether a value of a kind passes from base to derived here. */
  boolean passes(Inheritance kind) {
    return switch (kind) {
      case DEFAULT, WHOLE -> true;
      case NONE, IDENTITY -> false;
      case CHILDREN -> host == null;
    };
  }
}
