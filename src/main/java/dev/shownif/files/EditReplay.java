package dev.shownif.files;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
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
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes some edits again in a document that was read anew, and keeps those that no longer fit. */
final class EditReplay {
  private final Document document;
  private final Workspace workspace;
  private final Map<String, OfObject> unfit = new TreeMap<>();
  private final Map<String, Map<String, String>> unselected = new TreeMap<>();

  private EditReplay(Document document, Workspace workspace) {
    this.document = document;
    this.workspace = workspace;
  }

  /** Returns the edits that did not fit. Each of those has a warning. */
  static OverlayEdits play(OverlayEdits edits, Document document, Workspace workspace) {
    EditReplay replay = new EditReplay(document, workspace);
    replay.select(edits.variants());
    edits.byObject().forEach(replay::edit);
    return new OverlayEdits(replay.unfit, replay.unselected);
  }

  /** One selection may bring the set of another, so all are tried until none is left that fits. */
  private void select(Map<String, Map<String, String>> variants) {
    variants.forEach((prim, sets) -> unselected.put(prim, new TreeMap<>(sets)));
    for (boolean more = true; more; ) {
      more = false;
      for (Map.Entry<String, Map<String, String>> prim : unselected.entrySet()) {
        more |=
            prim.getValue()
                .entrySet()
                .removeIf(
                    set ->
                        refusal(
                                () ->
                                    document.selectVariant(
                                        prim.getKey(), set.getKey(), set.getValue()))
                            == null);
      }
    }
    unselected.values().removeIf(Map::isEmpty);
    unselected.forEach(
        (prim, sets) ->
            warn(
                "the selection " + sets + " in " + Printable.quote(prim),
                "there is no such variant"));
  }

  private void edit(String name, OfObject edits) {
    OfObject left = OfObject.empty();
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
      Condition shownIf = joined(name, before.shownIf(), after.shownIf(), file.shownIf());
      Condition lock = joined(name, before.readOnlyIf(), after.readOnlyIf(), file.readOnlyIf());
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
          file.shownIf(joined(path, before.shownIf(), after.shownIf(), file.shownIf()))
              .readOnlyIf(joined(path, before.readOnlyIf(), after.readOnlyIf(), file.readOnlyIf()))
              .hidden(before.hidden() == after.hidden() ? file.hidden() : after.hidden()));
    }
  }

  /** A condition that was changed in the file since is its author's later word. */
  private Condition joined(String owner, Condition before, Condition edited, Condition file) {
    if (edited.text().equals(before.text())) {
      return file;
    }
    if (file.text().equals(before.text())) {
      return edited;
    }
    if (!file.text().equals(edited.text())) {
      workspace.report(
          Diagnostic.note(
              file.position(),
              "the file's new condition of "
                  + Printable.quote(owner)
                  + " takes the place of the one that was tried: "
                  + edited.text()));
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
            "the edit "
                + what
                + " no longer fits; it waits for the next reload, and is not saved: "
                + why));
  }
}
