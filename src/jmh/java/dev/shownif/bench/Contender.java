package dev.shownif.bench;

import static com.google.common.base.Preconditions.checkState;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.reactive.Conditions;
import dev.shownif.reactive.Scope;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.core.Observer;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.functions.Consumer;
import io.reactivex.rxjava3.subjects.BehaviorSubject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleDoubleProperty;

/** One way to keep a workload's rows current. Each row is told through the same sort of lambda. */
abstract class Contender {
  final Workload workload;

  /** What each attribute's subscriber last heard. */
  final boolean[] rows;

  Contender(Workload workload) {
    this.workload = workload;
    this.rows = new boolean[workload.attributes.size()];
  }

  static Contender named(String name, Workload workload) {
    return switch (name) {
      case "shownif" -> new Shownif(workload).subscribeAll();
      case "undo" -> new Shownif(workload).withUndo().subscribeAll();
      case "editor" -> new Shownif(workload).asEditor().subscribeAll();
      case "bean" -> new Shownif(workload, BeanSource.plain(workload)).asEditor().subscribeAll();
      case "fxbean" ->
          new Shownif(workload, BeanSource.ofJavaFx(workload)).asEditor().subscribeAll();
      case "observe" -> new Observed(workload).subscribeAll();
      case "rxjava" -> new Rx(workload).subscribeAll();
      case "javafx" -> new JavaFx(workload);
      case "full" -> new Full(workload);
      case "floor" -> new Floor(workload);
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Plays a whole cycle beside the plain loop, which must agree after every write. */
  final void verify() {
    Contender reference = new Full(workload);
    for (int i = 0; i < workload.targets.length; i++) {
      write(i);
      reference.write(i);
      checkState(Arrays.equals(rows, reference.rows), "%s is wrong after write %s", this, i);
    }
    // An editor's objects have long been in the old generation, where stores cost more.
    System.gc();
  }

  /** Makes write number {@code step} of the workload's cycle. */
  abstract void write(int step);

  final Consumer<Boolean> row(int index) {
    boolean[] heard = rows;
    return shown -> heard[index] = shown;
  }

  /** A contender whose rows are Rx subscriptions that can be disposed. */
  abstract static class Streams extends Contender {
    final Disposable[] subscriptions;

    Streams(Workload workload) {
      super(workload);
      subscriptions = new Disposable[rows.length];
    }

    abstract Observable<Boolean> stream(int attribute);

    final Streams subscribeAll() {
      Arrays.setAll(subscriptions, i -> stream(i).subscribe(row(i)));
      return this;
    }

    final void disposeAll() {
      for (Disposable subscription : subscriptions) {
        subscription.dispose();
      }
    }
  }

  /** Through the public API, with conditions parsed from text. */
  static final class Shownif extends Streams {
    final ObjectNode object;

    /** What an editor's other subscribers last heard, in sum. */
    int heard;

    Shownif(Workload workload) {
      this(workload, new Workspace().create(schemaOf(workload)));
    }

    Shownif(Workload workload, Object bean) {
      this(workload, new Workspace().wrap(bean));
    }

    Shownif(Workload workload, ObjectNode object) {
      super(workload);
      this.object = object;
    }

    static Schema schemaOf(Workload workload) {
      double[] start = workload.start();
      List<Property> properties = new ArrayList<>();
      for (int i = 0; i < start.length; i++) {
        properties.add(Property.of(Workload.variable(i), Type.DOUBLE, start[i]));
      }
      for (Workload.Attribute attribute : workload.attributes) {
        String name = Workload.attribute(properties.size() - start.length);
        properties.add(Property.of(name, Type.DOUBLE).shownIf(attribute.text()));
      }
      return Schema.of("Bench", properties, List.of());
    }

    Shownif withUndo() {
      object.workspace().history().enable();
      object.workspace().history().setLimit(1_000);
      return this;
    }

    Shownif asEditor() {
      var unused = object.changedWithin().subscribe(change -> heard += change.index());
      unused = object.changeSets().subscribe(set -> heard += set.shown().size());
      return withUndo();
    }

    @Override
    Observable<Boolean> stream(int attribute) {
      return object.visibility(workload.attributeNames()[attribute]);
    }

    @Override
    void write(int step) {
      object.set(workload.variableNames[workload.targets[step]], workload.values[step]);
    }
  }

  /** A subject a variable, and {@code Conditions.observe} in one scope. */
  static final class Observed extends Streams {
    private final Scope scope = new Scope();
    private final List<BehaviorSubject<Double>> subjects;
    private final Map<String, Observable<Double>> sources = new HashMap<>();

    Observed(Workload workload) {
      super(workload);
      subjects = Arrays.stream(workload.start()).mapToObj(BehaviorSubject::createDefault).toList();
      subjects.forEach(subject -> sources.put(Workload.variable(sources.size()), subject));
    }

    @Override
    Observable<Boolean> stream(int attribute) {
      return Conditions.observe(workload.attributes.get(attribute).text(), sources, scope);
    }

    @Override
    void write(int step) {
      subjects.get(workload.targets[step]).onNext(workload.values[step]);
    }
  }

  /**
   * A subject a variable, then {@code map} or {@code combineLatest}, and {@code
   * distinctUntilChanged}.
   */
  static final class Rx extends Streams {
    private final List<BehaviorSubject<Double>> subjects;

    Rx(Workload workload) {
      super(workload);
      subjects = Arrays.stream(workload.start()).mapToObj(BehaviorSubject::createDefault).toList();
    }

    @Override
    Observable<Boolean> stream(int index) {
      Workload.Test test = workload.attributes.get(index).test();
      int[] named = workload.attributes.get(index).variables();
      Observable<Boolean> results =
          named.length == 1
              ? subjects.get(named[0]).map(value -> test.holds(value, 0, 0))
              : Observable.combineLatest(
                  subjects.get(named[0]),
                  subjects.get(named[1]),
                  subjects.get(named[2]),
                  test::holds);
      return results.distinctUntilChanged();
    }

    @Override
    void write(int step) {
      subjects.get(workload.targets[step]).onNext(workload.values[step]);
    }
  }

  /** A binding with a listener. */
  static final class JavaFx extends Contender {
    private final SimpleDoubleProperty[] properties;

    /** A property holds its bindings only weakly. */
    final List<BooleanBinding> bindings = new ArrayList<>();

    JavaFx(Workload workload) {
      super(workload);
      properties =
          Arrays.stream(workload.start())
              .mapToObj(SimpleDoubleProperty::new)
              .toArray(SimpleDoubleProperty[]::new);
      boolean[] heard = rows;
      for (Workload.Attribute attribute : workload.attributes) {
        int index = bindings.size();
        BooleanBinding binding = bind(attribute.test(), attribute.variables());
        binding.addListener((source, before, shown) -> heard[index] = shown);
        heard[index] = binding.get();
        bindings.add(binding);
      }
    }

    private BooleanBinding bind(Workload.Test test, int[] named) {
      SimpleDoubleProperty a = properties[named[0]];
      if (named.length == 1) {
        return Bindings.createBooleanBinding(() -> test.holds(a.get(), 0, 0), a);
      }
      SimpleDoubleProperty b = properties[named[1]];
      SimpleDoubleProperty c = properties[named[2]];
      return Bindings.createBooleanBinding(() -> test.holds(a.get(), b.get(), c.get()), a, b, c);
    }

    @Override
    void write(int step) {
      properties[workload.targets[step]].set(workload.values[step]);
    }
  }

  /** Evaluates every condition after every write, in a loop over flat arrays. */
  static final class Full extends Contender {
    private final double[] state;
    private final Workload.Test[] tests;
    private final int[][] named = new int[3][];
    private final boolean single;

    Full(Workload workload) {
      super(workload);
      state = workload.start();
      tests =
          workload.attributes.stream().map(Workload.Attribute::test).toArray(Workload.Test[]::new);
      single = workload.attributes.get(0).variables().length == 1;
      Arrays.setAll(
          named,
          role ->
              workload.attributes.stream()
                  .mapToInt(a -> a.variables()[single ? 0 : role])
                  .toArray());
      evaluateAll();
    }

    @Override
    void write(int step) {
      state[workload.targets[step]] = workload.values[step];
      evaluateAll();
    }

    private void evaluateAll() {
      int[] a = named[0];
      int[] b = named[1];
      int[] c = named[2];
      for (int i = 0; i < tests.length; i++) {
        boolean shown =
            single
                ? tests[i].holds(state[a[i]], 0, 0)
                : tests[i].holds(state[a[i]], state[b[i]], state[c[i]]);
        if (shown != rows[i]) {
          rows[i] = shown;
        }
      }
    }
  }

  /** Knows beforehand what flips, and only calls those Rx observers. */
  static final class Floor extends Contender {
    private final List<Observer<? super Boolean>> observers = new ArrayList<>();

    /**
     * For each write, the rows that flip: the index of one that appears, the complement otherwise.
     */
    private final int[][] flips;

    Floor(Workload workload) {
      super(workload);
      Full oracle = new Full(workload);
      System.arraycopy(oracle.rows, 0, rows, 0, rows.length);
      flips = new int[workload.targets.length][];
      for (int step = 0; step < flips.length; step++) {
        boolean[] before = oracle.rows.clone();
        oracle.write(step);
        flips[step] =
            IntStream.range(0, rows.length)
                .filter(i -> before[i] != oracle.rows[i])
                .map(i -> before[i] ? ~i : i)
                .toArray();
      }
      for (int i = 0; i < rows.length; i++) {
        Disposable unused = Observable.<Boolean>unsafeCreate(observers::add).subscribe(row(i));
      }
    }

    @Override
    void write(int step) {
      for (int flip : flips[step]) {
        observers.get(flip < 0 ? ~flip : flip).onNext(flip >= 0);
      }
    }
  }
}
