package dev.shownif.format.dotnet;

import dev.shownif.text.InputException;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Source;
import dev.shownif.text.io.XmlElement;
import dev.shownif.text.io.XmlReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * One {@code Rule} element: a page, or an extension of one.
 *
 * @param name what an extension goes by
 * @param element the element
 */
record RuleElement(String name, XmlElement element) {
  /** The root elements of a rule file. The second holds any number of rules. */
  static final Set<String> ROOTS = Set.of("Rule", "ProjectSchemaDefinitions");

  /** Reads the rules of a file. */
  static List<RuleElement> read(Path file) {
    XmlElement root = XmlReader.read(Source.read(file));
    if (!ROOTS.contains(root.name())) {
      throw new InputException(
          root.position(),
          "not a rule file: its root element is " + Printable.quote(root.name()) + ", not 'Rule'");
    }
    List<XmlElement> rules = root.name().equals("Rule") ? List.of(root) : root.children("Rule");
    return rules.stream().map(RuleElement::of).toList();
  }

  private static RuleElement of(XmlElement element) {
    return Xaml.text(element, "Name")
        .filter(name -> !name.isEmpty())
        .map(name -> new RuleElement(name, element))
        .orElseThrow(() -> new InputException(element.position(), "a Rule needs a Name"));
  }

  boolean isExtension() {
    return Xaml.is(element, "OverrideMode", "Extend");
  }

  boolean overrides() {
    return isExtension() || Xaml.is(element, "OverrideMode", "Replace");
  }

  /** Returns what conditions call the page: the rule's name, or a launch page's command. */
  String pageName() {
    if (!Xaml.is(element, "PageTemplate", "commandNameBasedDebugger")) {
      return name;
    }
    return Xaml.members(element, "Metadata").stream()
        .filter(RuleElement::isCommandName)
        .map(entry -> entry.text().strip())
        .filter(command -> !command.isEmpty())
        .findFirst()
        .orElse(name);
  }

  private static boolean isCommandName(XmlElement entry) {
    return entry.attributes().entrySet().stream()
        .anyMatch(a -> a.getKey().endsWith(":Key") && a.getValue().equals("CommandName"));
  }
}
