package dev.shownif.format.katana;

import com.google.common.base.Ascii;
import dev.shownif.expr.katana.KatanaHints;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds the hints that look like a condition and are not read as one. */
final class ForeignHints {
  private static final int NAMES_TOLD = 5;

  /** A word for a state and then one for a rule: {@code disable_when}, {@code visOp}. */
  private static final Pattern CONDITION =
      Pattern.compile(
          "(?is).*(?:conditional.*|activator|(?:vis|visible|visibility|show|shown|hide|hidden"
              + "|(?:en|dis)abled?|active|(?<!b|c)lock(?:ed)?|read_?only|editable)[_.:\\d]*+"
              + "(?:expr|expression|if|when|unless|cond|condition|op|path|value|left|right))");

  /** These govern connections, or only mark a parameter that conditions read. */
  private static final Pattern HARMLESS = Pattern.compile("(?i)vstruct.*|.*trigger");

  private static final List<String> KNOWN =
      List.of(
          "shownIf",
          "visibleExpression",
          "enabledExpression",
          "conditionalVisOp",
          "conditionalVisOps",
          "conditionalLockOp",
          "conditionalLockOps",
          "lock_op");

  private ForeignHints() {}

  /** Warns of such hints of a parameter or a page. */
  static void check(
      String owner, Hints hints, Map<String, String> all, Position place, ShaderOutline outline) {
    List<String> names = new ArrayList<>(suspects(all));
    names.removeAll(KNOWN);
    if (!names.isEmpty()) {
      names.removeAll(KatanaHints.namesRead(all));
    }
    if (!names.isEmpty()) {
      warn(
          Printable.quote(owner),
          names,
          "not understood" + Spelling.didYouMean(names.get(0), KNOWN),
          hints.position(names.get(0)).orElse(place),
          outline);
    }
  }

  /** Warns of the shader's own, since only its parameters and pages have conditions. */
  static void checkShader(ShaderOutline outline) {
    Map<String, String> all = outline.root.hints.with();
    List<String> names = suspects(all);
    if (!names.isEmpty()) {
      warn(
          "the shader",
          names,
          "on no parameter or page",
          outline.root.hints.position(names.get(0)).orElseThrow(),
          outline);
    }
  }

  /** Tells whether a hint's name is that of a condition, or of a part of one. */
  static boolean isCondition(String name) {
    return CONDITION.matcher(name).matches() && !HARMLESS.matcher(name).matches();
  }

  private static List<String> suspects(Map<String, String> hints) {
    return hints.keySet().stream()
        .filter(name -> !hints.getOrDefault(name, "").isBlank())
        .filter(
            name ->
                CONDITION.matcher(name).matches()
                    || (Ascii.toLowerCase(name).endsWith("op")
                        && KatanaHints.isComparison(hints.getOrDefault(name, ""))))
        .filter(name -> !HARMLESS.matcher(name).matches())
        .sorted()
        .toList();
  }

  private static void warn(
      String owner, List<String> names, String cause, Position place, ShaderOutline outline) {
    outline.warn(
        place,
        "what looks like a condition of %s is ignored: %s%s %s %s"
            .formatted(
                owner,
                String.join(", ", names.stream().limit(NAMES_TOLD).map(Printable::quote).toList()),
                names.size() > NAMES_TOLD ? " and others" : "",
                names.size() == 1 ? "is" : "are",
                cause));
  }
}
