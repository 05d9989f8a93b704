package dev.shownif.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimap;
import dev.shownif.analysis.Linter;
import dev.shownif.model.annotation.Label;
import dev.shownif.model.annotation.Order;
import dev.shownif.model.annotation.Range;
import dev.shownif.model.annotation.Reference;
import dev.shownif.model.annotation.ShownIf;
import dev.shownif.text.Diagnostic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.Test;

/** Classes as people write them. */
class ClassStylesTest {
  private final Workspace workspace = new Workspace();

  private static List<String> names(ObjectNode node) {
    return Lists.transform(node.children(), MemberNode::name);
  }

  private List<String> warnings() {
    return Lists.transform(workspace.diagnostics(), Diagnostic::message);
  }

  static class Retry {
    private boolean enabled = true;

    @ShownIf("enabled")
    private int times = 1;

    private int nextId;

    boolean enabled() {
      return enabled;
    }

    void enabled(boolean value) {
      enabled = value;
    }

    int times() {
      return times;
    }

    Retry times(int value) {
      times = Math.max(1, value);
      return this;
    }

    int nextId() {
      return nextId++;
    }
  }

  @Test
  void fluentAccessorsAreAMemberAndALoneCounterIsNotCalled() {
    Retry retry = new Retry();
    ObjectNode node = workspace.wrap(retry);

    node.set("times", -5);
    node.set("enabled", false);

    assertThat(node.visibleValues()).isEqualTo(Map.of("enabled", false, "nextId", 0));
    assertThat(List.of(retry.times(), node.get("times"))).containsOnly(1);
  }

  static class Door {
    private boolean isOpen;
    private Boolean isLocked = false;

    @ShownIf("isOpen && !locked")
    private int mAngle;

    @ShownIf("open && !isLocked")
    private String _sign = "";

    boolean isOpen() {
      return isOpen;
    }

    void setOpen(boolean open) {
      isOpen = open;
    }

    Boolean getIsLocked() {
      return isLocked;
    }

    void setIsLocked(Boolean locked) {
      isLocked = locked;
    }

    int getAngle() {
      return mAngle;
    }

    void setAngle(int angle) {
      mAngle = angle;
    }

    String getSign() {
      return _sign;
    }
  }

  @Test
  void aConditionMayUseEitherNameOfAFlagAndDecoratedFieldsBackTheirGetters() {
    ObjectNode door = workspace.wrap(new Door());
    var angle = door.visibility("angle").test();
    var sign = door.visibility("sign").test();

    door.set("isOpen", true);
    door.set("locked", true);

    assertThat(names(door)).containsExactly("open", "isLocked", "angle", "sign");
    angle.assertValues(false, true, false);
    sign.assertValues(false, true, false);
    assertThat(warnings()).isEmpty();
    assertThat(Linter.check(List.of(door))).isEmpty();
  }

  interface Secured<T> {
    @ShownIf("tls")
    T getKey();

    @Label("The key")
    void setKey(T key);
  }

  static class Box<T> {
    T value;
  }

  static class Vault implements Secured<String> {
    boolean tls;
    Box<Double> watts = new Box<>();
    List<Integer> sizes = new ArrayList<>();
    private String secret = "";

    @Override
    public String getKey() {
      return secret;
    }

    @Override
    public void setKey(String key) {
      secret = key;
    }
  }

  @Test
  void anOverriddenGenericAccessorKeepsItsAnnotations() {
    Vault vault = new Vault();
    ObjectNode node = workspace.wrap(vault);

    node.set("key", "k");

    assertThat(List.of(vault.secret, node.isVisible("key"), node.member("key").property().label()))
        .containsExactly("k", false, "The key");
    assertThatThrownBy(() -> node.set("key", 1)).hasMessageContaining("expected String");
  }

  @Test
  void typeArgumentsRestrictWhatIsSet() {
    Vault vault = new Vault();
    ObjectNode node = workspace.wrap(vault);

    node.at("watts.value").setText("40");
    node.at("sizes").setText("[1, 2]");

    assertThat(vault.watts.value).isEqualTo(40.0);
    assertThat(vault.sizes).containsExactly(1, 2);
    assertThatThrownBy(() -> node.set("sizes", List.of("big")))
        .hasMessageContainingAll("sizes", "'big'");
  }

