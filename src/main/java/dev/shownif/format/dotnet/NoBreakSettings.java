package dev.shownif.format.dotnet;

import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.NoBreakSpace;
import dev.shownif.text.io.XmlElement;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Warns of a no-break space that changes what a rule means. In a label or in help it is at home.
 */
final class NoBreakSettings {
  private static final List<String> SETTINGS =
      List.of(
          "Name",
          "Visible",
          "ReadOnly",
          "Category",
          "IsDefault",
          "OverrideMode",
          "Order",
          "PageTemplate",
          "HasConfigurationCondition",
          "MinValue",
          "MaxValue",
          "Subtype",
          "EditorType");

  /** Elsewhere in a condition, one makes that malformed and is named there. */
  private static final Pattern STRING = Pattern.compile("(?s)\"(?:[^\"\\\\]++|\\\\.)*+\"?");

  private NoBreakSettings() {}

  /** Checks a rule and all in it. */
  static void check(XmlElement rule, Consumer<Diagnostic> warnings) {
    Queue<XmlElement> open = new ArrayDeque<>(List.of(rule));
    while (!open.isEmpty()) {
      XmlElement element = open.remove();
      open.addAll(element.children());
      SETTINGS.forEach(setting -> check(element, setting, warnings));
      if (element.name().equals("EnumProperty")) {
        check(element, "Default", warnings);
      } else if (element.name().equals("NameValuePair")
          && Xaml.text(element, "Name").orElse("").endsWith("Condition")) {
        Matcher strings = STRING.matcher(Declaration.valueOf(element));
        while (strings.find()) {
          NoBreakSpace.in("the text in this condition", strings.group())
              .map(problem -> Diagnostic.warning(place(element, "Value"), problem))
              .ifPresent(warnings);
        }
      }
    }
  }

  private static void check(XmlElement element, String setting, Consumer<Diagnostic> warnings) {
    Xaml.text(element, setting)
        .flatMap(text -> NoBreakSpace.in("the " + setting + " of this " + element.name(), text))
        .map(problem -> Diagnostic.warning(place(element, setting), problem))
        .ifPresent(warnings);
  }

  private static Position place(XmlElement element, String setting) {
    return Xaml.holder(element, setting)
        .map(XmlElement::textPosition)
        .orElseGet(() -> element.position(setting));
  }
}
