package dev.shownif.reactive.circuit;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Tells subscribers what was committed: in rounds, outside the lock, and on one thread at a time,
 * the <em>carrier</em>.
 *
 * <p>A thread whose commit makes news becomes the carrier, unless there is one. It carries its own
 * news and all that answers it. What other threads commit meanwhile it carries for as long as its
 * {@link Patience} lasts, and leaves the rest to the next writer, or else to a helper.
 */
final class Courier {
  /** There is no carrier and no news. */
  private static final int IDLE = 0;

  /** There is a carrier, and no news beyond its round. It can go without taking the lock. */
  private static final int BUSY = 1;

  /** There is a carrier, and news for another round. */
  private static final int BEHIND = 2;

  /** There is news, and the carrier has gone. A helper is on its way. */
  private static final int LEFT = 3;

  /** How long a helper waits for a writer to take over, which slows down one that floods a log. */
  private static final Duration PAUSE = Duration.ofMillis(1);

  private final Engine engine;
  private final AtomicInteger state = new AtomicInteger(IDLE);
  private final Loops loops = new Loops();
  private final Patience patience = new Patience();
  private Batch<Delivery> queue = new Batch<>();
  private Batch<Delivery> round = new Batch<>();
  private int rounds;

  /** Whether the present hold of the lock has made news, and its root unless it is an answer. */
  private boolean news;

  private long root;

  /** Whether the carrier's hold is no answer, since it only takes in other threads' changes. */
  boolean onBehalf;

  // The threads that are telling a first item. Such a one delivers nothing before it is done.
  private long[] greeters = new long[2];
  private int greeting;

  // These belong to the carrier.
  private long carrier;
  private long ownRoot;
  private long heard;
  private boolean waitsForGreeting;

  Courier(Engine engine) {
    this.engine = engine;
  }

  // Under the lock

  /** Returns the cause of what the caller commits. */
  long cause() {
    return isAnswering() ? Cause.answerTo(heard) : Cause.of(root);
  }

  /** Tells whether the caller is a subscriber that is hearing news. */
  boolean isAnswering() {
    return isCarrier() && !onBehalf;
  }

  private boolean isCarrier() {
    int now = state.get();
    return now != IDLE && now != LEFT && carrier == Thread.currentThread().getId();
  }

  /** Queues a delivery. If it is queued already, it is the last write that it tells of. */
  void enqueue(Delivery delivery) {
    news = true;
    if (delivery.place == Delivery.NOT_QUEUED) {
      delivery.place = queue.add(delivery, cause());
    } else {
      queue.setCause(delivery.place, cause());
    }
  }

  /** Returns the number of the round that is being collected or delivered. */
  int round() {
    return rounds;
  }

  /** Tells whether subscribers may still be hearing of a round. */
  boolean isDelivering(int number) {
    return number == rounds && state.get() != IDLE;
  }

  boolean isIdle() {
    return state.get() == IDLE;
  }

  void beginGreeting() {
    if (greeting == greeters.length) {
      greeters = Arrays.copyOf(greeters, 2 * greeting);
    }
    greeters[greeting++] = Thread.currentThread().getId();
  }

  void endGreeting() {
    greeters[placeAmongGreeters()] = greeters[--greeting];
  }

  private int placeAmongGreeters() {
    int place = greeting - 1;
    while (place >= 0 && greeters[place] != Thread.currentThread().getId()) {
      place--;
    }
    return place;
  }

  /** Tells whether the caller's first item has made news, which it is to deliver afterwards. */
  boolean isReservedByCaller() {
    return waitsForGreeting && isCarrier();
  }

  /**
   * Ends a hold of the lock.
   *
   * @return whether the caller has become the carrier, and must {@link #deliver}
   */
  boolean claim(boolean wrote) {
    long own = root++;
    boolean made = news;
    boolean answers = wrote && !onBehalf;
    news = false;
    onBehalf = false;
    if (isCarrier()) {
      return goOn(made, answers);
    }
    boolean greets = (made || wrote) && placeAmongGreeters() >= 0;
    if (!(made || (wrote && greets)) || !becomeCarrier(wrote)) {
      return false;
    }
    ownRoot = own;
    heard = Cause.of(own);
    waitsForGreeting = greets;
    if (!greets) {
      beginRound();
    }
    return !greets;
  }

