package org.shoalnlp.internal.layer.clause;

import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.learn.linear.AdaGrad;
import org.shoalnlp.internal.learn.linear.Linear;
import org.shoalnlp.internal.learn.linear.Weights;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.primitive.Softmax;
import org.shoalnlp.internal.text.PlainSentence;

/** The gaps of a sentence at which a clause is likely enough to start or to end. */
final class Candidates {
  private static final int START = 1;
  private static final int END = 2;
  private static final double LEAST_PROBABILITY = 0.01;

  /** Of each kind. It keeps the search quick in a sentence of any length. */
  private static final int MOST = 40;

  final Outline outline;
  final List<Gap> gaps = new ArrayList<>();

  /**
   * By position: how likely a start or an end is, in coarse steps from 1, or 0 for no candidate.
   */
  final int[] startLevels;

  final int[] endLevels;

  /** In training, the boundaries of the {@code required} clauses are candidates too. */
  Candidates(Outline outline, Linear filter, List<Span> required) {
    this.outline = outline;
    List<Gap> all =
        IntStream.rangeClosed(0, outline.size).mapToObj(at -> new Gap(outline, at)).toList();
    double[] starts = new double[all.size()];
    double[] ends = new double[all.size()];
    for (Gap gap : all) {
      double[] scores = filter.scores(gap.features(0), 4);
      Softmax.normalize(scores);
      starts[gap.at] = gap.at == outline.size ? 0 : scores[START] + scores[START | END];
      ends[gap.at] = gap.at == 0 ? 0 : scores[END] + scores[START | END];
    }
    startLevels = levels(starts);
    endLevels = levels(ends);
    for (Span clause : required) {
      startLevels[clause.begin()] = Math.max(1, startLevels[clause.begin()]);
      endLevels[clause.end()] = Math.max(1, endLevels[clause.end()]);
    }
    all.stream().filter(gap -> startLevels[gap.at] + endLevels[gap.at] > 0).forEach(gaps::add);
  }

  private static int[] levels(double[] probabilities) {
    int[] levels = new int[probabilities.length];
    IntStream.range(0, levels.length)
        .filter(at -> probabilities[at] >= LEAST_PROBABILITY)
        .boxed()
        .sorted(Comparator.comparingDouble(at -> -probabilities[at]))
        .limit(MOST)
        .forEach(
            at ->
                levels[at] =
                    (int)
                        Math.max(
                            1,
                            Math.min(
                                10,
                                6
                                    + Math.log(
                                        probabilities[at]
                                            / Math.max(1e-9, 1 - probabilities[at])))));
    return levels;
  }

  /** Learns at which gaps clauses start, end, do both or do neither. */
  static Weights trainFilter(List<PlainSentence> sentences, int seed, Monitor monitor) {
    AdaGrad learning = new AdaGrad(0.1, 1);
    AdaGrad.epochs(
        sentences,
        4,
        seed,
        "boundaries",
        monitor,
        sentence -> {
          Outline outline = new Outline(sentence);
          int[] labels = new int[outline.size + 1];
          for (Span clause : sentence.get(CLAUSES)) {
            labels[clause.begin()] |= START;
            labels[clause.end()] |= END;
          }
          for (int at = 0; at < labels.length; at++) {
            learning.classify(new Gap(outline, at).features(0), 4, labels[at], 0);
          }
        });
    return learning.finish(0.3);
  }
}
