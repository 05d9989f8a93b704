package dev.shownif.files.authoring;

import static java.util.stream.Collectors.joining;

import com.google.common.xml.XmlEscapers;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.format.dotnet.DotNet;
import dev.shownif.format.usd.asset.LayerAddress;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.text.Position;
import dev.shownif.text.io.Escapes;
import dev.shownif.text.io.FilePaths;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The language in which a format's conditions are typed, and how its files spell them. */
public enum ConditionLanguage {
  /** OpenUSD's infix, which a saved layer holds. */
  USD("mode == \"area\" && width > 10"),
  /** The same infix, which becomes Katana's hints in an attribute list. */
  ARGS("mode == 2 && gain > 0"),
  /** The same infix, which becomes Katana's hints in OSL's metadata. */
  OSL("mode == 2 && gain > 0"),
  /** S-expressions, which a rule's metadata holds. */
  RULES("(has-evaluated-value \"Page\" \"Property\" true)"),
  /** The wider infix, which a hint file holds. */
  HINTS("Enabled && Mode == 'Area'");

  /** Where a condition stands that was typed, and is in no file. */
  public static final Position TYPED = new Position("(typed)", 0, 0);

  private final String example;

  ConditionLanguage(String example) {
    this.example = example;
  }

  /** Returns the language of what was opened from a file, or from a folder of rule files. */
  public static ConditionLanguage of(Path file) {
    if (Files.isDirectory(file) || DotNet.recognizes(file)) {
      return RULES;
    }
    return switch (FilePaths.extension(LayerAddress.of(file).file())) {
      case "usd", "usda", "usdc", "usdz" -> USD;
      case "args", "xml" -> ARGS;
      case "osl", "oso" -> OSL;
      default -> HINTS;
    };
  }

  /** Tells whether a property has a condition that was typed. */
  public static boolean isTyped(Property property) {
    return property.shownIf().position().equals(TYPED)
        || property.readOnlyIf().position().equals(TYPED);
  }

  /** Returns a property with the conditions that were typed for another. */
  public static Property withTyped(Property property, Property other) {
    return property
        .shownIf((other.shownIf().position().equals(TYPED) ? other : property).shownIf())
        .readOnlyIf((other.readOnlyIf().position().equals(TYPED) ? other : property).readOnlyIf());
  }

  /** Returns a condition that shows the idea. */
  public String example() {
    return example;
  }

  /** Tells whether the format can lock a property. */
  public boolean hasLocks() {
    return this != USD;
  }

  /** Reads what was typed. Blank text is no condition. */
  public Condition parse(String text) {
    Condition condition =
        switch (this) {
          case RULES -> Condition.parse(text.strip(), DotNet::parse);
          case HINTS -> Condition.parse(text.strip());
          default -> Condition.parse(text.strip(), Expr::parse);
        };
    return condition.at(TYPED);
  }

  /** Says in a sentence what becomes of a typed condition. */
  public String destination(ConditionTarget target) {
    Position declared = target.declaredAt();
    String place =
        declared.file().isEmpty()
            ? "its file"
            : new Position(new File(declared.file()).getName(), declared.line(), 0).toString();
    return switch (this) {
      case USD -> "Save writes it as a hint in the layer of edits.";
      case ARGS -> "It is tried here only. Copy gives its attributes for " + place + ".";
      case OSL -> "It is tried here only. Copy gives its metadata for " + place + ".";
      case RULES -> "It is tried here only. Copy gives its metadata for " + place + ".";
      case HINTS -> "It is tried here only. Copy gives its entry for a hint file.";
    };
  }

  /** Returns a condition as the format's files spell it, unless they cannot. */
  public Optional<String> spell(ConditionTarget target, Condition condition) {
    boolean lock = target.lock();
    String text = condition.text();
    return switch (this) {
      case USD ->
          Optional.of(
              target.group()
                  ? "string " + Escapes.quote(target.name()) + " = " + Escapes.quote(text)
                  : "string shownIf = " + Escapes.quote(text));
      case ARGS ->
          hints(condition, lock)
              .map(
                  all ->
                      all.entrySet().stream()
                          .map(
                              hint ->
                                  hint.getKey()
                                      + "=\""
                                      + XmlEscapers.xmlAttributeEscaper().escape(hint.getValue())
                                      + "\"")
                          .collect(joining("\n")));
      case OSL ->
          hints(condition, lock)
              .filter(unused -> !target.group())
              .map(
                  all ->
                      all.entrySet().stream()
                          .map(hint -> "string " + hint.getKey() + " = " + inC(hint.getValue()))
                          .collect(joining(",\n")));
      case RULES ->
          target.group()
              ? Optional.empty()
              : Optional.of(
                  """
                  <NameValuePair Name="%s">
                    <NameValuePair.Value>%s</NameValuePair.Value>
                  </NameValuePair>"""
                      .formatted(
                          lock ? "IsReadOnlyCondition" : "VisibilityCondition",
                          XmlEscapers.xmlContentEscaper().escape(lock ? editable(text) : text)));
      case HINTS ->
          target.group()
              ? Optional.empty()
              : Optional.of(
                  "{%s: {%s: {\"%s\": %s}}}"
                      .formatted(
                          Type.STRING.format(target.object().schema().name()),
                          Type.STRING.format(target.name()),
                          lock ? "readOnlyIf" : "shownIf",
                          Type.STRING.format(text)));
    };
  }

  private static String inC(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  /** What Katana's hints cannot say is left to {@code shownIf}, which only shownif reads. */
  private static Optional<Map<String, String>> hints(Condition condition, boolean lock) {
    return condition
        .expr()
        .flatMap(tree -> KatanaSpelling.of(tree, lock ? "conditionalLock" : "conditionalVis"))
        .or(() -> lock ? Optional.empty() : Optional.of(Map.of("shownIf", condition.text())));
  }

  /** Despite its name, an {@code IsReadOnlyCondition} says when a property is editable. */
  private static String editable(String lock) {
    return lock.startsWith("(not ")
        ? lock.substring("(not ".length(), lock.length() - 1).strip()
        : "(not " + lock + ")";
  }
}
