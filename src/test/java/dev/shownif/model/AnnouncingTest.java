package dev.shownif.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.base.Splitter;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.shownif.Garbage;
import dev.shownif.Recorder;
import dev.shownif.model.annotation.Range;
import dev.shownif.model.annotation.ShownIf;
import java.beans.PropertyChangeListener;
import java.beans.PropertyChangeSupport;
import java.io.File;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ListProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleListProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Objects that announce their changes are followed without a refresh. */
class AnnouncingTest {
  static class Bound {
    final PropertyChangeSupport events = new PropertyChangeSupport(this);

    void addPropertyChangeListener(PropertyChangeListener listener) {
      events.addPropertyChangeListener(listener);
    }

    void removePropertyChangeListener(PropertyChangeListener listener) {
      events.removePropertyChangeListener(listener);
    }

    int listeners() {
      return events.getPropertyChangeListeners().length;
    }
  }

  static class Proxy extends Bound {
    @ShownIf("level > 0")
    String host = "";

    final List<String> names = new ArrayList<>();
    private int level;

    synchronized int getLevel() {
      return level;
    }

    synchronized void setLevel(int value) {
      int old = level;
      level = value;
      events.firePropertyChange("level", old, value);
    }
  }

  static class Network {
    Proxy proxy = new Proxy();

    synchronized int getTotal() {
      return proxy == null ? 0 : proxy.getLevel();
    }
  }

  static class Form {
    final BooleanProperty enabled = new SimpleBooleanProperty();

    @ShownIf("enabled")
    final StringProperty host = new SimpleStringProperty("");

    final ObservableList<String> tags = FXCollections.observableArrayList("a");
    final ObservableMap<String, Integer> limits = FXCollections.observableHashMap();
    final ObservableSet<String> flags = FXCollections.observableSet();
    private final ObservableList<String> log = FXCollections.observableArrayList();
    private final ListProperty<String> cues =
        new SimpleListProperty<>(FXCollections.observableArrayList());
    private final ReadOnlyIntegerWrapper count = new ReadOnlyIntegerWrapper();
    private IntegerProperty port;

    @Range(min = 1, max = 9)
    IntegerProperty portProperty() {
      port = port == null ? new SimpleIntegerProperty(1) : port;
      return port;
    }

    ReadOnlyIntegerProperty countProperty() {
      return count.getReadOnlyProperty();
    }

    ListProperty<String> cuesProperty() {
      return cues;
    }

    ObservableList<String> getLog() {
      return FXCollections.unmodifiableObservableList(log);
    }
  }

  private final Workspace workspace = new Workspace();
  private final History history = workspace.history();
  private final Proxy proxy = new Proxy();
  private final Form form = new Form();

  @Test
  void aBoundBeanUpdatesItsConditions() {
    ObjectNode node = workspace.wrap(proxy);
    var shown = node.visibility("host").test();

    proxy.setLevel(1);

    shown.assertValues(false, true);
    assertThat(node.children())
        .extracting(MemberNode::name)
        .containsExactly("host", "names", "level");
  }

  @Test
  void anEventForAListOrForNoNameFindsWhatChangedInPlace() {
    ObjectNode node = workspace.wrap(proxy);

    proxy.names.add("a");
    proxy.events.firePropertyChange("names", null, proxy.names);
    assertThat(node.get("names[0]")).isEqualTo("a");

    proxy.names.add("b");
    proxy.events.firePropertyChange(null, null, null);
    assertThat(node.get("names[1]")).isEqualTo("b");
  }

  @Test
  void whatIsComputedFromANestedBeanFollowsIt() {
    Network network = new Network();
    var totals = workspace.wrap(network).at("total").values().map(Optional::orElseThrow).test();

    network.proxy.setLevel(3);

    totals.awaitCount(2).assertValues(0, 3);
  }