  static class Profile {
    Optional<String> nick = Optional.empty();
    OptionalInt age = OptionalInt.empty();

    @ShownIf("country == 'NZ'")
    String region = "";

    private String country = "NZ";

    Optional<String> getCountry() {
      return Optional.ofNullable(country);
    }

    void setCountry(String country) {
      this.country = country;
    }
  }

  @Test
  void anOptionalIsWhatItHolds() {
    Profile profile = new Profile();
    ObjectNode node = workspace.wrap(profile);
    var shown = node.visibility("region").test();

    node.set("country", null);
    node.set("nick", Optional.of("n"));
    node.at("age").setText("30");

    shown.assertValues(true, false);
    assertThat(List.of(profile.getCountry(), profile.nick, profile.age))
        .containsExactly(Optional.empty(), Optional.of("n"), OptionalInt.of(30));
  }

  enum Slot {
    TOP,
    SIDE
  }

  static class Rack {
    EnumMap<Slot, Integer> watts = new EnumMap<>(Map.of(Slot.TOP, 40));
    ConcurrentMap<String, Integer> pages = new ConcurrentSkipListMap<>(Comparator.reverseOrder());
    EnumSet<Slot> used = EnumSet.of(Slot.SIDE);
    ImmutableList<String> fixed = ImmutableList.of("a");
    BiMap<String, Integer> codes = HashBiMap.create(Map.of("a", 1));
    PriorityQueue<Integer> jobs = new PriorityQueue<>(Comparator.reverseOrder());
  }

  @Test
  void aDerivedObjectKeepsTheClassesOfItsCollections() {
    Rack rack = new Rack();
    ObjectNode base = workspace.wrap(rack);
    Rack copy = (Rack) workspace.bases().derive(base).instance().orElseThrow();

    base.at("pages").collection().put("a", 1);
    base.at("pages").collection().put("b", 2);
    base.set("fixed", ImmutableList.of("x", "y"));
    rack.jobs.addAll(List.of(1, 2));
    base.refresh();

    assertThat(copy)
        .usingRecursiveComparison()
        .comparingOnlyFields("watts", "used", "fixed", "codes")
        .isEqualTo(rack);
    assertThat(copy.pages.keySet()).containsExactly("b", "a");
    assertThat(copy.jobs.peek()).isEqualTo(2);
    assertThat(copy.used).isNotSameAs(rack.used);
    assertThat(warnings()).isEmpty();
  }

  static final class Margin {
    private final int top;
    private final int left;

    Margin(int top, int left) {
      this.top = top;
      this.left = left;
    }

    int top() {
      return top;
    }

    int getLeft() {
      return left;
    }

    Margin withTop(int value) {
      return new Margin(value, left);
    }

    Margin withLeft(int value) {
      return new Margin(top, value);
    }
  }

  /** As Kotlin compiles a data class. */
  static final class Font {
    private final String family;
    private final boolean isBold;
    private final List<String> fallbacks;

    Font(String family, boolean isBold, List<String> fallbacks) {
      this.family = family;
      this.isBold = isBold;
      this.fallbacks = List.copyOf(fallbacks);
    }

    String getFamily() {
      return family;
    }

    boolean isBold() {
      return isBold;
    }

    List<String> getFallbacks() {
      return fallbacks;
    }

    Font copy(String family, boolean isBold, List<String> fallbacks) {
      return new Font(family, isBold, fallbacks);
    }
  }

  static class Page {
    Margin margin = new Margin(1, 2);
    Font font = new Font("serif", false, List.of());
  }

