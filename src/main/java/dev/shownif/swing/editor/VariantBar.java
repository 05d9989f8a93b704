package dev.shownif.swing.editor;

import dev.shownif.files.NamedObject;
import dev.shownif.format.usd.VariantSet;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.look.Glyph;
import dev.shownif.swing.look.Look;
import dev.shownif.text.io.Printable;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;

/** A choice for each variant set of the selected prim. */
@SuppressWarnings("serial")
final class VariantBar extends JPanel {
  private static final String NONE = "(none)";

  private final Consumer<String> onRefusal;
  private List<VariantSet> shown = List.of();
  private @Nullable NamedObject prim;

  VariantBar(Consumer<String> onRefusal) {
    super(new GridBagLayout());
    this.onRefusal = onRefusal;
    setBorder(BorderFactory.createEmptyBorder(Look.px(6), Look.px(10), 0, Look.px(8)));
    setVisible(false);
  }

  void show(Optional<NamedObject> object) {
    prim = object.orElse(null);
    List<VariantSet> sets = object.map(NamedObject::variantSets).orElse(List.of());
    if (sets.equals(shown)) {
      return;
    }
    String focused =
        Stream.of(getComponents())
            .filter(Component::isFocusOwner)
            .map(Component::getName)
            .findFirst()
            .orElse("");
    shown = sets;
    removeAll();
    sets.forEach(set -> addRow(set, focused));
    setVisible(!sets.isEmpty());
    revalidate();
    repaint();
  }

  private void addRow(VariantSet set, String focused) {
    Set<String> choices = new LinkedHashSet<>(List.of(NONE));
    choices.addAll(set.choices());
    String selection = set.selection().isEmpty() ? NONE : set.selection();
    choices.add(selection);
    JComboBox<String> choice = new JComboBox<>(choices.toArray(String[]::new));
    choice.setName("variant." + set.name());
    choice.setRenderer(Look.plain(new DefaultListCellRenderer()));
    choice.setSelectedItem(selection);
    // Arrow keys would otherwise select each variant on the way.
    choice.putClientProperty("JComboBox.isTableCellEditor", true);
    choice.addActionListener(event -> select(set, String.valueOf(choice.getSelectedItem())));
    JLabel label = Look.plain(new JLabel(Glyph.FORK, SwingConstants.LEADING));
    label.setText(Printable.line(Wording.words(set.name())));
    label.setToolTipText(Wording.tooltip("The variant set " + set.name()));
    label.setLabelFor(choice);
    GridBagConstraints place = new GridBagConstraints();
    place.gridy = getComponentCount();
    place.fill = GridBagConstraints.HORIZONTAL;
    place.insets = new Insets(Look.px(2), 0, Look.px(2), Look.px(12));
    add(label, place);
    place.weightx = 1;
    place.insets = new Insets(Look.px(2), 0, Look.px(2), 0);
    add(choice, place);
    if (choice.getName().equals(focused)) {
      choice.requestFocusInWindow();
    }
  }

  private void select(VariantSet set, String choice) {
    NamedObject target = prim;
    String name = choice.equals(NONE) ? "" : choice;
    if (target != null && !name.equals(set.selection())) {
      Optional.ofNullable(Wording.refusalOf(() -> target.selectVariant(set.name(), name)))
          .ifPresent(onRefusal);
      // What was chosen need not be what is in force, as under a plugin's fallback.
      shown = List.of();
      show(Optional.of(target));
    }
  }
}
