package org.shoalnlp.internal.uima.run;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.evaluate.score.Evaluation;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.uima.flow.Host;
import org.shoalnlp.uima.Pipelines;

/** Trains and scores one method, through the same pipelines that users run. */
public record Experiment(String task, @Nullable String method, List<String> parameters, Host host) {
  public static Pipelines pipelines(String language, List<String> models) {
    Pipelines pipelines = Pipelines.forLanguage(language);
    for (String model : models) {
      pipelines = pipelines.withModel(model);
    }
    return pipelines;
  }

  public void train(Documents corpus, String model) {
    corpus.run(
        host,
        () ->
            Pipelines.forLanguage(corpus.language())
                .training(task, model, method, parameters.toArray(String[]::new)));
  }

  public Evaluation evaluate(Documents corpus, List<String> models, List<String> hidden) {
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
        () -> pipelines(corpus.language(), models).evaluation(task, hidden.toArray(String[]::new)));
    return results.get(0);
  }

  /** Trains a model in a temporary file, and hands that file's name to {@code use}. */
  public <T> T withModel(Documents training, Function<String, T> use) {
    try {
      File model = Files.createTempFile("shoal", ".model").toFile();
      model.deleteOnExit();
      try {
        train(training, model.toString());
        return use.apply(model.toString());
      } finally {
        model.delete();
      }
    } catch (IOException e) {
      throw Failures.of("the temporary folder", e);
    }
  }

  public Evaluation trainAndEvaluate(Documents training, Documents test, String... hidden) {
    return withModel(training, model -> evaluate(test, List.of(model), List.of(hidden)));
  }

  /** Sentences are dealt into the folds in turn. */
  public Evaluation crossValidate(HeldDocuments corpus, int folds, String... hidden) {
    if (corpus.sentences() < folds) {
      throw new ShoalException(
          "the input has "
              + corpus.sentences()
              + " labelled sentences, too few for "
              + folds
              + " folds");
    }
    return Evaluation.pooled(
        IntStream.range(0, folds)
            .mapToObj(
                fold ->
                    trainAndEvaluate(
                        corpus.numbered(i -> i % folds != fold),
                        corpus.numbered(i -> i % folds == fold),
                        hidden))
            .toList());
  }
}
