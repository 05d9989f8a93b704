package dev.shownif.swing.editor;

import dev.shownif.model.History;
import dev.shownif.swing.look.Glyph;
import dev.shownif.swing.look.Keys;
import dev.shownif.swing.look.Look;
import dev.shownif.swing.look.QuietButton;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** What the editor's menus and its tool bar offer. */
final class EditorActions {
  private final OpenFiles files;
  private final Action open;
  private final Action save;
  private final Action saveAs;
  private final Action reload;
  private final Action close;
  private final Action quit;
  private final Action undo;
  private final Action redo;
  private final Action find;

  EditorActions(EditorWindow window, OpenFiles files) {
    this.files = files;
    int shift = InputEvent.SHIFT_DOWN_MASK;
    open = action("Open…", Keys.menu(KeyEvent.VK_O), files::choose);
    save = action("Save", Keys.menu(KeyEvent.VK_S), () -> files.save(SaveDialogs::save));
    saveAs =
        action("Save As…", Keys.menu(KeyEvent.VK_S, shift), () -> files.save(SaveDialogs::saveAs));
    reload = action("Reload", KeyStroke.getKeyStroke(KeyEvent.VK_F5, 0), files::reload);
    close = action("Close", Keys.menu(KeyEvent.VK_W), files::closeIfAllowed);
    quit = action("Quit", Keys.menu(KeyEvent.VK_Q), window::quitIfAllowed);
    undo = action("Undo", Keys.menu(KeyEvent.VK_Z), () -> window.replay(false));
    redo = action("Redo", Keys.menu(KeyEvent.VK_Z, shift), () -> window.replay(true));
    find = action("Find Property", Keys.menu(KeyEvent.VK_F), window::find);
    Keys.bind(window.getRootPane(), Keys.menu(KeyEvent.VK_Y), () -> window.replay(true));
  }

  void enable(boolean hasFiles, History.Status status) {
    Stream.of(save, saveAs, close, find).forEach(action -> action.setEnabled(hasFiles));
    undo.setEnabled(status.canUndo());
    redo.setEnabled(status.canRedo());
  }

  JMenuBar menuBar(Settings settings) {
    JMenu file = menu("File", open);
    file.add(recent(settings));
    file.add(reload);
    file.addSeparator();
    file.add(action("Add Schemas…", null, files::addSchemas));
    file.add(action("Add Hint File…", null, files::addHints));
    file.addSeparator();
    Stream.of(save, saveAs).forEach(file::add);
    file.addSeparator();
    Stream.of(close, quit).forEach(file::add);
    JCheckBoxMenuItem dark = new JCheckBoxMenuItem("Dark Theme", settings.theme() == Theme.DARK);
    dark.addActionListener(
        event -> {
          Theme theme = dark.isSelected() ? Theme.DARK : Theme.LIGHT;
          theme.install();
          settings.setTheme(theme);
        });
    JMenu view = menu("View");
    view.add(dark);
    JMenuBar bar = new JMenuBar();
    bar.add(file);
    bar.add(menu("Edit", undo, redo, find));
    bar.add(view);
    return bar;
  }

  /** Returns a menu that lists the recent files as they are when it is opened. */
  private JMenu recent(Settings settings) {
    JMenu recent = new JMenu("Open Recent");
    recent.addChangeListener(
        event -> {
          if (recent.isSelected() && !recent.isPopupMenuVisible()) {
            recent.removeAll();
            for (List<Path> paths : settings.recent()) {
              JMenuItem item = Look.plain(new JMenuItem());
              item.setAction(action(StartPage.nameOf(paths), null, () -> files.open(paths)));
              recent.add(item);
            }
            if (recent.getItemCount() == 0) {
              recent.add("Nothing yet").setEnabled(false);
            }
          }
        });
    return recent;
  }

  private static JMenu menu(String title, Action... actions) {
    JMenu menu = new JMenu(title);
    menu.setMnemonic(title.charAt(0));
    for (Action action : actions) {
      menu.add(action);
    }
    return menu;
  }

  JComponent toolBar() {
    JPanel bar = new JPanel(new GridLayout(1, 0, Look.px(2), 0));
    bar.add(button(open, Glyph.FOLDER));
    bar.add(button(save, Glyph.SAVE));
    bar.add(button(undo, Glyph.UNDO));
    bar.add(button(redo, Glyph.REDO));
    return bar;
  }

  private static JButton button(Action action, Glyph glyph) {
    String name = String.valueOf(action.getValue(Action.NAME));
    QuietButton button = new QuietButton(glyph, name, () -> action.actionPerformed(null));
    button.setName(name);
    button.setPreferredSize(new Dimension(Look.px(26), Look.px(26)));
    button.setRequestFocusEnabled(false);
    button.setEnabled(action.isEnabled());
    action.addPropertyChangeListener(event -> button.setEnabled(action.isEnabled()));
    return button;
  }

  @SuppressWarnings("serial")
  private static Action action(String name, @Nullable KeyStroke key, Runnable body) {
    Action action =
        new AbstractAction(name) {
          @Override
          public void actionPerformed(@Nullable ActionEvent event) {
            body.run();
          }
        };
    action.putValue(Action.ACCELERATOR_KEY, key);
    return action;
  }
}
