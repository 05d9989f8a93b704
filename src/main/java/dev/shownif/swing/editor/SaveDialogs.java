package dev.shownif.swing.editor;

import static java.util.stream.Collectors.joining;

import com.google.common.io.MoreFiles;
import dev.shownif.files.Document;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.grid.ValueField;
import dev.shownif.text.InputException;
import dev.shownif.text.io.AtomicFile;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.KnownTexts;
import dev.shownif.text.io.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;

/** Saves a session, and asks the user whatever that needs. Each method tells whether to go on. */
final class SaveDialogs {
  private final JFrame window;
  private final Session session;
  private final Consumer<Path> onSaved;
  private final Runnable reload;

  SaveDialogs(JFrame window, Session session, Consumer<Path> onSaved, Runnable reload) {
    this.window = window;
    this.session = session;
    this.onSaved = onSaved;
    this.reload = reload;
  }

  /** Asks before unsaved edits are lost. Typing that was refused counts as one. */
  boolean mayDiscard(Document current) {
    if (ValueField.commitTyping(window) && !session.hasEditsToLose()) {
      return true;
    }
    String targets = toSave(current).stream().map(SaveDialogs::destination).collect(joining(", "));
    int answer =
        ask(
            "Unsaved edits",
            "Save the edits to " + Printable.shorten(targets, 400) + "?",
            0,
            "Save",
            "Discard",
            "Cancel");
    return answer == 0 ? save(current) : answer == 1;
  }

  private static String destination(Document document) {
    return document
        .savePath()
        .map(SaveDialogs::written)
        .orElse("a new file beside " + Session.nameOf(document));
  }

  /** Names the file that saving to a name writes, which for a link is another. */
  private static String written(Path file) {
    try {
      return Files.isSymbolicLink(file)
          ? Printable.line(AtomicFile.destination(file).normalize().toString())
              + " (through "
              + Session.nameOf(file)
              + ")"
          : Session.nameOf(file);
    } catch (IOException e) {
      return Session.nameOf(file);
    }
  }

  private List<Document> toSave(Document current) {
    List<Document> edited = session.edited();
    return edited.isEmpty() ? List.of(current) : edited;
  }

  /** Saves each edited document, or the current one if none is. */
  boolean save(Document current) {
    return ValueField.commitTyping(window)
        && toSave(current).stream()
            .allMatch(
                each ->
                    write(each, each.savePath().or(() -> choose(each, session.proposal(each)))));
  }

  boolean saveAs(Document current) {
    return ValueField.commitTyping(window)
        && write(current, choose(current, session.proposal(current)));
  }

  private boolean write(Document document, Optional<Path> file) {
    try {
      file.ifPresent(path -> session.save(document, path));
      file.ifPresent(onSaved);
      return file.isPresent();
    } catch (InputException | IllegalArgumentException | IllegalStateException e) {
      if (e.getCause() instanceof KnownTexts.ChangedOnDisk) {
        return resolve(document, file.orElseThrow());
      }
      JOptionPane.showMessageDialog(
          window,
          message(Session.problem(e) + "\n\nThe edits are still here."),
          "Could not save",
          JOptionPane.ERROR_MESSAGE);
      return false;
    }
  }

  private boolean resolve(Document document, Path changed) {
    int answer =
        ask(
            "Changed on disk",
            written(changed)
                + " has changed on disk since it was read, so it was not replaced.\n\nThe edits are still here.",
            0,
            "Reload With My Edits",
            "Save Elsewhere…",
            "Cancel");
    if (answer == 0) {
      reload.run();
    }
    return answer == 1
        && write(document, choose(document, Session.unused(FilePaths.whole(changed))));
  }

  private Optional<Path> choose(Document document, Path proposal) {
    JFileChooser chooser = new JFileChooser();
    chooser.setDialogTitle("Save the edits of " + Session.nameOf(document) + " as");
    chooser.setSelectedFile(proposal.toFile());
    while (chooser.showSaveDialog(window) == JFileChooser.APPROVE_OPTION) {
      Path typed = chooser.getSelectedFile().toPath();
      Path file =
          FilePaths.extension(typed).isEmpty()
              ? typed.resolveSibling(
                  typed.getFileName() + "." + MoreFiles.getFileExtension(proposal))
              : typed;
      if (!Files.exists(file)) {
        return Optional.of(file);
      }
      if (ask("File exists", "Replace " + written(file) + "?", 1, "Replace", "Cancel") == 0) {
        session.loader().filesRead().allowReplacing(file);
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  private int ask(String title, String question, int usual, String... answers) {
    return JOptionPane.showOptionDialog(
        window,
        message(question),
        title,
        JOptionPane.DEFAULT_OPTION,
        JOptionPane.WARNING_MESSAGE,
        null,
        answers,
        answers[usual]);
  }

  /** A file's name may look like markup, so it is escaped as for a tooltip. */
  private static JLabel message(String text) {
    return new JLabel(Wording.tooltip(text));
  }
}
