package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import dev.shownif.model.seam.Contents;
import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.State;
import dev.shownif.model.seam.Step;
import dev.shownif.model.seam.Store;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The store of the containers that live in the model alone, where a node is all there is. The one
 * thing that a program can change behind its back is a collection that is held as a single value.
 */
final class Slots implements Store {
  private final Workspace workspace;

  Slots(Workspace workspace) {
    this.workspace = workspace;
  }

  @Override
  public void look(ContainerNode container, @Nullable ValueNode focus, Reach reach) {
    if (reach == Reach.EVERYTHING) {
      workspace.nodes.forEachBelow(
          container, each -> List.copyOf(each.madeChildren()).forEach(this::look));
    } else if (focus != null) {
      look(focus);
    }
  }

  private void look(ValueNode node) {
    if (wasChangedInPlace(node)) {
      State found = Holdings.holding(node, node.value, false, Origin.PROGRAM);
      workspace.edits.notice(new Step.Assign(node, Holdings.of(node), found), Origin.PROGRAM);
    }
  }

  private static boolean wasChangedInPlace(ValueNode node) {
    return node.contents != null && !node.contents.matches(node.value);
  }

  @Override
  public void apply(Step.OfValue step) {
    workspace.edits.record(step);
    if (workspace.edits.origin() == Origin.REPLAY) {
      putBack(
          step.node(),
          step instanceof Step.Assign assign && assign.before().value() == assign.after().value());
    }
  }

  @Override
  public void restore(ContainerNode container) {
    container.madeChildren().forEach(node -> putBack(node, false));
  }

  /**
   * A collection that the program went on with after it was replaced here is left to the program.
   */
  private static void putBack(ValueNode node, boolean inPlace) {
    if (wasChangedInPlace(node)) {
      Contents contents = requireNonNull(node.contents);
      Object copy = contents.copy();
      boolean fits = node.type().javaClass().isInstance(copy);
      if (!((inPlace || !fits) && contents.putInto(requireNonNull(node.value))) && fits) {
        node.hold(copy, contents);
      }
    }
  }

  @Override
  public Object copy(ContainerNode original, Map<ValueNode, @Nullable Object> values) {
    if (original instanceof ObjectNode object) {
      ObjectNode copy = new ObjectNode(workspace, object.name(), object.schema, null, this);
      values.forEach((member, value) -> Holdings.put(copy.member(member.name()), value));
      return copy;
    }
    CollectionNode copy = ((CollectionNode) original).emptyCopy();
    values.forEach((item, value) -> Holdings.put(copy.append(((ItemNode) item).key), value));
    return copy;
  }
}
