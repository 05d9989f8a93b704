package dev.shownif.format.katana.osl;

import dev.shownif.format.katana.osl.OslToken.Kind;
import dev.shownif.text.io.Printable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the macros in a stream of tokens, as C does.
 *
 * <p>An expansion is read again for further macros. The open ones lie on a stack of their own, so a
 * chain of any length takes no Java stack. Only a macro inside an argument recurses.
 */
final class MacroExpander {
  private static final int DEEPEST_ARGUMENT = 200;

  private record Expansion(String macro, Iterator<OslToken> rest, boolean endsInSpace) {}

  private final MacroTable macros;
  private final Supplier<OslToken> input;
  private final int depth;
  private final Deque<Expansion> open = new ArrayDeque<>();

  /** What was read in search of a parenthesis, and was none. */
  private @Nullable OslToken ahead;

  /** Whether white space stood before a macro, and so belongs to whatever comes next. */
  private boolean space;

  MacroExpander(MacroTable macros, Supplier<OslToken> input) {
    this(macros, input, 0);
  }

  private MacroExpander(MacroTable macros, Supplier<OslToken> input, int depth) {
    this.macros = macros;
    this.input = input;
    this.depth = depth;
  }

  /** Returns the next token that is no macro. */
  OslToken next() {
    while (true) {
      OslToken token = nextAsWritten();
      Macro macro =
          token.kind() == Kind.NAME && !token.frozen() ? macros.defined.get(token.text()) : null;
      if (macro == null || (macro.takesArguments() && !takeParenthesis())) {
        return token;
      }
      macros.spend(token, 0);
      macros.doubt(macro.doubt());
      List<List<OslToken>> arguments = macro.takesArguments() ? arguments(macro, token) : List.of();
      Map<Integer, List<OslToken>> expanded = new HashMap<>();
      Substitution result =
          new Substitution(
              macros,
              macro,
              token,
              arguments,
              i -> expanded.computeIfAbsent(i, key -> expand(arguments.get(key), token)));
      open.push(new Expansion(macro.name(), result.tokens().iterator(), result.endsInSpace()));
      macros.expanding.add(macro.name());
      space = token.spaced();
    }
  }

  /** Returns the next token, macro or not. */
  OslToken nextAsWritten() {
    OslToken token = ahead;
    ahead = null;
    if (token != null) {
      return token;
    }
    while (!open.isEmpty() && !open.element().rest.hasNext()) {
      space |= open.element().endsInSpace;
      macros.expanding.remove(open.pop().macro);
    }
    token = open.isEmpty() ? input.get() : open.element().rest.next();
    token = token.withSpace(space || token.spaced());
    space = false;
    return macros.expanding.contains(token.text()) ? token.freeze() : token;
  }

  private boolean takeParenthesis() {
    OslToken token = nextAsWritten();
    ahead = token.is("(") ? null : token;
    return ahead == null;
  }

  /** Reads up to the closing parenthesis. Variadic arguments that are left out have no entry. */
  private List<List<OslToken>> arguments(Macro macro, OslToken use) {
    int wanted = macro.parameters().size();
    List<List<OslToken>> arguments = new ArrayList<>();
    List<OslToken> argument = new ArrayList<>();
    int nesting = 0;
    for (OslToken token = nextAsWritten(); nesting > 0 || !token.is(")"); token = nextAsWritten()) {
      if (token.kind() == Kind.END) {
        throw use.error(
            "the arguments of the macro " + Printable.quote(macro.name()) + " are never closed");
      }
      macros.spend(use, 0);
      nesting += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      if (token.is(",") && nesting == 0 && !(macro.variadic() && arguments.size() == wanted - 1)) {
        arguments.add(argument);
        argument = new ArrayList<>();
      } else {
        argument.add(token);
      }
    }
    int fewest = macro.variadic() ? wanted - 1 : wanted;
    if (fewest > 0 || !arguments.isEmpty() || !argument.isEmpty()) {
      arguments.add(argument);
    }
    if (arguments.size() < fewest || arguments.size() > wanted) {
      throw use.error(
          "the macro %s takes %s%s argument%s, not %s"
              .formatted(
                  Printable.quote(macro.name()),
                  macro.variadic() ? "at least " : "",
                  fewest,
                  fewest == 1 ? "" : "s",
                  arguments.size()));
    }
    return arguments;
  }

  /** Returns an argument without macros. Its end is kept, for the space that may stand there. */
  private List<OslToken> expand(List<OslToken> argument, OslToken use) {
    if (depth == DEEPEST_ARGUMENT) {
      throw use.error("macros in arguments are nested deeper than the limit of 200 levels");
    }
    List<OslToken> tokens = new ArrayList<>(argument);
    if (!tokens.isEmpty()) {
      tokens.set(0, tokens.get(0).withSpace(false));
    }
    MacroExpander inner = new MacroExpander(macros, OslToken.streamOf(tokens, use), depth + 1);
    List<OslToken> expanded = new ArrayList<>();
    OslToken token;
    do {
      token = inner.next();
      expanded.add(token);
    } while (token.kind() != Kind.END);
    return expanded;
  }
}
