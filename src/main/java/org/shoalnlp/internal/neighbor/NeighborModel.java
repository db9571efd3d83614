package org.shoalnlp.internal.neighbor;

import org.shoalnlp.internal.base.KeyIndex;
import org.shoalnlp.internal.base.Limits;
import org.shoalnlp.internal.base.ModelInput;
import org.shoalnlp.internal.base.ModelOutput;
import org.shoalnlp.internal.base.PackedRows;
import org.shoalnlp.internal.base.Softmax;

/**
 * Huang and Haralick's model. Each position takes the class c that maximizes p(left | symbol, c) ·
 * p(right | symbol, c) · p(symbol | c) · p(c), whatever the other positions take.
 */
public final class NeighborModel {
  /** Scores are natural logarithms times this. */
  public static final int SCALE = 96;

  private final Estimate estimate;
  private final Factor[] factors;
  private final int[] priors;
  private final KeyIndex index;

  /** For a seen outcome its probability by class; for a context what it leaves to unseen ones. */
  private final PackedRows rows;

  NeighborModel(Estimate estimate, int[] priors, KeyIndex index, PackedRows rows) {
    this.estimate = estimate;
    this.priors = priors;
    this.index = index;
    this.rows = rows;
    factors = estimate.factors();
  }

  public int classes() {
    return priors.length;
  }

  /** The scaled log of p(c). */
  public int prior(int label) {
    return priors[label];
  }

  /** The scaled log of the product for each class, up to a constant. */
  public int[] scores(Symbols symbols, int position) {
    int[] scores = new int[classes()];
    long[] window = Symbols.newWindow();
    long[] sum = new long[rows.lanes()];
    symbols.read(position, window);
    for (Factor factor : factors) {
      add(factor, window, sum, 0);
    }
    finish(sum, 0, scores);
    return scores;
  }

  /** The best class of every position; the lowest number wins a tie. */
  public int[] label(Symbols symbols) {
    int length = symbols.size();
    long[][] windows = new long[length][];
    for (int i = 0; i < length; i++) {
      windows[i] = Symbols.newWindow();
      symbols.read(i, windows[i]);
    }
    // Most outcomes were seen in their most specific context, so those are looked up all at once.
    long[] keys = new long[factors.length * length];
    for (int f = 0; f < factors.length; f++) {
      Factor factor = factors[f];
      Factor.Context context = factor.contexts()[0];
      for (int i = 0; i < length; i++) {
        keys[f * length + i] = factor.event(context.key(windows[i]), windows[i]);
      }
    }
    int[] seen = new int[keys.length];
    index.findAll(keys, keys.length, seen);
    long[] sums = new long[length * rows.lanes()];
    rows.addAll(sums, 0, seen, factors.length, length);
    int[] scores = new int[classes()];
    int[] labels = new int[length];
    for (int i = 0; i < length; i++) {
      for (int f = 0; f < factors.length; f++) {
        if (seen[f * length + i] == 0) {
          add(factors[f], windows[i], sums, i * rows.lanes());
        }
      }
      finish(sums, i * rows.lanes(), scores);
      labels[i] = Softmax.best(scores);
    }
    return labels;
  }

  /** Adds one factor, backing off until a context has seen the outcome. */
  private void add(Factor factor, long[] window, long[] sums, int at) {
    if (estimate.skips(factor, window)) {
      return;
    }
    for (Factor.Context context : factor.contexts()) {
      long key = context.key(window);
      int seen = index.find(factor.event(key, window));
      rows.addTo(sums, at, seen != 0 ? seen : index.find(key));
      if (seen != 0) {
        return;
      }
    }
  }

  private void finish(long[] sums, int at, int[] scores) {
    rows.unpack(sums, at, scores, 0);
    for (int label = 0; label < scores.length; label++) {
      scores[label] += priors[label];
    }
  }

  public void write(ModelOutput out) {
    out.string(estimate.name()).ints(priors);
    index.write(out);
    rows.write(out, index.size() + 1);
  }

  /** Reads a model that must have the given number of classes. */
  public static NeighborModel read(ModelInput in, int classes) {
    Estimate estimate = Estimate.valueOf(in.string());
    int[] priors = in.ints();
    in.require(classes > 0 && classes <= Limits.LABELS && priors.length == classes);
    KeyIndex index = KeyIndex.read(in);
    return new NeighborModel(
        estimate, priors, index, PackedRows.read(in, index.size() + 1, classes));
  }
}
