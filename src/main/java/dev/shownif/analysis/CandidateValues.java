package dev.shownif.analysis;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.shownif.analysis.logic.Sort;
import dev.shownif.analysis.logic.Terms;
import dev.shownif.expr.Precision;
import dev.shownif.expr.Several;
import dev.shownif.expr.eval.Operands;
import dev.shownif.model.Bounds;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.text.io.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values worth trying for a property, as a person would pick them: its default, an option, a
 * constant that the conditions name, a round number within its limits.
 */
final class CandidateValues {
  /** What a reveal may do with a value, from the best to the worst. */
  enum Use {
    /** Set it. */
    SET,
    /**
     * Set it if nothing else helps: it is asked for, but of another kind than the present value. Or
     * it is not asked for, but another configuration has it.
     */
    SET_RELUCTANTLY,
    /** It is made up, and only proves that a person could choose a value that works. */
    ASK
  }

  /** A value of the property's type, or {@link #ANYTHING}. */
  record Candidate(Object value, Use use) {}

  /** Stands for whatever a person would choose to satisfy a function. */
  static final Object ANYTHING = new Object();

  /** The numbers between two neighbouring constants; or one constant, which is then both ends. */
  private record Region(@Nullable Double from, @Nullable Double to) {}

  private static final int MOST_ROUNDS = 4;
  private static final int MOST_CONSTANTS_COMBINED = 6;

  private final Property property;
  private final @Nullable Object present;
  private final Cuts.Family<?> family;
  private final NavigableSet<Double> cuts = new TreeSet<>();
  private final Set<Object> options = new HashSet<>();

  private CandidateValues(Property property, @Nullable Object present, Cuts.Family<?> family) {
    this.present = present;
    this.property = property;
    this.family = family;
    Iterables.addAll(cuts, Iterables.filter(family.constants, Double.class));
    property.options().forEach(option -> options.add(Terms.plain(option.value())));
  }

  /** Returns a value for each region that a person could reach in an editor, best first. */
  static List<Object> reachable(Property property, Cuts.Family<?> family, Budget budget) {
    CandidateValues values = new CandidateValues(property, null, family);
    List<Object> candidates = values.candidates(List.of());
    budget.spend(candidates.size());
    Set<Object> regions = new HashSet<>();
    return candidates.stream()
        .flatMap(candidate -> values.fit(candidate).stream())
        .filter(value -> values.isUsual(value) && regions.add(values.region(value)))
        .toList();
  }

  /**
   * Returns a value for each region that a reveal could bring a member to, best first.
   *
   * @param asked the whole values that the conditions want the member to equal
   */
  static List<Candidate> forReveal(
      MemberNode member, Cuts.Family<?> family, Set<Object> asked, Budget budget) {
    CandidateValues values = new CandidateValues(member.property(), member.get(), family);
    List<Object> others = new ArrayList<>();
    for (MemberNode other : Iterables.filter(family.variables, MemberNode.class)) {
      others.add(Terms.plain(other.get()));
    }
    List<Object> candidates = values.candidates(others);
    candidates.addAll(asked);
    budget.spend(candidates.size());
    Set<Object> regions = new HashSet<>();
    Stream<Candidate> fitting =
        candidates.stream()
            .flatMap(
                each ->
                    values
                        .fit(each)
                        .flatMap(value -> values.rate(value, asked.contains(each)))
                        .stream())
            .sorted(Comparator.comparing(Candidate::use))
            .filter(each -> regions.add(values.region(each.value)));
    boolean isFreeForm =
        values.options.isEmpty()
            && !Sort.heldBy(member.type()).equals(Set.of(Sort.NUMBER))
            && member.type().kind() != Type.Kind.ENUM;
    List<Candidate> whole =
        family.opaque && isFreeForm
            ? Stream.concat(
                    fitting.filter(each -> each.use != Use.ASK),
                    Stream.of(new Candidate(ANYTHING, Use.ASK)))
                .toList()
            : fitting.toList();
    Several varying = ConfigurationEdits.varying(member.get());
    return varying == null ? whole : values.byConfiguration(varying, whole, budget);
  }

