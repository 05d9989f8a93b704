import dev.shownif.model.Workspace;
import dev.shownif.model.annotation.Group;
import dev.shownif.model.annotation.Label;
import dev.shownif.model.annotation.Range;
import dev.shownif.model.annotation.ShownIf;
import dev.shownif.swing.PropertyGrid;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;

/** A complete inspector for a program's own class, in one line. */
public class Inspector {
  enum Shape {
    POINT,
    SPOT
  }

  static class Light {
    Shape shape = Shape.POINT;

    @ShownIf("shape == 'SPOT'")
    @Range(min = 0, max = 180)
    double coneAngle = 45;

    @Label(value = "Cast shadows", help = "Shadows take longer to render.")
    boolean enableShadows;

    @ShownIf("enableShadows")
    @Group("Shadows")
    Color shadowColor = Color.DARK_GRAY;

    List<String> tags = new ArrayList<>(List.of("interior"));
  }

  public static void main(String[] args) {
    SwingUtilities.invokeLater(
        () -> {
          JFrame frame = new JFrame("Inspector");
          frame.add(new PropertyGrid(new Workspace().wrap(new Light())));
          frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
          frame.pack();
          frame.setVisible(true);
        });
  }
}
