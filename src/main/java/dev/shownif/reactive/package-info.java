/**
 * Conditions as RxJava streams. {@link dev.shownif.reactive.Conditions} serves a program that has
 * only its own Observables, and a {@link dev.shownif.reactive.Scope} is where writes are grouped
 * and counted. The machinery is in the unexported package {@code circuit}.
 *
 * <h2>How a write becomes notifications</h2>
 *
 * <p>While someone subscribes to a condition, it is wired into a circuit. Each of its comparisons
 * with a constant is an <em>edge</em> that the compared <em>variable</em> files in an index: a hash
 * for {@code ==}, a sorted ladder of bounds for {@code <} and {@code >}. The edges end in a
 * <em>gate</em>, which keeps the sum of the weights of its live edges and finds its value in a
 * truth table. A condition that compares two variables or calls a function is a <em>formula</em>
 * instead: its edges only mark it stale, and the plain evaluator runs it. Gates and formulas are
 * <em>signals</em>; further gates combine a property's signal with those of its groups.
 *
 * <ol>
 *   <li><b>Write.</b> Under the scope's lock, a variable takes its new value and the journal learns
 *       how to take it back. The circuit is not touched, so a failed transaction has nothing to
 *       unsay.
 *   <li><b>Commit.</b> Each written variable switches the edges that lie between its old and its
 *       new value. A gate whose value flips switches its own edges in turn, and joins the queue if
 *       it has subscribers. Then stale formulas run, and streams whose structure changed are wired
 *       anew.
 *   <li><b>Deliver.</b> One thread at a time takes the queue as a <em>round</em>, notes each
 *       signal's value, drops the lock and tells the subscribers that last heard otherwise. What is
 *       committed meanwhile, by them or by other threads, makes the next round. Each piece of news
 *       carries its <em>cause</em>: the commit from outside that began it, and how many answers lie
 *       between. That tells a loop from a busy scope, and a thread's own news from others'.
 * </ol>
 *
 * <p>A subscriber's first item is told by its own thread, before it is seated on its signal.
 * Disposing only tries the lock, and else leaves the subscription for the lock's holder to close.
 *
 * <h2>Invariants</h2>
 *
 * <p>Whenever the lock is free:
 *
 * <ul>
 *   <li>An edge is live exactly when its test holds, and a gate's state is the sum of its live
 *       edges. So every signal has the value that the plain evaluator gives.
 *   <li>A signal is wired exactly while a subscriber or another signal holds it. A subscriber that
 *       was disposed under another thread's lock holds it until that is dropped.
 *   <li>A subscriber has heard its signal's value, or that signal is in the queue or in the round.
 *   <li>If the queue is not empty, some thread is delivering, or a helper is on its way. A signal
 *       is in it once at most, which bounds the memory behind a slow subscriber.
 * </ul>
 *
 * <p>A gate may flip and flip back within one commit. Nobody hears of that, since values are noted
 * only between commits.
 */
@NullMarked
package dev.shownif.reactive;

import org.jspecify.annotations.NullMarked;
