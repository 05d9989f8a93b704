package dev.shownif.files;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import dev.shownif.expr.Condition;
import dev.shownif.files.OverlayEdits.Changed;
import dev.shownif.files.OverlayEdits.OfObject;
import dev.shownif.files.OverlayEdits.Value;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Workspace;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes some edits again in a document that was read anew, and keeps those that no longer fit. */
final class EditReplay {
  /**
   * What to make again.
   *
   * @param edits all of it
   * @param trail the selections of variants to pass through first, in order
   * @param away those of the edits that only another variant has a place for
   */
  record Plan(
      OverlayEdits edits, List<Map<String, Map<String, String>>> trail, OverlayEdits away) {}

  private final OverlayDocument document;
  private final Workspace workspace;
  private final Map<String, OfObject> unfit = new TreeMap<>();
  private Map<String, Map<String, String>> unselected = Map.of();

  /** By object: the members and groups whose condition has given way to the file's. */
  private final SetMultimap<String, String> outvoted = HashMultimap.create();

  private EditReplay(OverlayDocument document) {
    this.document = document;
    this.workspace = document.workspace;
  }

  /** Makes the edits. Each that does not fit gets a warning. */
  static EditReplay play(Plan plan, OverlayDocument document) {
    EditReplay replay = new EditReplay(document);
    SetMultimap<String, String> made = HashMultimap.create();
    for (Map<String, Map<String, String>> selections : plan.trail) {
      replay.select(selections);
      plan.away
          .only(
              (object, name) ->
                  !made.containsEntry(object, name) && plan.away.hasPlaceIn(document, object, name))
          .byObject()
          .forEach(
              (object, edits) -> {
                replay.edit(object, edits);
                made.putAll(object, edits.names());
              });
    }
    replay.unselected = replay.select(plan.edits.variants());
    replay.unselected.forEach(
        (prim, sets) ->
            replay.warn(
                "the selection " + sets + " in " + Printable.quote(prim),
                "there is no such variant"));
    plan.edits
        .only((object, name) -> !made.containsEntry(object, name))
        .byObject()
        .forEach(replay::edit);
    return replay;
  }

  /** Returns the edits that did not fit. */
  OverlayEdits unfit() {
    return new OverlayEdits(unfit, unselected);
  }

  /** Tells whether any of some edits did not fit, or has given way to the file. */
  boolean hasDroppedAnyOf(OverlayEdits edits) {
    OverlayEdits left = unfit();
    return !Collections.disjoint(unselected.keySet(), edits.variants().keySet())
        || !edits
            .only((object, name) -> left.has(object, name) || outvoted.containsEntry(object, name))
            .isEmpty();
  }

  /**
   * Returns the selections that do not fit. One may bring the set of another, so all are tried
   * until none is left that does.
   */
  private Map<String, Map<String, String>> select(Map<String, Map<String, String>> variants) {
    Map<String, Map<String, String>> left = new TreeMap<>();
    variants.forEach((prim, sets) -> left.put(prim, new TreeMap<>(sets)));
    for (boolean more = true; more; ) {
      more = false;
      for (Map.Entry<String, Map<String, String>> prim : left.entrySet()) {
        more |=
            prim.getValue()
                .entrySet()
                .removeIf(set -> select(prim.getKey(), set.getKey(), set.getValue()));
      }
    }
    left.values().removeIf(Map::isEmpty);
    return left;
  }

  private boolean select(String prim, String set, String choice) {
    return choice.equals(document.variants().getOrDefault(prim, Map.of()).get(set))
        || refusal(() -> document.selectVariant(prim, set, choice)) == null;
  }

