package dev.shownif.simulation;

import dev.shownif.files.Document;
import dev.shownif.files.Documents;
import dev.shownif.files.NamedObject;
import dev.shownif.files.OpenOptions;
import dev.shownif.files.script.SavedEdits;
import dev.shownif.text.InputException;
import dev.shownif.text.io.Lines;
import dev.shownif.text.io.Source;
import io.reactivex.rxjava3.core.Observable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Subscribes to every property of some objects, plays scripts on them, and reports what the
 * subscribers are told. It switches the workspace's history on.
 *
 * <p>A play goes on past a {@link Outcome.Refused} line, so dispose of it there to stop; an open
 * transaction is then taken back.
 */
public final class Simulation {
  private final Documents documents;
  private final List<NamedObject> objects;

  /** Whether the play is on all objects, and so on those that a variant brings too. */
  private final boolean whole;

  /** Plays on all objects of some documents. */
  public Simulation(Documents documents) {
    this(documents, documents.objects());
  }

  /** Plays on some of the documents' objects. */
  public Simulation(Documents documents, List<NamedObject> objects) {
    this.documents = documents;
    this.objects = List.copyOf(objects);
    this.whole = objects.equals(documents.objects());
    documents.workspace().history().enable();
  }

  /**
   * Opens the files that a script of {@linkplain Document#save saved edits} names, and makes those
   * edits again. One that no longer fits is reported to the workspace, and the others are made. The
   * history then starts afresh. If all fit, the script is the document's {@link Document#savePath}.
   *
   * @param progress told of each file before it is read
   * @throws InputException if the script cannot be read or is of a later format
   */
  public static Documents restore(Path script, OpenOptions options, Consumer<Path> progress) {
    SavedEdits saved = SavedEdits.read(script, options);
    String text = Source.read(script).original();
    Documents documents = Documents.open(saved.files(), saved.options(), progress);
    if (documents.failures().isEmpty()) {
      List<Outcome.Refused> unfit =
          new Simulation(documents)
              .play(script)
              .ofType(Outcome.Refused.class)
              .toList()
              .blockingGet();
      unfit.forEach(refused -> documents.workspace().report(refused.diagnostic()));
      documents.workspace().history().clear();
      if (unfit.isEmpty() && documents.objects().size() == 1) {
        SavedEdits.restored(documents.objects().get(0).node(), script, text);
      }
    }
    return documents;
  }

  /**
   * Plays a script file. If it starts by naming an object, the starting state is that object's. It
   * plays on the subscribing thread, fails with an {@link InputException} if the script cannot be
   * read, and completes at its end.
   */
  public Observable<Outcome> play(Path script) {
    return Observable.using(
        () -> open(script), in -> play(script.toString(), in, true), InputStream::close);
  }

  /**
   * Plays a script from a stream, answering each line as it comes. The caller closes the stream. It
   * plays on the subscribing thread, fails with an {@link InputException} if the script cannot be
   * read, and completes at its end.
   */
  public Observable<Outcome> play(String name, InputStream script) {
    return play(name, script, false);
  }

  private Observable<Outcome> play(String name, InputStream script, boolean looksAhead) {
    return Observable.create(
        outcomes -> {
          Predicate<NamedObject> chosen = whole ? object -> true : Set.copyOf(objects)::contains;
          List<NamedObject> first = whole ? documents.objects() : objects;
          try (Player player =
              new Player(documents, chosen, first, new Lines(name, script), outcomes)) {
            player.play(looksAhead);
          }
          outcomes.onComplete();
        });
  }

  private static InputStream open(Path script) {
    try {
      Source.checkReadable(script);
      return Files.newInputStream(script);
    } catch (IOException e) {
      throw Source.unreadable(script, e);
    }
  }
}
