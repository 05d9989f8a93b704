package dev.shownif.swing.editor;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.awt.Insets;
import javax.swing.UIManager;

/** The editor's two looks. Nothing else touches FlatLaf, so the grid runs without it. */
enum Theme {
  LIGHT,
  DARK;

  void install() {
    FlatLaf.setup(this == DARK ? new FlatDarkLaf() : new FlatLightLaf());
    UIManager.put("TextComponent.arc", 5);
    UIManager.put("ScrollBar.thumbArc", 999);
    UIManager.put("ScrollBar.thumbInsets", new Insets(2, 2, 2, 2));
    UIManager.put("SplitPaneDivider.style", "plain");
    UIManager.put("SplitPane.background", UIManager.getColor("Tree.background"));
    FlatLaf.updateUI();
  }
}
