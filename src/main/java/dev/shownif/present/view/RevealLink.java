package dev.shownif.present.view;

import static java.util.stream.Collectors.joining;

import dev.shownif.analysis.Reveal;
import dev.shownif.analysis.logic.Phrases;
import dev.shownif.expr.Several;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Property;
import dev.shownif.model.ValueNode;
import dev.shownif.model.view.Configurations;
import dev.shownif.present.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The link that shows a hidden row. Its text says all that a click does. */
public final class RevealLink {
  private RevealLink() {}

  /** Returns the text of a row's link, unless nothing would show it. */
  static Optional<String> text(Row root, Row row) {
    List<Reveal.Plan> plans =
        Reason.nodes(row).stream().flatMap(node -> Reveal.plan(node).stream()).toList();
    Set<String> edits = new LinkedHashSet<>();
    Set<String> choices = new LinkedHashSet<>();
    for (Reveal.Plan plan : plans) {
      for (Reveal.Edit edit : plan.edits()) {
        Property seen = RowFinder.seen(root, edit.member());
        edits.add(seen.label() + " to " + words(seen, edit));
      }
      plan.needs().forEach(need -> choices.add(RowFinder.seen(root, need.member()).label()));
    }
    String sets = "Set " + String.join(", ", edits);
    String chosen = String.join(" and ", choices);
    return plans.isEmpty()
        ? Optional.empty()
        : Optional.of(
            choices.isEmpty()
                ? sets
                : edits.isEmpty() ? "Go to " + chosen : sets + ", then go to " + chosen);
  }

  /** Returns the value of an edit. Where that varies, it names the configurations that change. */
  private static String words(Property seen, Reveal.Edit edit) {
    List<String> configurations = Varying.labels(edit.member());
    if (configurations.isEmpty() || !(edit.value() instanceof Several several)) {
      return Phrases.shown(seen, edit.value());
    }
    Map<Object, List<String>> changed = new LinkedHashMap<>();
    for (int i = 0; i < several.values().size(); i++) {
      Object value = several.values().get(i);
      if (!value.equals(Configurations.in(i, edit.member().get()))) {
        changed.computeIfAbsent(value, any -> new ArrayList<>()).add(configurations.get(i));
      }
    }
    return changed.entrySet().stream()
        .map(
            each ->
                Phrases.shown(seen, each.getKey()) + " in " + Phrases.list(each.getValue(), "and"))
        .collect(joining(" and to "));
  }

  /**
   * Makes the edits, in all selected objects at once.
   *
   * @param goTo is given the control where a person must choose the rest, if there is one
   */
  public static void follow(Row row, Consumer<MemberNode> goTo) {
    List<ValueNode> nodes = Reason.nodes(row);
    List<Reveal.Need> needs = new ArrayList<>();
    nodes
        .get(0)
        .workspace()
        .transaction(
            () -> {
              for (ValueNode node : nodes) {
                Reveal.of(node)
                    .ifPresentOrElse(
                        Reveal::apply,
                        () ->
                            Reveal.plan(node)
                                .ifPresent(
                                    plan -> {
                                      plan.edits().forEach(edit -> edit.member().set(edit.value()));
                                      needs.addAll(plan.needs());
                                    }));
              }
            });
    needs.stream().findFirst().map(Reveal.Need::member).ifPresent(goTo);
  }
}
