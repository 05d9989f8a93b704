package dev.shownif.cli;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import dev.shownif.text.InputException;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import io.reactivex.rxjava3.plugins.RxJavaPlugins;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Starts the command, and turns whatever goes wrong into a message and an exit status. */
@Command(
    name = "shownif",
    description = "Decides which properties an editor shows.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpAutoWidth = false,
    usageHelpWidth = 100,
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nExit status: 0 done, 1 an expectation or a check failed, 2 a wrong call or file.")
public final class Main {
  /** Recursion is bounded by the depth limit; this leaves room whatever {@code -Xss} says. */
  private static final long STACK_BYTES = 64 << 20;

  private Main() {}

  /** Runs the command and exits. */
  public static void main(String[] arguments) {
    // No option needs these, and picocli would load them all at the start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("java.util.logging.config.class", LogSettings.class.getName());
    Terminal terminal = Terminal.ofProcess();
    Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> terminal.fail(fault));
    RxJavaPlugins.setErrorHandler(terminal::fail);
    Runnable work =
        () ->
            System.exit(
                AsciiLocale.garbles(arguments)
                    ? AsciiLocale.restart(terminal)
                    : run(terminal, arguments));
    new Thread(null, work, "shownif", STACK_BYTES).start();
  }

  static int run(Terminal terminal, String... arguments) {
    try {
      dispatch(terminal, spellOutHelp(arguments));
    } catch (ParameterException e) {
      terminal.fail(problem(e) + advice(e));
    } catch (InputException e) {
      terminal.fail(e.diagnostic());
    } catch (IllegalArgumentException | IllegalStateException e) {
      terminal.fail(requireNonNullElse(e.getMessage(), e.toString()));

    } catch (RuntimeException | Error e) {
      terminal.fail(e);
    }
    return terminal.finish();
  }

  /** Takes {@code help [COMMAND]} for {@code [COMMAND] --help}. */
  private static String[] spellOutHelp(String[] arguments) {
    boolean help = arguments.length > 0 && arguments[0].equals("help");
    return help
        ? Stream.concat(Arrays.stream(arguments).skip(1), Stream.of("--help"))
            .toArray(String[]::new)
        : arguments;
  }

  private static void dispatch(Terminal terminal, String[] arguments) {
    CommandLine root = commandLine(terminal, arguments);
    CommandLine.ParseResult parsed = root.parseArgs(arguments);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return;
    }
    if (!parsed.hasSubcommand()) {
      root.usage(root.getErr());
      terminal.fail("name a command");
    } else {
      ((Subcommand) parsed.subcommand().commandSpec().userObject()).run(terminal);
    }
  }

  private static CommandLine commandLine(Terminal terminal, String... arguments) {
    String wanted = arguments.length == 0 ? "" : arguments[0];
    CommandLine root = new CommandLine(new Main());
    Map<String, Subcommand> all = new LinkedHashMap<>();
    all.put("show", new ShowCommand());
    all.put("simulate", new SimulateCommand());
    all.put("eval", new EvalCommand());
    all.put("check", new CheckCommand());
    all.put("explain", new ExplainCommand());
    all.put("graph", new GraphCommand());
    all.put("convert", new ConvertCommand());
    all.put("edit", new EditCommand());
    all.put(
        "completion",
        new CompletionCommand(() -> AutoComplete.bash("shownif", commandLine(terminal))));
    root.getCommandSpec()
        .version(
            "shownif "
                + requireNonNullElse(
                    Main.class.getPackage().getImplementationVersion(), "(not packaged)"));
    // Reading a command's annotations is much of the start-up time, so only the named one is read.
    (all.containsKey(wanted) ? Map.of(wanted, all.get(wanted)) : all).forEach(root::addSubcommand);
    root.setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true);
    root.setColorScheme(
        CommandLine.Help.defaultColorScheme(
            terminal.hasColor() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
    if (wanted.equals("eval")
        && Arrays.stream(arguments).anyMatch(word -> word.matches("(?s)-([\\d.]|inf).*"))) {
      // An expression may start with a minus sign.
      root.setUnmatchedOptionsArePositionalParams(true);
    }
    return root.setOut(terminal.out()).setErr(terminal.err());
  }

  private static String problem(ParameterException failure) {
    if (failure instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String what =
          unmatched.isUnknownOption()
              ? " is no option"
              : failure.getCommandLine().getParent() == null
                  ? " is no command"
                  : " is one argument too many";
      return Printable.quote(unmatched.getUnmatched().get(0)) + what;
    }
    return requireNonNullElse(failure.getMessage(), "the call is wrong");
  }

  private static String advice(ParameterException failure) {
    CommandLine command = failure.getCommandLine();
    if (failure instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String typed = Splitter.on('=').split(unmatched.getUnmatched().get(0)).iterator().next();
      String near =
          Spelling.didYouMean(
              typed,
              Sets.union(
                  command.getSubcommands().keySet(),
                  command.getCommandSpec().optionsMap().keySet()));
      if (!near.isEmpty()) {
        return near;
      }
    }
    return "; see '" + command.getCommandSpec().qualifiedName() + " --help'";
  }
}
