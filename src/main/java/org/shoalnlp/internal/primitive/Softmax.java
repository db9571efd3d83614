package org.shoalnlp.internal.primitive;

/** Turns scores into probabilities without overflow. */
public final class Softmax {
  private static final double NEGLIGIBLE = 7;

  private Softmax() {}

  /** Writes exp(score - top) for each score, and returns the top score. */
  public static double exponentiate(double[] scores, double[] result) {
    double top = scores[best(scores)];
    for (int i = 0; i < scores.length; i++) {
      result[i] = Math.exp(scores[i] - top);
    }
    return top;
  }

  public static double logistic(double score) {
    return 1 / (1 + Math.exp(-score));
  }

  /** Replaces scores by probabilities, and returns the log of the normalizer. */
  public static double normalize(double[] scores) {
    double top = exponentiate(scores, scores);
    double sum = 0;
    for (double value : scores) {
      sum += value;
    }
    for (int i = 0; i < scores.length; i++) {
      scores[i] /= sum;
    }
    return top + Math.log(sum);
  }

  /** Replaces scores by log probabilities. Scores far below the top count as no probability. */
  public static void toLogs(double[] scores) {
    double top = scores[best(scores)];
    double sum = 0;
    for (double score : scores) {
      if (score > top - NEGLIGIBLE) {
        sum += score == top ? 1 : Math.exp(score - top);
      }
    }
    // Most decisions are clear, and then need neither an exponential nor a logarithm.
    double total = sum == 1 ? top : top + Math.log(sum);
    for (int i = 0; i < scores.length; i++) {
      scores[i] -= total;
    }
  }

  /** The index of the first highest score. */
  public static int best(int[] scores) {
    int best = 0;
    for (int i = 1; i < scores.length; i++) {
      best = scores[i] > scores[best] ? i : best;
    }
    return best;
  }

  /** The index of the first highest score. */
  public static int best(double[] scores) {
    int best = 0;
    for (int i = 1; i < scores.length; i++) {
      best = scores[i] > scores[best] ? i : best;
    }
    return best;
  }
}
