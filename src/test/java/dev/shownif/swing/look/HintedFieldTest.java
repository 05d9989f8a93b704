package dev.shownif.swing.look;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.swing.grid.Offscreen;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import javax.swing.JTextField;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HintedFieldTest {
  private static final int WIDTH = 70;
  private static final int HEIGHT = 24;

  @ParameterizedTest
  @CsvSource({"4.5, false", "-4.371139000000000e-8, true"})
  void onlyTextThatIsCutGetsAMark(String text, boolean marked) {
    boolean asPlain =
        Offscreen.read(
            () -> Arrays.equals(pixels(new HintedField(), text), pixels(new JTextField(), text)));

    assertThat(asPlain).isNotEqualTo(marked);
  }

  private static int[] pixels(JTextField field, String text) {
    field.setText(text);
    field.setCaretPosition(0);
    field.setSize(WIDTH, HEIGHT);
    BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    field.paint(image.getGraphics());
    return image.getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH);
  }
}
