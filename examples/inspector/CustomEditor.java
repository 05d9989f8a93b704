import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.present.Row;
import dev.shownif.present.Template;
import dev.shownif.swing.PropertyGrid;
import java.awt.GridLayout;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;

/** A program's own control: a row of buttons for each property whose widget is "rating". */
public class CustomEditor {
  static final Schema TAKE =
      Schema.of(
          "Take",
          Property.of("rating", Type.INT, 3).widget("rating"),
          Property.of("whatWentWrong", Type.STRING, "").shownIf("rating < 3"));

  static JComponent buttons(Row row) {
    JPanel panel = new JPanel(new GridLayout(1, 0, 2, 0));
    for (int i = 1; i <= 5; i++) {
      Integer rating = i;
      JToggleButton button = new JToggleButton(rating.toString());
      button.addActionListener(
          event -> {
            row.set(rating);
            button.setSelected(true);
          });
      PropertyGrid.bind(
          button, row.values(), value -> button.setSelected(rating.equals(value.orElse(null))));
      panel.add(button);
    }
    return panel;
  }

  public static void main(String[] args) {
    SwingUtilities.invokeLater(
        () -> {
          PropertyGrid grid = new PropertyGrid(new Workspace().create(TAKE));
          grid.addTemplate(
              Template.of(
                  "rating",
                  Template.Part.EDITOR,
                  row -> row.property().widget().equals("rating"),
                  CustomEditor::buttons));
          JFrame frame = new JFrame("Custom editor");
          frame.add(grid);
          frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
          frame.pack();
          frame.setVisible(true);
        });
  }
}
