package dev.shownif.swing.grid;

import static java.util.Objects.requireNonNullElse;

import dev.shownif.present.Row;
import dev.shownif.present.view.Axes;
import dev.shownif.present.view.Colors;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Look;
import dev.shownif.swing.look.QuietButton;
import java.awt.AlphaComposite;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import javax.swing.Icon;
import javax.swing.JColorChooser;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.colorchooser.AbstractColorChooserPanel;
import org.jspecify.annotations.Nullable;

/**
 * A swatch that opens a chooser, beside the channels of a tuple or struct or the hex code of a
 * Color.
 */
final class ColorControl implements Icon {
  private final Row row;
  private @Nullable Color color;

  private ColorControl(Row row) {
    this.row = row;
  }

  static JComponent of(Row row) {
    ColorControl swatch = new ColorControl(row);
    JPanel panel = Controls.strip();
    QuietButton button =
        new QuietButton(
            swatch, "Choose a colour for " + Wording.label(row), () -> swatch.choose(panel));
    button.setPreferredSize(new Dimension(swatch.getIconWidth() + 2, swatch.getIconHeight()));
    panel.add(button, BorderLayout.WEST);
    JComponent fields = Axes.of(row).isPresent() ? new VectorControl(row) : ValueField.of(row);
    fields.setName(fields instanceof ValueField ? row.property().name() : null);
    panel.add(fields);
    Bindings.bind(
        button,
        row.values(),
        value -> {
          Integer packed = Colors.of(row, value.orElse(null));
          swatch.color = packed == null ? null : new Color(packed, true);
          button.repaint();
        });
    return panel;
  }

  private void choose(JComponent control) {
    JColorChooser chooser = new JColorChooser();
    for (AbstractColorChooserPanel panel : chooser.getChooserPanels()) {
      panel.setColorTransparencySelectionEnabled(Colors.hasAlpha(row));
    }
    // The colour comes last, since switching transparency off rounds it.
    chooser.setColor(requireNonNullElse(color, Color.WHITE));
    JDialog dialog =
        JColorChooser.createDialog(
            control,
            Wording.label(row),
            true,
            chooser,
            ok -> RowView.attempt(control, () -> Colors.set(row, chooser.getColor().getRGB())),
            null);
    dialog.setVisible(true);
    dialog.dispose();
  }

  @Override
  public void paintIcon(Component button, Graphics graphics, int x, int y) {
    Graphics2D pen = Look.smooth(graphics);
    int width = getIconWidth() - 1;
    int height = getIconHeight() - 1;
    RoundRectangle2D plate = new RoundRectangle2D.Float(x + 0.5f, y + 0.5f, width, height, 5, 5);
    pen.setComposite(AlphaComposite.SrcOver.derive(button.isEnabled() ? 1 : 0.4f));
    pen.setColor(Look.tint(0.4f));
    if (color == null) {
      pen.drawLine(x + 2, y + height - 1, x + width - 1, y + 2);
    } else {
      pen.setColor(color);
      pen.fill(plate);
    }
    pen.setColor(Look.tint(0.35f));
    pen.draw(plate);
    pen.dispose();
  }

  @Override
  public int getIconWidth() {
    return Look.px(26);
  }

  @Override
  public int getIconHeight() {
    return Look.px(20);
  }
}
