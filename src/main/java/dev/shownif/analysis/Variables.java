package dev.shownif.analysis;

import com.google.common.collect.Lists;
import dev.shownif.analysis.logic.Terms;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.Precision;
import dev.shownif.expr.wide.Folding;
import dev.shownif.expr.wide.Mistake;
import dev.shownif.expr.wide.Route;
import dev.shownif.expr.wide.ValueShape;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.model.view.Meanings;
import dev.shownif.text.io.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the names in the conditions of one kind of object stand for. */
final class Variables {

  private final Population population;
  private final Map<String, Optional<Domain>> domains = new HashMap<>();
  private final Meanings meanings;
  private final Spelling.Allowance spelling = new Spelling.Allowance();

  Variables(Population population) {
    this.population = population;
    this.meanings = population.first().workspace().loader().meanings();
  }

  /**
   * Returns a condition as the solver takes it. What a wide one looks up, such as a size, becomes a
   * variable that is free to have any value of its type. So what is refuted then is refuted for
   * good.
   */
  Optional<Expr> meaningOf(Condition condition) {
    ObjectNode first = population.first();
    if (!condition.isWide()) {
      return condition.expr();
    }
    Expr expr = Folding.forSolver(meanings.bind(first, condition));
    for (String name : expr.variables()) {
      boolean outward = Route.isOutward(Route.of(name).hops().get(0).key()) && Route.isWide(name);
      if ((outward || domain(name).isEmpty()) && meanings.isKnown(first, name)) {
        ValueShape shape = meanings.shapeOf(first, name);
        Domain domain = new Domain(Meanings.standIn(name, shape).unlisted(true));
        if (shape.isNullable()) {
          domain.include(null);
        }
        domains.put(name, Optional.of(domain));
      }
    }
    return Optional.of(expr);
  }

  List<Mistake> mistakes(Condition condition) {
    return meanings.mistakes(population.first(), condition);
  }

  /** Returns the values of a variable, unless no instance has it. */
  Optional<Domain> domain(String name) {
    return domains.computeIfAbsent(name, this::gather);
  }

  /** Returns the values of a variable that some instance has. */
  Domain known(String name) {
    return domain(name).orElseThrow();
  }

  private Optional<Domain> gather(String name) {
    Domain domain = null;
    boolean missing = false;
    for (ObjectNode instance : population.instances()) {
      MemberNode member = instance.variable(name).orElse(null);
      if (member == null) {
        missing = true;
        continue;
      }
      if (domain == null) {
        domain = new Domain(member.property());
        // Null is an everyday value of a Java reference.
        missing |=
            member.parent().instance().isPresent()
                && (member.parent() != instance || Terms.accepts(member.type(), null));
      }
      domain.include(member.get());
    }
    if (domain != null && missing) {
      domain.include(null);
    }
    return Optional.ofNullable(domain);
  }

  Precision precision(String name) {
    return domain(name).map(d -> d.property().type().precision()).orElse(Precision.DOUBLE);
  }

  /** Tells whether a name is no property, and leads into no object that is merely absent now. */
  boolean isUnknown(String name) {
    return domain(name).isEmpty()
        && population.instances().stream()
            .noneMatch(instance -> holder(instance, name).filter(Variables::isVacant).isPresent());
  }

  private static boolean isVacant(MemberNode holder) {
    return holder.type().kind() == Type.Kind.OTHER && holder.get() == null;
  }

  /** Returns the last member that the colons of a name lead to. */
  private static Optional<MemberNode> holder(ObjectNode object, String name) {
    Optional<MemberNode> last = Optional.empty();
    for (int colon = name.indexOf(':'); colon >= 0; colon = name.indexOf(':', colon + 1)) {
      Optional<MemberNode> next = object.variable(name.substring(0, colon));
      if (next.isEmpty()) {
        break;
      }
      last = next;
    }
    return last;
  }

  /** Returns "did you mean" for an unknown name, or nothing. */
  String suggestName(String name) {
    List<String> names = Lists.transform(population.schema().properties(), Property::name);
    MemberNode holder = holder(population.first(), name).orElse(null);
    if (holder != null && holder.target().orElse(null) instanceof ObjectNode nested) {
      String prefix = holder.path().substring(population.first().path().length()).replace('.', ':');
      String inner = prefix.startsWith(":") ? prefix.substring(1) : prefix;
      names = Lists.transform(nested.schema().properties(), p -> inner + ":" + p.name());
    }
    return suggest(name, names);
  }

  /** Returns "did you mean" for a word, or nothing. */
  String suggest(String word, List<String> known) {
    return spelling.didYouMean(word, known);
  }
}
