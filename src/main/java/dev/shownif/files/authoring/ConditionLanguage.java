package dev.shownif.files.authoring;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.xml.XmlEscapers;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.katana.ShaderConditions;
import dev.shownif.format.dotnet.DotNet;
import dev.shownif.format.usd.asset.LayerAddress;
import dev.shownif.model.Type;
import dev.shownif.text.Position;
import dev.shownif.text.io.Escapes;
import dev.shownif.text.io.FilePaths;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
  /** The full language, which a hint file holds. */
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
          case ARGS, OSL -> Condition.parse(text.strip(), ShaderConditions::parse);
          case USD -> Condition.parse(text.strip(), Expr::parse);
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
      case ARGS ->
          "It is tried here only. Copy gives the hints that replace those at " + place + ".";
      case OSL, RULES ->
          "It is tried here only. Copy gives the metadata that replaces that at " + place + ".";
      case HINTS ->
          "It is tried on this object only. Copy gives a hint file's entry, which holds for every "
              + target.object().schema().name()
              + ".";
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
                  ? groupEntry(target, text)
                  : "string shownIf = " + Escapes.quote(text));
      case ARGS ->
          hints(condition, target)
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
          hints(condition, target)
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
  private static Optional<Map<String, String>> hints(Condition condition, ConditionTarget target) {
    boolean fitsShownIf = !target.lock() && USD.parse(condition.text()).problem().isEmpty();
    return condition
        .expr()
        .flatMap(tree -> KatanaSpelling.of(tree, target))
        .or(() -> Optional.of(Map.of("shownIf", condition.text())).filter(hint -> fitsShownIf));
  }

  /**
   * OpenUSD finds a nested group's condition only under nested keys. Those cannot be had below a
   * group that has a condition itself.
   */
  private static String groupEntry(ConditionTarget target, String text) {
    boolean flat =
        target.object().schema().groups().stream()
            .anyMatch(
                outer ->
                    target.name().startsWith(outer.path() + ":") && !outer.shownIf().isAbsent());
    List<String> keys =
        flat ? List.of(target.name()) : Lists.reverse(Splitter.on(':').splitToList(target.name()));
    String entry = "string " + Escapes.quote(keys.get(0)) + " = " + Escapes.quote(text);
    for (String outer : keys.subList(1, keys.size())) {
      entry = "dictionary " + Escapes.quote(outer) + " = { " + entry + " }";
    }
    return entry;
  }

  /** Despite its name, an {@code IsReadOnlyCondition} says when a property is editable. */
  private static String editable(String lock) {
    return lock.startsWith("(not ")
        ? lock.substring("(not ".length(), lock.length() - 1).strip()
        : "(not " + lock + ")";
  }
}
