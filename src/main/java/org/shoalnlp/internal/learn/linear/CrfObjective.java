package org.shoalnlp.internal.learn.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.shoalnlp.internal.primitive.Softmax;

/**
 * The penalized negative log-likelihood of a chain. The parameters are the transitions, then one
 * weight for each feature and label that occur together in the data.
 */
final class CrfObjective implements Lbfgs.Objective {
  // Fixed, so that sums are taken in the same order, and give the same bytes, on any machine.
  private static final int SHARDS = 16;

  private final ChainData data;
  private final double l2;
  private final Constraints constraints;
  private final int labels;
  private final int width;

  /** The parameters of feature f are numbered from {@code first[f]} up to {@code first[f + 1]}. */
  private final int[] first;

  private final short[] labelOf;

  CrfObjective(ChainData data, double l2) {
    this.data = data;
    this.l2 = l2;
    constraints = data.constraints();
    labels = constraints.labels();
    width = data.templates().size();
    BitSet[] seen = new BitSet[data.features().size() + 1];
    Arrays.setAll(seen, feature -> new BitSet(labels));
    for (ChainData.Sequence sequence : data.sequences()) {
      for (int k = 0; k < sequence.features().length; k++) {
        seen[sequence.features()[k]].set(sequence.labels()[k / width]);
      }
    }
    first = new int[seen.length + 1];
    first[0] = constraints.transitions();
    for (int feature = 0; feature < seen.length; feature++) {
      first[feature + 1] = first[feature] + seen[feature].cardinality();
    }
    labelOf = new short[size()];
    for (int feature = 0; feature < seen.length; feature++) {
      for (int p = first[feature], label = -1; p < first[feature + 1]; p++) {
        label = seen[feature].nextSetBit(label + 1);
        labelOf[p] = (short) label;
      }
    }
  }

  int size() {
    return first[first.length - 1];
  }

  private record Part(double loss, double[] gradient) {}

  @Override
  public double evaluate(double[] point, double[] gradient) {
    double loss = 0;
    for (int p = 0; p < point.length; p++) {
      loss += l2 / 2 * point[p] * point[p];
      gradient[p] = l2 * point[p];
    }
    double[] factors = new double[constraints.transitions()];
    Arrays.setAll(factors, p -> Math.exp(point[p]));
    for (Part part :
        IntStream.range(0, SHARDS)
            .parallel()
            .mapToObj(shard -> shard(shard, point, factors))
            .toList()) {
      loss += part.loss;
      Lbfgs.addScaled(gradient, 1, part.gradient);
    }
    return loss;
  }

  private Part shard(int shard, double[] point, double[] factors) {
    double[] gradient = new double[point.length];
    double loss = 0;
    for (int s = shard; s < data.sequences().size(); s += SHARDS) {
      loss += add(data.sequences().get(s), point, factors, gradient);
    }
    return new Part(loss, gradient);
  }

  /** Adds one sequence's gradient, and returns its loss. */
  private double add(
      ChainData.Sequence sequence, double[] point, double[] factors, double[] gradient) {
    int[] gold = sequence.labels();
    int[] features = sequence.features();
    double[][] scores = new double[gold.length][labels];
    for (int k = 0; k < features.length; k++) {
      double[] row = scores[k / width];
      for (int p = first[features[k]]; p < first[features[k] + 1]; p++) {
        row[labelOf[p]] += point[p];
      }
    }
    double goldScore = 0;
    for (int i = 0; i <= gold.length; i++) {
      int transition =
          constraints.transition(
              i == 0 ? labels : gold[i - 1], i == gold.length ? labels : gold[i]);
      goldScore += point[transition] + (i < gold.length ? scores[i][gold[i]] : 0);
      gradient[transition]--;
    }
    double logPartition = marginals(scores, factors, gradient);
    for (int i = 0; i < gold.length; i++) {
      scores[i][gold[i]]--;
    }
    for (int k = 0; k < features.length; k++) {
      double[] row = scores[k / width];
      for (int p = first[features[k]]; p < first[features[k] + 1]; p++) {
        gradient[p] += row[labelOf[p]];
      }
    }
    return logPartition - goldScore;
  }

  /**
   * Scaled forward-backward. It turns the scores into label marginals, adds the transition
   * marginals to the gradient, and returns the log of the partition function.
   */
  private double marginals(double[][] scores, double[] factors, double[] gradient) {
    int length = scores.length;
    double logPartition = 0;
    // Row i + 1 is position i; the first and last rows hold only the boundary.
    double[][] forward = new double[length + 2][labels + 1];
    double[][] emit = new double[length + 2][labels + 1];
    forward[0][labels] = 1;
    emit[length + 1][labels] = 1;
    for (int i = 1; i <= length + 1; i++) {
      if (i <= length) {
        logPartition += Softmax.exponentiate(scores[i - 1], emit[i]);
      }
      for (int from = 0; from <= labels; from++) {
        int row = constraints.transition(from, 0);
        for (int to : next(from, i > length)) {
          forward[i][to] += forward[i - 1][from] * factors[row + to];
        }
      }
      double sum = 0;
      for (int label = 0; label <= labels; label++) {
        sum += forward[i][label] * emit[i][label];
      }
      for (int label = 0; label <= labels; label++) {
        emit[i][label] /= sum;
        forward[i][label] *= emit[i][label];
      }
      logPartition += Math.log(sum);
    }
    double[] ahead = emit[length + 1];
    for (int i = length; i >= 0; i--) {
      for (int from = 0; from <= labels; from++) {
        int row = constraints.transition(from, 0);
        double backward = 0;
        for (int to : next(from, i == length)) {
          double mass = factors[row + to] * ahead[to];
          backward += mass;
          gradient[row + to] += forward[i][from] * mass;
        }
        emit[i][from] *= backward;
        if (i > 0 && from < labels) {
          scores[i - 1][from] = forward[i][from] * backward;
        }
      }
      ahead = emit[i];
    }
    return logPartition;
  }

  private int[] next(int from, boolean atEnd) {
    if (!atEnd) {
      return constraints.successors(from);
    }
    return constraints.allows(from, labels) ? new int[] {labels} : new int[0];
  }

  ChainModel model(double[] point) {
    float[][] rows = new float[first.length - 1][labels];
    for (int feature = 0; feature < rows.length; feature++) {
      for (int p = first[feature]; p < first[feature + 1]; p++) {
        rows[feature][labelOf[p]] = (float) point[p];
      }
    }
    float[] transitions = new float[constraints.transitions()];
    for (int p = 0; p < transitions.length; p++) {
      transitions[p] = (float) point[p];
    }
    return ChainModel.of(data, rows, transitions, 0);
  }
}
