package dev.shownif.cli;

import java.util.function.Supplier;
import picocli.CommandLine.Command;

@Command(description = "Print a completion script for bash and zsh: source <(shownif completion)")
final class CompletionCommand implements Subcommand {
  private final Supplier<String> script;

  CompletionCommand(Supplier<String> script) {
    this.script = script;
  }

  @Override
  public void run(Terminal terminal) {
    terminal.out().print(script.get());
  }
}