  @Test
  void anEditOfABoundBeanIsOneStepAndItsAnnouncementsAreAnother() {
    ObjectNode node = workspace.wrap(proxy);
    history.enable();
    node.set("level", 1);
    IntStream.range(2, 9).forEach(proxy::setLevel);

    List<Integer> levels = new ArrayList<>();
    while (history.undo()) {
      levels.add(proxy.getLevel());
    }

    assertThat(levels).containsExactly(1, 0);
  }

  @Test
  void listenersGoWithTheirObjectAndComeBackWithIt() {
    Network network = new Network();
    Proxy first = network.proxy;
    ObjectNode node = workspace.wrap(network);
    history.enable();

    node.set("proxy", proxy);
    assertThat(List.of(first.listeners(), proxy.listeners())).containsExactly(0, 1);
    history.undo();
    assertThat(List.of(first.listeners(), proxy.listeners())).containsExactly(1, 0);
    workspace.release(node);
    assertThat(first.listeners()).isZero();

    workspace.wrap(proxy);
    workspace.close();
    assertThat(proxy.listeners()).isZero();
  }

  @Test
  void aReleasedFormKeepsNoWorkspaceAlive() {
    Workspace own = new Workspace();
    own.release(own.wrap(form));
    WeakReference<Workspace> reference = new WeakReference<>(own);
    own = null;

    assertThat(Garbage.isCollected(reference)).isTrue();
    form.enabled.set(true);
  }

  @Test
  void aJavaFxPropertyIsOneMember() {
    ObjectNode node = workspace.wrap(form);
    var shown = node.visibility("host").test();

    form.enabled.set(true);
    node.set("port", 7);
    form.count.set(2);
    form.enabled.set(false);

    shown.assertValues(false, true, false);
    assertThat(node.children())
        .extracting(MemberNode::name)
        .containsExactly(
            "enabled", "host", "tags", "limits", "flags", "log", "cues", "count", "port");
    assertThat(List.of(form.port.get(), node.get("count"), node.member("port").property().limits()))
        .containsExactly(7, 2, new Bounds(1, 9));
    assertThat(node.at("count").isReadOnly()).isTrue();
    assertThat(workspace.diagnostics()).isEmpty();
  }

  @Test
  void aBoundPropertyFollowsItsSourceAndIsNotSet() {
    form.host.bind(form.portProperty().asString());
    ObjectNode node = workspace.wrap(form);
    history.enable();

    node.set("port", 5);
    assertThat(node.get("host")).isEqualTo("5");
    history.undo();

    assertThat(node.get("host")).isEqualTo("1");
    assertThat(node.at("host").isReadOnly()).isTrue();
  }

  @Test
  void propertiesThatAreBoundBothWaysAreUndoneTogether() {
    Form other = new Form();
    form.host.bindBidirectional(other.host);
    ObjectNode node = workspace.wrap(form);
    ObjectNode twin = workspace.wrap(other);
    history.enable();

    node.set("host", "x");
    assertThat(twin.get("host")).isEqualTo("x");
    history.undo();

    assertThat(twin.get("host")).isEqualTo("");
    assertThat(history.status()).isEqualTo(new History.Status(false, true, false));
  }

  @Test
  void observableCollectionsAreFollowed() {
    ObjectNode node = workspace.wrap(form);
    ValueNode first = node.at("tags[0]");
    var flags = node.at("flags").values().map(value -> value.orElseThrow().toString()).test();

    form.tags.addAll("c", "b");
    FXCollections.reverse(form.tags);
    form.tags.remove("c");
    form.limits.put("cpu", 1);
    form.limits.put("disk", 2);
    form.limits.remove("cpu");
    form.flags.add("tls");
    form.log.add("one");
    form.log.add("two");
    form.cues.add("go");

    assertThat(node.visibleValues())
        .containsEntry("tags", List.of("b", "a"))
        .containsEntry("limits", Map.of("disk", 2))
        .containsEntry("log", List.of("one", "two"))
        .containsEntry("cues", List.of("go"));
    assertThat(node.at("tags[1]")).isSameAs(first);
    flags.assertValues("[]", "[tls]");
  }

