package dev.shownif.format.dotnet;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import dev.shownif.text.InputException;
import dev.shownif.text.io.FilePaths;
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
 * @param context where Visual Studio uses it, in lower case, or empty if its file does not tell
 * @param element the element
 */
record RuleElement(String name, String context, XmlElement element) {
  /** The root elements of a rule file. The second holds any number of rules. */
  static final Set<String> ROOTS = Set.of("Rule", "ProjectSchemaDefinitions");

  /** The context whose rules describe what a person sees. The others feed the build. */
  static final String SHOWN_CONTEXT = "browseobject";

  private static final Set<String> CONTEXTS =
      Set.of(
          SHOWN_CONTEXT,
          "configuredbrowseobject",
          "file",
          "invisible",
          "project",
          "projectsubscriptionservice",
          "propertysheet");

  /** Reads the rules of a file. */
  static List<RuleElement> read(Path file) {
    XmlElement root = XmlReader.read(Source.read(file));
    if (!ROOTS.contains(root.name())) {
      throw new InputException(
          root.position(),
          "not a rule file: its root element is " + Printable.quote(root.name()) + ", not 'Rule'");
    }
    List<XmlElement> rules = root.name().equals("Rule") ? List.of(root) : root.children("Rule");
    return rules.stream().map(rule -> of(rule, contextOf(file))).toList();
  }

  /** A project gives each file its context. Only by custom does it show in {@code X.File.xaml}. */
  private static String contextOf(Path file) {
    return Splitter.on('.')
        .splitToStream(Ascii.toLowerCase(FilePaths.stem(file)))
        .skip(1)
        .filter(CONTEXTS::contains)
        .findFirst()
        .orElse("");
  }

  private static RuleElement of(XmlElement element, String context) {
    return Xaml.text(element, "Name")
        .filter(name -> !name.isEmpty())
        .map(name -> new RuleElement(name, context, element))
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
