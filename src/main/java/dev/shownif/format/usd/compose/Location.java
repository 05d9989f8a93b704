package dev.shownif.format.usd.compose;

import static java.util.Objects.requireNonNull;

import dev.shownif.format.usd.layer.PrimSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A place in a layer stack where specs can stand: a prim, or a variant of one. */
final class Location {
  final LayerStack stack;

  /** The prim's path. */
  final String path;

  /** The path with the variants on the way, as in {@code /Car{trim=gt}/Seat}. */
  final String address;

  /** What the stack's layers say here, strongest first. */
  final List<Opinion> specs;

  /** The place that this is a child or a variant of. */
  final @Nullable Location above;

  /** How many names and variants the address has. */
  final int steps;

  private Location(
      LayerStack stack,
      String path,
      String address,
      List<Opinion> specs,
      @Nullable Location above) {
    this.stack = stack;
    this.path = path;
    this.address = address;
    this.specs = specs;
    this.above = above;
    this.steps = above == null ? 0 : above.steps + 1;
  }

  static Location rootOf(LayerStack stack) {
    return new Location(stack, "", "", stack.roots, null);
  }

  Location child(String name, CompositionBudget budget) {
    budget.spend(1 + specs.size() + address.length() / 128);
    List<Opinion> below = new ArrayList<>(Math.min(specs.size(), 2));
    for (int i = 0; i < specs.size(); i++) {
      PrimSpec child = specs.get(i).spec().children().get(name);
      if (child != null) {
        below.add(specs.get(i).about(child));
      }
    }
    String childPath = path + "/" + name;
    return new Location(
        stack, childPath, isInVariant() ? address + "/" + name : childPath, below, this);
  }

  Location variant(String set, String choice, CompositionBudget budget) {
    budget.spend(1 + specs.size() + address.length() / 128);
    List<Opinion> inside = new ArrayList<>(1);
    for (Opinion opinion : specs) {
      PrimSpec variant = opinion.spec().variantSets().getOrDefault(set, Map.of()).get(choice);
      if (variant != null) {
        inside.add(opinion.about(variant));
      }
    }
    return new Location(stack, path, address + "{" + set + "=" + choice + "}", inside, this);
  }

  /** Returns the place of a path at or below this one. */
  Location descendant(String target, CompositionBudget budget) {
    List<String> names = ScenePaths.names(target.substring(path.length()));
    budget.checkDepth(names.size(), "prims");
    Location location = this;
    for (String name : names) {
      location = location.child(name, budget);
    }
    return location;
  }

  /** Returns the place of a path as seen from here: in the nearest variant, if that can hold it. */
  Location resolve(String target, CompositionBudget budget) {
    Location base = isInVariant() ? base() : this;
    return (base.isVariant() && ScenePaths.isWithin(target, base.path) ? base : rootOf(stack))
        .descendant(target, budget);
  }

  /** Returns the nearest variant at or above this place, or else the stack's root. */
  Location base() {
    Location base = this;
    while (base.above != null && !base.isVariant()) {
      base = base.above;
    }
    return base;
  }

  /** Returns where the prim that many levels up stands, within the same variants. */
  Location ancestor(int levels) {
    Location location = this;
    for (int left = levels; left > 0; location = requireNonNull(location.above)) {
      left -= location.isVariant() ? 0 : 1;
    }
    return location;
  }

  /** Returns which variant of a set this is, or null if it is none of that set. */
  @Nullable String choiceOf(String set) {
    int start = above == null ? 0 : above.address.length();
    return isVariant() && address.startsWith("{" + set + "=", start)
        ? address.substring(start + set.length() + 2, address.length() - 1)
        : null;
  }

  boolean isVariant() {
    return above != null && above.path.length() == path.length();
  }

  boolean isInVariant() {
    return address.length() != path.length();
  }

  boolean isRootPrim() {
    return steps == 1;
  }

  boolean isSameAs(Location other) {
    return stack == other.stack && address.equals(other.address);
  }
}
