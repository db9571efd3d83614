package org.shoalnlp.internal.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.shoalnlp.internal.uima.flow.Input;
import org.shoalnlp.internal.uima.flow.Tasks;
import org.shoalnlp.internal.uima.run.Corpus;
import org.shoalnlp.internal.uima.run.Experiment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "train",
    description = "Trains a model on a labelled corpus.",
    footer = MethodOptions.METHODS + "%nExample:%n  shoal train chunk -o my.model train.txt")
final class TrainCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "TASK", description = "pos, chunk, clause, sense or role.")
  private String task;

  @Mixin private MethodOptions training;
  @Mixin private InputOptions input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "MODEL",
      description = "The model file to write.")
  private String output;

  @Parameters(
      index = "1..*",
      paramLabel = "INPUT",
      description = "Files, folders or .gz files. Default: standard input.")
  private List<String> locations = new ArrayList<>();

  @Override
  boolean run(Terminal terminal) {
    Corpus corpus = input.corpus(locations, List.of());
    Tasks.named(task).training(training.method, training.parameters);
    corpus.protect(List.of(Input.pathOf(output)));
    new Experiment(task, training.method, training.parameters, terminal).train(corpus, output);
    return true;
  }
}
