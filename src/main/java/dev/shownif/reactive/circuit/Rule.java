package dev.shownif.reactive.circuit;

import static java.util.Objects.requireNonNull;

import dev.shownif.expr.eval.Answer;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Conditions joined by "all" and "any": what a stream follows. It can be asked, or be wired. */
public abstract class Rule {
  /** Always holds. */
  public static Rule always() {
    return Join.ALWAYS;
  }

  /** Never holds. */
  public static Rule never() {
    return Join.NEVER;
  }

  /**
   * Returns a condition as a rule.
   *
   * @param owner what the condition belongs to; its {@code toString} names it in diagnostics
   */
  public static Rule of(Plan plan, Namespace names, Object owner) {
    return plan.isFixed() ? of(plan.otherwise) : new Leaf(plan, names, owner);
  }

  /** Returns the rule that always has a value. */
  public static Rule of(boolean value) {
    return value ? always() : never();
  }

  /** Returns the rule that holds when both of these do. */
  public static Rule both(Rule one, Rule other) {
    return one == always() ? other : other == always() ? one : all(List.of(one, other));
  }

  /** Returns the rule that holds when all of these do. */
  public static Rule all(List<Rule> rules) {
    return Join.of(rules, always(), never());
  }

  /** Returns the rule that holds when any of these does. */
  public static Rule any(List<Rule> rules) {
    return Join.of(rules, never(), always());
  }

  /**
   * Returns a rule that is wired once however many others use it. It keeps its signal while that is
   * held, so drop it when names come to mean other variables.
   */
  public static Rule shared(Rule rule) {
    return rule instanceof Join join && !join.parts.isEmpty() ? new Shared(rule) : rule;
  }

  Rule() {}

  /** Answers with the plain evaluator, from the present values. */
  public abstract boolean holds();

  /** Returns a signal that follows this rule, which the caller then holds. */
  abstract Signal wire(Engine engine);

  static final class Leaf extends Rule {
    final Plan plan;
    private final Namespace names;
    private final Object owner;

    private Leaf(Plan plan, Namespace names, Object owner) {
      this.plan = plan;
      this.names = names;
      this.owner = owner;
    }

    Namespace names() {
      return names;
    }

    @Override
    public boolean holds() {
      return decide(Answer.of(plan.boundTo(names).expr(), names::peek));
    }

    @Override
    Signal wire(Engine engine) {
      return names.wire(this);
    }

    /** Returns what an answer comes to, and reports a failure. */
    boolean decide(Answer answer) {
      String failure = answer.failure();
      if (failure == null) {
        return answer.holds();
      }
      String message =
          "the condition of "
              + Printable.quote(owner.toString())
              + " failed: "
              + Printable.shorten(failure, 300);
      names.engine.reports().add(Diagnostic.warning(plan.condition.position(), message));
      return plan.otherwise;
    }
  }

  /**
   * Holds when the rule of any of some keys does. It is wired once for all who use it, and takes a
   * change of one key without a look at the others.
   *
   * @param <K> the keys
   */
  public static final class AnyOf<K> extends Rule {
    private final Supplier<? extends Collection<K>> keys;
    private final Function<K, @Nullable Rule> rules;
    private @Nullable Tally<K> tally;

    /** Takes what gives the keys as they now are, and each one's rule, or null if it is gone. */
    public AnyOf(Supplier<? extends Collection<K>> keys, Function<K, @Nullable Rule> rules) {
      this.keys = keys;
      this.rules = rules;
    }

    @Override
    public boolean holds() {
      return keys.get().stream().anyMatch(key -> requireNonNull(rules.apply(key)).holds());
    }

    /** Asks for a key's rule again. This is for the commit, as all wiring is. */
    public void update(K key) {
      if (tally != null && tally.holds > 0) {
        tally.put(key, rules.apply(key));
      }
    }

    @Override
    Signal wire(Engine engine) {
      if (tally != null && tally.holds > 0) {
        return tally.hold();
      }
      Tally<K> fresh = new Tally<>(engine);
      keys.get().forEach(key -> fresh.put(key, rules.apply(key)));
      tally = fresh;
      return fresh;
    }
  }

  private static final class Shared extends Rule {
    private final Rule rule;
    private @Nullable Signal signal;

    Shared(Rule rule) {
      this.rule = rule;
    }

    @Override
    public boolean holds() {
      return rule.holds();
    }

    @Override
    Signal wire(Engine engine) {
      signal = signal != null && signal.holds > 0 ? signal.hold() : rule.wire(engine);
      return signal;
    }
  }

  private static final class Join extends Rule {
    static final Rule ALWAYS = new Join(List.of(), true);
    static final Rule NEVER = new Join(List.of(), false);

    private final List<Rule> parts;
    private final boolean all;

    private Join(List<Rule> parts, boolean all) {
      this.parts = parts;
      this.all = all;
    }

    /**
     * Leaves out what cannot matter, so that a lone condition's subscribers sit on its own signal.
     */
    static Rule of(List<Rule> rules, Rule neutral, Rule decisive) {
      List<Rule> parts = new ArrayList<>(rules.size());
      for (Rule rule : rules) {
        if (rule == decisive) {
          return decisive;
        } else if (rule != neutral) {
          parts.add(rule);
        }
      }
      return parts.isEmpty()
          ? neutral
          : parts.size() == 1 ? parts.get(0) : new Join(parts, neutral == ALWAYS);
    }

    @Override
    public boolean holds() {
      for (Rule part : parts) {
        if (part.holds() != all) {
          return !all;
        }
      }
      return all;
    }

    @Override
    Signal wire(Engine engine) {
      Gate gate = new Gate(engine);
      for (Rule part : parts) {
        part.wire(engine).feed(gate, gate.count(!all));
      }
      return gate.decideBy(all ? Gate.NONE : Gate.SOME);
    }
  }
}
