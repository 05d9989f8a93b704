package dev.shownif.files.script;

import dev.shownif.expr.Condition;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.List;

/** The lines of a saved script that follow its header. */
final class EditLines {
  private static final String TRIED = "# tried: ";

  private final ObjectNode object;
  private final Schema base;
  private final List<String> lines = new ArrayList<>();

  /** The starts of the comments that were written. */
  private final List<String> subjects = new ArrayList<>();

  private EditLines(ObjectNode object) {
    this.object = object;
    this.base = object.workspace().loader().baseSchema(object);
  }

  /**
   * Returns the edits of an object, and then those of some earlier lines that the object cannot
   * stand for: comments, expectations, and values that it has no place for now.
   */
  static List<String> of(ObjectNode object, List<String> earlier) {
    EditLines edits = new EditLines(object);
    edits.lines.add("object " + Words.spell(object.name()));
    object.declared().forEach(edits::value);
    edits.conditions();
    earlier.stream().filter(edits::outlives).forEach(edits.lines::add);
    return edits.lines;
  }

  private void value(MemberNode member) {
    String name = Words.spell(member.path());
    if (base.property(member.name()).isEmpty()) {
      remark(
          name + " is added as",
          member.type().format(member.get()),
          "a script keeps an added property only as a comment");
    } else if (member.isOverridden() && member.get() == null && isText(member)) {
      lines.add("set " + name + " \"\"");
      warn(Printable.quote(member.path()) + " has no value, and is saved as empty text");
    } else if (member.isOverridden()) {
      lines.add("set " + name + " " + member.type().format(member.get()));
    }
  }

  private static boolean isText(MemberNode member) {
    return member.type().kind() == Type.Kind.TEXT;
  }

  private void conditions() {
    for (Property now : object.schema().properties()) {
      Property old = base.property(now.name()).orElse(now);
      condition(now.name() + " is shown if", old.shownIf(), now.shownIf());
      condition(now.name() + " is locked if", old.readOnlyIf(), now.readOnlyIf());
    }
    for (DisplayGroup now : object.schema().groups()) {
      DisplayGroup old = base.group(now.path()).orElse(now);
      condition("the group " + now.path() + " is shown if", old.shownIf(), now.shownIf());
      condition("the group " + now.path() + " is locked if", old.readOnlyIf(), now.readOnlyIf());
    }
  }

  private void condition(String subject, Condition old, Condition now) {
    if (!old.text().equals(now.text())) {
      remark(
          subject,
          now.isAbsent() ? "(no condition)" : now.text(),
          "a script keeps a condition only as a comment");
    }
  }

  /** A script has no line for some edits, so a comment keeps them for whoever made them. */
  private void remark(String subject, String text, String warning) {
    String remark = Printable.line(subject + " " + text);
    subjects.add(TRIED + Printable.line(subject));
    lines.add(TRIED + remark);
    warn(warning + "; copy it to its own file: " + remark);
  }

  private void warn(String message) {
    object.workspace().report(Diagnostic.warning(Position.NONE, message));
  }

  private boolean outlives(String line) {
    if (line.strip().startsWith("#")) {
      return subjects.stream().noneMatch(line.strip()::startsWith);
    }
    Words words = new Words(line);
    String command = words.hasNext() ? words.next("a command") : "";
    return command.equals("expect") || (command.equals("set") && !hasPlace(words));
  }

  private boolean hasPlace(Words set) {
    try {
      ValueNode node = object.at(set.next("the name of a property"));
      if (!node.isOverridden()) {
        node.type().parse(set.rest("a value"));
      }
      return true;
    } catch (IllegalArgumentException unfit) {
      return false;
    }
  }
}
