package org.shoalnlp.internal.learn.linear;

import java.util.List;
import java.util.function.BiPredicate;

/** Finds the likeliest legal sequence of labels that another learner has scored one by one. */
public final class LegalSequences {
  /** {@link Viterbi} adds whole numbers. These keep five decimals, and leave its sums room. */
  private static final float SCALE = 1 << 17;

  private static final float LEAST_LOG_PROBABILITY = -200;

  private final int labels;
  private final Viterbi viterbi;

  /** To {@code mayFollow}, {@code boundary} stands for both ends of a sequence. */
  public LegalSequences(
      List<String> names, String boundary, BiPredicate<String, String> mayFollow) {
    Constraints constraints = Constraints.of(names, boundary, mayFollow);
    labels = names.size();
    viterbi = new Viterbi(constraints, new int[constraints.transitions()]);
  }

  /** Takes the log probability of each label, for one position after another. */
  public int[] best(float[] logs) {
    return viterbi.decode(
        logs.length / labels,
        (position, scores) -> {
          for (int label = 0; label < labels; label++) {
            float log = logs[position * labels + label];
            scores[label] = Math.round(SCALE * Math.max(LEAST_LOG_PROBABILITY, log));
          }
        });
  }
}
