package org.shoalnlp.internal.app.reproduce;

import java.util.List;
import java.util.Map;
import org.shoalnlp.internal.evaluate.score.Evaluation;
import org.shoalnlp.internal.primitive.Counts;
import org.shoalnlp.internal.uima.pipeline.HeldDocuments;

/** The experiments of Huang and Haralick's first paper. */
final class IdentifyingPatterns {
  private static final String CONLL = "conll2000/train.txt";

  private IdentifyingPatterns() {}

  static void run(Reproduction reproduction) {
    reproduction.paper("Huang and Haralick: Identifying Patterns in Texts");
    reproduction.section(
        "NP chunks on CoNLL-2000, F1 by 10-fold cross-validation (table 2)",
        List.of(CONLL),
        () -> {
          HeldDocuments corpus = reproduction.read("conll2000", CONLL);
          chunkHeader(reproduction);
          chunks(reproduction, corpus, "word+pos", 95.59);
          chunks(reproduction, corpus, "pos", 92.76);
          chunks(reproduction, corpus, "word", 89.75);
        });
    reproduction.section(
        "NP chunks on the Penn Treebank sample, F1 by 10-fold cross-validation (table 3)",
        List.of("wsj-sample/tagged"),
        () -> {
          chunkHeader(reproduction);
          chunks(
              reproduction,
              reproduction.read("brackets", "wsj-sample/tagged/*.pos"),
              "word+pos",
              98.18);
        });
    reproduction.section(
        "The three most frequent senses, with chunk heads as context, F1 by 10-fold"
            + " cross-validation (table 4)",
        Samples.FILES,
        () -> {
          reproduction.header("sense", "paper", "vote", "product");
          perSense(reproduction, "line", List.of("product", "phone", "text"), 92.24, 85.22, 81.95);
          perSense(reproduction, "hard", List.of("HARD1", "HARD2", "HARD3"), 88.76, 83.75, 80.05);
          perSense(
              reproduction, "serve", List.of("SERVE10", "SERVE12", "SERVE2"), 91.04, 87.48, 82.52);
          perSense(
              reproduction,
              "interest",
              List.of("interest_6", "interest_5", "interest_1"),
              91.45,
              88.85,
              79.95);
        });
  }

  private static void chunkHeader(Reproduction reproduction) {
    reproduction.header(
        "symbols",
        "paper",
        "unsmoothed, per token",
        "unsmoothed, exact spans",
        "smoothed, per token",
        "smoothed, exact spans");
  }

  private static void chunks(
      Reproduction reproduction, HeldDocuments corpus, String symbols, double published) {
    Evaluation plain =
        reproduction
            .method("chunk", "neighbor", "types=NP", "symbols=" + symbols, "smoothing=0")
            .crossValidate(corpus, Reproduction.FOLDS);
    Evaluation smoothed =
        reproduction
            .method("chunk", "neighbor", "types=NP", "symbols=" + symbols)
            .crossValidate(corpus, Reproduction.FOLDS);
    reproduction.row(
        symbols,
        published,
        Reproduction.spread(plain, "per token"),
        Reproduction.spread(plain, "exact spans"),
        Reproduction.spread(smoothed, "per token"),
        Reproduction.spread(smoothed, "exact spans"));
  }

  private static void perSense(
      Reproduction reproduction, String word, List<String> senses, double... published) {
    HeldDocuments corpus = Samples.only(Samples.read(reproduction, word), senses);
    Map<String, Counts> vote =
        reproduction
            .method("sense", "neighbor", "context=chunks", "decision=vote")
            .crossValidate(corpus, Reproduction.FOLDS)
            .types();
    Map<String, Counts> product =
        reproduction
            .method("sense", "neighbor", "context=chunks")
            .crossValidate(corpus, Reproduction.FOLDS)
            .types();
    for (int i = 0; i < published.length; i++) {
      String sense = senses.get(i);
      reproduction.row(
          word + ": " + sense,
          published[i],
          vote.getOrDefault(sense, new Counts()).f1(),
          product.getOrDefault(sense, new Counts()).f1());
    }
  }
}
