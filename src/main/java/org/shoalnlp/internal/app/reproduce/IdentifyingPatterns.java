package org.shoalnlp.internal.app.reproduce;

import java.util.List;
import java.util.Map;
import org.shoalnlp.internal.evaluate.score.Counts;
import org.shoalnlp.internal.evaluate.score.Evaluation;
import org.shoalnlp.internal.uima.run.HeldDocuments;

/** The experiments of Huang and Haralick's first paper. */
final class IdentifyingPatterns {
  private static final String CONLL = "conll2000/train.txt";

  private IdentifyingPatterns() {}

  static void run(Lab lab) {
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
        Samples.FILES,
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
            .crossValidate(corpus, Lab.FOLDS);
    Evaluation smoothed =
        lab.method("chunk", "neighbor", "types=NP", "symbols=" + symbols)
            .crossValidate(corpus, Lab.FOLDS);
    lab.row(
        symbols,
        published,
        Lab.spread(plain, "per token"),
        Lab.spread(plain, "exact spans"),
        Lab.spread(smoothed, "per token"),
        Lab.spread(smoothed, "exact spans"));
  }

  private static void perSense(Lab lab, String word, List<String> senses, double... published) {
    HeldDocuments corpus = Samples.only(Samples.read(lab, word), senses);
    Map<String, Counts> vote =
        lab.method("sense", "neighbor", "context=chunks", "decision=vote")
            .crossValidate(corpus, Lab.FOLDS)
            .types();
    Map<String, Counts> product =
        lab.method("sense", "neighbor", "context=chunks").crossValidate(corpus, Lab.FOLDS).types();
    for (int i = 0; i < published.length; i++) {
      String sense = senses.get(i);
      lab.row(
          word + ": " + sense,
          published[i],
          vote.getOrDefault(sense, new Counts()).f1(),
          product.getOrDefault(sense, new Counts()).f1());
    }
  }
}
