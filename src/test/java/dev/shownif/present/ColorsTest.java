package dev.shownif.present;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.present.view.Colors;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ColorsTest {
  private static Row rowOf(Type type, Object value) {
    ObjectNode object =
        new Workspace()
            .create(Schema.of("Paint", Property.of("tint", type, value).widget("color")));
    return Presentation.standard().open(object).root().child("tint");
  }

  @Test
  void aLinearColourIsDrawnThroughSrgbButNotItsOpacity() {
    Row row = rowOf(Type.FLOAT.tuple(4), List.of(0.18, 0, 4, 0.5));

    assertThat(Colors.of(row, row.get())).isEqualTo(0x807600FF);
  }

  @Test
  void aStructOfBytesOrOfRealsIsDrawnAsItIs() {
    Row bytes = rowOf(Type.ANY, Map.of("R", 46, "G", 0, "B", 255));
    Row reals = rowOf(Type.ANY, Map.of("R", 0.18, "G", 0.0, "B", 1.0));

    assertThat(List.of(Colors.of(bytes, bytes.get()), Colors.of(reals, reals.get())))
        .containsOnly(0xFF2E00FF);
  }

  @Test
  void anUntypedValueThatBecameANumberHasNoColour() {
    Row row = rowOf(Type.ANY, Map.of("R", 46, "G", 0, "B", 255));
    row.set(0.5);

    assertThat(Colors.of(row, row.get())).isNull();
  }

  @Test
  void aChannelThatThePickerLeftAloneKeepsItsNumber() {
    Row row = rowOf(Type.COLOR, List.of(0.123456, 0.18, 4));

    Colors.set(row, Colors.of(row, row.get()));
    assertThat(row.isOverridden()).isFalse();

    Colors.set(row, (Colors.of(row, row.get()) & 0xFFFF00FF) | 0x8000);
    assertThat(row.get()).isEqualTo(List.of(0.123456f, 0.2159f, 4f));
  }

  @Test
  void eachStepThatIsPickedIsDrawnAsPicked() {
    Row row = rowOf(Type.HALF.tuple(3), List.of(1, 1, 1));
    for (int step = 0; step < 256; step++) {
      int grey = 0xFF000000 | (step * 0x010101);
      Colors.set(row, grey);
      assertThat(Colors.of(row, row.get())).isEqualTo(grey);
    }
  }
}
