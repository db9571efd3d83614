package org.shoalnlp.internal.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.uima.files.Input;
import org.shoalnlp.internal.uima.layers.Layers;
import org.shoalnlp.internal.uima.pipeline.Corpus;
import org.shoalnlp.internal.uima.pipeline.Experiment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "train",
    description = "Trains a model on a labelled corpus.",
    footer = MethodOptions.METHODS + "%nExample:%n  shoal train chunk -o my.model train.txt")
final class TrainCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "TASK",
      completionCandidates = Choices.Tasks.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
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
    Corpus corpus =
        input.labelled(locations, requireNonNullElse(input.language, Languages.ENGLISH));
    Layers.named(task).task().training(training.method, training.parameters);
    corpus.protect(List.of(Input.pathOf(output)), List.of());
    new Experiment(task, training.method, training.parameters, terminal).train(corpus, output);
    return true;
  }
}
