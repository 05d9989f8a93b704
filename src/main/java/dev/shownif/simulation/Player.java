package dev.shownif.simulation;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.shownif.files.Document;
import dev.shownif.files.Documents;
import dev.shownif.files.NamedObject;
import dev.shownif.files.script.Words;
import dev.shownif.model.ChangeSet;
import dev.shownif.model.History;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.model.Workspace;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Lines;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import io.reactivex.rxjava3.core.ObservableEmitter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One play of one script. */
final class Player implements AutoCloseable {
  private static final List<String> COMMANDS =
      List.of(
          "object", "set", "add", "expect", "begin", "commit", "undo", "redo", "reset", "time",
          "variant", "save");
  private static final ChangeSet NOTHING =
      new ChangeSet(List.of(), List.of(), List.of(), List.of(), List.of(), List.of());

  private final Documents documents;
  private final Workspace workspace;
  private final Audiences audiences;
  private final Lines lines;
  private final ObservableEmitter<Outcome> outcomes;

  private @Nullable NamedObject current;
  private Words words = new Words("");
  private int openTransactions;

  /** Takes back a transaction that the script never commits. */
  private static final class Abandoned extends RuntimeException {}

  Player(
      Documents documents,
      Predicate<NamedObject> chosen,
      List<NamedObject> objects,
      Lines lines,
      ObservableEmitter<Outcome> outcomes) {
    this.documents = documents;
    this.workspace = documents.workspace();
    this.audiences = new Audiences(documents, objects, chosen);
    this.lines = lines;
    this.outcomes = outcomes;
  }

  void play(boolean looksAhead) {
    Map<NamedObject, ChangeSet> start = audiences.start();
    List<NamedObject> objects = List.copyOf(start.keySet());
    List<NamedObject> editable =
        objects.size() == 1
            ? objects
            : objects.stream().filter(o -> !o.node().schema().properties().isEmpty()).toList();
    current = editable.size() == 1 ? editable.get(0) : null;
    boolean pending = looksAhead && advance();
    if (pending && words.text().startsWith("object ")) {
      // The same line is carried out again below, which is when a bad name is reported.
      Words ahead = new Words(words.text().substring("object".length()));
      current = find(ahead).orElse(current);
    }
    report(0, "", start, 0);
    while (!outcomes.isDisposed() && (pending || advance())) {
      pending = false;
      carryOut();
    }
  }