  @Test
  void aFormOfPropertiesCanBeDerivedFrom() {
    form.flags.add("tls");
    ObjectNode base = workspace.wrap(form);
    Form copy = (Form) workspace.bases().derive(base).instance().orElseThrow();

    copy.host.set("own");
    form.host.set("base");
    form.enabled.set(true);
    form.tags.add("b");
    form.cues.add("go");

    assertThat(List.of(copy.host.get(), copy.enabled.get(), copy.tags, copy.flags, copy.cues.get()))
        .containsExactly("own", true, List.of("a", "b"), Set.of("tls"), List.of("go"));
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void anAnnouncementDoesNotWaitForATransactionThatWaitsForItsBean() throws Exception {
    ObjectNode node = workspace.wrap(proxy);
    CountDownLatch inSetter = new CountDownLatch(1);
    CountDownLatch inTransaction = new CountDownLatch(1);
    Thread worker =
        new Thread(
            () -> {
              synchronized (proxy) {
                inSetter.countDown();
                Uninterruptibles.awaitUninterruptibly(inTransaction);
                proxy.setLevel(5);
                node.refresh();
              }
            });
    worker.start();
    inSetter.await();

    workspace.transaction(
        () -> {
          inTransaction.countDown();
          node.set("host", "x");
        });
    worker.join();

    assertThat(node.visibleValues()).containsEntry("level", 5).containsEntry("host", "x");
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void subscribersMayCallTheModelWhileAnotherThreadEditsTheBean() throws Exception {
    Network network = new Network();
    ObjectNode node = workspace.wrap(network);
    history.enable();
    Recorder<Optional<Object>> levels =
        Recorder.of(node.at("proxy.level").values(), level -> node.get("total"));
    List<Thread> workers =
        List.of(
            new Thread(() -> IntStream.range(0, 5_000).forEach(network.proxy::setLevel)),
            new Thread(() -> IntStream.range(0, 5_000).forEach(i -> network.getTotal())));
    workers.forEach(Thread::start);

    for (int i = 0; i < 2_000; i++) {
      node.set("proxy.level", -i);
      if (i % 10 == 0) {
        history.undo();
      }
    }
    for (Thread worker : workers) {
      worker.join();
    }

    int last = network.proxy.getLevel();
    assertThat(node.at("total").values().filter(Optional.of(last)::equals).blockingFirst())
        .contains(last);
    assertThat(node.get("proxy.level")).isEqualTo(last);
    assertThat(levels.overlapped()).isFalse();
  }

  @Test
  void aSubscriberThatKeepsSettingTheBeanIsCutOff() {
    List<Throwable> errors = new ArrayList<>();
    ObjectNode node = workspace.wrap(proxy);
    Recorder.of(node.at("level").values().skip(1), level -> proxy.setLevel(proxy.getLevel() + 1));

    errors.add(catchThrowable(() -> node.set("level", 1)));

    assertThat(errors.get(0)).hasMessageContaining("feedback loop").hasMessageContaining("level");
  }

  /** Is run by {@link #wrappingNeedsNeitherJavaFxNorTheDesktopModule}. */
  static final class Bare {
    boolean on;

    @ShownIf("on")
    Set<String> flags = new HashSet<>();

    List<String> tags = new ArrayList<>();

    public static void main(String[] arguments) {
      Workspace workspace = new Workspace();
      ObjectNode node = workspace.wrap(new Bare());
      ObjectNode derived = workspace.bases().derive(node);
      node.set("on", true);
      node.at("tags").add("a");
      System.out.print(derived.visibleValues() + " " + workspace.diagnostics());
    }
  }

  @Test
  void wrappingNeedsNeitherJavaFxNorTheDesktopModule() throws Exception {
    String path =
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getProperty("java.class.path"))
            .filter(entry -> !entry.contains("javafx"))
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    Process process =
        new ProcessBuilder(java, "--limit-modules", "java.base", "-cp", path, Bare.class.getName())
            .redirectErrorStream(true)
            .start();

    assertThat(process.getInputStream())
        .asString(StandardCharsets.UTF_8)
        .endsWith("{on=true, flags=[], tags=[a]} []");
  }
}
