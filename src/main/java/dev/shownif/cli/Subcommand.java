package dev.shownif.cli;

/** One of the commands, whose fields picocli has filled in. */
interface Subcommand {
  /** Does the work. Failures that let it go on are told to the terminal; others are thrown. */
  void run(Terminal terminal);
}
