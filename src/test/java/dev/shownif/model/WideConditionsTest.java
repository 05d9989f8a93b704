package dev.shownif.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Recorder;
import dev.shownif.RxErrors;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.NamedFunction;
import dev.shownif.reactive.Conditions;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.subjects.BehaviorSubject;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each form of the full language answers, and what it follows. */
class WideConditionsTest {
  @RegisterExtension final RxErrors rxErrors = new RxErrors();

  private final Workspace workspace = new Workspace();
  private final Shop.Order own = new Shop.Order();
  private final ObjectNode order = workspace.wrap(own);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "! nick.isPresent()",
        "!folder.isAbsolute() && folder.getFileName() == 'bills' && 20 in quotas.values()",
        "coupon == null && billing != None && null != starts && nick == null",
        "note == null && !(note != null)",
        "billing.country == 'DE' && billing:country == \"DE\" && this.seats == 7",
        "billing.share == 0.1 && billing.share == 0.1f",
        "lines[0].price == 5 && lines[current].price == 5 && lines.get(0).price == 5",
        "lines[4].price == null && lines[seats] == null && coupon.country == null",
        "quotas['disk'] > 10 && quotas[\"ram\"] == null && prices[TEAM] == 9 && prices[plan] == 9",
        "plan == Plan.TEAM && plan == TEAM && plan == 'TEAM' && plan != FREE && Shop.Plan.TEAM == plan",
        "plan >= Plan.TEAM && plan < FIRM && FREE < plan && plan > former && !(plan > 'TEAM')",
        "anything == FIRM && anything > Plan.TEAM && anything > plan",
        "plan.isPaid() && plan.ordinal() == 1 && plan.name().length() == 4",
        "seats + 2 * 3 == 13 && (seats + 2) * 3 == 27 && seats - 2 - 1 == 4 && seats -1 == 6",
        "seats / 2 == 3.5 && seats % 4 == 3 && -seats == -7 && - -seats == 7",
        "seats * 1_000_000_000 > 0x7fffffff && seats < 10L",
        "serial != previous && serial - previous == 1 && serial > previous",
        "rate * 3 == 0.3 && rate == 0.1",
        "coupon.share + 1 == null && !(coupon.share > 0) && !(coupon.share <= 0)",
        "plan in ['FREE', TEAM] && !(plan in [FIRM]) && !(seats in []) && seats + 1 in [7, 8]",
        "'backup' in addons && !('mail' in addons) && FREE in tried && !(plan in tried) && former in tried",
        "'disk' in quotas && quotas.containsKey('disk') && 6 in marks && !('x' in absent)",
        "name.startsWith('Ac') && name.endsWith(\"Ltd\") && name.contains('me L') && name.length() == 8",
        "name.matches('A.*d') && !name.matches('cme') && name.equals('Acme Ltd') && name + '!' == 'Acme Ltd!'",
        "note.isEmpty() && note.isBlank() && note.length() == 0 && !note.contains('a') && note.matches('a*')",
        "lines.size() == 1 && !lines.isEmpty() && marks.length == 2 && marks[1] == 6 && tried.size() == 1",
        "absent.isEmpty() && absent.size() == 0 && nick.isEmpty() && quotas.size() == 1",
        "!full() && perSeat() == 10 && !billing.isAbroad() && size.area() == 6 && size.width() == 2",
        "!locked && visits == 2 && MOST == 3",
        "billing == shipping && billing != coupon && starts != ends && starts < ends",
        "ends >= '2032-01-01' && ends == '2032-01-01' && !(starts >= '2032-01-01') && ends.getYear() == 2032",
        "delay > 'PT1M' && delay == 'PT120S' && delay.toSeconds() == 120",
        "folder == 'out/bills' && key == '00000000-0000-0000-0000-00000000000a'",
        "grade > 'a' && grade == 'b'",
        "parent == null && root.seats == 7",
        "taxed\n  && seats\n  > 1"
      })
  void theseHoldHoweverTheyAreAsked(String text) {
    Condition condition = Condition.parse(text);
    String printed = condition.expr().orElseThrow().toString();

    assertThat(order.holds(condition)).isTrue();
    assertThat(Recorder.of(order.observe(text)).items()).containsExactly(true);
    assertThat(Recorder.of(order.observe("!(" + printed + ")")).items()).containsExactly(false);
    assertThat(workspace.diagnostics()).isEmpty();
  }

  private static Arguments flip(String text, Consumer<ObjectNode> edit) {
    return Arguments.of(text, edit);
  }

  static Stream<Arguments> flips() {
    return Stream.of(
        flip("coupon != null", order -> order.set("coupon", new Shop.Address())),
        flip("coupon.share == 0.1", order -> order.set("coupon", new Shop.Address())),
        flip("billing.country == 'FR'", order -> order.set("billing.country", "FR")),
        flip("billing.isAbroad()", order -> order.set("billing.country", "FR")),
        flip("billing.country == null", order -> order.set("billing", null)),
        flip("billing != shipping", order -> order.set("shipping.country", "FR")),
        flip("lines.size() > 1", order -> order.at("lines").add(new Shop.Line())),
        flip("lines[1].price > 1", order -> order.at("lines").add(new Shop.Line())),
        flip("lines[current].price > 8", order -> order.set("lines[0].price", 9)),
        flip("lines[current] == null", order -> order.set("current", 1)),
        flip("lines.isEmpty()", order -> order.at("lines").collection().item(0).remove()),
        flip("marks[0] == 6", order -> order.at("marks").collection().item(1).moveTo(0)),
        flip("'mail' in addons", order -> order.set("addons[0]", "mail")),
        flip("name in addons", order -> order.at("addons").add("Acme Ltd")),
        flip("'ram' in quotas", order -> ((ItemNode) order.at("quotas[disk]")).rename("ram")),
        flip("quotas['ram'] > 1", order -> order.at("quotas").collection().put("ram", 2)),
        flip("TEAM in tried", order -> order.set("tried", EnumSet.allOf(Shop.Plan.class))),
        flip("plan > TEAM", order -> order.set("plan", Shop.Plan.FIRM)),
        flip("size.area() > 6", order -> order.set("size.width", 3)),
        flip("nick.isPresent()", order -> order.set("nick", "A")),
        flip("ends < starts", order -> order.set("ends", LocalDate.of(2030, 1, 1))),
        flip(
            "full()",
            order ->
                order.set("lines", List.of(new Shop.Line(), new Shop.Line(), new Shop.Line()))));
  }

  @ParameterizedTest
  @MethodSource("flips")
  void aConditionFollowsWhatItReadsAndNothingElse(String text, Consumer<ObjectNode> edit) {
    workspace.history().enable();
    Recorder<Boolean> heard = Recorder.of(order.observe(text));
    long before = workspace.evaluations();
    order.set("note", "unread");
    order.at("prices").collection().put(Shop.Plan.FIRM, 30);
    assertThat(workspace.evaluations()).isEqualTo(before);

    edit.accept(order);
    assertThat(heard.items()).containsExactly(false, true);
    workspace.history().undo();
    assertThat(heard.items()).containsExactly(false, true, false);

    heard.dispose();
    before = workspace.evaluations();
    workspace.history().redo();
    assertThat(workspace.evaluations()).isEqualTo(before);
    assertThat(workspace.engine.isObserved()).isFalse();
    assertThat(order.isWatched()).isFalse();
  }

  @Test
  void aPrivateFieldIsSeenWheneverTheGettersAreAskedAndIsNoRow() {
    Recorder<Boolean> locked = Recorder.of(order.observe("locked"));

    own.lock();
    order.refresh();

    assertThat(locked.items()).containsExactly(false, true);
    assertThat(order.visibleValues()).doesNotContainKeys("locked", "visits", "full");
  }

  @Test
  void aValueThatChangesInPlaceIsLookedAtAgainOnRefresh() {
    AtomicInteger tries = new AtomicInteger();
    order.set("anything", tries);
    Recorder<Boolean> indexed = Recorder.of(order.observe("anything > 0"));
    Recorder<Boolean> asked = Recorder.of(order.observe("anything.get() == seats"));

    tries.set(7);
    order.refresh();

    assertThat(List.of(indexed.items(), asked.items())).containsOnly(List.of(false, true));
  }

  @Test
  void anItemThatReadsItsRootEndsQuietlyWithItsList() {
    Recorder<Boolean> tax = Recorder.of(order.at("lines[0]").object().observe("root.taxed"));

    order.set("lines", new ArrayList<>());

    assertThat(tax.completed()).isTrue();
    assertThat(workspace.diagnostics()).isEmpty();
  }

  @Test
  void aMethodThatThrowsFailsOnlyAConditionThatComesToIt() {
    Recorder<Boolean> guarded = Recorder.of(order.observe("seats > 0 && perSeat() > 20"));
    order.set("seats", 0);
    assertThat(guarded.items()).containsExactly(false);
    assertThat(workspace.diagnostics()).isEmpty();

    Recorder<Boolean> bare = Recorder.of(order.observe("perSeat() > 20"));
    order.set("seats", 7);
    assertThat(bare.items()).containsExactly(true, false);
    assertThat(workspace.diagnostics()).singleElement().asString().contains("perSeat()", "by zero");
  }

  @Test
  void aPartFollowsTheObjectAroundItWhenItMoves() {
    Shop.Order other = new Shop.Order();
    other.taxed = false;
    ObjectNode second = workspace.wrap(other);
    Shop.Line line = own.lines.get(0);
    Recorder<Boolean> tax = Recorder.of(order.visibility("lines[0].tax"));

    workspace.transaction(
        () -> {
          order.at("lines").collection().item(0).remove();
          second.at("lines").add(line);
        });
    order.set("plan", Shop.Plan.FREE);
    second.set("taxed", true);
    second.set("plan", Shop.Plan.FREE);

    assertThat(tax.items()).containsExactly(true, false, true, false);
  }

  @Test
  void aProgramsFunctionGetsWholeValuesAndFollowsWhatIsInThem() {
    workspace.define(
        NamedFunction.of(
            "total",
            1,
            (arguments, values) ->
                ((List<?>) arguments.get(0))
                    .stream().mapToInt(line -> ((Shop.Line) line).price).sum()));
    Recorder<Boolean> dear = Recorder.of(order.observe("total(lines) > 10"));

    order.set("lines[0].price", 11);

    assertThat(dear.items()).containsExactly(false, true);
  }

  @Test
  void aFunctionThatIsDefinedLateIsPickedUp() {
    Recorder<Boolean> odd = Recorder.of(order.observe("even(seats)"));
    assertThat(workspace.diagnostics().get(0).message()).contains("'even'", "no function");

    workspace.define(
        NamedFunction.of("even", 1, (arguments, values) -> (Integer) arguments.get(0) % 2 == 0));

    assertThat(odd.items()).containsExactly(true, false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "None", "parent", "TEAM", "a.b", "Plan.TEAM"})
  void aRealMemberWinsEvenIfItComesLater(String name) {
    ObjectNode form =
        workspace.create(
            Schema.of("Form", Property.of("plan", Type.of(Shop.Plan.class), Shop.Plan.FIRM)));
    Recorder<Boolean> same = Recorder.of(form.observe("plan == " + name));

    form.add(Property.of(name, Type.STRING, "FIRM"));
    form.remove(name);

    assertThat(same.items()).containsExactly(false, true, false);
  }

  @Test
  void theModelsOwnListsAndNestedObjectsAreReadAlike() {
    Schema part =
        Schema.of(
            "Part",
            Property.of("on", Type.BOOL, false),
            Property.of("depth", Type.INT).shownIf("parent.parts.size() > 1"));
    ObjectNode kit =
        workspace.create(
            Schema.of("Kit", Property.of("parts", Type.ANY), Property.of("lid", Type.of(part))));
    kit.set("parts", workspace.createList(Type.INT));
    Recorder<Boolean> depth = Recorder.of(kit.visibility("lid.depth"));
    Recorder<Boolean> both = Recorder.of(kit.observe("lid.on && 4 in parts"));

    kit.at("parts").add(3);
    kit.at("parts").add(4);
    kit.set("lid.on", true);
    kit.rename("lid", "top");

    assertThat(depth.items()).containsExactly(false, true);
    assertThat(both.items()).containsExactly(false, true, false);
  }

  @Test
  void whatReadsAHiddenMemberByAPathIsHiddenWithIt() {
    workspace.setHidesReaders(true);
    order.member("taxed").reauthor(property -> property.shownIf("seats > 1"));
    Recorder<Boolean> tax = Recorder.of(order.visibility("lines[0].tax"));

    order.set("seats", 1);

    assertThat(tax.items()).containsExactly(true, false);
  }

  @Test
  void sourcesOfTheProgramsOwnTakeTheSameForms() {
    BehaviorSubject<Shop.Order> orders = BehaviorSubject.createDefault(own);
    BehaviorSubject<Optional<Shop.Plan>> plans = BehaviorSubject.createDefault(Optional.empty());
    Map<String, Observable<?>> sources =
        Map.of(
            "order",
            orders,
            "plan",
            plans,
            "folder",
            Observable.just(Path.of("out")),
            "unread",
            Observable.error(new AssertionError()));
    Recorder<Boolean> heard =
        Recorder.of(
            Conditions.observe(
                "order.lines.size() > 1 && plan >= TEAM && plan != Plan.FIRM && folder == 'out'",
                sources,
                workspace));
    Recorder<Boolean> chosen =
        Recorder.of(Conditions.observe("plan != null && plan == TEAM", sources, workspace));

    plans.onNext(Optional.of(Shop.Plan.TEAM));
    own.lines.add(new Shop.Line());
    orders.onNext(own);

    assertThat(heard.items()).containsExactly(false, true);
    assertThat(chosen.items()).containsExactly(false, true);
    assertThat(workspace.diagnostics()).isEmpty();
  }

  @Test
  void openUsdsLanguageKeepsItsThreeKindsOfValue() {
    assertThat(order.holds(Condition.parse("billing == None && starts == ends", Expr::parse)))
        .isTrue();
    assertThat(Condition.parse("a.b + 1 > 2", Expr::parse).problem())
        .get()
        .asString()
        .contains("OpenUSD's language lacks");
  }

  @Test
  void noConditionReachesAMethodOfTheJdkThatDoesSomething(@TempDir Path folder) throws IOException {
    Path file = Files.createFile(folder.resolve("kept"));
    order.set("anything", file.toFile());

    assertThat(order.holds(Condition.parse("anything.delete()"))).isFalse();
    assertThat(file).exists();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x in [%1$d, -1]",
        "x != null && y == %1$d",
        "tags.size() == %1$d",
        "'t%1$d' in tags"
      })
  void amongManyConditionsAWriteCostsWhatItFlips(String form) {
    int count = 10_000;
    ObjectNode panel =
        workspace.create(
            Schema.of(
                "Panel",
                Property.of("x", Type.ANY, 0),
                Property.of("y", Type.INT, 0),
                Property.of("tags", Type.STRING.array(), List.of("t0"))));
    AtomicInteger flips = new AtomicInteger();
    IntStream.range(0, count)
        .forEach(
            i ->
                Recorder.of(
                    panel.observe(form.formatted(i)).skip(1), shown -> flips.incrementAndGet()));
    long before = workspace.evaluations();

    panel.set("x", 5);
    panel.set("y", 5);
    panel.set("tags", List.of("t5", "u"));

    assertThat(flips).hasValue(2);
    assertThat(workspace.evaluations() - before).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {":a", ".a", " && seats in [1, 2]", " || nick.isEmpty()", " || seets > 1"})
  void tenTimesTheTextCostsAboutTenTimesAsMuch(String piece) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    IntToLongFunction cost =
        count -> {
          long before = threads.getCurrentThreadAllocatedBytes();
          Recorder.of(order.observe("anything" + piece.repeat(count)));
          return threads.getCurrentThreadAllocatedBytes() - before;
        };
    var unused = cost.applyAsLong(90); // The first run loads classes.

    assertThat(cost.applyAsLong(900)).isLessThan(20 * cost.applyAsLong(90));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-(",
        "!(",
        "f(",
        "marks[",
        "1 + (",
        "seats in [",
        "name.contains(",
        "(taxed || seats * "
      })
  void theDeepestTextThatParsesFitsAnOrdinaryStack(String level) throws Exception {
    String closing = level.endsWith("[") ? "]" : ")";
    IntFunction<String> nested = depth -> level.repeat(depth) + "seats" + closing.repeat(depth);
    FutureTask<Integer> walk =
        new FutureTask<>(
            () -> {
              assertThat(Condition.parse(nested.apply(50_000)).problem())
                  .get()
                  .asString()
                  .contains("1,000 levels");
              int depth = 1_000;
              while (Condition.parse(nested.apply(depth)).expr().isEmpty()) {
                depth -= 20;
              }
              workspace.define(NamedFunction.of("f", 1, (arguments, values) -> arguments.get(0)));
              Condition deepest = Condition.parse(nested.apply(depth));
              assertThat(Recorder.of(order.observe(deepest)).last())
                  .isEqualTo(order.holds(deepest));
              return depth;
            });
    new Thread(null, walk, "walk", 1 << 20).start();

    assertThat(walk.get()).isGreaterThanOrEqualTo(500);
    assertThat(workspace.diagnostics())
        .noneMatch(problem -> problem.message().contains("StackOverflow"));
  }
}
