package org.shoalnlp.internal.app.reproduce;

import java.util.List;
import java.util.Map;
import org.shoalnlp.internal.evaluate.report.Plot;
import org.shoalnlp.internal.evaluate.score.Evaluation;
import org.shoalnlp.internal.uima.pipeline.Experiment;
import org.shoalnlp.internal.uima.pipeline.HeldDocuments;

/** The experiment of Fu, Xu, Luke and Lu, and those that they left undone. */
final class FuXuLukeLu {
  private static final String METHOD = "lexicalized-hmm";
  private static final String LEXICON = "chinese/lexicon.txt";
  private static final List<String> FILES =
      List.of("chinese/polyu-train.txt", "chinese/polyu-test.txt");

  private FuXuLukeLu() {}

  static void run(Reproduction reproduction) {
    reproduction.paper("Fu, Xu, Luke and Lu: Chinese Text Chunking Using Lexicalized HMMs");
    Experiment standard = reproduction.method("chunk", METHOD, "lexicalized=false");
    Experiment lexicalized = reproduction.method("chunk", METHOD);
    Experiment perceptron = reproduction.method("chunk", null);
    reproduction.section(
        "Base phrases from tagged words, F1 of exact spans (table 4)",
        FILES,
        () -> {
          reproduction.header("method", "paper, labelled", "ours", "paper, unlabelled", "ours");
          tagged(
              reproduction,
              "standard HMM, strict pruning",
              reproduction.method("chunk", METHOD, "lexicalized=false", "pruning=strict"),
              63.49,
              64.67);
          tagged(
              reproduction,
              "lexicalized HMM, strict pruning",
              reproduction.method("chunk", METHOD, "pruning=strict"),
              88.12,
              88.59);
          tagged(reproduction, "standard HMM, backed off", standard, "", "");
          tagged(reproduction, "lexicalized HMM, backed off", lexicalized, "", "");
          tagged(reproduction, "default method", perceptron, "", "");
        });
    reproduction.section(
        "Base phrases from less and less input, F1",
        List.of(FILES.get(0), FILES.get(1), LEXICON),
        () -> {
          reproduction.header(
              "method",
              "phrases from tagged words",
              "phrases from words",
              "phrases from characters",
              "words from characters");
          untagged(reproduction, "standard HMM", standard);
          untagged(reproduction, "lexicalized HMM", lexicalized);
          untagged(
              reproduction,
              "lexicalized HMM with jieba's dictionary",
              reproduction.method("chunk", METHOD, "lexicon=" + reproduction.path(LEXICON)));
        });
    reproduction.section(
        "Learning curve from tagged words, F1 of exact spans",
        FILES,
        () ->
            LearningCurve.draw(
                reproduction,
                "chinese-learning-curve",
                new Plot("Chinese base phrases", "training words", "F1 of exact spans", false),
                part(reproduction, 0),
                part(reproduction, 1),
                List.of(
                    Map.entry("standard HMM", standard),
                    Map.entry("lexicalized HMM", lexicalized),
                    Map.entry("default method", perceptron))));
  }

  private static HeldDocuments part(Reproduction reproduction, int number) {
    return reproduction.read("brackets", FILES.get(number));
  }

  private static void tagged(
      Reproduction reproduction,
      String name,
      Experiment method,
      Object labelled,
      Object unlabelled) {
    Evaluation result = method.trainAndEvaluate(part(reproduction, 0), part(reproduction, 1));
    reproduction.row(
        name,
        labelled,
        result.figure("exact spans"),
        unlabelled,
        result.figure("unlabelled spans"));
  }

  private static void untagged(Reproduction reproduction, String name, Experiment method) {
    HeldDocuments test = part(reproduction, 1);
    reproduction.row(
        method.withModel(
            part(reproduction, 0),
            model -> {
              Evaluation words = method.evaluate(test, List.of(model), List.of("pos"));
              Evaluation characters = method.evaluate(test, List.of(model), List.of("tokens"));
              return new Object[] {
                name,
                method.evaluate(test, List.of(model), List.of()).figure("exact spans"),
                words.figure("exact spans"),
                characters.figure("exact spans"),
                characters.figure("words")
              };
            }));
  }
}
