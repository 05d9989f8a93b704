package dev.shownif.swing.look;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;
import javax.swing.Icon;

/** Line icons on a grid of 16 by 16, which suit any theme and any scale. */
public enum Glyph implements Icon {
  OPEN("4,6 8,10 12,6"),
  CLOSED("6,4 10,8 6,12"),
  ADD("8,3.5 8,12.5; 3.5,8 12.5,8"),
  REMOVE("4.5,4.5 11.5,11.5; 11.5,4.5 4.5,11.5"),
  UP("8,12.5 8,3.5; 4.5,7 8,3.5 11.5,7"),
  DOWN("8,3.5 8,12.5; 4.5,9 8,12.5 11.5,9"),
  RESET("6,3 3,6 6,9; 3,6 9.5,6 11.3,6.5 12.6,7.8 13,9.5 12.6,11.2 11.3,12.5 9.5,13 6.5,13"),
  UNDO(RESET.strokes),
  REDO("10,3 13,6 10,9; 13,6 6.5,6 4.7,6.5 3.4,7.8 3,9.5 3.4,11.2 4.7,12.5 6.5,13 9.5,13"),
  SAVE("3,3 11,3 13,5 13,13 3,13 3,3; 5.5,3 5.5,6 9.5,6 9.5,3; 5.5,13 5.5,9.5 10.5,9.5 10.5,13"),
  MENU("3.5,4.5 12.5,4.5; 3.5,8 12.5,8; 3.5,11.5 12.5,11.5"),
  FOLDER("2.5,3.5 6.5,3.5 8,5.5 13.5,5.5 13.5,12.5 2.5,12.5 2.5,3.5"),
  FILE("3.5,2.5 9.5,2.5 12.5,5.5 12.5,13.5 3.5,13.5 3.5,2.5; 9.5,2.5 9.5,5.5 12.5,5.5"),
  OBJECT("8,2.5 13,5.2 13,10.8 8,13.5 3,10.8 3,5.2 8,2.5; 3,5.2 8,8 13,5.2; 8,8 8,13.5"),
  LIGHT(
      "6,11 6,9.5 4.5,7.5 4.5,5 6.3,2.8 9.7,2.8 11.5,5 11.5,7.5 10,9.5 10,11 6,11; 6.5,13.2 9.5,13.2"),
  CAMERA("2.5,4.5 10,4.5 10,11.5 2.5,11.5 2.5,4.5; 10,7 13.5,5 13.5,11 10,9"),
  MATERIAL("5.2,7.5 5.8,6 7.3,5.2"),
  AXES("6,10 6,2.5; 6,10 13.5,10; 6,10 2.5,13.5"),
  GROUP(FOLDER.strokes),
  PROJECT("2.5,3.5 13.5,3.5 13.5,12.5 2.5,12.5 2.5,3.5; 2.5,6 13.5,6; 5,8.3 11,8.3; 5,10.3 9,10.3"),
  NOTE("8,7.4 8,11.2; 8,4.9 8,5"),
  KEYFRAME("8,4 12,8 8,12 4,8 8,4; 8,6.6 9.4,8 8,9.4 6.6,8 8,6.6"),
  PLUG("13,8 3.5,8; 7,4.5 3.5,8 7,11.5"),
  LOCK("4.5,7.5 11.5,7.5 11.5,12.5 4.5,12.5 4.5,7.5; 6,7.5 6,5 7,3.7 9,3.7 10,5 10,7.5"),
  DOT("8,8 8,8.01"),
  FORK("2.5,8 7,8 10,4.5 13.5,4.5; 7,8 10,11.5 13.5,11.5"),
  SEARCH("10.2,10.2 13.5,13.5"),
  WARNING("8,2.5 14,13.5 2,13.5 8,2.5; 8,6.5 8,9.3; 8,11.4 8,11.5"),
  ERROR("8,4.8 8,8.6; 8,11 8,11.1");

  private static final int GRID = 16;

  private final String strokes;

  Glyph(String strokes) {
    this.strokes = strokes;
  }

  private Path2D shape() {
    Path2D path = new Path2D.Float();
    for (String stroke : Splitter.on("; ").split(strokes)) {
      List<String> numbers = Splitter.on(CharMatcher.anyOf(", ")).splitToList(stroke);
      path.moveTo(Float.parseFloat(numbers.get(0)), Float.parseFloat(numbers.get(1)));
      for (int i = 2; i < numbers.size(); i += 2) {
        path.lineTo(Float.parseFloat(numbers.get(i)), Float.parseFloat(numbers.get(i + 1)));
      }
    }
    if (this == SEARCH) {
      path.append(new Ellipse2D.Float(2.5f, 2.5f, 9, 9), false);
    } else if (this == ERROR || this == NOTE || this == MATERIAL) {
      path.append(new Ellipse2D.Float(2, 2, 12, 12), false);
    }
    return path;
  }

  private Color color(Component component) {
    return switch (this) {
      case WARNING, KEYFRAME -> Look.warning();
      case ERROR -> Look.error();
      case RESET, DOT, NOTE -> Look.accent();
      default ->
          isKind() ? component.getForeground() : Look.tint(component.isEnabled() ? 0.7f : 0.22f);
    };
  }

  /** Tells whether this stands beside an object's name, and so takes its colour. */
  private boolean isKind() {
    return switch (this) {
      case FILE, OBJECT, LIGHT, CAMERA, MATERIAL, AXES, GROUP, PROJECT -> true;
      default -> false;
    };
  }

  @Override
  public void paintIcon(Component component, Graphics graphics, int x, int y) {
    Graphics2D pen = Look.smooth(graphics);
    double scale = getIconWidth() / (double) GRID;
    pen.translate(x, y);
    pen.scale(scale, scale);
    pen.setColor(color(component));
    float width = this == DOT ? 6 : isKind() ? 0.9f : 1.3f;
    pen.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.draw(shape());
    pen.dispose();
  }

  @Override
  public int getIconWidth() {
    return Look.px(GRID);
  }

  @Override
  public int getIconHeight() {
    return Look.px(GRID);
  }
}