  private boolean goOn(boolean made, boolean answers) {
    if (answers) {
      patience.answered();
    }
    if (waitsForGreeting && placeAmongGreeters() < 0) {
      waitsForGreeting = false;
      beginRound();
      return true;
    }
    if (made) {
      state.setPlain(BEHIND);
    }
    return false;
  }

  /** Takes the carrier's place if it is free, and else tells the carrier that there is more. */
  private boolean becomeCarrier(boolean writer) {
    int now = state.get();
    now = now == BUSY ? state.compareAndExchange(BUSY, BEHIND) : now;
    if (now == IDLE) {
      loops.reset();
    } else if (now != LEFT || !writer) {
      return false;
    }
    carrier = Thread.currentThread().getId();
    patience.reset(writer);
    state.setPlain(BEHIND); // Only a holder of the lock ends these two states.
    return true;
  }

  /** Ends a hold of the lock whose news is none of the caller's. */
  void handOver() {
    if (isCarrier()) {
      var unused = goOn(news, false);
    } else if (news && becomeCarrier(false)) {
      leave(Duration.ZERO);
    }
    root++;
    news = false;
    onBehalf = false;
  }

  /** Takes the queue as a round, unless the last carrier has left some of its own. */
  private void beginRound() {
    if (!round.hasNext()) {
      Batch<Delivery> taken = queue;
      queue = round;
      round = taken;
      rounds++;
      loops.beginRound();
      patience.beginRound();
      for (int i = 0; i < taken.size(); i++) {
        taken.get(i).place = Delivery.NOT_QUEUED;
        taken.get(i).collect();
      }
    }
    news = false;
    state.setPlain(queue.hasNext() ? BEHIND : BUSY);
  }

  /** Tells whether the caller answers what another subscriber wrote. */
  boolean isDeep() {
    return isAnswering() && Cause.depth(heard) > 0;
  }

  /**
   * Tells whether the caller must drop its write, to end a loop. The subscribers still hear the
   * last round, so all of them end on the state that stands.
   */
  boolean cuts() {
    boolean cutting = isAnswering() && loops.cuts(heard);
    if (cutting) {
      loops.dropped(heard);
    }
    return cutting;
  }

  void writing(Object target) {
    if (isDeep()) {
      loops.writing(heard, target);
    }
  }

  // Outside the lock

  /**
   * Delivers round after round, until nothing is left or the rest is another's to carry.
   *
   * @throws IllegalStateException if the caller's own write began a feedback loop
   */
  void deliver() {
    IllegalStateException ownLoop = null;
    boolean helper = ownRoot == Cause.NO_ROOT;
    while (true) {
      boolean finished = deliverRound();
      if (loops.cut() == ownRoot && !helper) {
        ownLoop = loops.takeError();
      } else if (loops.cut() != Cause.NO_ROOT) {
        Subscription.report(loops.takeError());
      }
      if (!finished) {
        leave(helper ? PAUSE : Duration.ZERO);
        break;
      } else if (state.compareAndSet(BUSY, IDLE)) {
        break;
      }
      engine.resume(1);
      try {
        beginRound();
      } finally {
        engine.suspend();
      }
    }
    if (ownLoop != null) {
      throw ownLoop;
    }
  }

  private boolean deliverRound() {
    Batch<Delivery> deliveries = round;
    while (deliveries.hasNext()) {
      if (!takeOn(deliveries.causeOfNext()) || !deliveries.next().deliver()) {
        return false;
      }
      deliveries.advance();
    }
    return true;
  }

  /** Tells whether the carrier goes on with news of a cause, which subscribers then answer. */
  boolean takeOn(long cause) {
    heard = cause;
    return Cause.root(cause) == ownRoot || patience.lasts();
  }

  private void leave(Duration pause) {
    state.set(LEFT);
    Helpers.execute(
        () -> {
          LockSupport.parkNanos(pause.toNanos());
          help();
        });
  }

  private void help() {
    boolean needed;
    engine.resume(1);
    try {
      needed = state.get() == LEFT && becomeCarrier(true);
      if (needed) {
        ownRoot = Cause.NO_ROOT;
        waitsForGreeting = false;
        beginRound();
      }
    } finally {
      engine.suspend();
    }
    if (needed) {
      deliver();
    }
    engine.inbox.check(true);
  }
}