  @Test
  void anImmutableClassIsEditedAsARecordIs() {
    Page page = new Page();
    Margin margin = page.margin;
    ObjectNode node = workspace.wrap(page);
    Page copy = (Page) workspace.bases().derive(node).instance().orElseThrow();
    workspace.history().enable();

    node.set("margin.top", 5);
    node.set("font.bold", true);
    node.at("font.fallbacks").add("sans");

    for (Page each : List.of(page, copy)) {
      assertThat(
              List.of(
                  each.margin.top(),
                  each.margin.getLeft(),
                  each.font.isBold(),
                  each.font.getFallbacks()))
          .containsExactly(5, 2, true, List.of("sans"));
    }
    Stream.of(1, 2, 3).forEach(step -> workspace.history().undo());
    assertThat(page.margin).isSameAs(margin);
    assertThat(List.of(page.font.isBold(), page.font.getFallbacks(), node.get("margin.top")))
        .containsExactly(false, List.of(), 1);
  }

  @SuppressWarnings("unused")
  static class Strays {
    @Label("Count")
    static int count;

    @Order(1)
    transient int cache;

    @Range(min = 1)
    String text = "";

    @ShownIf("a")
    private boolean isSecret() {
      return true;
    }

    @ShownIf("a")
    void save() {}
  }

  @Test
  void anAnnotationWithoutEffectIsAWarning() {
    workspace.wrap(new Strays());

    assertThat(warnings())
        .containsExactlyInAnyOrder(
            "@Label on Strays.count has no effect: it is static",
            "@Order on Strays.cache has no effect: it is transient",
            "@Range on Strays.text has no effect: a String is no number",
            "@ShownIf on Strays.isSecret() has no effect: it is private",
            "@ShownIf on Strays.save() has no effect: it is no getter or setter of a member");
  }

  static class Context extends SimpleScriptContext {
    int depth;
  }

  @Test
  void aMemberThatIsLeftOutNeedNotBeReachable() {
    for (var field : SimpleScriptContext.class.getDeclaredFields()) {
      workspace.types().ignore(Context.class, field.getName());
    }

    assertThat(names(workspace.wrap(new Context()))).containsExactly("depth");
  }

  static class Part {
    @Reference Part inside;
    @Reference Part outside;
    List<Part> parts = new ArrayList<>();
  }

  @Test
  void aDuplicateOfAnItemRemapsTheReferencesWithinItAndKeepsTheOthers() {
    Part scene = new Part();
    Part cart = new Part();
    scene.parts.addAll(List.of(cart, new Part()));
    cart.parts.add(new Part());
    cart.inside = cart.parts.get(0);
    cart.outside = scene.parts.get(1);
    ObjectNode root = workspace.wrap(scene);
    workspace.history().enable();

    ItemNode added =
        root.at("parts").add(workspace.bases().duplicate(root.at("parts[0]").object()));

    Part copy = scene.parts.get(2);
    assertThat(added.isReference()).isFalse();
    assertThat(copy.inside).isSameAs(copy.parts.get(0)).isNotSameAs(cart.inside);
    assertThat(copy.outside).isSameAs(cart.outside);
    workspace.history().undo();
    assertThat(workspace.history().status().canUndo()).isFalse();
  }

  @SuppressWarnings("ArrayRecordComponent")
  record Login(String user, String password, int[] ports) {
    @Override
    public String password() {
      return "***";
    }

    String secret() {
      return password;
    }
  }

  static class Account {
    Login login = new Login("a", "secret", new int[] {1});
  }

  @Test
  void aRecordKeepsWhatItsAccessorsHideAndItsArrayThroughEveryReplay() {
    Account account = new Account();
    ObjectNode node = workspace.wrap(account);
    workspace.history().enable();
    node.at("login.ports").add(2);
    node.set("login.ports[0]", 9);
    node.set("login.user", "b");

    Stream.of(1, 2, 3).forEach(step -> workspace.history().undo());
    assertThat(account.login.ports()).containsExactly(1);
    Stream.of(1, 2, 3).forEach(step -> workspace.history().redo());

    assertThat(account.login.ports()).containsExactly(9, 2);
    Account copy = (Account) workspace.bases().derive(node).instance().orElseThrow();
    assertThat(List.of(account.login.secret(), copy.login.secret())).containsOnly("secret");
  }

