package org.shoalnlp.internal.cli;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.base.Monitor;
import org.shoalnlp.internal.flow.Host;
import org.shoalnlp.internal.score.Evaluation;
import org.shoalnlp.uima.Pipelines;

/** Trains and scores one method, through the same pipelines that users run. */
record Experiment(String task, @Nullable String method, List<String> parameters, Host host) {
  void train(Corpus corpus, String model) {
    corpus.run(
        host,
        () ->
            Pipelines.forLanguage(corpus.language())
                .training(task, model, method, parameters.toArray(String[]::new)));
  }

  Evaluation evaluate(Corpus corpus, List<String> models, List<String> hidden) {
    List<Evaluation> results = new ArrayList<>();
    Host collecting =
        new Host() {
          @Override
          public InputStream in() {
            return host.in();
          }

          @Override
          public Monitor monitor() {
            return host.monitor();
          }

          @Override
          public boolean takes(Evaluation evaluation) {
            return results.add(evaluation);
          }
        };
    corpus.run(
        collecting,
        () ->
            InputOptions.pipelines(corpus, models).evaluation(task, hidden.toArray(String[]::new)));
    return results.get(0);
  }

  /** Trains a model in a temporary file and scores it. */
  Evaluation trainAndEvaluate(Corpus training, Corpus test, List<String> hidden) {
    try (Scratch scratch = new Scratch()) {
      String model = scratch.file("trained.model").toString();
      train(training, model);
      return evaluate(test, List.of(model), hidden);
    }
  }

  Evaluation crossValidate(Corpus corpus, int folds, List<String> hidden) {
    List<Evaluation> results = new ArrayList<>();
    for (int fold = 1; fold <= folds; fold++) {
      Evaluation result =
          trainAndEvaluate(corpus.fold(fold, folds, false), corpus.fold(fold, folds, true), hidden);
      if (!result.hasGold()) {
        throw new ShoalException("fold " + fold + " has nothing to score; use fewer folds");
      }
      results.add(result);
    }
    return Evaluation.pooled(results);
  }
}
