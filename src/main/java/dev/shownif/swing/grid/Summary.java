package dev.shownif.swing.grid;

import com.google.common.base.CharMatcher;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ItemNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.present.Presenter;
import dev.shownif.present.Row;
import dev.shownif.present.StandardCommand;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Caption;
import dev.shownif.swing.look.Look;
import dev.shownif.swing.look.Wording;
import io.reactivex.rxjava3.core.Observable;
import java.awt.Font;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JComponent;

/** A line that stands for an object, a collection or a reference. */
public final class Summary {
  private Summary() {}

  static boolean suits(Row row) {
    return row.presenters().stream()
            .anyMatch(each -> each.node().flatMap(ValueNode::target).isPresent())
        || row.commands().contains(StandardCommand.CREATE);
  }

  /** Tells whether a row is an object in a list, which is known by its type or name. */
  static boolean isTitle(Row row) {
    return row.kind() == Presenter.Kind.ITEM
        && node(row) instanceof ItemNode item
        && item.key().isEmpty()
        && !item.isReference()
        && item.target().orElse(null) instanceof ObjectNode;
  }

  static JComponent title(Row row) {
    Caption title = new Caption("", 2, Look::text);
    title.setFont(title.getFont().deriveFont(Font.BOLD));
    return follow(row, title, text -> text.isEmpty() ? row.property().name() : text);
  }

  static JComponent of(Row row) {
    Caption caption = new Caption("", 1, Look::muted);
    caption.setFocusable(false);
    return follow(row, caption, text -> text);
  }

  private static JComponent follow(Row row, Caption caption, UnaryOperator<String> finish) {
    Optional<ContainerNode> target = node(row).target();
    Observable<?> changes =
        target.isPresent() ? target.orElseThrow().changed() : Observable.never();
    Bindings.bind(
        caption,
        Observable.<Object>merge(changes, row.values()),
        change -> {
          caption.show(finish.apply(describe(row)));
          caption.setToolTipText(Wording.tooltip(caption.getText()));
        });
    return caption;
  }

  private static ValueNode node(Row row) {
    return row.presenters().get(0).node().orElseThrow();
  }

  private static String describe(Row row) {
    List<String> each =
        row.presenters().stream()
            .map(presenter -> describe(presenter.node().orElseThrow()))
            .distinct()
            .toList();
    return each.size() == 1 ? each.get(0) : Wording.DIFFERENT;
  }

  private static String describe(ValueNode node) {
    ContainerNode target = node.target().orElse(null);
    if (target == null) {
      return node.get() == null ? "None" : node.type().format(node.get());
    }
    if (node.isReference()) {
      return "→ " + nameAround(target).orElseGet(target::path);
    }
    return target instanceof ObjectNode object
        ? Wording.ownName(object)
            .or(() -> nameWithin(object))
            .orElseGet(() -> Wording.words(typeOf(object)))
        : Wording.count(((CollectionNode) target).size(), "item");
  }

  /** A reference to a component is best known by the entity that has it. */
  private static Optional<String> nameAround(ContainerNode target) {
    Optional<String> own =
        target instanceof ObjectNode object ? Wording.ownName(object) : Optional.empty();
    return own.or(() -> target.holder().flatMap(holder -> nameAround(holder.parent())));
  }

  /** An object without a type may be only a wrapper around one with a name. */
  private static Optional<String> nameWithin(ObjectNode object) {
    return typeOf(object).isEmpty() && object.holder().orElse(null) instanceof ItemNode
        ? object.children().stream()
            .flatMap(member -> member.target().stream())
            .flatMap(
                held -> held instanceof ObjectNode o ? Wording.ownName(o).stream() : Stream.empty())
            .findFirst()
        : Optional.empty();
  }

  /** Returns the name of an object's type, without its namespace. */
  public static String typeOf(ObjectNode object) {
    String name = object.schema().name();
    return name.substring(CharMatcher.anyOf(".+").lastIndexIn(name) + 1);
  }
}
