package dev.shownif.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Recorder;
import dev.shownif.expr.Expr;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;

/** Holds {@code setHidesReaders} to a plain search, on random graphs with cycles. */
class ReadersModelTest {
  private static final int SIZE = 8;

  @net.jqwik.api.Property(tries = 200, seed = "20261224")
  void aPropertyIsHiddenExactlyWhenItReachesAFalseCondition(@ForAll long seed) {
    Random random = new Random(seed);
    Workspace workspace = new Workspace();
    workspace.setHidesReaders(true);
    List<String> names = IntStream.range(0, SIZE).mapToObj(i -> "p" + i).toList();
    ObjectNode form =
        workspace.create(
            Schema.of(
                "Form",
                names.stream().map(name -> Property.of(name, Type.BOOL, true)).toList(),
                List.of()));
    Map<String, Recorder<Boolean>> rows = new HashMap<>();
    Supplier<String> any = () -> names.get(random.nextInt(SIZE));

    for (int step = 0; step < 60; step++) {
      workspace.transaction(
          () -> {
            for (int i = random.nextInt(3); i >= 0; i--) {
              String name = any.get();
              switch (random.nextInt(4)) {
                case 0 -> form.set(name, random.nextInt(4) > 0);
                case 1 ->
                    form.member(name)
                        .reauthor(
                            old ->
                                old.shownIf(
                                    random.nextBoolean() ? "1" : any.get() + " || " + any.get()));
                case 2 -> rows.computeIfAbsent(name, unused -> Recorder.of(form.visibility(name)));
                default -> Optional.ofNullable(rows.remove(name)).ifPresent(Recorder::dispose);
              }
            }
          });
      for (String name : names) {
        boolean expected = isShown(form, name, new HashSet<>());
        assertThat(form.isVisible(name)).isEqualTo(expected);
        assertThat(rows.containsKey(name) ? rows.get(name).last() : expected).isEqualTo(expected);
      }
    }
    rows.values().forEach(Recorder::dispose);
    assertThat(workspace.engine.isObserved()).isFalse();
  }

  private static boolean isShown(ObjectNode form, String name, Set<String> seen) {
    Expr condition = form.member(name).property().shownIf().expr().orElse(Expr.constant(true));
    return !seen.add(name)
        || (condition.test(form::get)
            && condition.variables().stream().allMatch(read -> isShown(form, read, seen)));
  }
}
