package dev.shownif.swing.editor;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.shownif.model.ObjectNode;
import dev.shownif.present.Presenter;
import dev.shownif.present.Updater;

/**
 * Has the components of several entities share a row if they are of one type, wherever they stand.
 */
final class ComponentsByType implements Updater {
  @Override
  public void updateNode(Presenter presenter) {
    if (presenter.property().name().equals("Components")) {
      Multiset<String> seen = HashMultiset.create();
      for (Presenter item : presenter.children()) {
        if (item.kind() == Presenter.Kind.ITEM && item.get() instanceof ObjectNode object) {
          String type = object.schema().name();
          item.matchBy(type + " " + seen.add(type, 1));
        }
      }
    }
  }
}
