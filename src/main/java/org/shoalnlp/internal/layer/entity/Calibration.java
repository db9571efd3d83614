package org.shoalnlp.internal.layer.entity;

import java.util.Arrays;
import java.util.List;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Softmax;

/** Maps a model's probability to the share of such answers that are right, by Platt's method. */
record Calibration(float slope, float bias) {
  static final Calibration NONE = new Calibration(1, 0);

  /** Keeps the fit near {@link #NONE} where there are few answers. */
  private static final double PENALTY = 2;

  private static final double LEAST = 1e-4;
  private static final int STEPS = 200;

  /** An answer on sentences that the model has not learned from. */
  record Trial(double probability, boolean right) {}

  private static double logit(double probability) {
    double bounded = Math.max(LEAST, Math.min(1 - LEAST, probability));
    return Math.log(bounded / (1 - bounded));
  }

  double confidence(double probability) {
    return Softmax.logistic(slope * logit(probability) + bias);
  }

  /** Newton's method with a fixed bound on the curvature, which cannot overshoot. */
  static Calibration fit(List<Trial> trials) {
    double[] logits = trials.stream().mapToDouble(trial -> logit(trial.probability)).toArray();
    double bySlope = PENALTY + Arrays.stream(logits).map(logit -> logit * logit).sum() / 4;
    double byBoth = Arrays.stream(logits).sum() / 4;
    double byBias = PENALTY + logits.length / 4.0;
    double determinant = bySlope * byBias - byBoth * byBoth;
    double slope = 1;
    double bias = 0;
    for (int step = 0; step < STEPS; step++) {
      double slopeGradient = PENALTY * (slope - 1);
      double biasGradient = PENALTY * bias;
      for (int i = 0; i < logits.length; i++) {
        double error = Softmax.logistic(slope * logits[i] + bias) - (trials.get(i).right ? 1 : 0);
        slopeGradient += error * logits[i];
        biasGradient += error;
      }
      slope -= (byBias * slopeGradient - byBoth * biasGradient) / determinant;
      bias -= (bySlope * biasGradient - byBoth * slopeGradient) / determinant;
    }
    return new Calibration((float) Math.max(0, slope), (float) bias);
  }

  void write(ModelOutput out) {
    out.real(slope).real(bias);
  }

  static Calibration read(ModelInput in) {
    return new Calibration(in.real(), in.real());
  }
}
