package org.shoalnlp.internal.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.app.reproduce.Reproduction;
import org.shoalnlp.internal.uima.files.Input;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "reproduce",
    description = "Reruns the experiments of the five papers.",
    footer =
        "%nPapers: identifying-patterns, discovering-patterns, specialized-hmms, hierarchical-crf,"
            + " lexicalized-hmms.%nThe tables go to standard output as Markdown.")
final class ReproduceCommand extends Subcommand {
  @Option(
      names = "--corpora",
      required = true,
      paramLabel = "DIR",
      description = "The folder of corpora, laid out as docs/models.md says.")
  private String corpora;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder for the plots. Default: a new one named plots.")
  private @Nullable String output;

  @Parameters(paramLabel = "PAPER", description = "Default: all.")
  private List<String> papers = new ArrayList<>();

  @Override
  boolean run(Terminal terminal) {
    Path plots = Input.pathOf(requireNonNullElse(output, "plots"));
    for (int copy = 2; output == null && Files.exists(plots); copy++) {
      plots = Path.of("plots-" + copy);
    }
    return new Reproduction(Input.pathOf(corpora), plots, terminal.besideResults())
        .reproduce(papers);
  }
}
