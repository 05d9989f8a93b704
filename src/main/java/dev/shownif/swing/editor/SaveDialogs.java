package dev.shownif.swing.editor;

import dev.shownif.files.Document;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.grid.ValueField;
import dev.shownif.text.InputException;
import java.io.File;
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

  SaveDialogs(JFrame window, Session session, Consumer<Path> onSaved) {
    this.window = window;
    this.session = session;
    this.onSaved = onSaved;
  }

  /** Asks before unsaved edits are lost. Typing that was refused counts as one. */
  boolean mayDiscard(Document current) {
    if (ValueField.commitTyping(window) && !session.isUnsaved()) {
      return true;
    }
    int answer =
        ask(
            "Unsaved edits",
            "Save the edits to " + session.title() + "?",
            "Save",
            "Discard",
            "Cancel");
    return answer == 0 ? save(current) : answer == 1;
  }

  /** Saves each edited document, or the current one if none is. */
  boolean save(Document current) {
    if (!ValueField.commitTyping(window)) {
      return false;
    }
    List<Document> edited = session.edited();
    for (Document document : edited.isEmpty() ? List.of(current) : edited) {
      if (!write(document, session.target(document).or(() -> choose(document)))) {
        return false;
      }
    }
    return true;
  }

  boolean saveAs(Document current) {
    return ValueField.commitTyping(window) && write(current, choose(current));
  }

  private boolean write(Document document, Optional<Path> file) {
    try {
      file.ifPresent(path -> session.save(document, path));
      file.ifPresent(onSaved);
      return file.isPresent();
    } catch (InputException | IllegalArgumentException | IllegalStateException e) {
      JOptionPane.showMessageDialog(
          window,
          message(Session.problem(e) + "\n\nThe edits are still here."),
          "Could not save",
          JOptionPane.ERROR_MESSAGE);
      return false;
    }
  }

  private Optional<Path> choose(Document document) {
    JFileChooser chooser = new JFileChooser();
    chooser.setDialogTitle("Save the edits to " + Session.nameOf(document));
    chooser.setSelectedFile(session.proposal(document).toFile());
    while (chooser.showSaveDialog(window) == JFileChooser.APPROVE_OPTION) {
      File file = chooser.getSelectedFile();
      if (!file.exists()
          || ask("File exists", "Replace " + file.getName() + "?", "Replace", "Cancel") == 0) {
        return Optional.of(file.toPath());
      }
    }
    return Optional.empty();
  }

  private int ask(String title, String question, String... answers) {
    return JOptionPane.showOptionDialog(
        window,
        message(question),
        title,
        JOptionPane.DEFAULT_OPTION,
        JOptionPane.WARNING_MESSAGE,
        null,
        answers,
        answers[0]);
  }

  /** A file's name may look like markup, so it is escaped as for a tooltip. */
  private static JLabel message(String text) {
    return new JLabel(Wording.tooltip(text));
  }
}