  private Optional<NamedObject> find(Words name) {
    try {
      return Optional.of(choose(name));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Moves to the next line that holds a command. */
  private boolean advance() {
    while (!outcomes.isDisposed()) {
      String line = lines.next();
      if (line == null) {
        break;
      }
      words = new Words(line);
      if (words.hasNext()) {
        return true;
      }
    }
    return false;
  }

  private void carryOut() {
    try {
      command(words.next("a command"));
    } catch (IllegalArgumentException | IllegalStateException e) {
      refuse(here(), requireNonNullElse(e.getMessage(), e.toString()));
    }
  }

  private void command(String command) {
    switch (command) {
      case "object" -> {
        current = choose(words);
        done();
      }
      case "set" -> set(existingPath());
      case "add" -> set(words.next("the name of a member"));
      case "reset" -> {
        ValueNode node = current().node().at(existingPath());
        words.end();
        if (node.isOverridden() && !node.hasBase()) {
          workspace.report(
              Diagnostic.warning(
                  here(), Printable.quote(node.path()) + " has no base to go back to"));
        }
        step(node::reset);
      }
      case "time" -> {
        String text = words.rest("a time, or 'default'");
        if (text.equals("default")) {
          step(documents::clearTime);
          return;
        }
        Object time = Type.DOUBLE.parse(text);
        checkArgument(time instanceof Double t && Double.isFinite(t), "a time is a finite number");
        step(() -> documents.setTime((Double) requireNonNull(time)));
      }
      case "variant" -> {
        String set = words.next("the name of a variant set");
        String choice = words.restAsName("a variant, or \"\" for none");
        step(() -> current().selectVariant(set, choice));
      }
      case "undo", "redo" -> replay(command);
      case "begin" -> transaction();
      case "commit" -> {
        words.end();
        throw new IllegalStateException("there is no 'begin' for this 'commit'");
      }
      case "expect" -> expect();
      case "save" -> save();
      default ->
          throw new IllegalArgumentException(
              Printable.quote(command) + " is no command" + Spelling.didYouMean(command, COMMANDS));
    }
  }

  private NamedObject choose(Words line) {
    String name = line.restAsName("the name of an object");
    List<NamedObject> named = documents.objects(name).stream().filter(audiences::covers).toList();
    checkArgument(!named.isEmpty(), "%s is not among the chosen objects", Printable.quote(name));
    return named.size() == 1 ? named.get(0) : documents.object(name);
  }

  private NamedObject current() {
    if (current == null) {
      List<NamedObject> objects = documents.objects().stream().filter(audiences::covers).toList();
      throw new IllegalStateException(
          objects.isEmpty()
              ? "there is no object"
              : "there are several objects; choose one first, as in 'object "
                  + objects.get(objects.size() - 1)
                  + "'");
    }
    return current;
  }

  private String existingPath() {
    String path = words.next("the name of a property");
    try {
      current().node().at(path); // Refuses a mistyped name here, where its column is known.
      return path;
    } catch (IllegalArgumentException e) {
      throw current().document().omitsDefaults()
          ? new IllegalArgumentException(
              e.getMessage() + " (use 'add' for a member that the file leaves out)", e)
          : e;
    }
  }

  private void set(String path) {
    String text = words.rest("a value (one that starts with # takes quotes)");
    step(() -> current().setText(path, text));
  }

  private void replay(String command) {
    words.end();
    History history = workspace.history();
    step(
        () -> {
          if (!(command.equals("undo") ? history.undo() : history.redo())) {
            workspace.report(Diagnostic.warning(here(), "there is nothing to " + command));
          }
        });
  }

  private void transaction() {
    words.end();
    Position begun = here();
    done();
    try {
      step(() -> workspace.transaction(this::playUntilCommit));
    } catch (Abandoned e) {
      refuse(begun, "this 'begin' has no 'commit', so its edits are taken back");
    }
  }

  private void playUntilCommit() {
    openTransactions++;
    try {
      checkState(
          openTransactions <= Limits.DEPTH / 10,
          "transactions are nested deeper than the limit of %s",
          Limits.DEPTH / 10);
      while (advance()) {
        if (words.text().equals("commit")) {
          return;
        }
        carryOut();
      }
      throw new Abandoned();
    } finally {
      openTransactions--;
    }
  }

  private void expect() {
    List<String> unmet = Expectations.check(current().node(), words);
    if (unmet.isEmpty()) {
      done();
    }
    unmet.forEach(
        message ->
            outcomes.onNext(new Outcome.Unmet(Diagnostic.error(lines.position(1), message))));
  }

  private void save() {
    checkState(openTransactions == 0, "commit before you save");
    Path file = FilePaths.parse(words.restAsName("a file"));
    Document document =
        documents.list().size() == 1 ? documents.list().get(0) : current().document();
    try {
      document.save(file);
      done();
    } catch (InputException e) {
      refuse(here(), e.diagnostic().position() + ": " + e.diagnostic().message());
    }
  }

  private void step(Runnable edit) {
    long before = workspace.evaluations();
    edit.run();
    if (openTransactions > 0) {
      done();
    } else {
      long evaluated = workspace.evaluations() - before;
      report(here().line(), words.text(), audiences.take(), evaluated);
    }
  }

  private void report(int line, String text, Map<NamedObject, ChangeSet> news, long evaluated) {
    ChangeSet own = news.getOrDefault(current, NOTHING);
    Map<String, ChangeSet> others = new LinkedHashMap<>();
    news.forEach(
        (object, changes) -> {
          if (object != current && !changes.isEmpty()) {
            others.put(object.uniqueName(), changes);
          }
        });
    outcomes.onNext(
        new Outcome.Step(
            line,
            text,
            current == null ? "" : current.uniqueName(),
            own,
            Collections.unmodifiableMap(others),
            evaluated));
  }

  private void done() {
    outcomes.onNext(new Outcome.Done(here().line(), words.text()));
  }

  private void refuse(Position position, String message) {
    outcomes.onNext(new Outcome.Refused(Diagnostic.error(position, message)));
  }

  private Position here() {
    return lines.position(words.column());
  }

  @Override
  public void close() {
    audiences.close();
  }
}
