package org.shoalnlp.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.evaluate.report.HtmlReport;
import org.shoalnlp.internal.evaluate.report.JsonReport;
import org.shoalnlp.internal.evaluate.report.TextReport;
import org.shoalnlp.internal.evaluate.score.Evaluation;
import org.shoalnlp.internal.io.AtomicFile;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.segment.SegmentOptions;
import org.shoalnlp.internal.model.Task;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.uima.files.Input;
import org.shoalnlp.internal.uima.files.Output;
import org.shoalnlp.internal.uima.layers.Layer;
import org.shoalnlp.internal.uima.layers.Layers;
import org.shoalnlp.internal.uima.layers.ModelChoice;
import org.shoalnlp.internal.uima.pipeline.Corpus;
import org.shoalnlp.internal.uima.pipeline.Experiment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "evaluate",
    description = "Scores a model, or cross-validates a method, on a labelled corpus.",
    footer =
        MethodOptions.METHODS
            + "%nExamples:%n  shoal evaluate chunk --model my.model test.txt%n  shoal evaluate"
            + " chunk --method neighbor --folds 10 train.txt")
final class EvaluateCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "TASK",
      completionCandidates = Choices.Tasks.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  private String task;

  @Mixin private ModelOptions models;

  @Mixin private TextOptions text;

  @Mixin private MethodOptions training;

  @Option(
      names = "--folds",
      paramLabel = "N",
      description = "Cross-validates the method over this many folds.")
  private @Nullable Integer folds;

  @Option(
      names = "--hide",
      split = ",",
      paramLabel = "LAYER",
      description =
          "Layers of the input that the model may not use: any layer, tokens or predicates.")
  private List<String> hidden = new ArrayList<>();

  @Mixin private InputOptions input;

  @Option(names = "--json", description = "Prints the scores as JSON.")
  private boolean json;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also writes a page with the confusion matrix and the most common errors.")
  private @Nullable String html;

  @Parameters(
      index = "1..*",
      paramLabel = "INPUT",
      description = "Files, folders or .gz files. Default: standard input.")
  private List<String> locations = new ArrayList<>();

  @Override
  boolean run(Terminal terminal) {
    ModelChoice choice = models.choice(input.language);
    checkUsage(choice, terminal);
    SegmentOptions segmenting = text.read();
    if (folds != null && !segmenting.equals(SegmentOptions.DEFAULT)) {
      throw new SettingException("--folds takes no --line-breaks, --abbreviations or --hyphens");
    }
    Corpus corpus = input.labelled(locations, choice.language());
    if (html != null) {
      corpus.protect(List.of(Input.pathOf(html)), text.files());
      Output.requireNoModel(Input.pathOf(html));
    }
    Experiment experiment = new Experiment(task, training.method, training.parameters, terminal);
    Evaluation evaluation =
        folds == null
            ? experiment.evaluate(corpus, Experiment.pipelines(choice, segmenting), hidden)
            : experiment.crossValidate(
                experiment.load(corpus), folds, hidden.toArray(String[]::new));
    evaluation.requireGold();
    terminal.endProgress();
    if (html != null) {
      AtomicFile.write(Input.pathOf(html), HtmlReport.of(evaluation).getBytes(UTF_8));
    }
    terminal.print(json ? JsonReport.of(evaluation) : TextReport.of(evaluation));
    return true;
  }

  private void checkUsage(ModelChoice choice, Terminal terminal) {
    Layer layer = Layers.named(task);
    Task<?> known = layer.task();
    if (folds == null && (training.method != null || !training.parameters.isEmpty())) {
      throw new SettingException(
          "--method and --param need --folds; to score a trained model, give --model");
    }
    if (folds != null && (folds < 2 || !models.isDefault())) {
      throw new SettingException(
          folds < 2
              ? "--folds must be at least 2"
              : "give either --model or --folds, not both; --folds trains fast models of its own");
    }
    known.training(training.method, training.parameters);
    if (!choice.models().isEmpty()) {
      if (choice.own(layer).isEmpty()) {
        // Loading it as this task's model gives the message for a wrong one.
        Catalog.load(known, choice.models().get(0));
      }
      ModelOptions.warnOfUnused(choice, choice.plan(List.of(layer), List.of()), terminal);
    }
  }
}
