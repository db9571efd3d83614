package org.shoalnlp.internal.learn.linear;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.shoalnlp.internal.primitive.Alphabet;
import org.shoalnlp.internal.primitive.Softmax;

/** How likely a chain finds a run of labels, summed over all labellings of the other positions. */
public final class Marginals {
  private final Constraints constraints;
  private final Alphabet labels;
  private final double[] transitions;
  private final double[][] scores;

  // Logs of the sums over all paths up to a position, with its score, and after it.
  private final double[][] before;
  private final double[][] after;
  private final double total;

  /** The scores are by position and label. They and the transitions are logs. */
  Marginals(Constraints constraints, Alphabet labels, double[] transitions, double[][] scores) {
    this.constraints = constraints;
    this.labels = labels;
    this.transitions = transitions;
    this.scores = scores;
    int edge = constraints.labels();
    int last = scores.length - 1;
    before = new double[scores.length][edge];
    after = new double[scores.length][edge];
    for (int i = 0; i <= last; i++) {
      int at = i;
      int back = last - i;
      Arrays.setAll(
          before[at],
          to ->
              scores[at][to]
                  + (at == 0
                      ? step(edge, to)
                      : sum(from -> before[at - 1][from] + step(from, to))));
      Arrays.setAll(
          after[back],
          from ->
              back == last
                  ? step(from, edge)
                  : sum(to -> step(from, to) + scores[back + 1][to] + after[back + 1][to]));
    }
    total = sum(label -> before[0][label] + after[0][label]);
  }

  private double step(int from, int to) {
    return constraints.allows(from, to)
        ? transitions[constraints.transition(from, to)]
        : Double.NEGATIVE_INFINITY;
  }

  /** Adds a term for each label, in logs. */
  private double sum(IntToDoubleFunction term) {
    double[] terms = new double[constraints.labels()];
    Arrays.setAll(terms, term);
    double top = terms[Softmax.best(terms)];
    return top == Double.NEGATIVE_INFINITY ? top : Softmax.normalize(terms);
  }

  /** The probability that the labels from a position on are these. */
  public double of(int begin, String... names) {
    double log = 0;
    int previous = -1;
    for (int i = 0; i < names.length; i++) {
      int label = labels.find(names[i]);
      if (label < 0) {
        return 0;
      }
      log += i == 0 ? before[begin][label] : step(previous, label) + scores[begin + i][label];
      previous = label;
    }
    return Math.min(1, Math.exp(log + after[begin + names.length - 1][previous] - total));
  }
}
