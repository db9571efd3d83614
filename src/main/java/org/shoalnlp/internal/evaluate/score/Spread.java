package org.shoalnlp.internal.evaluate.score;

import java.util.Arrays;
import java.util.List;

/**
 * The mean and the sample standard deviation of one measure over the folds of a cross-validation.
 */
public record Spread(double mean, double deviation) {
  public static Spread of(List<Evaluation> folds, String measure) {
    double[] figures = folds.stream().mapToDouble(fold -> fold.figure(measure)).toArray();
    double mean = Arrays.stream(figures).average().orElse(0);
    double squares = Arrays.stream(figures).map(figure -> (figure - mean) * (figure - mean)).sum();
    return new Spread(mean, Math.sqrt(squares / Math.max(1, figures.length - 1)));
  }
}
