package org.shoalnlp.internal.app.reproduce;

import java.util.List;
import java.util.Map;
import org.shoalnlp.internal.evaluate.report.Plot;
import org.shoalnlp.internal.evaluate.score.Evaluation;
import org.shoalnlp.internal.uima.run.Experiment;
import org.shoalnlp.internal.uima.run.HeldDocuments;

/** The experiment of Fu, Xu, Luke and Lu, and those that they left undone. */
final class FuXuLukeLu {
  private static final String METHOD = "lexicalized-hmm";
  private static final String LEXICON = "chinese/lexicon.txt";
  private static final List<String> FILES =
      List.of("chinese/polyu-train.txt", "chinese/polyu-test.txt");

  private FuXuLukeLu() {}

  static void run(Lab lab) {
    lab.paper("Fu, Xu, Luke and Lu: Chinese Text Chunking Using Lexicalized HMMs");
    Experiment standard = lab.method("chunk", METHOD, "lexicalized=false");
    Experiment lexicalized = lab.method("chunk", METHOD);
    Experiment perceptron = lab.method("chunk", null);
    lab.section(
        "Base phrases from tagged words, F1 of exact spans (table 4)",
        FILES,
        () -> {
          lab.header("method", "paper, labelled", "ours", "paper, unlabelled", "ours");
          tagged(
              lab,
              "standard HMM, strict pruning",
              lab.method("chunk", METHOD, "lexicalized=false", "pruning=strict"),
              63.49,
              64.67);
          tagged(
              lab,
              "lexicalized HMM, strict pruning",
              lab.method("chunk", METHOD, "pruning=strict"),
              88.12,
              88.59);
          tagged(lab, "standard HMM, backed off", standard, "", "");
          tagged(lab, "lexicalized HMM, backed off", lexicalized, "", "");
          tagged(lab, "default method", perceptron, "", "");
        });
    lab.section(
        "Base phrases from less and less input, F1",
        List.of(FILES.get(0), FILES.get(1), LEXICON),
        () -> {
          lab.header(
              "method",
              "phrases from tagged words",
              "phrases from words",
              "phrases from characters",
              "words from characters");
          untagged(lab, "standard HMM", standard);
          untagged(lab, "lexicalized HMM", lexicalized);
          untagged(
              lab,
              "lexicalized HMM with jieba's dictionary",
              lab.method("chunk", METHOD, "lexicon=" + lab.path(LEXICON)));
        });
    lab.section(
        "Learning curve from tagged words, F1 of exact spans",
        FILES,
        () ->
            LearningCurve.draw(
                lab,
                "chinese-learning-curve",
                new Plot("Chinese base phrases", "training words", "F1 of exact spans", false),
                part(lab, 0),
                part(lab, 1),
                List.of(
                    Map.entry("standard HMM", standard),
                    Map.entry("lexicalized HMM", lexicalized),
                    Map.entry("default method", perceptron))));
  }

  private static HeldDocuments part(Lab lab, int number) {
    return lab.read("brackets", FILES.get(number));
  }

  private static void tagged(
      Lab lab, String name, Experiment method, Object labelled, Object unlabelled) {
    Evaluation result = method.trainAndEvaluate(part(lab, 0), part(lab, 1));
    lab.row(
        name,
        labelled,
        result.figure("exact spans"),
        unlabelled,
        result.figure("unlabelled spans"));
  }

  private static void untagged(Lab lab, String name, Experiment method) {
    HeldDocuments test = part(lab, 1);
    lab.row(
        method.withModel(
            part(lab, 0),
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
