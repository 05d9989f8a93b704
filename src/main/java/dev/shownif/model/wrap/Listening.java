package dev.shownif.model.wrap;

import dev.shownif.model.ContainerNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.seam.Editing;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.Nodes.Standing;
import dev.shownif.model.seam.Store;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Listens to the objects that announce their changes, for as long as a root leads to them. */
final class Listening {
  private final Wrapping wrapping;
  private final Nodes nodes;
  private final Editing editing;
  private final Set<WrappedStore> listenedTo = new HashSet<>();

  /** Those that have announced from inside one of the model's own calls. */
  private final Queue<Announcer> sent = new ArrayDeque<>();

  /** Those that have announced otherwise, on any thread. */
  private final Queue<Announcer> told = new ConcurrentLinkedQueue<>();

  private final AtomicBoolean offered = new AtomicBoolean();

  /** The containers that have got or lost a place in this edit. */
  private Set<ContainerNode> moved = new LinkedHashSet<>();

  /** Those that wait for a thread of the common pool to read them. */
  private Set<WrappedStore> leftToPool = new LinkedHashSet<>();

  /** Whether announcements are being taken in by a thread that holds a monitor. */
  private boolean underMonitor;

  private boolean takingIn;
  private boolean closed;

  Listening(Wrapping wrapping) {
    this.wrapping = wrapping;
    this.nodes = wrapping.nodes;
    this.editing = nodes.editing();
  }

  // Who is listened to

  void begin(WrappedStore store) {
    store.live = true;
    try {
      store.announcer = closed ? null : store.listen();
    } catch (RuntimeException e) {
      nodes.warn(
          "cannot listen to a "
              + store.instance.getClass().getSimpleName()
              + ", so it needs refresh(): "
              + e);
    }
    if (store.announcer != null) {
      listenedTo.add(store);
    }
  }

  void end(WrappedStore store) {
    Announcer announcer = store.announcer;
    store.live = false;
    store.announcer = null;
    if (announcer != null) {
      listenedTo.remove(store);
      announcer.end();
    }
  }

  /** Listens to the object that a store now stands for. */
  void renew(WrappedStore store) {
    Announcer old = store.announcer;
    if (store.live) {
      boolean missed = old != null && old.isPendingFromElsewhere(null);
      end(store);
      begin(store);
      if (missed && store.announcer != null) {
        store.announcer.changed(null);
      }
    }
  }

  void close() {
    closed = true;
    List.copyOf(listenedTo).forEach(this::end);
    sent.clear();
    told.clear();
  }

  /** Notes that a root may now lead to a container, or no longer. */
  void moved(@Nullable ContainerNode container) {
    if (container != null && !wrapping.isFilling() && moved.add(container) && moved.size() == 1) {
      editing.afterwards(this::review);
    }
  }

  private void review() {
    Queue<ContainerNode> open = new ArrayDeque<>(moved);
    moved = new LinkedHashSet<>();
    Set<ContainerNode> dead = new HashSet<>();
    List<ContainerNode> revived = new ArrayList<>();
    while (!open.isEmpty()) {
      ContainerNode container = open.remove();
      WrappedStore store = wrapping.storeOf(container);
      if (store == null || store.live == isReached(container, dead)) {
        continue;
      }
      if (store.live) {
        end(store);
      } else {
        begin(store);
        revived.add(container);
      }
      nodes.madeValues(container).stream()
          .map(nodes::target)
          .filter(Objects::nonNull)
          .forEach(open::add);
    }
    // Nobody has looked at these while they were away.
    if (!revived.isEmpty() && !closed) {
      editing.run(() -> revived.forEach(wrapping.survey::whole));
    }
  }

