package dev.shownif.present.view;

import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ItemNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.present.Presenter;
import dev.shownif.present.Row;
import dev.shownif.present.StandardCommand;
import io.reactivex.rxjava3.core.Observable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The words that stand for an object, a collection or a reference. */
public final class Summaries {
  private Summaries() {}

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

  /** Returns a stream that emits now, and whenever a row's summary may differ. */
  public static Observable<?> changes(Row row) {
    Optional<ContainerNode> target = node(row).target();
    return Observable.<Object>merge(
        target.isPresent() ? target.orElseThrow().changed() : Observable.never(), row.values());
  }

  /** Returns the heading of an object in a list. */
  public static String title(Row row) {
    String text = describe(row);
    return text.isEmpty() ? row.property().name() : text;
  }

  private static ValueNode node(Row row) {
    return row.presenters().get(0).node().orElseThrow();
  }

  /** Returns a row's summary. */
  public static String describe(Row row) {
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
            .orElseGet(() -> Wording.words(Wording.typeOf(object)))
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
    return Wording.typeOf(object).isEmpty() && object.holder().orElse(null) instanceof ItemNode
        ? object.children().stream()
            .flatMap(member -> member.target().stream())
            .flatMap(
                held -> held instanceof ObjectNode o ? Wording.ownName(o).stream() : Stream.empty())
            .findFirst()
        : Optional.empty();
  }
}
