package dev.shownif.swing.editor;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import dev.shownif.files.Document;
import dev.shownif.files.Documents;
import dev.shownif.files.OpenOptions;
import dev.shownif.swing.look.Bindings;
import dev.shownif.text.Diagnostic;
import io.reactivex.rxjava3.disposables.Disposable;
import java.awt.EventQueue;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.JFileChooser;
import org.jspecify.annotations.Nullable;

/**
 * Opens, follows, saves and closes the window's files. Reading happens off the event thread, and
 * all else on it.
 */
final class OpenFiles {
  private final EditorWindow window;
  private final Settings settings;
  private OpenOptions options;
  private @Nullable Session session;

  /** Counts the readings. The result of any but the latest is dropped. */
  private int reading;

  private boolean opening;
  private Disposable watch = Disposable.disposed();
  private Runnable retry = () -> {};

  /** While a dialog is about the session, a reload must wait. */
  private boolean asking;

  private boolean reloadIsDue;

  /** Whether the last reload failed. Saving may take away the cause. */
  private boolean behind;

  OpenFiles(EditorWindow window, OpenOptions options, Settings settings) {
    this.window = window;
    this.options = options;
    this.settings = settings;
  }

  Optional<Session> session() {
    return Optional.ofNullable(session);
  }

  /** Opens files in place of those that are open, if the user agrees. */
  void open(List<Path> files) {
    if (mayDiscard()) {
      load(files, documents -> {});
    }
  }

  void load(List<Path> files, Consumer<Documents> afterOpening) {
    if (files.isEmpty()) {
      return;
    }
    opening = true;
    retry = () -> load(files, afterOpening);
    window.showOpening();
    OpenOptions chosen = options;
    int turn = reading + 1;
    Consumer<Path> progress =
        file ->
            later(
                turn, () -> window.showProgress("Reading " + Session.nameOf(file) + "…"), () -> {});
    read(
        () -> Session.open(files, chosen, progress, afterOpening),
        this::opened,
        failure -> notOpened(List.of(failure)));
  }

  private void opened(Session fresh) {
    if (!fresh.documents.list().isEmpty()) {
      opening = false;
      settings.addRecent(fresh.files);
      replaceBy(fresh, false);
      return;
    }
    if (session == null) {
      follow(fresh); // The window shows the file as soon as it is mended.
    }
    fresh.close();
    notOpened(fresh.documents.failures());
  }

  private void notOpened(List<Diagnostic> reasons) {
    opening = false;
    window.showFailures(reasons, "Nothing was opened");
    reloadIfDue();
  }

  /** Reads the files again, with the unsaved edits on top. */
  void reload() {
    reload(UnaryOperator.identity());
  }

  private void reload(UnaryOperator<OpenOptions> change) {
    Session old = session;
    reloadIsDue = asking || opening;
    if (reloadIsDue) {
      return;
    }
    if (old == null) {
      options = change.apply(options);
      retry.run();
      return;
    }
    window.secureTyping();
    long revision = old.loader().revision();
    OpenOptions chosen = change.apply(old.documents.options());
    window.showProgress("Reloading…");
    read(
        () -> old.reload(chosen),
        fresh -> {
          window.secureTyping();
          if (asking || old.loader().revision() != revision) {
            // An edit came meanwhile, which this reading lacks.
            fresh.close();
            reload(change);
          } else {
            options = change.apply(options);
            replaceBy(fresh, true);
          }
        },
        failure -> {
          behind = true;
          window.showFailures(List.of(failure), "Not reloaded: this is the last good state");
        });
  }

  private void reloadIfDue() {
    if (reloadIsDue) {
      reload();
    }
  }

  private void replaceBy(Session fresh, boolean reloaded) {
    Session old = session;
    session = fresh;
    reloadIsDue = false;
    behind = false;
    window.show(fresh, reloaded);
    follow(fresh);
    if (old != null) {
      old.close();
    }
  }

  private void follow(Session watched) {
    watch.dispose();
    watch = Bindings.EVENT_THREAD.whenChanged(watched.loader().filesRead().changes(), this::reload);
  }

  private void read(Supplier<Session> reader, Consumer<Session> done, Consumer<Diagnostic> failed) {
    int turn = ++reading;
    Runnable work =
        () -> {
          try {
            Session fresh = reader.get();
            later(turn, () -> done.accept(fresh), fresh::close);
          } catch (RuntimeException | OutOfMemoryError e) {
            later(turn, () -> failed.accept(Session.problem(e)), () -> {});
          }
        };
    Thread thread = new Thread(work, "shownif-loading");
    thread.setDaemon(true);
    thread.start();
  }

  private void later(int turn, Runnable news, Runnable ifOutdated) {
    EventQueue.invokeLater(() -> (turn == reading ? news : ifOutdated).run());
  }

  void choose() {
    choose("Open", JFileChooser.FILES_AND_DIRECTORIES, this::open);
  }

  void addSchemas() {
    choose(
        "Add USD schema files, plugins or an installation",
        JFileChooser.FILES_AND_DIRECTORIES,
        places ->
            reload(
                old ->
                    old.schemas(
                        ImmutableSet.copyOf(Iterables.concat(old.schemas(), places)).asList())));
  }

  void addHints() {
    choose(
        "Add hint files",
        JFileChooser.FILES_ONLY,
        files ->
            reload(
                old ->
                    old.hints(ImmutableSet.copyOf(Iterables.concat(old.hints(), files)).asList())));
  }

  private void choose(String title, int mode, Consumer<List<Path>> chosen) {
    JFileChooser chooser = new JFileChooser();
    chooser.setDialogTitle(title);
    chooser.setFileSelectionMode(mode);
    chooser.setMultiSelectionEnabled(true);
    chooser.setCurrentDirectory(
        window.currentDocument().map(Document::file).orElse(Path.of("")).toAbsolutePath().toFile());
    if (chooser.showOpenDialog(window) == JFileChooser.APPROVE_OPTION) {
      chosen.accept(Arrays.stream(chooser.getSelectedFiles()).map(File::toPath).toList());
    }
  }

  /** Runs a step of saving, and tells whether to go on. With nothing open, that is so. */
  boolean save(BiPredicate<SaveDialogs, Document> step) {
    Session open = session;
    if (open == null) {
      return true;
    }
    Consumer<Path> onSaved =
        file -> {
          settings.addRecent(List.of(file));
          window.showSaved(open, file);
          reloadIsDue |= behind;
        };
    asking = true;
    try {
      return step.test(
          new SaveDialogs(window, open, onSaved, this::reload),
          window.currentDocument().orElseThrow());
    } finally {
      asking = false;
      reloadIfDue();
    }
  }

  boolean mayDiscard() {
    return save(SaveDialogs::mayDiscard);
  }

  /** Closes the files if the user agrees. The window stays. */
  void closeIfAllowed() {
    if (mayDiscard()) {
      close();
    }
  }

  void close() {
    reading++;
    opening = false;
    reloadIsDue = false;
    retry = () -> {};
    watch.dispose();
    Session old = session;
    session = null;
    window.showNothing();
    if (old != null) {
      old.close();
    }
  }
}
