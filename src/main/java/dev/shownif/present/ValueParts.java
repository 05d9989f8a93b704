package dev.shownif.present;

import dev.shownif.model.MemberNode;
import dev.shownif.model.Property;
import dev.shownif.present.view.Varying;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows that stand under a single value: one for each configuration while it varies, or its own
 * value while it is connected.
 *
 * @param node the value
 * @param configurations the name of each configuration, if the value varies
 */
record ValueParts(MemberNode node, List<String> configurations, boolean isConnected) {
  /** Returns the parts of what a presenter stands for, if it has any. */
  static @Nullable ValueParts of(Presenter presenter) {
    if (presenter.kind() != Presenter.Kind.MEMBER
        || !(presenter.node().orElse(null) instanceof MemberNode member)) {
      return null;
    }
    List<String> configurations = Varying.labels(member);
    boolean connected = !member.property().connections().isEmpty();
    return configurations.isEmpty() && !connected
        ? null
        : new ValueParts(member, configurations, connected);
  }

  int size() {
    return isConnected ? 1 : configurations.size();
  }

  Presenter make(Presenter parent, int index) {
    Property whole = parent.property();
    String label = isConnected ? "Own value" : configurations.get(index);
    Property part =
        Property.of(whole.name() + "[" + label + "]", whole.type())
            .label(label)
            .help(whole.help())
            .widget(whole.widget())
            .options(whole.options())
            .limits(whole.limits().min(), whole.limits().max())
            .softLimits(whole.softLimits().min(), whole.softLimits().max())
            .position(whole.position())
            .hidden(whole.hidden() && !node.property().hidden())
            .readOnly(whole.readOnly())
            .animated(whole.animated());
    return Presenter.part(
        parent, part, isConnected ? new Backing.Stored(node) : new Backing.Configured(node, index));
  }
}
