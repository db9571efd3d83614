package org.shoalnlp.internal.learn.linear;

/** A weight for each feature and label, whether finished or still being learned. */
public interface Linear {
  /** Adds the features' weights to the score of each label. */
  void addScores(Features features, double[] scores);

  default double[] scores(Features features, int labels) {
    double[] scores = new double[labels];
    addScores(features, scores);
    return scores;
  }

  /** The score in a model that has a single label, as one that ranks candidates does. */
  default double score(Features features) {
    return scores(features, 1)[0];
  }
}
