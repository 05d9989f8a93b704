package dev.shownif.present;

import dev.shownif.model.CollectionNode;
import dev.shownif.model.ItemNode;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.present.view.BlankValues;
import org.jspecify.annotations.Nullable;

/** The commands that edit collections and nested objects. None attaches to a read-only value. */
public enum StandardCommand implements Command<Void> {
  /** Appends a blank item to a list or a map. Each selected object gets one of its own. */
  ADD_ITEM("Add item") {
    @Override
    boolean appliesTo(ValueNode node) {
      return !node.isReference()
          && node.target().orElse(null) instanceof CollectionNode collection
          && BlankValues.canAddTo(collection);
    }

    @Override
    void apply(ValueNode node) {
      BlankValues.addTo(node.collection());
    }
  },

  /** Takes an item out of its collection. */
  REMOVE_ITEM("Remove") {
    @Override
    boolean appliesTo(ValueNode node) {
      return node instanceof ItemNode;
    }

    @Override
    void apply(ValueNode node) {
      ((ItemNode) node).remove();
    }
  },

  /** Swaps an item with the one before it. */
  MOVE_UP("Move up") {
    @Override
    boolean appliesTo(ValueNode node) {
      return node instanceof ItemNode item && item.index() > 0;
    }

    @Override
    void apply(ValueNode node) {
      move((ItemNode) node, -1);
    }
  },

  /** Swaps an item with the one after it. */
  MOVE_DOWN("Move down") {
    @Override
    boolean appliesTo(ValueNode node) {
      return node instanceof ItemNode item && item.index() < item.parent().size() - 1;
    }

    @Override
    void apply(ValueNode node) {
      move((ItemNode) node, 1);
    }
  },

  /** Puts a new object or collection where there is none. */
  CREATE("Create") {
    @Override
    boolean appliesTo(ValueNode node) {
      return node.get() == null
          && node.type().kind() == Type.Kind.OTHER
          && BlankValues.of(node.type()).isPresent();
    }

    @Override
    void apply(ValueNode node) {
      node.set(BlankValues.of(node.type()).orElseThrow().get());
    }
  };

  private final String label;

  StandardCommand(String label) {
    this.label = label;
  }

  abstract boolean appliesTo(ValueNode node);

  abstract void apply(ValueNode node);

  private static void move(ItemNode item, int by) {
    item.moveTo(item.index() + by);
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public boolean canAttach(Presenter presenter) {
    return presenter.node().filter(this::appliesTo).isPresent() && !isLocked(presenter);
  }

  /** A collection in a final field cannot be replaced, yet it can grow. */
  private boolean isLocked(Presenter presenter) {
    return this == ADD_ITEM
        ? presenter.property().readOnly()
            || presenter.node().orElseThrow().collection().isReadOnly()
        : presenter.isReadOnly();
  }

  @Override
  public void execute(Presenter presenter, @Nullable Void prepared) {
    apply(presenter.node().orElseThrow());
  }
}
