package org.shoalnlp.internal.app.cli;

import picocli.CommandLine.Option;

/** A command of the command line. */
abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  /** Returns false after a failure that it has reported itself. */
  abstract boolean run(Terminal terminal);
}
