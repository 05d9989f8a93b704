package dev.shownif.reactive.circuit;

import dev.shownif.expr.wide.Spellings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A variable whose value is looked up in others: the end of a path, a size, a method's answer.
 * While a signal reads it, it follows all that the last look passed, and looks again when any of
 * that changes. Conditions hear of it only if the value then differs.
 */
public final class Derived {
  final Variable variable;
  private final Engine engine;
  private final Function<Derived, @Nullable Object> look;
  private final boolean whole;
  private final Runnable onIdle;
  private final Runnable listener = this::doubt;
  private final List<Runnable> removals = new ArrayList<>(2);
  private int holds;
  private boolean stale;

  /** Has no test. Its edges only count the signals that read this. */
  private final Fanout readers =
      new Fanout() {
        @Override
        void cut(int index) {
          super.cut(index);
          if (--holds == 0) {
            letGo();
            onIdle.run();
          }
        }
      };

  Derived(Engine engine, Function<Derived, @Nullable Object> look, boolean whole, Runnable onIdle) {
    this.engine = engine;
    this.look = look;
    this.whole = whole;
    this.onIdle = onIdle;
    this.variable = new Variable(engine, null);
  }

  /** Notes, during a look, that the value depends on what is watched. */
  public void follow(Watch watch) {
    follow(watch::add, watch::remove);
  }

  /** As the other, for whatever takes a listener that runs inside transactions. */
  public void follow(Consumer<Runnable> add, Consumer<Runnable> remove) {
    add.accept(listener);
    removals.add(() -> remove.accept(listener));
  }

  /** As the other, for a variable. */
  public void follow(Variable source) {
    Signal sink =
        new Signal(engine) {
          @Override
          void add(int weight) {
            doubt();
          }

          @Override
          void preset(int weight) {}
        };
    removals.add(source.anyChange().connect(sink, 1)::cut);
  }

  /** Keeps this current until the edge is cut. */
  Edge hold(Signal reader) {
    Edge edge = readers.connect(reader, 0);
    if (holds++ == 0) {
      variable.derive(look.apply(this), false);
    }
    return edge;
  }

  private void doubt() {
    if (!stale) {
      stale = true;
      engine.beforeConditions(this::lookAgain);
    }
  }

  private void lookAgain() {
    stale = false;
    if (holds > 0) {
      letGo();
      Object value = look.apply(this);
      boolean mayDiffer = (whole || value instanceof Number) && !Spellings.isConstant(value);
      if (mayDiffer || value != variable.get()) {
        variable.derive(value, mayDiffer);
      }
    }
  }

  private void letGo() {
    removals.forEach(Runnable::run);
    removals.clear();
  }
}