  /** As Kotlin compiles a data class with a list in its body. */
  static final class Memo {
    private final int rank;
    private final List<String> notes = new ArrayList<>();

    Memo(int rank) {
      this.rank = rank;
    }

    int getRank() {
      return rank;
    }

    List<String> getNotes() {
      return notes;
    }

    Memo copy(int rank) {
      return new Memo(rank);
    }
  }

  @Test
  void aCopyMethodThatWouldLoseStateIsNotUsedToEdit() {
    Memo memo = new Memo(1);
    memo.notes.add("keep");
    ObjectNode node = workspace.wrap(memo);

    assertThatThrownBy(() -> node.set("rank", 2)).hasMessageContaining("no setter");
    assertThat(workspace.bases().derive(node).visibleValues())
        .isEqualTo(Map.of("rank", 1, "notes", List.of("keep")));
  }

  static final class Nothing {
    static final Nothing INSTANCE = new Nothing();

    private Nothing() {}
  }

  static class Bolt {
    final Multimap<String, Integer> sizes = ArrayListMultimap.create();
    Set<String> users = ConcurrentHashMap.newKeySet();
    Nothing washer = Nothing.INSTANCE;
    private final List<String> tags = new ArrayList<>();
    private String name = "unnamed";

    String getName() {
      return name;
    }

    List<String> getTags() {
      return Collections.unmodifiableList(tags);
    }
  }

  @Test
  void aCopyHasWhatOnlyGettersShowAndKeepsASingleton() {
    Bolt bolt = new Bolt();
    bolt.name = "bolt";
    bolt.tags.add("m8");
    bolt.sizes.put("long", 40);

    Bolt copy = (Bolt) workspace.bases().duplicate(workspace.wrap(bolt)).instance().orElseThrow();

    assertThat(List.of(copy.name, copy.tags, copy.sizes))
        .containsExactly("bolt", List.of("m8"), bolt.sizes);
    assertThat(copy.users).isInstanceOf(ConcurrentHashMap.KeySetView.class).isNotSameAs(bolt.users);
    assertThat(copy.washer).isSameAs(Nothing.INSTANCE);
  }

  static class Headers {
    final Map<String, Integer> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    final ObservableList<String> names = FXCollections.observableArrayList("b");
    final ObservableList<String> sorted = names.sorted();
  }

  @Test
  void aMapsComparatorSaysWhichKeysAreOne() {
    Headers headers = new Headers();
    CollectionNode map = workspace.wrap(headers).at("byName").collection();
    map.put("a", 1);
    ItemNode other = map.put("b", 2);

    map.put("A", 3);

    assertThatThrownBy(() -> other.rename("A")).hasMessageContaining("already has the key");
    assertThat(map.root().descendants())
        .filteredOn(value -> value.parent() == map)
        .extracting(ValueNode::get)
        .containsExactly(3, 2);
    assertThat(headers.byName).containsOnlyKeys("a", "b");
  }

  @Test
  void aSortedViewIsComputedAndNotInherited() {
    ObjectNode base = workspace.wrap(new Headers());
    ObjectNode derived = workspace.bases().derive(base);

    base.at("names").add("a");
    derived.at("sorted").reset();

    assertThat(derived.visibleValues().get("sorted")).isEqualTo(List.of("a", "b"));
    assertThat(warnings()).isEmpty();
  }

  static class Oven {
    private double celsius = 20;

    double getCelsius() {
      return celsius;
    }

    void setCelsius(double value) {
      celsius = value;
    }

    double getKelvin() {
      return celsius + 273;
    }

    void setKelvin(double value) {
      celsius = value - 273;
    }
  }

  @Test
  void resettingOneOfTwoViewsOfAValueResetsBoth() {
    ObjectNode derived = workspace.bases().derive(workspace.wrap(new Oven()));
    derived.set("celsius", 100);

    derived.at("celsius").reset();

    assertThat(derived.visibleValues()).isEqualTo(Map.of("celsius", 20.0, "kelvin", 293.0));
    assertThat(derived.children()).noneMatch(ValueNode::isOverridden);
  }
}
