package dev.shownif.swing.editor;

import com.google.common.collect.Lists;
import dev.shownif.analysis.Finding;
import dev.shownif.analysis.Linter;
import dev.shownif.files.Documents;
import dev.shownif.files.NamedObject;
import dev.shownif.files.OpenOptions;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Reads files and then checks their conditions, off the event thread, and tells the window. */
final class BackgroundLoad {
  private final EditorWindow window;
  private volatile boolean abandoned;

  BackgroundLoad(
      EditorWindow window, List<Path> files, OpenOptions options, Consumer<Documents> after) {
    this.window = window;
    Thread reader = new Thread(() -> read(files, options, after), "shownif-loading");
    reader.setDaemon(true);
    reader.start();
  }

  /** Keeps the window from hearing any more of this. */
  void abandon() {
    abandoned = true;
  }

  private void read(List<Path> files, OpenOptions options, Consumer<Documents> afterOpening) {
    try {
      Session session =
          Session.open(
              files,
              options,
              file -> tell(() -> window.showProgress("Reading " + Session.nameOf(file) + "…")),
              afterOpening);
      tell(() -> window.show(session));
      check(session.documents);
    } catch (RuntimeException | OutOfMemoryError e) {
      tell(() -> window.showFailures(List.of(Session.problem(e))));
    }
  }

  private void check(Documents documents) {
    if (documents.list().isEmpty()) {
      return;
    }
    tell(() -> window.showProgress("Checking conditions…"));
    try {
      List<Finding> findings =
          Linter.check(Lists.transform(documents.objects(), NamedObject::node));
      tell(() -> window.showFindings(findings));
    } catch (RuntimeException | OutOfMemoryError e) {
      // The files are open, and can be edited without their findings.
      documents.workspace().report(Session.problem(e));
      tell(() -> window.showFindings(List.of()));
    }
  }

  private void tell(Runnable news) {
    EventQueue.invokeLater(
        () -> {
          if (!abandoned) {
            news.run();
          }
        });
  }
}
