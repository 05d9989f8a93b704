package dev.shownif.model;

import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.SetMultimap;
import dev.shownif.expr.Precision;
import dev.shownif.reactive.circuit.Namespace;
import dev.shownif.reactive.circuit.Variable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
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
    return find(name).map(MemberNode::variable).orElseGet(() -> vacancy(name).variable);
  }

  private Vacancy vacancy(String name) {
    return vacancies.computeIfAbsent(
        name, unused -> new Vacancy(new Variable(object.workspace.engine, null), Precision.DOUBLE));
  }

  @Override
  protected Precision precision(String name) {
    MemberNode member = find(name).orElse(null);
    Vacancy vacancy = member == null ? vacancies.get(name) : null;
    return member != null
        ? member.type().precision()
        : vacancy != null ? vacancy.precision : Precision.DOUBLE;
  }

  @Override
  protected @Nullable Object peek(String name) {
    return find(name).map(member -> member.value).orElse(null);
  }

  /** Leaves a member's variable with the name that it gives up. */
  void vacate(MemberNode member, String name) {
    Variable variable = member.exchangeVariable(null);
    if (variable != null) {
      variable.set(null);
      vacancies.put(name, new Vacancy(variable, member.type().precision()));
      if (name.indexOf(':') >= 0) {
        object.refreshStreamsBelow(); // The name may lead into a nested object now.
      }
    }
    retargeted(name);
  }

  /** Gives a member the variable of the name that it takes. */
  void occupy(MemberNode member, String name) {
    Vacancy vacancy = vacancies.remove(name);
    if (vacancy != null) {
      member.exchangeVariable(vacancy.variable);
      vacancy.variable.set(member.value);
      if (vacancy.precision != member.type().precision()) {
        object.refreshStreamsBelow(); // Literals are rounded to the type that they meet.
      }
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
