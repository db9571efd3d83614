package org.shoalnlp.internal.reproduce;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.internal.run.Experiment;
import org.shoalnlp.internal.run.HeldDocuments;
import org.shoalnlp.internal.score.Counts;
import org.shoalnlp.internal.score.Evaluation;
import org.shoalnlp.internal.score.SenseScorer;
import org.shoalnlp.internal.score.Spread;

/** The experiments of Huang and Haralick's two papers. */
final class HuangHaralick {
  private static final int FOLDS = 10;
  private static final String CONLL = "conll2000/train.txt";
  private static final String PROPBANK = "propbank/wsj-sample.gold_conll.gz";
  private static final List<String> SAMPLES =
      Stream.of("line", "serve", "hard", "interest")
          .map(word -> "senseval/" + word + ".pos")
          .toList();

  private HuangHaralick() {}

  static void identifying(Lab lab) {
    lab.paper("Huang and Haralick: Identifying Patterns in Texts");
    lab.section(
        "NP chunks on CoNLL-2000, F1 by 10-fold cross-validation (table 2)",
        List.of(CONLL),
        () -> {
          HeldDocuments corpus = lab.read("conll2000", CONLL);
          chunkHeader(lab);
          chunks(lab, corpus, "word+pos", 95.59);
          chunks(lab, corpus, "pos", 92.76);
          chunks(lab, corpus, "word", 89.75);
        });
    lab.section(
        "NP chunks on the Penn Treebank sample, F1 by 10-fold cross-validation (table 3)",
        List.of("wsj-sample/tagged"),
        () -> {
          chunkHeader(lab);
          chunks(lab, lab.read("brackets", "wsj-sample/tagged/*.pos"), "word+pos", 98.18);
        });
    lab.section(
        "The three most frequent senses, with chunk heads as context, F1 by 10-fold"
            + " cross-validation (table 4)",
        SAMPLES,
        () -> {
          lab.header("sense", "paper", "vote", "product");
          perSense(lab, "line", List.of("product", "phone", "text"), 92.24, 85.22, 81.95);
          perSense(lab, "hard", List.of("HARD1", "HARD2", "HARD3"), 88.76, 83.75, 80.05);
          perSense(lab, "serve", List.of("SERVE10", "SERVE12", "SERVE2"), 91.04, 87.48, 82.52);
          perSense(
              lab,
              "interest",
              List.of("interest_6", "interest_5", "interest_1"),
              91.45,
              88.85,
              79.95);
        });
  }

  private static void chunkHeader(Lab lab) {
    lab.header(
        "symbols",
        "paper",
        "unsmoothed, per token",
        "unsmoothed, exact spans",
        "smoothed, per token",
        "smoothed, exact spans");
  }

  private static void chunks(Lab lab, HeldDocuments corpus, String symbols, double published) {
    Evaluation plain =
        lab.method("chunk", "neighbor", "types=NP", "symbols=" + symbols, "smoothing=0")
            .crossValidate(corpus, FOLDS);
    Evaluation smoothed =
        lab.method("chunk", "neighbor", "types=NP", "symbols=" + symbols)
            .crossValidate(corpus, FOLDS);
    lab.row(
        symbols,
        published,
        Lab.spread(plain, "per token"),
        Lab.spread(plain, "exact spans"),
        Lab.spread(smoothed, "per token"),
        Lab.spread(smoothed, "exact spans"));
  }

  private static HeldDocuments sample(Lab lab, String word) {
    return lab.read("senseval", "senseval/" + word + ".pos");
  }

  private static HeldDocuments only(HeldDocuments sample, List<String> senses) {
    return sample.where(
        sentence ->
            sentence.senses().stream()
                .flatMap(mark -> mark.keys().stream())
                .anyMatch(senses::contains));
  }

  private static void perSense(Lab lab, String word, List<String> senses, double... published) {
    HeldDocuments corpus = only(sample(lab, word), senses);
    Map<String, Counts> vote =
        lab.method("sense", "neighbor", "context=chunks", "decision=vote")
            .crossValidate(corpus, FOLDS)
            .types();
    Map<String, Counts> product =
        lab.method("sense", "neighbor", "context=chunks").crossValidate(corpus, FOLDS).types();
    for (int i = 0; i < published.length; i++) {
      String sense = senses.get(i);
      lab.row(
          word + ": " + sense,
          published[i],
          vote.getOrDefault(sense, new Counts()).f1(),
          product.getOrDefault(sense, new Counts()).f1());
    }
  }

