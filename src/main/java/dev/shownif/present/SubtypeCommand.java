package dev.shownif.present;

import dev.shownif.model.Type;
import dev.shownif.present.view.Actions;
import dev.shownif.present.view.BlankValues;
import dev.shownif.present.view.Wording;
import org.jspecify.annotations.Nullable;

/** Makes a blank object of a class: in place of a value of another class, or as a new item. */
record SubtypeCommand(Class<?> type, boolean adds) implements Actions.Making {
  @Override
  public String label() {
    return (adds ? "Add " : "Change to ") + Wording.words(type.getSimpleName());
  }

  @Override
  public boolean canAttach(Presenter presenter) {
    return adds
        ? StandardCommand.ADD_ITEM.canAttach(presenter)
        : presenter.node().isPresent()
            && !presenter.isReadOnly()
            && !type.isInstance(presenter.get());
  }

  @Override
  public Combine combine() {
    return adds ? Combine.ONLY_FOR_ALL : Combine.ALWAYS;
  }

  @Override
  public void execute(Presenter presenter, @Nullable Void prepared) {
    Object blank = BlankValues.of(Type.of(type)).orElseThrow().get();
    if (adds) {
      BlankValues.addTo(presenter.node().orElseThrow().collection(), blank);
    } else {
      presenter.set(blank);
    }
  }
}
