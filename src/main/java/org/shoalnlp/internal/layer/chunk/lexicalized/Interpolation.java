package org.shoalnlp.internal.layer.chunk.lexicalized;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Softmax;

/**
 * The weights of the paper's equations 5 and 6. With the last two at zero the model is the standard
 * HMM.
 *
 * @param values for P(word | tag), P(tag | previous tag), and the same two given the previous word
 */
record Interpolation(float[] values) {
  static final int EMISSION = 0;
  static final int TRANSITION = 1;
  static final int LEXICAL_EMISSION = 2;
  static final int LEXICAL_TRANSITION = 3;

  private static final float[][] CHOICES = {
    {0.02f, 0.05f, 0.2f, 0.6f}, {0.2f, 0.5f, 0.9f}, {0.05f, 0.2f, 0.4f}, {0.1f, 0.2f, 0.4f, 0.7f}
  };

  /** A gain in F1 below this is not told from chance on a few hundred sentences. */
  private static final double NOISE = 0.4;

  /** Sets each weight in turn to the value that scores best. */
  static Interpolation tune(boolean lexicalized, ToDoubleFunction<Interpolation> quality) {
    Interpolation best =
        new Interpolation(
            new float[] {0.05f, 0.9f, lexicalized ? 0.2f : 0, lexicalized ? 0.2f : 0});
    for (int weight = 0; weight < (lexicalized ? 4 : 2); weight++) {
      List<Interpolation> tried = new ArrayList<>(List.of(best));
      for (float choice : CHOICES[weight]) {
        float[] values = best.values.clone();
        values[weight] = choice;
        if (choice != best.values[weight]) {
          tried.add(new Interpolation(values));
        }
      }
      double[] scores = tried.parallelStream().mapToDouble(quality).toArray();
      scores[0] += NOISE;
      best = tried.get(Softmax.best(scores));
    }
    return best;
  }

  /** The weight holds for a word seen once, and grows with the word's {@code support}. */
  double emission(double specific, double support, double general) {
    double own = values[EMISSION] * support;
    return (own * specific + (1 - values[EMISSION]) * general) / (own + 1 - values[EMISSION]);
  }

  double mix(int weight, double specific, double general) {
    return values[weight] * specific + (1 - values[weight]) * general;
  }

  void write(ModelOutput out) {
    for (float value : values) {
      out.real(value);
    }
  }

  static Interpolation read(ModelInput in) {
    float[] values = new float[CHOICES.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.real();
      in.require(values[i] >= 0 && values[i] < 1);
    }
    return new Interpolation(values);
  }
}
