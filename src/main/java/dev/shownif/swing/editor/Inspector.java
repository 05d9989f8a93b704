package dev.shownif.swing.editor;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.shownif.files.authoring.ConditionLanguage;
import dev.shownif.files.authoring.ConditionTarget;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.present.Presentation;
import dev.shownif.present.view.RowSubject;
import dev.shownif.present.view.ViewState;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.PropertyGrid;
import dev.shownif.swing.grid.RowsPanel;
import dev.shownif.swing.look.Look;
import dev.shownif.text.io.Printable;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;

/** The selected objects: their heading, their variants, their rows, and a condition being typed. */
@SuppressWarnings("serial")
final class Inspector extends JPanel {
  final ConditionBar conditions =
      new ConditionBar(edited -> EventQueue.invokeLater(() -> focusOn(edited)));

  private final PropertyGrid grid = new PropertyGrid();
  private final RowsPanel rows = RowsPanel.of(grid);
  private final JLabel heading = Look.plain(new JLabel(" "));
  private final JLabel type = Look.plain(new JLabel());
  private final VariantBar variants;
  private List<ObjectEntry> shown = List.of();

  Inspector(JComponent tools, Consumer<String> onRefusal) {
    super(new BorderLayout());
    variants = new VariantBar(onRefusal);
    heading.setName("heading");
    heading.putClientProperty("FlatLaf.styleClass", "h3");
    type.putClientProperty("FlatLaf.style", "foreground: $Label.disabledForeground");
    type.setBorder(Look.padding(0, 8));
    FlowLayout oneBaseline = new FlowLayout(FlowLayout.LEADING, 0, Look.px(2));
    oneBaseline.setAlignOnBaseline(true);
    JPanel names = new JPanel(oneBaseline);
    names.add(heading);
    names.add(type);
    JPanel title = new JPanel(new BorderLayout(Look.px(8), 0));
    title.setBorder(BorderFactory.createEmptyBorder(Look.px(8), Look.px(10), 0, Look.px(8)));
    title.add(names, BorderLayout.CENTER);
    title.add(tools, BorderLayout.EAST);
    JPanel top = new JPanel(new BorderLayout());
    top.add(title, BorderLayout.NORTH);
    top.add(variants, BorderLayout.CENTER);
    add(top, BorderLayout.NORTH);
    add(grid, BorderLayout.CENTER);
    add(conditions, BorderLayout.SOUTH);
    setMinimumSize(new Dimension(Look.px(280), Look.px(160)));
    rows.addMenuItems(this::menuFor);
  }

  private List<JMenuItem> menuFor(RowSubject subject) {
    List<ConditionTarget> targets =
        subject instanceof RowSubject.Heading group
            ? Lists.transform(
                group.objects(), object -> new ConditionTarget(object, group.path(), true, false))
            : Lists.transform(
                ((RowSubject.Members) subject).members(),
                member -> new ConditionTarget(member.parent(), member.name(), false, false));
    Set<ConditionLanguage> languages =
        shown.stream()
            .map(entry -> ConditionLanguage.of(requireNonNull(entry.owner()).document().file()))
            .collect(Collectors.toSet());
    JMenuItem item = new JMenuItem("Edit Condition…");
    item.setEnabled(languages.size() == 1);
    item.addActionListener(
        event -> conditions.edit(languages.iterator().next(), List.copyOf(targets)));
    return List.of(item);
  }

  /** Shows other objects. If they are the same ones, read anew, the view stays as it is. */
  void show(List<ObjectEntry> entries) {
    boolean same =
        !entries.isEmpty()
            && Lists.transform(entries, ObjectEntry::identity)
                .equals(Lists.transform(shown, ObjectEntry::identity));
    ViewState view = rows.navigation().viewState();
    Runnable refocus = rows.navigation().keepFocus();
    List<ConditionTarget> edited = same ? moved(conditions.targets(), entries) : List.of();
    shown = entries;
    List<ObjectNode> nodes = nodes();
    Presentation plain = Presentation.standard();
    boolean entities = nodes.size() > 1 && nodes.get(0).holder().isPresent();
    grid.select(entities ? plain.with(new ComponentsByType()) : plain, nodes);
    if (same) {
      rows.navigation().restore(view);
      refocus.run();
    }
    conditions.moveTo(edited);
    showHeading();
  }

  private List<ConditionTarget> moved(List<ConditionTarget> targets, List<ObjectEntry> entries) {
    List<ConditionTarget> moved = new ArrayList<>();
    for (int i = 0; i < Math.min(targets.size(), entries.size()); i++) {
      ConditionTarget old = targets.get(i);
      ContainerNode root = requireNonNull(entries.get(i).node()).root();
      old.address().in(root).ifPresent(moved::add);
    }
    return moved;
  }

  /**
   * The rows have heard of the last edit by now. A row that its new condition hides is left hidden.
   */
  private void focusOn(ConditionTarget edited) {
    if (!edited.group() && edited.object().isVisible(edited.name())) {
      goTo(edited.object().member(edited.name()));
    } else {
      grid.focusSearch();
    }
  }

  private List<ObjectNode> nodes() {
    return shown.stream().map(entry -> requireNonNull(entry.node())).toList();
  }

  /** Shows the names and the variants as they now are. */
  void showHeading() {
    List<ObjectNode> nodes = nodes();
    heading.setText(
        switch (shown.size()) {
          case 0 -> " ";
          case 1 -> shown.get(0).toString();
          default -> Wording.count(shown.size(), "object");
        });
    String kind =
        nodes.isEmpty() || !Presentation.areAlike(nodes) ? "" : Wording.typeOf(nodes.get(0));
    type.setText(kind.equals(heading.getText()) ? "" : Printable.line(kind));
    variants.show(shown.size() == 1 ? Optional.ofNullable(shown.get(0).owner()) : Optional.empty());
  }

  /** Goes to a value's row, or else to that of the nearest value around it that has one. */
  void goTo(ValueNode value) {
    ValueNode at = value;
    while (at != null && !rows.navigation().goTo(at)) {
      at = at.parent().holder().orElse(null);
    }
  }

  void goTo(ObjectNode object, String group) {
    rows.navigation().goTo(object, group);
  }

  boolean canKeepTyping() {
    return rows.navigation().canKeepFocus();
  }

  void focusSearch() {
    grid.focusSearch();
  }
}
