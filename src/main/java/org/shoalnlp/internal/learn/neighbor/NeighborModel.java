package org.shoalnlp.internal.learn.neighbor;

import java.util.Arrays;
import org.shoalnlp.internal.primitive.KeyIndex;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.PackedRows;
import org.shoalnlp.internal.primitive.Softmax;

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
    long[] window = Symbols.newWindow();
    symbols.read(position, window);
    return scores(window);
  }

  /** The same for the left neighbor, the symbol and the right one, each fine and then coarse. */
  int[] scores(long... symbols) {
    long[] window =
        symbols.length > Symbols.NOTHING ? symbols : Arrays.copyOf(symbols, Symbols.NOTHING + 1);
    return scores(window, new long[rows.lanes()], new int[classes()]);
  }

  /** Fills and returns {@code scores}; {@code sum} is room to work in. */
  private int[] scores(long[] window, long[] sum, int[] scores) {
    Arrays.fill(sum, 0);
    for (Factor factor : factors) {
      add(factor, window, sum);
    }
    rows.unpack(sum, 0, scores);
    for (int label = 0; label < scores.length; label++) {
      scores[label] += priors[label];
    }
    return scores;
  }

  /** The best class of every position; the lowest number wins a tie. */
  public int[] label(Symbols symbols) {
    int[] labels = new int[symbols.size()];
    long[] window = Symbols.newWindow();
    long[] sum = new long[rows.lanes()];
    int[] scores = new int[classes()];
    for (int i = 0; i < labels.length; i++) {
      symbols.read(i, window);
      labels[i] = Softmax.best(scores(window, sum, scores));
    }
    return labels;
  }

  /** Adds one factor, backing off until a context has seen the outcome. */
  private void add(Factor factor, long[] window, long[] sum) {
    if (estimate.skips(factor, window)) {
      return;
    }
    for (Factor.Context context : factor.contexts()) {
      long key = context.key(window);
      int seen = index.find(factor.event(key, window));
      rows.addTo(sum, 0, seen != 0 ? seen : index.find(key));
      if (seen != 0) {
        return;
      }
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