  /** Turns values for a whole member into values that leave some configurations alone. */
  private List<Candidate> byConfiguration(Several varying, List<Candidate> whole, Budget budget) {
    List<Candidate> singles =
        whole.stream()
            .filter(each -> each.value != ANYTHING && !(each.value instanceof Several))
            .toList();
    List<Candidate> held =
        varying.values().stream()
            .distinct()
            .filter(this::isOffered)
            .map(value -> new Candidate(value, Use.SET_RELUCTANTLY))
            .toList();
    List<Candidate> mixes =
        new ConfigurationEdits(varying, property.defaultValue()).candidates(singles, held);
    budget.spend(mixes.size());
    return Stream.concat(mixes.stream(), whole.stream().filter(each -> each.use == Use.ASK))
        .sorted(Comparator.comparing(each -> each.use == Use.ASK))
        .toList();
  }

  /** Returns nothing for a value that the property's control would not take. */
  private Optional<Candidate> rate(Object value, boolean asked) {
    Use use;
    if (value.equals(property.defaultValue())) {
      use = Use.SET;
    } else if (!isOffered(value)) {
      return Optional.empty();
    } else if (asked || !options.isEmpty() || value instanceof Enum) {
      use = value instanceof Several ? Use.ASK : isUsual(value) ? Use.SET : Use.SET_RELUCTANTLY;
    } else {
      // Nothing says that an untyped value which is missing should be a number, unless a test does.
      boolean numeric =
          present != null || property.type().javaClass() != Object.class || !cuts.isEmpty();
      use = Operands.isNumber(value) && numeric && isUsual(value) ? Use.SET : Use.ASK;
    }
    return Optional.of(new Candidate(value, use));
  }

  private List<Object> candidates(List<Object> others) {
    List<Object> candidates = new ArrayList<>();
    Optional.ofNullable(property.defaultValue()).ifPresent(candidates::add);
    property.options().forEach(option -> candidates.add(option.value()));
    if (property.type().kind() == Type.Kind.ENUM) {
      candidates.addAll(List.of(property.type().javaClass().getEnumConstants()));
    }
    List<Object> named = ImmutableList.copyOf(Iterables.concat(family.constants, others));
    Iterables.addAll(candidates, Iterables.filter(named, String.class));
    candidates.addAll(numbers(named));
    if (family.opaque) {
      candidates.addAll(Guesses.of(property.type(), List.copyOf(family.constants)));
    }
    Set<Object> taken = new HashSet<>(named);
    Stream.concat(Stream.of("text"), Stream.iterate(2, n -> n + 1).map(n -> "text" + n))
        .filter(text -> !taken.contains(text))
        .limit(Math.min(family.variables.size(), MOST_ROUNDS))
        .forEach(candidates::add);
    candidates.addAll(List.of("", "x"));
    if (Domain.takesSeveral(property.type())
        && family.constants.size() <= MOST_CONSTANTS_COMBINED) {
      Sets.powerSet(family.constants).stream()
          .filter(subset -> subset.size() > 1)
          .forEach(subset -> candidates.add(new Several(List.copyOf(subset))));
    }
    return candidates;
  }

