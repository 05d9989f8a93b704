package dev.shownif.text.io;

import com.google.common.base.Stopwatch;
import dev.shownif.text.Diagnostic;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.core.ObservableEmitter;
import io.reactivex.rxjava3.core.Scheduler;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.schedulers.Schedulers;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The files that some reading depended on, each as it then was. A file that was looked for in vain
 * counts too, since its coming changes the result. Safe for any thread.
 */
public final class FilesRead {
  private static final long POLL_MILLIS = 120;

  /** Polling takes no more than this share of the time, however many files there are. */
  private static final int REST_A_POLL = 5;

  /** What something looked like, and how to look again. */
  private record Sighting(Object seen, Supplier<?> look) {}

  private final Map<Path, Sighting> sightings = new ConcurrentHashMap<>();
  private final Set<Path> existing = ConcurrentHashMap.newKeySet();
  private final Map<Path, Diagnostic> failures = new ConcurrentHashMap<>();
  private final Map<Path, String> standIns = new ConcurrentHashMap<>();
  private final Set<Path> replaceable = ConcurrentHashMap.newKeySet();
  private final @Nullable FilesRead whole;

  /** Starts with no files. */
  public FilesRead() {
    this(null);
  }

  /** Starts a part of a larger reading, which is told of each file too. */
  public FilesRead(@Nullable FilesRead whole) {
    this.whole = whole;
  }

  /** Notes a file. Call this before reading it, so that a write in between is seen as a change. */
  public void note(Path file) {
    Path key = FilePaths.whole(file);
    if (!sightings.containsKey(key)
        && !note(key, () -> FileStamp.of(key)).equals(FileStamp.MISSING)) {
      existing.add(key);
    }
    if (whole != null) {
      whole.note(file);
    }
  }

  /** Notes a folder by what a way of listing it gives, and returns that. */
  public <T> T note(Path place, Supplier<T> look) {
    T seen = look.get();
    sightings.putIfAbsent(FilePaths.whole(place), new Sighting(seen, look));
    return seen;
  }

  /** Notes that a file could not be read. */
  public void failed(Path file, Diagnostic cause) {
    failures.putIfAbsent(FilePaths.whole(file), cause);
    if (whole != null) {
      whole.failed(file, cause);
    }
  }

  /** Notes that this program wrote a file, which changes it and the folders that list it. */
  void wrote(Path file) {
    Path written = FilePaths.whole(file);
    existing.add(written);
    sightings.replaceAll(
        (place, old) ->
            written.startsWith(place) || FilePaths.isSameFile(place, written)
                ? new Sighting(old.look.get(), old.look)
                : old);
  }

  /** Notes that the user was asked, and wants a file that was never read to be replaced. */
  public void allowReplacing(Path file) {
    replaceable.add(FilePaths.identity(file));
  }

  boolean mayReplace(Path file) {
    return replaceable.contains(FilePaths.identity(file));
  }

  /** Has a reader that asks take some text for what a file holds. */
  public void standIn(Path file, String text) {
    standIns.put(FilePaths.identity(file), text);
  }

  /** Returns what is to be read in place of a file, which is usually the file. */
  public Source inPlaceOf(Path file, Source onDisk) {
    String text = standIns.isEmpty() ? null : standIns.get(FilePaths.identity(file));
    return text == null ? onDisk : onDisk.withText(text);
  }

  /** Returns why a later reading could not read a file that this one could. */
  public Optional<Diagnostic> brokenIn(FilesRead later) {
    return new TreeMap<>(later.failures)
        .entrySet().stream()
            .filter(
                each -> existing.contains(each.getKey()) && !failures.containsKey(each.getKey()))
            .map(Map.Entry::getValue)
            .findFirst();
  }

  /** Counts {@link #changed} from a later reading on, which came to nothing. */
  public void catchUpWith(FilesRead later) {
    sightings.putAll(later.sightings);
  }

  /** Returns the files that are no longer as they were noted, each as it is now. */
  public Map<Path, Object> changed() {
    Map<Path, Object> changed = new TreeMap<>();
    sightings.forEach(
        (file, then) -> {
          Object now = then.look.get();
          if (!now.equals(then.seen)) {
            changed.put(file, now);
          }
        });
    return changed;
  }

  /**
   * Emits, on a background thread, each time that files have {@link #changed} and have then been
   * still for a moment. It polls, which also works across a network and when a file is replaced.
   */
  public Observable<Set<Path>> changes() {
    return Observable.create(
        emitter -> {
          Scheduler.Worker worker = Schedulers.io().createWorker();
          emitter.setDisposable(worker);
          Disposable unused = worker.schedule(() -> poll(worker, emitter, Map.of(), Map.of()));
        });
  }

  private void poll(
      Scheduler.Worker worker,
      ObservableEmitter<Set<Path>> emitter,
      Map<Path, Object> last,
      Map<Path, Object> told) {
    Stopwatch polling = Stopwatch.createStarted();
    Map<Path, Object> now = changed();
    long pause = Math.max(POLL_MILLIS, REST_A_POLL * polling.elapsed().toMillis());
    boolean settled = now.equals(last);
    if (settled && !now.isEmpty() && !now.equals(told)) {
      emitter.onNext(now.keySet());
    }
    Disposable unused =
        worker.schedule(
            () -> poll(worker, emitter, now, settled ? now : told), pause, TimeUnit.MILLISECONDS);
  }
}
