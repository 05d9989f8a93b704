package dev.shownif.model;

import com.google.common.collect.Lists;
import dev.shownif.expr.Precision;
import dev.shownif.expr.wide.Facet;
import dev.shownif.expr.wide.Lookups;
import dev.shownif.expr.wide.Route;
import dev.shownif.reactive.circuit.Derived;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Follows a name of the full language from an object: through the nodes for as far as there are
 * any, and from there on through the program's own values.
 */
final class RouteWalk {
  private final ObjectNode start;
  private final Route route;
  private final @Nullable Derived follower;

  private @Nullable ValueNode end;

  /** The container that the value stands for as a whole, or whose own code has computed it. */
  @Nullable ContainerNode basis;

  private int at;

  /** Prepares a walk. With a follower, it tells that of all on which the value depends. */
  RouteWalk(ObjectNode start, Route route, @Nullable Derived follower) {
    this.start = start;
    this.route = route;
    this.follower = follower;
  }

  /** Returns the value. It is a {@link Route.Failure} if one of the program's methods throws. */
  @Nullable Object read() {
    List<Route.Hop> hops = route.hops();
    Object value = start;
    boolean outward = true;
    while (at < hops.size() && value instanceof ContainerNode container) {
      Route.Hop hop = hops.get(at);
      end =
          container instanceof ObjectNode object
              ? member(object)
              : item((CollectionNode) container, hop);
      if (end != null) {
        outward = false;
        value = end.target != null ? end.target : end.value;
      } else if (outward && container instanceof ObjectNode object && leadsOut(object, hop)) {
        follow(object);
        at++;
        value = outFrom(object, hop.text());
      } else {
        if (outward && at > 0) {
          checkAround((ObjectNode) container, hop);
        }
        basis =
            Lookups.isComputed(container.held(), hop)
                    || (route.isWhole() && hop.kind() == Route.Kind.FACET)
                ? container
                : null;
        return route.settle(beyond(container, hop), start.workspace.engine.reports()::add);
      }
    }
    end = at == hops.size() ? end : null;

    Object held = value instanceof ContainerNode container ? container.held() : value;
    return route.settle(route.readFrom(at, held), start.workspace.engine.reports()::add);
  }

  /** Returns the member or item at which the route ends, if it ends at one. */
  @Nullable ValueNode node() {
    var unused = read();
    return end;
  }

  /** Returns the precision to which literals beside a value that was read are rounded. */
  Precision precisionOf(@Nullable Object value) {
    if (end != null) {
      return end.type().precision();
    }
    return value instanceof Float && !route.name().contains("()")
        ? Precision.FLOAT
        : Precision.DOUBLE;
  }

  private @Nullable MemberNode member(ObjectNode object) {
    if (object.store.isFlexible()) {
      follow(object);
    }
    int after = route.endOfMember(at, name -> object.findMember(name) != null);
    MemberNode member = after == at ? null : object.findMember(route.text(at, after));
    if (member != null && follower != null) {
      follower.follow(member.watch());
    }
    at = after;
    return member;
  }

  private @Nullable ItemNode item(CollectionNode collection, Route.Hop hop) {
    follow(collection);
    ItemNode item = hop.kind() == Route.Kind.ITEM ? collection.withText(hop.text()) : null;
    at += item == null ? 0 : 1;
    return item;
  }

  private static boolean leadsOut(ObjectNode object, Route.Hop hop) {
    return Route.isOutward(hop.key()) && !Lookups.has(object.held(), hop);
  }

  /**
   * Returns where {@code this}, {@code parent} or {@code root} leads, and null for any other word.
   */
  static @Nullable ObjectNode outFrom(ObjectNode object, String word) {
    return switch (word) {
      case "this" -> object;
      case "parent" -> around(object);
      case "root" -> top(object);
      default -> null;
    };
  }

  private static @Nullable ObjectNode around(ObjectNode object) {
    MemberNode holder = Visibility.memberFrom(object);
    return holder == null ? null : holder.object;
  }

  private static ObjectNode top(ObjectNode object) {
    ObjectNode top = object;
    for (ObjectNode next = around(top); next != null; next = around(top)) {
      top = next;
    }
    return top;
  }

  /** No class says what will lie around its objects, so a slip there shows only now. */
  private void checkAround(ObjectNode around, Route.Hop hop) {
    if (hop.isProgramsName() && around != start && !Lookups.has(around.held(), hop)) {
      start.workspace.report(
          Diagnostic.warning(
              Position.NONE,
              "a condition of %s names %s, but %s has no such member%s"
                  .formatted(
                      start.schema,
                      Printable.quote(route.text(0, at + 1)),
                      around.schema,
                      Spelling.didYouMean(
                          hop.key(), Lists.transform(around.schema.declared(), Property::name)))));
    }
  }

  /** Takes the rest of the steps, of which the first leads to no node. */
  private @Nullable Object beyond(ContainerNode container, Route.Hop hop) {
    Facet facet = hop.kind() == Route.Kind.FACET ? Facet.named(hop.text()) : null;
    if (facet == Facet.WHOLE && follower != null) {
      follower.follow(
          listener -> Events.watchWithin(container, listener),
          listener -> Events.unwatchWithin(container, listener));
    }
    if (container instanceof CollectionNode collection && !Lookups.has(container.held(), hop)) {
      // The nodes say what was last seen, as they do for every member.
      return hop.kind() == Route.Kind.ITEM
          ? route.readFrom(at + 1, null)
          : route.readFrom(at, facet == Facet.WHOLE ? whole(collection) : view(collection));
    }
    if (facet == null) {
      follow(container);
    }
    return route.readFrom(at, container.held());
  }

  /**
   * Returns a collection as a function is given it: the program's own, or a copy of the model's.
   */
  static Object whole(CollectionNode collection) {
    if (collection.held() != collection) {
      return collection.held();
    } else if (!collection.isKeyed()) {
      return collection.items.stream()
          .map(item -> item.expanded() instanceof CollectionNode inner ? whole(inner) : item.value)
          .toList();
    }
    Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
    collection.items.forEach(
        item ->
            entries.put(
                item.key,
                item.expanded() instanceof CollectionNode inner ? whole(inner) : item.value));
    return entries;
  }

  private static Object view(CollectionNode collection) {
    return collection.isKeyed()
        ? collection.byKey
        : Lists.transform(collection.items, item -> Optional.ofNullable(item.value));
  }

  private void follow(ContainerNode container) {
    if (follower != null) {
      follower.follow(container.watch());
    }
  }
}