  private void edit(String name, OfObject edits) {
    OfObject left = unfit.getOrDefault(name, OfObject.empty());
    Supplier<ObjectNode> object = Suppliers.memoize(() -> document.object(name));
    String where = " in " + Printable.quote(name);
    edits
        .properties()
        .forEach(
            (member, change) -> {
              if (!fits(
                  "the hints of " + Printable.quote(member) + where + conditionOf(change),
                  () -> reauthor(object.get(), member, change))) {
                left.properties().put(member, change);
              }
            });
    edits
        .groups()
        .forEach(
            (path, change) -> {
              if (!fits(
                  "the hints of the group " + Printable.quote(path) + where,
                  () -> regroup(object.get(), path, change))) {
                left.groups().put(path, change);
              }
            });
    edits
        .values()
        .forEach(
            (member, value) -> {
              String what =
                  Printable.quote(member)
                      + " = "
                      + Printable.shorten(value.type().format(value.value()), 200)
                      + where;
              if (!fits(what, () -> set(object.get().member(member), value))) {
                left.values().put(member, value);
              }
            });
    if (!left.isEmpty()) {
      unfit.put(name, left);
    }
  }

  private static String conditionOf(Changed<Property> change) {
    Property after = change.after();
    return after == null || after.shownIf().isAbsent()
        ? ""
        : ", shown if " + after.shownIf().text() + ",";
  }

  private static void set(MemberNode member, Value value) {
    if (value.value() == null || member.type().name().equals(value.type().name())) {
      member.set(value.value());
    } else {
      member.setText(value.type().format(value.value()));
    }
  }

  private void reauthor(ObjectNode object, String name, Changed<Property> change) {
    Property before = change.before();
    Property after = change.after();
    if (after == null) {
      object.find(name).ifPresent(member -> object.remove(name));
    } else if (before == null) {
      if (object.find(name).isEmpty()) {
        object.add(after);
      }
    } else {
      MemberNode member = object.member(name);
      Property file = member.property();
      Condition shownIf = joined(object, name, before.shownIf(), after.shownIf(), file.shownIf());
      Condition lock =
          joined(object, name, before.readOnlyIf(), after.readOnlyIf(), file.readOnlyIf());
      boolean onlyConditions =
          OverlayEdits.areAlike(
              before, after.shownIf(before.shownIf()).readOnlyIf(before.readOnlyIf()));
      if (!onlyConditions || !shownIf.equals(file.shownIf()) || !lock.equals(file.readOnlyIf())) {
        workspace.loader().reauthorLike(member, before, after);
        member.reauthor(now -> now.shownIf(shownIf).readOnlyIf(lock));
      }
    }
  }

  private void regroup(ObjectNode object, String path, Changed<DisplayGroup> change) {
    DisplayGroup before = requireNonNullElse(change.before(), DisplayGroup.of(path));
    DisplayGroup after = change.after();
    if (after != null && !OverlayEdits.areAlike(before, after)) {
      DisplayGroup file =
          object
              .schema()
              .group(path)
              .orElseThrow(() -> new IllegalArgumentException("there is no such group"));
      object.reauthor(
          file.shownIf(joined(object, path, before.shownIf(), after.shownIf(), file.shownIf()))
              .readOnlyIf(
                  joined(object, path, before.readOnlyIf(), after.readOnlyIf(), file.readOnlyIf()))
              .hidden(before.hidden() == after.hidden() ? file.hidden() : after.hidden()));
    }
  }

  /** A condition that was changed in the file since is its author's later word. */
  private Condition joined(
      ObjectNode object, String owner, Condition before, Condition edited, Condition file) {
    if (edited.text().equals(before.text())) {
      return file;
    }
    if (file.text().equals(before.text())) {
      return edited;
    }
    if (!file.text().equals(edited.text())) {
      outvoted.put(object.name(), owner);
      workspace.report(
          Diagnostic.note(
              file.position(),
              "the file's new condition of "
                  + Printable.quote(owner)
                  + " takes the place of the one that was tried: "
                  + (edited.isAbsent() ? "(no condition)" : edited.text())));
    }
    return file;
  }

  private boolean fits(String what, Runnable edit) {
    String refusal = refusal(edit);
    if (refusal != null) {
      warn(what, refusal);
    }
    return refusal == null;
  }

  private static @Nullable String refusal(Runnable edit) {
    try {
      edit.run();
      return null;
    } catch (IllegalArgumentException | IllegalStateException e) {
      return String.valueOf(e.getMessage());
    }
  }

  private void warn(String what, String why) {
    workspace.report(
        Diagnostic.warning(
            Position.of(document.file()),
            "the edit " + what + " no longer fits, and waits for a reload where it does: " + why));
  }
}
