package org.shoalnlp.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import org.shoalnlp.internal.model.ModelHeader;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.SettingException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Its exit status is 0, 1 for bad input or a failure, or 2 for bad usage. */
@Command(
    name = "shoal",
    description = "Shallow parsing, word senses and semantic roles.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nTry: echo 'The board met on Friday.' | shoal annotate")
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          AnnotateCommand.class,
          FactsCommand.class,
          TermsCommand.class,
          ServeCommand.class,
          TrainCommand.class,
          TeachCommand.class,
          EvaluateCommand.class,
          ScoreCommand.class,
          RunCommand.class,
          InfoCommand.class,
          ReproduceCommand.class,
          WorkshopCommand.class);

  private static final int FAILURE = 1;
  private static final int BAD_USAGE = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help; 'shoal COMMAND --help' shows a command's.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      description = "Shows the version.")
  boolean version;

  private Main() {}

  public static void main(String[] arguments) {
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);

    System.exit(
        run(
            arguments,
            new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                err,
                System.getProperty("shoal.terminals", hasTerminal() ? "012" : ""))));
  }

  /** For a start without bin/shoal, which knows it for each stream. */
  @SuppressWarnings("SystemConsoleNull") // The versions in which it is never null are left out.
  private static boolean hasTerminal() {
    // Java 22 to 24 have a console even in a pipe.
    int version = Runtime.version().feature();
    return System.getProperty("shoal.terminals") == null
        && (version < 22 || version > 24)
        && System.console() != null;
  }

  /** Runs a command on the given streams, and returns its exit status. */
  public static int run(String[] arguments, InputStream in, OutputStream out, PrintStream err) {
    return run(arguments, new Terminal(in, out, err, ""));
  }

  private static int run(String[] arguments, Terminal terminal) {
    try {
      return dispatch(arguments, terminal);
    } catch (ParameterException e) {
      List<String> near =
          e instanceof UnmatchedArgumentException unmatched
              ? unmatched.getSuggestions()
              : List.of();
      boolean noCommand =
          e.getCommandLine().getParent() == null
              && e instanceof UnmatchedArgumentException
              && !arguments[0].startsWith("-");
      terminal.warn(
          (noCommand ? "unknown command '" + arguments[0] + "'" : e.getMessage())
              + (near.isEmpty() ? "" : "; did you mean '" + near.get(0) + "'?")
              + " (see '"
              + e.getCommandLine().getCommandSpec().qualifiedName()
              + " --help')");
      return BAD_USAGE;
    } catch (RuntimeException | OutOfMemoryError e) {
      return report(e, terminal);
    } finally {
      terminal.endProgress();
    }
  }

  /** Knows only the command that is named, if one is, since setting up all slows the start. */
  public static CommandLine parserFor(String... arguments) {
    String first = arguments.length == 0 ? "" : arguments[0];
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(command -> command.getAnnotation(Command.class).name().equals(first))
            .toList();
    CommandLine parser = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(parser::addSubcommand);
    return parser.setExpandAtFiles(false);
  }

  private static int dispatch(String[] arguments, Terminal terminal) {
    CommandLine parser = parserFor(arguments);
    Main main = parser.getCommand();
    ParseResult parsed = parser.parseArgs(arguments);
    if (!parsed.unmatched().isEmpty() && !parsed.hasSubcommand()) {
      // Beside --help, picocli lets anything pass.
      throw new UnmatchedArgumentException(parser, parsed.unmatched());
    }
    CommandLine chosen =
        parsed.hasSubcommand() ? parsed.subcommand().commandSpec().commandLine() : parser;
    if (main.version) {
      terminal.print("Shoal " + ModelHeader.currentVersion() + "\n");
      return 0;
    }
    if (main.help || chosen.isUsageHelpRequested() || !parsed.hasSubcommand()) {
      chosen
          .getCommandSpec()
          .usageMessage()
          .sortOptions(false)
          .abbreviateSynopsis(true)
          .longOptionsMaxWidth(24);
      terminal.print(MethodOptions.withMethods(chosen.getUsageMessage(CommandLine.Help.Ansi.OFF)));
      return arguments.length == 0 ? BAD_USAGE : 0;
    }
    Subcommand command = chosen.getCommand();
    return command.run(terminal) ? 0 : FAILURE;
  }

  private static int report(Throwable failure, Terminal terminal) {
    Throwable cause = Failures.cause(failure);
    Throwable root = cause;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    if (root instanceof IOException
        && String.valueOf(root.getMessage())
            .matches("(?i).*(broken pipe|pipe is being closed).*")) {
      return 0;
    }
    terminal.warn(
        cause instanceof OutOfMemoryError
            ? "out of memory; allow more, as in JAVA_OPTS=-Xmx4g"
            : Failures.describe(cause));
    if (System.getenv("SHOAL_DEBUG") != null) {
      failure.printStackTrace();
    }
    return cause instanceof SettingException ? BAD_USAGE : FAILURE;
  }
}
