package dev.shownif.format.katana.osl;

import dev.shownif.format.katana.osl.OslToken.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The body of a macro for one use: with its arguments put in, and {@code #} and {@code ##} carried
 * out. An argument keeps its own place in the file, and all else takes the place of the use.
 */
final class Substitution {
  private final MacroTable macros;
  private final OslToken use;
  private final List<OslToken> tokens = new ArrayList<>();

  /** Whether white space waits for the next token. It shows if that is made a string. */
  private boolean space;

  Substitution(
      MacroTable macros,
      Macro macro,
      OslToken use,
      List<List<OslToken>> arguments,
      IntFunction<List<OslToken>> expanded) {
    this.macros = macros;
    this.use = use;
    List<OslToken> body = macro.body();
    // Where the run of operands that ## joins starts. An empty argument adds nothing to it.
    int run = 0;
    for (int i = 0; i < body.size(); i++) {
      OslToken token = body.get(i);
      macros.spend(use, 0);
      if (token.is("##")) {
        continue;
      }
      boolean first = i == 0;
      boolean joins = !first && body.get(i - 1).is("##");
      boolean quotes = macro.takesArguments() && token.is("#");
      i += quotes ? 1 : 0;
      int index = macro.indexOf(body.get(i));
      boolean given = index >= 0 && index < arguments.size();
      List<OslToken> written = given ? arguments.get(index) : List.of();
      if (!joins) {
        run = tokens.size();
        space |= token.spaced() && !first;
      }
      if (quotes || index < 0) {
        OslToken made = quotes ? quoted(written) : use.respelled(token.kind(), token.text());
        append(List.of(made), joins && tokens.size() > run);
      } else if (joins && isVariadicAfterComma(macro, i) && tokens.size() > run) {
        // As in gcc and clang, ", ## __VA_ARGS__" drops the comma before no arguments.
        if (!given) {
          tokens.remove(tokens.size() - 1);
        }
        written.forEach(this::add);
      } else if (joins || (i + 1 < body.size() && body.get(i + 1).is("##"))) {
        append(written, joins && tokens.size() > run);
      } else if (given) {
        expanded.apply(index).forEach(this::add);
      }
    }
  }

  List<OslToken> tokens() {
    return tokens;
  }

  boolean endsInSpace() {
    return space;
  }

  private static boolean isVariadicAfterComma(Macro macro, int at) {
    return macro.variadic()
        && macro.indexOf(macro.body().get(at)) == macro.parameters().size() - 1
        && macro.body().get(at - 2).is(",");
  }

  private void append(List<OslToken> operand, boolean join) {
    for (int i = 0; i < operand.size(); i++) {
      OslToken token = operand.get(i);
      if (i > 0 || !join || !paste(token)) {
        add(i == 0 ? token.withSpace(false) : token);
      }
    }
  }

  private void add(OslToken token) {
    macros.spend(use, token.text().length());
    space |= token.spaced();
    if (token.kind() != Kind.END) {
      tokens.add(token.withSpace(space));
      space = false;
    }
  }

  /** Two that make no token, such as {@code .} and a name, stay side by side as shaders expect. */
  private boolean paste(OslToken right) {
    OslToken left = tokens.get(tokens.size() - 1);
    macros.spend(use, left.text().length() + right.text().length());
    String text = left.text() + right.text();
    Optional<Kind> kind = OslLexer.kindOf(text);
    kind.ifPresent(
        one -> tokens.set(tokens.size() - 1, use.respelled(one, text).withSpace(left.spaced())));
    return kind.isPresent();
  }

  private OslToken quoted(List<OslToken> argument) {
    StringBuilder string = new StringBuilder("\"");
    for (OslToken token : argument) {
      macros.spend(use, token.text().length());
      boolean literal = token.kind() == Kind.STRING || token.kind() == Kind.OPEN_STRING;
      string
          .append(token.spaced() && string.length() > 1 ? " " : "")
          .append(
              literal ? token.text().replace("\\", "\\\\").replace("\"", "\\\"") : token.text());
    }
    return use.respelled(Kind.STRING, string.append('"').toString());
  }
}
