package org.shoalnlp.internal.learn.hmm;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.shoalnlp.internal.primitive.Softmax;
import org.shoalnlp.internal.primitive.Tally;

/**
 * P(tag | two tags before it), interpolated from unigrams, bigrams and trigrams with weights set by
 * deleted interpolation, as in TnT. The number after the last tag stands for both ends.
 */
final class Trigrams {
  private final Tally triples;
  private final Tally pairs = new Tally();
  private final Tally pairContexts = new Tally();
  private final int[] singles;
  private final int[] singleContexts;
  private final double[] weights = {1e-3, 1e-3, 1e-3};
  private final float[] byTriple;
  private final float[] byPair;
  private final float[] bySingle;
  private long total;

  Trigrams(Tally triples, int tags) {
    this.triples = triples;
    singles = new int[tags + 1];
    singleContexts = new int[tags + 1];
    for (int entry = 1; entry <= triples.size(); entry++) {
      int count = triples.count(entry);
      pairContexts.add(triples.part(entry, 0), triples.part(entry, 1), 0, count);
      pairs.add(triples.part(entry, 1), triples.part(entry, 2), 0, count);
      singleContexts[triples.part(entry, 1)] += count;
      singles[triples.part(entry, 2)] += count;
      total += count;
    }
    setWeights();
    byTriple =
        logs(
            triples.size(),
            entry ->
                entry == 0
                    ? 1
                    : interpolated(
                        triples.part(entry, 0), triples.part(entry, 1), triples.part(entry, 2)));
    byPair =
        logs(
            pairs.size(),
            entry ->
                entry == 0
                    ? 1
                    : interpolated(tags + 1, pairs.part(entry, 0), pairs.part(entry, 1)));
    bySingle = logs(tags, tag -> weights[0] * Math.max(singles[tag], 1) / Math.max(total, 1));
  }

  private static float[] logs(int last, IntToDoubleFunction probability) {
    float[] logs = new float[last + 1];
    for (int i = 0; i <= last; i++) {
      logs[i] = (float) StrictMath.log(probability.applyAsDouble(i));
    }
    return logs;
  }

  /** Each trigram votes for the order that predicts it best when it is itself left out. */
  private void setWeights() {
    for (int entry = 1; entry <= triples.size(); entry++) {
      weights[
              Softmax.best(
                  estimates(
                      triples.part(entry, 0),
                      triples.part(entry, 1),
                      triples.part(entry, 2),
                      1))] +=
          triples.count(entry);
    }
    double sum = weights[0] + weights[1] + weights[2];
    Arrays.setAll(weights, order -> weights[order] / sum);
  }

  private double[] estimates(int first, int second, int third, int deleted) {
    return new double[] {
      ratio(singles[third] - deleted, total - deleted),
      ratio(pairs.count(second, third, 0) - deleted, singleContexts[second] - deleted),
      ratio(
          triples.count(first, second, third) - deleted,
          pairContexts.count(first, second, 0) - deleted)
    };
  }

  private static double ratio(long part, long whole) {
    return whole <= 0 ? 0 : (double) part / whole;
  }

  private double interpolated(int first, int second, int third) {
    double[] estimates = estimates(first, second, third, 0);
    return weights[0] * estimates[0] + weights[1] * estimates[1] + weights[2] * estimates[2];
  }

  /** The entry for the last two tags, which {@link #log} takes so that it is looked up once. */
  int pair(int second, int third) {
    return pairs.find(second, third, 0);
  }

  float log(int first, int second, int third, int pair) {
    if (pair == 0) {
      return bySingle[third];
    }
    int triple = triples.find(first, second, third);
    return triple == 0 ? byPair[pair] : byTriple[triple];
  }

  Tally counts() {
    return triples;
  }
}