  /** Searches upward for a root. All that a failed search came past is known to be out of reach. */
  private boolean isReached(ContainerNode start, Set<ContainerNode> dead) {
    if (nodes.standings().get(start.root()) == Standing.KEPT) {
      return true;
    }
    Set<ContainerNode> seen = new HashSet<>(List.of(start));
    Queue<ContainerNode> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      ContainerNode container = open.remove();
      Standing standing = nodes.standings().get(container);
      if (standing == Standing.KEPT) {
        return true;
      }
      if (standing == Standing.LOOSE && !dead.contains(container)) {
        Stream.concat(
                Stream.ofNullable(nodes.holder(container)), nodes.referrers(container).stream())
            .map(ValueNode::parent)
            .filter(seen::add)
            .forEach(open::add);
      }
    }
    dead.addAll(seen);
    return false;
  }

  // What they announce

  /**
   * Tells whether the caller is code that the model has called to apply a step. It needs no lock.
   */
  boolean isInCall() {
    return editing.isHeld() && wrapping.calls.isUnderWay();
  }

  /**
   * Has an announcement taken in: after the call that it came from, or else as soon as can be. It
   * needs no lock.
   *
   * @param first whether it is the only one of its kind that is pending for the object
   */
  void announced(Announcer announcer, boolean fromCall, boolean first) {
    if (first) {
      (fromCall ? sent : told).add(announcer);
    }
    if (fromCall) {
      if (first) {
        editing.afterwards(this::takeInLate);
      }
      return;
    }
    boolean held = editing.isHeld();
    if (offered.compareAndSet(false, true) || held) {
      editing.offer(
          this::takeInOffered, () -> offered.set(false), Thread.holdsLock(announcer.instance));
    }
  }

  private void takeInOffered() {
    underMonitor = editing.isUnderMonitor();
    try {
      takeIn();
    } finally {
      underMonitor = false;
    }
  }

  /** Takes in what a getter has announced during the look after a step. */
  private void takeInLate() {
    if (!sent.isEmpty()) {
      wrapping.calls.run(editing.origin(), this::takeIn);
    }
  }

  /** Takes in what was announced: inside a call only what that has sent, and else the rest. */
  void takeIn() {
    boolean inCall = wrapping.calls.isUnderWay();
    Queue<Announcer> queue = inCall ? sent : told;
    if (takingIn || queue.isEmpty()) {
      return;
    }
    takingIn = true;
    try {
      List<WrappedStore> changed = new ArrayList<>();
      for (int count = queue.size(); count > 0; count--) {
        Announcer announcer = queue.remove();
        Announcer.News news = announcer.take(inCall);
        if (news != null && announcer.store.announcer == announcer && mayRead(announcer.store)) {
          wrapping.calls.asSent(() -> takeIn(announcer.store, news));
          changed.add(announcer.store);
        }
      }
      for (WrappedStore store : changed) {
        if (store instanceof ObjectStore) {
          store.compare(null, false);
        }
        wrapping.survey.around(store);
      }
    } finally {
      takingIn = false;
    }
  }

  private void takeIn(WrappedStore store, Announcer.News news) {
    if (store.busy || editing.isAhead(store.node())) {
      store.unheard = true;
      return;
    }
    try {
      if (store.unheard) {
        store.compare(null, true);
      } else {
        store.takeIn(news);
      }
    } catch (ConcurrentModificationException | IndexOutOfBoundsException changedMeanwhile) {
      store.unheard = true; // The thread that is changing it will announce that too.
    }
  }

  /**
   * Tells whether an object's getters may be called now. A thread that announces under one object's
   * monitor must not wait for that of another, whose holder may be waiting for the first. Such an
   * object is read on a thread of the common pool.
   */
  boolean mayRead(WrappedStore store) {
    if (!underMonitor
        || !(store instanceof ObjectStore object && object.plan.isSynchronized)
        || Thread.holdsLock(store.instance)) {
      return true;
    }
    if (leftToPool.add(store) && leftToPool.size() == 1) {
      ForkJoinPool.commonPool().execute(() -> editing.runUnlessClosed(this::readLeftOvers));
    }
    return false;
  }

  private void readLeftOvers() {
    Set<WrappedStore> stores = leftToPool;
    leftToPool = new LinkedHashSet<>();
    for (WrappedStore store : stores) {
      store.unheard = true;
      editing.look(store.node(), null, Store.Reach.VALUE);
    }
  }
}
