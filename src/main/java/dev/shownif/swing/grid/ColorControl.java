package dev.shownif.swing.grid;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import dev.shownif.model.Type;
import dev.shownif.present.Row;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Look;
import dev.shownif.swing.look.QuietButton;
import dev.shownif.swing.look.Wording;
import dev.shownif.text.io.Printable;
import java.awt.AlphaComposite;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
  private static final Pattern HEX = Pattern.compile("#?(\\p{XDigit}{6})(\\p{XDigit}{2})?");
  private static final float FULL = 255;

  private final Row row;
  private final @Nullable Axes channels;
  private @Nullable Color color;

  private ColorControl(Row row) {
    this.row = row;
    this.channels = Axes.of(row).orElse(null);
  }

  static boolean suits(Row row) {
    return row.property().type().javaClass() == Color.class
        || Axes.of(row).filter(Axes::isColor).isPresent();
  }

  static JComponent of(Row row) {
    ColorControl swatch = new ColorControl(row);
    JPanel panel = Controls.strip();
    QuietButton button =
        new QuietButton(
            swatch, "Choose a colour for " + Wording.label(row), () -> swatch.choose(panel));
    button.setPreferredSize(new Dimension(swatch.getIconWidth() + 2, swatch.getIconHeight()));
    panel.add(button, BorderLayout.WEST);
    panel.add(swatch.channels != null ? new VectorControl(row) : hexField(row));
    Bindings.bind(
        button,
        row.values(),
        value -> {
          swatch.color = swatch.toColor(value.orElse(null));
          button.repaint();
        });
    return panel;
  }

  private static ValueField hexField(Row row) {
    ValueField field = new ValueField(text -> row.set(text.isBlank() ? null : parse(text)));
    field.setName(row.property().name());
    Bindings.bind(
        field,
        row.values(),
        value ->
            field.show(
                Type.STRING,
                value.map(each -> each instanceof Color known ? hex(known) : each).orElse(null)));
    return field;
  }

  private static Object hex(Color color) {
    String opaque = "#%06X".formatted(color.getRGB() & 0xffffff);
    return color.getAlpha() == FULL ? opaque : opaque + "%02X".formatted(color.getAlpha());
  }

  private static Color parse(String text) {
    Matcher hex = HEX.matcher(text.strip());
    checkArgument(hex.matches(), "expected a colour as #RRGGBB, not %s", Printable.quote(text));
    int alpha = Integer.parseInt(requireNonNullElse(hex.group(2), "FF"), 16);
    return new Color(alpha << 24 | Integer.parseInt(hex.group(1), 16), true);
  }

  /** Whole channels run to 255, and real ones to 1. */
  private static float scale(Axes channels) {
    return channels.element().kind() == Type.Kind.INTEGER ? FULL : 1;
  }

  private @Nullable Color toColor(@Nullable Object value) {
    if (channels == null) {
      return value instanceof Color known ? known : null;
    }
    float[] rgba = {0, 0, 0, 1};
    for (int i = 0; i < channels.names().size(); i++) {
      if (!(channels.get(value, i) instanceof Number number)) {
        return null;
      }
      float channel = number.floatValue() / scale(channels);
      rgba[i] = channel > 0 ? Math.min(1, channel) : 0;
    }
    return new Color(rgba[0], rgba[1], rgba[2], rgba[3]);
  }

  /**
   * The chooser knows 256 steps from 0 to 1, so a channel that it did not change keeps its number.
   */
  private Object toValue(@Nullable Object old, Color chosen) {
    if (channels == null) {
      return chosen;
    }
    float[] rgba = chosen.getRGBComponents(null);
    Color before = toColor(old);
    double scale = scale(channels);
    return channels.valueOf(
        i ->
            before != null && channel(before, i) == channel(chosen, i)
                ? channels.get(old, i)
                : (Object) (Math.rint(1000 * scale * rgba[i]) / 1000));
  }

  private static int channel(Color color, int index) {
    return List.of(color.getRed(), color.getGreen(), color.getBlue(), color.getAlpha()).get(index);
  }

  private void choose(JComponent control) {
    JColorChooser chooser = new JColorChooser();
    for (AbstractColorChooserPanel panel : chooser.getChooserPanels()) {
      panel.setColorTransparencySelectionEnabled(
          channels == null || channels.names().contains("A"));
    }
    // The colour comes last, since switching transparency off rounds it.
    chooser.setColor(requireNonNullElse(color, Color.WHITE));
    JDialog dialog =
        JColorChooser.createDialog(
            control,
            Wording.label(row),
            true,
            chooser,
            ok ->
                RowView.attempt(control, () -> row.update(old -> toValue(old, chooser.getColor()))),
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
