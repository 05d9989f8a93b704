package dev.shownif.analysis;

import com.google.common.collect.Lists;
import dev.shownif.expr.Precision;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.text.io.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the names in the conditions of one kind of object stand for. */
final class Variables {
  /** Each suggestion looks at every name, so thousands of typos would take quadratic time. */
  private static final int NAMES_COMPARED = 200_000;

  private final Population population;
  private final Map<String, Optional<Domain>> domains = new HashMap<>();
  private long namesCompared;

  Variables(Population population) {
    this.population = population;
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
                && (member.parent() != instance || Domain.accepts(member.type(), null));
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
    namesCompared += known.size();
    return namesCompared > NAMES_COMPARED ? "" : Spelling.didYouMean(word, known);
  }
}