  /** Each variable of a family may need a number of its own in one gap, hence the rounds. */
  private List<Double> numbers(List<Object> named) {
    Bounds soft = property.softLimits();
    NavigableSet<Double> points = new TreeSet<>(List.of(0.0, 1.0));
    Iterables.addAll(points, Iterables.filter(named, Double.class));
    points.addAll(
        List.of(soft.min(), soft.max(), property.limits().min(), property.limits().max()));
    points.removeIf(point -> !Double.isFinite(point));
    for (int round = 0; round < Math.min(family.variables.size(), MOST_ROUNDS); round++) {
      List<Double> ends = List.copyOf(points);
      for (int i = 0; i < ends.size(); i++) {
        double point = ends.get(i);
        points.addAll(List.of(Math.floor(point) + 1, Math.ceil(point) - 1));
        if (i > 0 && property.type().kind() != Type.Kind.INTEGER) {
          addBetween(ends.get(i - 1), point, points);
        }
      }
      // Far from zero, adding one changes nothing.
      points.addAll(List.of(2 * points.first(), 2 * points.last()));
      points.removeIf(point -> !Double.isFinite(point));
    }
    Map<Double, Integer> decimals = Maps.toMap(points, CandidateValues::decimals);
    return points.stream()
        .sorted(
            Comparator.<Double, Boolean>comparing(number -> !soft.contains(number))
                .thenComparing(number -> decimals.getOrDefault(number, 0))
                .thenComparing(number -> number < 0)
                .thenComparing(number -> Math.abs(number)))
        .toList();
  }

  /** Adds the middle, and the middle with as few decimals as keep it between the two. */
  private static void addBetween(double low, double high, Set<Double> points) {
    BigDecimal middle = BigDecimal.valueOf(low / 2 + high / 2);
    points.add(middle.doubleValue());
    for (int scale = 0; scale < middle.scale(); scale++) {
      double rounded = middle.setScale(scale, RoundingMode.HALF_UP).doubleValue();
      if (low < rounded && rounded < high) {
        points.add(rounded);
        return;
      }
    }
  }

  private static int decimals(double number) {
    return Math.max(0, BigDecimal.valueOf(number).stripTrailingZeros().scale());
  }

  private Optional<Object> fit(Object candidate) {
    Type type = property.type();

    try {
      return Optional.ofNullable(
          type.kind() == Type.Kind.OTHER && candidate instanceof Double number
              ? type.parse(spell(number))
              : type.accept(candidate));
    } catch (IllegalArgumentException ofAnotherType) {
      return Optional.empty();
    }
  }

  private String spell(double number) {
    boolean flag = present instanceof Boolean && (number == 0 || number == 1);
    return flag ? String.valueOf(number == 1) : Numbers.format(number);
  }

  /** Tells whether a value is a flag, a whole number, a number or text as the present one is. */
  private boolean resemblesPresent(Object value) {
    if (present == null || Sort.of(present) == Sort.EMPTY) {
      return true;
    }
    boolean real =
        present instanceof Double || present instanceof Float || present instanceof BigDecimal;
    return Sort.of(value) == Sort.of(present)
        && (value instanceof Boolean) == (present instanceof Boolean)
        && (real || !(value instanceof Double));
  }

  private boolean isUsual(Object value) {
    return !(value instanceof Several)
        && (property.type().kind() != Type.Kind.OTHER || resemblesPresent(value))
        && isOffered(value);
  }

  /** Tells whether a value is among the options and within the limits. */
  private boolean isOffered(Object value) {
    if (value instanceof Several several) {
      return several.values().stream().allMatch(this::isOffered);
    }
    Object plain = Terms.plain(value);
    if (!options.isEmpty()) {
      return plain == Sort.EMPTY
          ? property.options().stream().anyMatch(option -> option.value().equals(value))
          : options.contains(plain);
    }
    Precision precision = property.type().precision();
    Bounds limits = property.limits();
    return !(plain instanceof Double number)
        || (precision.round(limits.min()) <= number && number <= precision.round(limits.max()));
  }

  /** Returns something that is equal for two values if no atom tells them apart. */
  private Object region(Object value) {
    if (family.opaque || family.variables.size() > 1 || value instanceof Several) {
      return value;
    }
    Object plain = Terms.plain(value);
    if (plain instanceof Double number && !number.isNaN()) {
      return new Region(cuts.floor(number), cuts.ceiling(number));
    }
    return family.constants.contains(plain) ? plain : Sort.of(plain);
  }
}
