package dev.shownif.model;

import com.google.common.collect.Iterables;
import com.google.common.graph.Traverser;
import dev.shownif.model.view.Aspect;
import dev.shownif.model.view.Content;
import dev.shownif.model.view.Views;
import dev.shownif.reactive.circuit.Engine;
import dev.shownif.reactive.circuit.Gathering;
import dev.shownif.reactive.circuit.Mailbox;
import dev.shownif.reactive.circuit.Roster;
import io.reactivex.rxjava3.core.Observable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A workspace's {@link Views}. */
record NodeViews(Workspace workspace) implements Views {
  @Override
  public boolean any(Iterable<Aspect> aspects, boolean value) {
    return workspace.askingMany(
        () -> {
          boolean somePresent = false;
          boolean amongGone = false;
          for (Aspect aspect : aspects) {
            Gauge<Boolean> gauge = Gauge.of(workspace, aspect);
            boolean has = gauge.read() == value;
            if (has && gauge.exists()) {
              return true;
            }
            somePresent |= gauge.exists();
            amongGone |= has;
          }
          return amongGone && !somePresent;
        });
  }

  @Override
  public Observable<Boolean> followAny(List<Aspect> aspects, boolean value) {
    if (aspects.size() == 1 && value && aspects.get(0) instanceof Aspect.Shown shown) {
      return shown.node().visibility();
    }
    List<Gauge<Boolean>> gauges = aspects.stream().map(each -> Gauge.of(workspace, each)).toList();
    return Gathering.of(
        workspace.engine,
        gauges,
        () -> {
          Count count = new Count(gauges.size());
          return changed -> {
            changed.forEach(
                i -> count.set(i, gauges.get(i).exists() && gauges.get(i).read() == value));
            return count.total > 0;
          };
        });
  }

  @Override
  public @Nullable Object common(List<Content> contents, Object different) {
    return workspace.engine.read(
        () -> {
          Reading first = Gauge.of(workspace, contents.get(0)).read();
          Reading last = first;
          for (Content content : Iterables.skip(contents, 1)) {
            Reading next = Gauge.of(workspace, content).read();
            if (!last.agreesWith(next)) {
              return different;
            }
            last = next;
          }
          return first.state().value();
        });
  }

  /** All agree when each agrees with the next, so a change concerns only two pairs. */
  @Override
  public Observable<Object> editsWithin(ObjectNode object) {
    Roster roster = object.roster();
    return Roster.stream(
        () ->
            new Mailbox<Object>(roster) {
              private final Runnable listener = this::wake;
              private boolean listening;

              @Override
              protected boolean attach() {
                if (object.exists() && !listening) {
                  listening = true;
                  Events.watchWithin(object, listener);
                }
                return object.exists();
              }

              @Override
              protected void detach() {
                Events.unwatchWithin(object, listener);
              }

              @Override
              protected Object take() {
                return object;
              }
            });
  }

  @Override
  public List<ValueNode> readBy(Supplier<? extends @Nullable Object> reading) {
    return workspace.engine.read(
        () -> {
          Set<ValueNode> outer = workspace.reads;
          Set<ValueNode> read = new LinkedHashSet<>();
          workspace.reads = read;
          try {
            var unused = reading.get();
            return List.copyOf(read);
          } finally {
            workspace.reads = outer;
          }
        });
  }

  @Override
  public List<ValueNode> changedIn(ContainerNode container) {
    Traverser<ValueNode> below =
        Traverser.forTree(
            node -> {
              ContainerNode held = node.expanded();
              return held == null ? List.of() : held.madeChildren();
            });
    return workspace.engine.read(
        () ->
            container.madeChildren().stream()
                .<ValueNode>map(child -> child)
                .filter(
                    child ->
                        Iterables.any(below.depthFirstPreOrder(child), node -> node.overridden))
                .toList());
  }

  @Override
  public boolean isShownWithin(MemberNode member) {
    return workspace.engine.read(
        () ->
            Visibility.shown(member.object).holds()
                ? member.isVisible()
                : Visibility.own(member).holds());
  }

  @Override
  public <T> T atOneMoment(Supplier<T> reading) {
    return workspace.engine.read(reading);
  }

  @Override
  public void ifRolledBack(Runnable task) {
    Engine engine = workspace.engine;
    if (engine.isHeld()) {
      engine.onRollback(() -> engine.outsideLock(task));
    }
  }

  @Override
  public Observable<Optional<Object>> followCommon(List<Content> contents, Object different) {
    List<Gauge<Reading>> gauges = contents.stream().map(each -> Gauge.of(workspace, each)).toList();
    Reading disagreement = Reading.of(different, null);
    return Gathering.<Reading>of(
            workspace.engine,
            gauges,
            () -> {
              Reading[] readings = new Reading[gauges.size()];
              Count apart = new Count(readings.length - 1);
              return changed -> {
                changed.forEach(i -> readings[i] = gauges.get(i).read());
                for (int i : changed) {
                  for (int left = Math.max(0, i - 1);
                      left <= i && left + 1 < readings.length;
                      left++) {
                    apart.set(left, !readings[left].agreesWith(readings[left + 1]));
                  }
                }
                return apart.total > 0 ? disagreement : readings[0];
              };
            })
        .map(Reading::value);
  }

  /** Some booleans, and how many of them are true. */
  private static final class Count {
    private final boolean[] values;
    int total;

    Count(int size) {
      values = new boolean[size];
    }

    void set(int index, boolean value) {
      total += Boolean.compare(value, values[index]);
      values[index] = value;
    }
  }
}
