package dev.shownif.format.katana.osl;

import dev.shownif.format.katana.osl.OslToken.Kind;
import dev.shownif.text.io.Printable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code #define} says.
 *
 * <pre>
 * definition = name ["(" [parameter {"," parameter}] ")"] {token}      no space before the "("
 * parameter  = name | [name] "..."                                     only the last has dots
 * </pre>
 *
 * @param name what it replaces
 * @param takesArguments whether it is used with parentheses
 * @param parameters the index of each parameter, by name
 * @param variadic whether the last parameter takes all further arguments
 * @param body what it is replaced by
 * @param doubt the name that a missing header may define, if this definition hangs on one
 */
record Macro(
    String name,
    boolean takesArguments,
    Map<String, Integer> parameters,
    boolean variadic,
    List<OslToken> body,
    @Nullable OslToken doubt) {

  /** Reads a line from after its {@code #define} up to and with its end. */
  static Macro read(List<OslToken> line, @Nullable OslToken doubt) {
    String name = nameIn(line).text();
    boolean takesArguments = line.get(1).is("(") && !line.get(1).spaced();
    Map<String, Integer> parameters = new HashMap<>();
    int at = takesArguments ? readParameters(line, parameters) : 1;
    boolean variadic = takesArguments && line.get(at - 2).is("...");
    Macro macro =
        new Macro(
            name, takesArguments, parameters, variadic, line.subList(at, line.size() - 1), doubt);
    macro.checkOperators();
    return macro;
  }

  /** Returns the macro's name that a directive's line starts with. */
  static OslToken nameIn(List<OslToken> line) {
    OslToken name = line.get(0);
    if (name.kind() != Kind.NAME) {
      throw name.error(name.insteadOf("the name of a macro", "the line"));
    }
    return name;
  }

  /** Returns where the body starts. */
  private static int readParameters(List<OslToken> line, Map<String, Integer> parameters) {
    int at = 2;
    boolean more = !line.get(at).is(")");
    while (more) {
      OslToken name = line.get(at);
      if (name.kind() != Kind.NAME && !name.is("...")) {
        throw name.error(name.insteadOf("the name of a parameter", "the line"));
      }
      if (parameters.put(name.is("...") ? "__VA_ARGS__" : name.text(), parameters.size()) != null) {
        throw name.error("the macro has two parameters named " + Printable.quote(name.text()));
      }
      at += name.kind() == Kind.NAME && line.get(at + 1).is("...") ? 2 : 1;
      more = line.get(at).is(",") && !line.get(at - 1).is("...");
      at += more ? 1 : 0;
    }
    if (!line.get(at).is(")")) {
      throw line.get(at).error(line.get(at).insteadOf("')'", "the line"));
    }
    return at + 1;
  }

  private void checkOperators() {
    for (int i = 0; i < body.size(); i++) {
      OslToken token = body.get(i);
      boolean last = i == body.size() - 1;
      if (token.is("##") && (i == 0 || last)) {
        throw token.error("'##' needs something to join on both sides");
      }
      if (token.is("#") && takesArguments && (last || indexOf(body.get(i + 1)) < 0)) {
        throw token.error("'#' must stand before a parameter of the macro");
      }
    }
  }

  /** Returns which parameter a token of the body is, or -1. */
  int indexOf(OslToken token) {
    return parameters.getOrDefault(token.text(), -1);
  }
}
