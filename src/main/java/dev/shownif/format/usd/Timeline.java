package dev.shownif.format.usd;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import dev.shownif.model.Bounds;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The time of a stage, and the animated members of the prims that were composed so far. */
final class Timeline {
  private record Animated(MemberNode member, Property property, BaseValues values) {}

  private static final Schema CLOCK = Schema.of("clock", Property.of("time", Type.DOUBLE));

  private final Workspace workspace;

  private final ListMultimap<ObjectNode, Animated> animated =
      MultimapBuilder.linkedHashKeys().arrayListValues(2).build();

  /** The time is a value in the workspace, so that a transaction that fails takes it back too. */
  private final MemberNode clock;

  /** The time outside any transaction that is under way. */
  private volatile OptionalDouble committed;

  private volatile Optional<Bounds> sampled = Optional.empty();

  Timeline(Workspace workspace, UsdOptions options) {
    this.workspace = workspace;

    this.committed = options.time;
    Map<String, Object> start =
        options.time.isPresent() ? Map.of("time", options.time.getAsDouble()) : Map.of();
    this.clock = workspace.create(CLOCK, CLOCK.name(), start).member("time");
    Disposable unused = clock.values().subscribe(time -> committed = toTime(time.orElse(null)));
  }

  static double checked(double time) {
    checkArgument(!Double.isNaN(time), "a time must be a number, not nan");
    return time;
  }

  private static OptionalDouble toTime(@Nullable Object value) {
    return value instanceof Double time ? OptionalDouble.of(time) : OptionalDouble.empty();
  }

  OptionalDouble time() {
    return toTime(clock.get());
  }

  /**
   * Makes a prim, inside a transaction. It starts at the committed time and is then moved to the
   * present one, since it outlives the transaction even if that fails.
   */
  ObjectNode create(Schema schema, String path, BaseValues values) {
    OptionalDouble start = committed;
    ObjectNode object = workspace.loader().instance(schema, path, values.at(start));
    add(object, values);
    if (!time().equals(start)) {
      move(animated.get(object), time());
    }
    return object;
  }

  /** Moves a prim's sampled values with the time from now on. */
  void add(ObjectNode object, BaseValues values) {
    for (Track track : values.tracks()) {
      cover(track.span());
      Property property = track.property();
      object
          .find(property.name())
          .filter(member -> member.type().name().equals(property.type().name()))
          .ifPresent(
              member -> animated.put(object, new Animated((MemberNode) member, property, values)));
    }
  }

  void remove(ObjectNode object) {
    animated.removeAll(object);
  }

  /** Returns the times of the first and the last sample of the prims so far. */
  Optional<Bounds> sampled() {
    return sampled;
  }

  private void cover(Bounds span) {
    Bounds old = sampled.orElse(span);
    sampled =
        Optional.of(new Bounds(Math.min(old.min(), span.min()), Math.max(old.max(), span.max())));
  }

  void moveTo(OptionalDouble time) {
    workspace.transaction(
        () -> {
          clock.setBase(time.isPresent() ? time.getAsDouble() : null);
          move(animated.values(), time);
        });
  }

  private void move(Collection<Animated> members, OptionalDouble time) {
    for (Animated next : List.copyOf(members)) {
      workspace.loader().moveBase(next.member, next.values.of(next.property, time));
    }
  }
}
