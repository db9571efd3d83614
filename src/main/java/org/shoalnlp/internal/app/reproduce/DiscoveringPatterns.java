package org.shoalnlp.internal.app.reproduce;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.internal.evaluate.score.Evaluation;
import org.shoalnlp.internal.evaluate.score.SenseScorer;
import org.shoalnlp.internal.evaluate.score.Spread;
import org.shoalnlp.internal.uima.pipeline.Experiment;
import org.shoalnlp.internal.uima.pipeline.HeldDocuments;

/** The experiments of Huang and Haralick's second paper. */
final class DiscoveringPatterns {
  private static final String PROPBANK = "propbank/wsj-sample.gold_conll.gz";

  private static final List<String> CONLL = List.of("conll2000/train.txt", "conll2000/test.txt");
  private static final List<String> WEB =
      List.of("propbank/ewt-train.gold_conll.gz", "propbank/ewt-dev.gold_conll.gz");

  private DiscoveringPatterns() {}

  static void run(Reproduction reproduction) {
    reproduction.paper("Huang and Haralick: Discovering Text Patterns by a New Graphical Model");
    reproduction.section(
        "NP chunks on the CoNLL-2000 test set, F1 (table 2)",
        CONLL,
        () -> {
          reproduction.header("estimates", "paper", "per token", "exact spans");
          chunks(reproduction, "unsmoothed", 95.74, "types=NP", "smoothing=0");
          chunks(reproduction, "smoothed", "", "types=NP");
        });
    reproduction.section(
        "Word senses, accuracy by 10-fold cross-validation (table 3)",
        Samples.FILES,
        () -> {
          reproduction.header(
              "word",
              "paper",
              "most frequent sense",
              "unsmoothed vote",
              "vote",
              "product",
              "default method");
          HeldDocuments line = Samples.read(reproduction, "line");
          HeldDocuments interest = Samples.read(reproduction, "interest");
          accuracy(reproduction, "line, 6 senses", "81.16", line);
          accuracy(
              reproduction, "line, 6 senses in equal numbers", "81.16", Samples.balanced(line));
          triples(reproduction, line);
          accuracy(reproduction, "serve, 4 senses", "79.80", Samples.read(reproduction, "serve"));
          accuracy(reproduction, "hard, 3 senses", "82.88", Samples.read(reproduction, "hard"));
          accuracy(
              reproduction,
              "interest, 3 senses",
              "92.10",
              Samples.only(interest, List.of("interest_1", "interest_5", "interest_6")));
          accuracy(reproduction, "interest, 6 senses", "", interest);
        });
    reproduction.section(
        "Arguments in WSJ files 20, 37, 49 and 89, unlabelled, by 10-fold cross-validation (tables"
            + " 5 and 6)",
        List.of(PROPBANK),
        () -> {
          Evaluation paths =
              reproduction
                  .method("role", "path")
                  .crossValidate(fourFiles(reproduction), Reproduction.FOLDS);
          reproduction.header("", "precision", "recall", "F1");
          reproduction.row("paper", 92.34, 94.17, "93.25 ± 0.46");
          reproduction.row(
              "path",
              paths.measure("unlabelled").precision(),
              paths.measure("unlabelled").recall(),
              Reproduction.spread(paths, "unlabelled"));
          reproduction.gap();
          reproduction.header("the paper's share", "our share", "our path");
          Iterator<Double> published = List.of(62.1, 14.2, 10.1, 4.2, 2.4, 2.2).iterator();
          paths
              .commonPaths()
              .forEach(
                  (pattern, share) ->
                      reproduction.row(published.next(), share, "`" + pattern + "`"));
        });
    reproduction.section(
        "Arguments by `path` when it is trained on the English Web Treebank, unlabelled F1",
        List.of(WEB.get(0), WEB.get(1), PROPBANK),
        () -> {
          Experiment path = reproduction.method("role", "path");
          reproduction.header("the four WSJ files", "ewt-dev");
          reproduction.row(
              path.withModel(
                  reproduction.read("propbank", WEB.get(0)),
                  model ->
                      Stream.of(fourFiles(reproduction), reproduction.read("propbank", WEB.get(1)))
                          .map(
                              test ->
                                  path.evaluate(test, List.of(model), List.of())
                                      .figure("unlabelled"))
                          .toArray()));
        });
  }

  private static HeldDocuments fourFiles(Reproduction reproduction) {
    return reproduction
        .read("propbank", PROPBANK)
        .where(sentence -> sentence.id().matches(".*wsj_00(20|37|49|89).*"));
  }

  private static void chunks(
      Reproduction reproduction, String name, Object published, String... parameters) {
    Evaluation result =
        reproduction
            .method("chunk", "neighbor", parameters)
            .trainAndEvaluate(
                reproduction.read("conll2000", CONLL.get(0)),
                reproduction.read("conll2000", CONLL.get(1)));
    reproduction.row(name, published, result.figure("per token"), result.figure("exact spans"));
  }

  private static List<Experiment> senseMethods(Reproduction reproduction) {
    return List.of(
        reproduction.method("sense", "neighbor", "decision=vote", "smoothing=0"),
        reproduction.method("sense", "neighbor", "decision=vote"),
        reproduction.method("sense", "neighbor"),
        reproduction.method("sense", null));
  }

  private static void accuracy(
      Reproduction reproduction, String name, String published, HeldDocuments corpus) {
    List<Evaluation> results =
        senseMethods(reproduction).stream()
            .map(method -> method.crossValidate(corpus, Reproduction.FOLDS))
            .toList();
    row(reproduction, name, published, results.get(0).figure(SenseScorer.MOST_FREQUENT), results);
  }

  private static void row(
      Reproduction reproduction,
      String name,
      String published,
      double baseline,
      List<Evaluation> results) {
    reproduction.row(
        Stream.concat(
                Stream.of(name, published, baseline),
                results.stream().map(result -> Reproduction.spread(result, "accuracy")))
            .toArray());
  }

  /**
   * The paper averages over all ways to pick three senses. Each is scored on a different tenth
   * here.
   */
  private static void triples(Reproduction reproduction, HeldDocuments line) {
    List<String> senses = List.of("cord", "division", "formation", "phone", "product", "text");
    List<HeldDocuments> choices =
        IntStream.range(0, 1 << senses.size())
            .filter(bits -> Integer.bitCount(bits) == 3)
            .mapToObj(
                bits ->
                    Samples.only(
                        line,
                        IntStream.range(0, senses.size())
                            .filter(i -> (bits >> i & 1) == 1)
                            .mapToObj(senses::get)
                            .toList()))
            .toList();
    List<Evaluation> results =
        senseMethods(reproduction).stream()
            .map(
                method ->
                    Evaluation.pooled(
                        IntStream.range(0, choices.size())
                            .mapToObj(
                                n ->
                                    method.trainAndEvaluate(
                                        choices
                                            .get(n)
                                            .numbered(
                                                i ->
                                                    i % Reproduction.FOLDS
                                                        != n % Reproduction.FOLDS),
                                        choices
                                            .get(n)
                                            .numbered(
                                                i ->
                                                    i % Reproduction.FOLDS
                                                        == n % Reproduction.FOLDS)))
                            .toList()))
            .toList();
    row(
        reproduction,
        "line, 3 senses (20 choices, one fold each)",
        "85.25",
        Spread.of(results.get(0).folds(), SenseScorer.MOST_FREQUENT).mean(),
        results);
  }
}
