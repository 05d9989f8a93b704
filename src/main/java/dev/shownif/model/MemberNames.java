package dev.shownif.model;

import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.SetMultimap;
import dev.shownif.expr.Expr;
import dev.shownif.expr.Precision;
import dev.shownif.expr.wide.Binder;
import dev.shownif.expr.wide.Folding;
import dev.shownif.expr.wide.Route;
import dev.shownif.expr.wide.ValueShape;
import dev.shownif.reactive.circuit.Namespace;
import dev.shownif.reactive.circuit.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the names in one object's conditions stand for. */
final class MemberNames extends Namespace {
  /** A name that conditions read and no member has. A member that comes takes its variable over. */
  private record Vacancy(Variable variable, Precision precision) {}

  private final ObjectNode object;
  private final Map<String, Vacancy> vacancies = new HashMap<>();

  /** By name: the objects whose conditions came past it on their way along a name with a colon. */
  private final SetMultimap<String, ObjectNode> readers =
      MultimapBuilder.hashKeys(0).linkedHashSetValues(1).build();

  /** The names whose shapes conditions were bound to. */
  private @Nullable Set<String> asked;

  MemberNames(ObjectNode object) {
    super(object.workspace.engine);
    this.object = object;
  }

  /** Finds the member that a condition means: one of that very name, or one in a nested object. */
  Optional<MemberNode> find(String name) {
    ObjectNode at = object;
    String rest = name;
    while (true) {
      MemberNode member = at.findMember(rest);
      int colon = rest.indexOf(':');
      if (at != object || (member == null && colon >= 0)) {
        at.overlay().names.readers.put(rest, object);
      }
      if (member != null || colon < 0) {
        return Optional.ofNullable(member);
      }
      at.overlay().names.readers.put(rest.substring(0, colon), object);
      MemberNode step = at.findMember(rest.substring(0, colon));
      if (step == null || !(step.target instanceof ObjectNode nested)) {
        return Optional.empty();
      }
      at = nested;
      rest = rest.substring(colon + 1);
    }
  }

  @Override
  protected Variable resolve(String name) {
    MemberNode member = find(name).orElse(null);
    return member != null
        ? member.variable()
        : isRoute(name) ? derive(name) : vacancy(name).variable;
  }

  /**
   * Tells whether a name that is no member has to be looked up, as a program's private field has.
   */
  private boolean isRoute(String name) {
    return Route.isWide(name) || !object.store.isFlexible();
  }

  private Variable derive(String name) {
    Route route = Route.of(name);
    @Nullable Precision[] last = new Precision[1];
    return derive(
        route,
        follower -> {
          RouteWalk walk = new RouteWalk(object, route, follower);
          Object value = walk.read();
          Precision now = walk.precisionOf(value);
          if (last[0] != null && last[0] != now) {
            object.refreshStreamsBelow(); // Literals are rounded to the type that they meet.
          }
          last[0] = now;
          return value;
        });
  }

  /** Returns the member at which a name of either language ends. */
  Optional<MemberNode> memberAtEndOf(String name) {
    Optional<MemberNode> direct = find(name);
    if (direct.isPresent() || !Route.isWide(name) || name.contains("()")) {
      return direct;
    }
    return new RouteWalk(object, Route.of(name), null).node() instanceof MemberNode member
        ? Optional.of(member)
        : Optional.empty();
  }

  /**
   * Returns the last member that a name passes before it takes an item or calls a method. Whether
   * that is hidden says whether the name is.
   */
  Optional<MemberNode> lastMemberOf(String name) {
    Route route = Route.of(name);
    Optional<MemberNode> last = find(name);
    ObjectNode at = last.isEmpty() && Route.isWide(name) ? object : null;
    for (int i = 0; at != null && i < route.hops().size(); i++) {
      String step = route.hops().get(i).key();
      MemberNode member = at.overlay().names.ask(step, object);
      Node next = member != null ? member.target : RouteWalk.outFrom(at, step);
      last = member != null ? Optional.of(member) : last;
      at = next instanceof ObjectNode nested ? nested : null;
    }
    return last;
  }

  /** Returns the member of a name, and has an object's streams wired anew when that is another. */
  private @Nullable MemberNode ask(String name, ObjectNode reader) {
    readers.put(name, reader);
    return object.findMember(name);
  }

  @Override
  protected Expr bind(Expr expr) {
    return Folding.fold(Binder.bind(expr, shape(), object.workspace.engine.functions()));
  }

  /**
   * Returns what is sure of the object. A name of a flexible one may come to mean something else.
   */
  ValueShape shape() {
    ValueShape fixed = object.store.shape();
    return fixed != null
        ? fixed
        : Shapes.of(
            object,
            name -> {
              MemberNode member = object.findMember(name);
              if (asked == null) {
                asked = new HashSet<>();
              }
              asked.add(name);
              return member;
            },
            false);
  }

  private Vacancy vacancy(String name) {
    return vacancies.computeIfAbsent(
        name, unused -> new Vacancy(new Variable(object.workspace.engine, null), Precision.DOUBLE));
  }

  @Override
  protected Precision precision(String name) {
    MemberNode member = find(name).orElse(null);
    if (member == null && isRoute(name)) {
      RouteWalk walk = new RouteWalk(object, Route.of(name), null);
      return name.contains("()") ? Precision.DOUBLE : walk.precisionOf(walk.read());
    }
    Vacancy vacancy = member == null ? vacancies.get(name) : null;
    return member != null
        ? member.type().precision()
        : vacancy != null ? vacancy.precision : Precision.DOUBLE;
  }

  @Override
  public @Nullable Object peek(String name) {
    MemberNode member = find(name).orElse(null);
    return member != null
        ? member.seen()
        : isRoute(name) ? new RouteWalk(object, Route.of(name), null).read() : null;
  }

  /** Leaves a member's variable with the name that it gives up. */
  void vacate(MemberNode member, String name) {
    Variable variable = member.exchangeVariable(null);
    if (variable != null) {
      variable.set(null);
      vacancies.put(name, new Vacancy(variable, member.type().precision()));
      if (name.indexOf(':') >= 0 || Route.isWide(name)) {
        object.refreshStreamsBelow(); // The name may lead into a nested object now.
      }
    }
    renamed(name);
  }

  /** Gives a member the variable of the name that it takes. */
  void occupy(MemberNode member, String name) {
    Vacancy vacancy = vacancies.remove(name);
    if (vacancy != null) {
      member.exchangeVariable(vacancy.variable);
      vacancy.variable.set(member.seen());
      if (vacancy.precision != member.type().precision()) {
        object.refreshStreamsBelow(); // Literals are rounded to the type that they meet.
      }
    }
    renamed(name);
  }

  private void renamed(String name) {
    if (asked != null && asked.remove(name)) {
      object.refreshStreamsBelow();
    }
    retargeted(name);
  }

  /** Says that a name now leads elsewhere. */
  void retargeted(String name) {
    if (readers.containsKey(name)) {
      readers.removeAll(name).forEach(ObjectNode::refreshStreamsBelow);
    }
    if (object.workspace.hidesReaders) {
      object.workspace.readers.renamed(object, name);
    }
  }
}
