package dev.shownif.files.authoring;

import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.present.view.Wording;
import dev.shownif.text.io.Escapes;
import dev.shownif.text.io.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One way to go on with a condition that is being typed.
 *
 * @param from where the text that it replaces starts; that ends at the caret
 * @param text what takes its place
 * @param remark what the user calls it, or empty
 */
public record Completion(int from, String text, String remark) {
  private static final int MOST = 50;
  private static final String NAME = "[\\p{L}\\p{N}_:.]";
  private static final Pattern WORD = Pattern.compile("(?<!" + NAME + ")" + NAME + "*+\\z");
  private static final Pattern OPERAND =
      Pattern.compile(
          "(?<!"
              + NAME
              + ")("
              + NAME
              + "++)\\s*+(?:[=!<>]=|[<>])\\s*+([\"'][^\"']*+|[\\w.-]*+)\\z");

  /** A function of a page, a property and maybe a value, as far as it is typed. */
  private static final Pattern CALL =
      Pattern.compile(
          "\\((?:has-evaluated-value|evaluated|unevaluated)\\s++(?:\"([^\"]*+)\"\\s++\"([^\"]*+)\"\\s++)?+((?:\"[^\"]*+\"\\s++)?+\"?+[^\"()]*+)\\z");

  private static final Pattern FUNCTION = Pattern.compile("\\(([\\w-]*+)\\z");
  private static final List<String> FUNCTIONS =
      List.of(
          "has-evaluated-value",
          "and",
          "or",
          "not",
          "eq",
          "ne",
          "evaluated",
          "unevaluated",
          "matches",
          "has-project-capability",
          "has-platform",
          "has-net-framework",
          "has-net-core-app",
          "is-csharp",
          "is-vb");

  /**
   * Returns the ways to go on from the text before the caret: an object's names, or one's options.
   */
  public static List<Completion> of(ConditionLanguage language, Schema schema, String typed) {
    Stream<Completion> all =
        language == ConditionLanguage.RULES ? inCall(schema, typed) : inInfix(schema, typed);
    return all.filter(each -> each.fits(typed.substring(each.from)))
        .sorted(
            Comparator.comparing(
                each -> !plain(each.text).startsWith(plain(typed.substring(each.from)))))
        .limit(MOST)
        .toList();
  }

  private boolean fits(String start) {
    return !text.equals(start)
        && (plain(text).contains(plain(start)) || plain(remark).contains(plain(start)));
  }

  private static String plain(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[\"'\\s]", "");
  }

  private static Stream<Completion> inInfix(Schema schema, String typed) {
    Matcher operand = OPERAND.matcher(typed);
    Property compared = operand.find() ? schema.property(operand.group(1)).orElse(null) : null;
    if (compared != null) {
      return values(compared, operand.start(2));
    }
    Matcher word = WORD.matcher(typed);
    boolean startsName =
        word.find()
            && !word.group().matches("[\\d.].*")
            && typed.substring(0, word.start()).strip().matches("(?s)|.*([(!<>=]|&&|\\|\\|)");
    return !startsName
        ? Stream.empty()
        : schema.properties().stream()
            .map(each -> new Completion(word.start(), each.name(), Wording.label(each)));
  }

  private static Stream<Completion> inCall(Schema schema, String typed) {
    Matcher call = CALL.matcher(typed);
    if (call.find()) {
      return call.group(1) != null
          ? schema.property(call.group(1) + "/" + call.group(2)).stream()
              .flatMap(compared -> values(compared, call.start(3)))
          : schema.properties().stream()
              .map(
                  each ->
                      new Completion(
                          call.start(3),
                          "\"" + each.name().replaceFirst("/", "\" \"") + "\"",
                          Wording.label(each)));
    }
    Matcher function = FUNCTION.matcher(typed);
    return function.find()
        ? FUNCTIONS.stream().map(name -> new Completion(function.start(1), name, ""))
        : Stream.empty();
  }

  private static Stream<Completion> values(Property property, int from) {
    if (property.options().isEmpty()) {
      boolean flag =
          property.type().kind() == Type.Kind.BOOLEAN || property.defaultValue() instanceof Boolean;
      return flag
          ? Stream.of("true", "false").map(word -> new Completion(from, word, ""))
          : Stream.empty();
    }
    return property.options().stream()
        .map(
            option ->
                new Completion(
                    from,
                    option.value() instanceof Number number
                        ? Numbers.format(number)
                        : option.value() instanceof Boolean
                            ? option.value().toString()
                            : Escapes.quote(option.value().toString()),
                    option.label().equals(option.value().toString()) ? "" : option.label()));
  }
}