  static void discovering(Lab lab) {
    lab.paper("Huang and Haralick: Discovering Text Patterns by a New Graphical Model");
    lab.section(
        "Word senses, accuracy by 10-fold cross-validation (table 3)",
        SAMPLES,
        () -> {
          lab.header("word", "paper", "most frequent sense", "vote", "product", "default method");
          HeldDocuments line = sample(lab, "line");
          HeldDocuments interest = sample(lab, "interest");
          accuracy(lab, "line, 6 senses", "81.16", line);
          triples(lab, line);
          accuracy(lab, "serve, 4 senses", "79.80", sample(lab, "serve"));
          accuracy(lab, "hard, 3 senses", "82.88", sample(lab, "hard"));
          accuracy(
              lab,
              "interest, 3 senses",
              "92.10",
              only(interest, List.of("interest_1", "interest_5", "interest_6")));
          accuracy(lab, "interest, 6 senses", "", interest);
        });
    lab.section(
        "Arguments in WSJ files 20, 37, 49 and 89, unlabelled, by 10-fold cross-validation (tables"
            + " 5 and 6)",
        List.of(PROPBANK),
        () -> {
          HeldDocuments files =
              lab.read("propbank", PROPBANK)
                  .where(sentence -> sentence.id().matches(".*wsj_00(20|37|49|89).*"));
          Evaluation paths = lab.method("role", "path").crossValidate(files, FOLDS);
          lab.header("", "precision", "recall", "F1");
          lab.row("paper", 92.34, 94.17, "93.25 ± 0.46");
          lab.row(
              "path",
              paths.measure("unlabelled").precision(),
              paths.measure("unlabelled").recall(),
              Lab.spread(paths, "unlabelled"));
          lab.gap();
          lab.header("the paper's share", "our share", "our path");
          Iterator<Double> published = List.of(62.1, 14.2, 10.1, 4.2, 2.4, 2.2).iterator();
          paths
              .commonPaths()
              .forEach((pattern, share) -> lab.row(published.next(), share, "`" + pattern + "`"));
        });
  }

  private static List<Experiment> senseMethods(Lab lab) {
    return List.of(
        lab.method("sense", "neighbor", "decision=vote"),
        lab.method("sense", "neighbor"),
        lab.method("sense", null));
  }

  private static void accuracy(Lab lab, String name, String published, HeldDocuments corpus) {
    List<Evaluation> results =
        senseMethods(lab).stream().map(method -> method.crossValidate(corpus, FOLDS)).toList();
    lab.row(
        name,
        published,
        results.get(0).figure(SenseScorer.MOST_FREQUENT),
        Lab.spread(results.get(0), "accuracy"),
        Lab.spread(results.get(1), "accuracy"),
        Lab.spread(results.get(2), "accuracy"));
  }

  /**
   * The paper averages over all ways to pick three senses. Each is scored on a different tenth
   * here.
   */
  private static void triples(Lab lab, HeldDocuments line) {
    List<String> senses = List.of("cord", "division", "formation", "phone", "product", "text");
    List<HeldDocuments> choices =
        IntStream.range(0, 1 << senses.size())
            .filter(bits -> Integer.bitCount(bits) == 3)
            .mapToObj(
                bits ->
                    only(
                        line,
                        IntStream.range(0, senses.size())
                            .filter(i -> (bits >> i & 1) == 1)
                            .mapToObj(senses::get)
                            .toList()))
            .toList();
    List<Evaluation> results =
        senseMethods(lab).stream()
            .map(
                method ->
                    Evaluation.pooled(
                        IntStream.range(0, choices.size())
                            .mapToObj(
                                n ->
                                    method.trainAndEvaluate(
                                        choices.get(n).numbered(i -> i % FOLDS != n % FOLDS),
                                        choices.get(n).numbered(i -> i % FOLDS == n % FOLDS)))
                            .toList()))
            .toList();
    lab.row(
        "line, 3 senses (20 choices, one fold each)",
        "85.25",
        Spread.of(results.get(0).folds(), SenseScorer.MOST_FREQUENT).mean(),
        Lab.spread(results.get(0), "accuracy"),
        Lab.spread(results.get(1), "accuracy"),
        Lab.spread(results.get(2), "accuracy"));
  }
}
