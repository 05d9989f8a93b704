package dev.shownif.swing;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import dev.shownif.model.Type;
import dev.shownif.present.Row;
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
import java.util.stream.IntStream;
import javax.swing.Icon;
import javax.swing.JColorChooser;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** A swatch that opens a chooser, beside the channels of a tuple or the hex code of a Color. */
final class ColorControl implements Icon {
  private static final Pattern HEX = Pattern.compile("#?(\\p{XDigit}{6})(\\p{XDigit}{2})?");
  private static final float FULL = 255;

  private final Row row;
  private @Nullable Color color;

  private ColorControl(Row row) {
    this.row = row;
  }

  static boolean suits(Row row) {
    Type type = row.property().type();
    boolean hinted = type.name().startsWith("color") || row.property().widget().equals("color");
    return type.javaClass() == Color.class
        || (hinted && Controls.isVector(row) && type.size() >= 3);
  }

  static JComponent of(Row row) {
    ColorControl swatch = new ColorControl(row);
    JPanel panel = Controls.strip();
    QuietButton button =
        new QuietButton(
            swatch, "Choose a colour for " + Wording.label(row), () -> swatch.choose(panel));
    button.setPreferredSize(new Dimension(swatch.getIconWidth() + 2, swatch.getIconHeight()));
    panel.add(button, BorderLayout.WEST);
    panel.add(swatch.isTuple() ? new VectorControl(row, "RGBA") : hexField(row));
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

  private boolean isTuple() {
    return row.property().type().kind() == Type.Kind.TUPLE;
  }

  /** Whole channels run to 255, and real ones to 1. */
  private float scale() {
    return row.property().type().element().orElseThrow().kind() == Type.Kind.INTEGER ? FULL : 1;
  }

  private @Nullable Color toColor(@Nullable Object value) {
    if (!(value instanceof List<?> channels)) {
      return value instanceof Color known ? known : null;
    }
    float[] rgba = {0, 0, 0, 1};
    for (int i = 0; i < Math.min(rgba.length, channels.size()); i++) {
      float channel = channels.get(i) instanceof Number number ? number.floatValue() / scale() : 0;
      rgba[i] = channel > 0 ? Math.min(1, channel) : 0;
    }
    return new Color(rgba[0], rgba[1], rgba[2], rgba[3]);
  }

  private List<Double> toChannels(Color chosen) {
    return IntStream.of(chosen.getRed(), chosen.getGreen(), chosen.getBlue(), chosen.getAlpha())
        .limit(row.property().type().size())
        .mapToObj(channel -> Math.rint(1000.0 * channel * scale() / FULL) / 1000)
        .toList();
  }

  private void choose(JComponent control) {
    boolean alpha = !isTuple() || row.property().type().size() > 3;
    Color chosen = JColorChooser.showDialog(control, Wording.label(row), color, alpha);
    if (chosen != null && !chosen.equals(color)) {
      RowView.attempt(control, () -> row.set(isTuple() ? toChannels(chosen) : chosen));
    }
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
