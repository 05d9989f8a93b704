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
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** What the editor's menus and its tool bar offer. */
final class EditorActions {
  private final Action open;
  private final Action save;
  private final Action saveAs;
  private final Action undo;
  private final Action redo;
  private final Action find;
  private final Action close;

  EditorActions(EditorWindow window) {
    int shift = InputEvent.SHIFT_DOWN_MASK;
    open = action("Open…", Keys.menu(KeyEvent.VK_O), window::chooseFiles);
    save = action("Save", Keys.menu(KeyEvent.VK_S), () -> window.save(SaveDialogs::save));
    saveAs =
        action("Save As…", Keys.menu(KeyEvent.VK_S, shift), () -> window.save(SaveDialogs::saveAs));
    undo = action("Undo", Keys.menu(KeyEvent.VK_Z), () -> window.replay(History::undo));
    redo = action("Redo", Keys.menu(KeyEvent.VK_Z, shift), () -> window.replay(History::redo));
    find = action("Find Property", Keys.menu(KeyEvent.VK_F), window::find);
    close = action("Close", Keys.menu(KeyEvent.VK_W), window::closeIfAllowed);
    Keys.bind(window.getRootPane(), Keys.menu(KeyEvent.VK_Y), () -> window.replay(History::redo));
    enable(false, new History.Status(false, false, false));
  }

  void enable(boolean hasFiles, History.Status status) {
    save.setEnabled(hasFiles);
    saveAs.setEnabled(hasFiles);
    undo.setEnabled(status.canUndo());
    redo.setEnabled(status.canRedo());
  }

  JMenuBar menuBar() {
    JCheckBoxMenuItem dark = new JCheckBoxMenuItem("Dark Theme", Theme.preferred() == Theme.DARK);
    dark.addActionListener(event -> (dark.isSelected() ? Theme.DARK : Theme.LIGHT).install());
    JMenu view = menu("View");
    view.add(dark);
    JMenuBar bar = new JMenuBar();
    bar.add(menu("File", open, save, saveAs, close));
    bar.add(menu("Edit", undo, redo, find));
    bar.add(view);
    return bar;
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
  private static Action action(String name, KeyStroke key, Runnable body) {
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
