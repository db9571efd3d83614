package org.shoalnlp.internal.learn.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shoalnlp.internal.primitive.IntList;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;

class WeightsTest {
  /** A feature's weights are stored in one of three ways, by their number and size. */
  @Test
  void scoresAreThePlainSumsHoweverTheWeightsAreStored() {
    Random random = new Random(1);
    int labels = 11;
    Features all = new Features(0);
    int[][] plain = new int[300][labels];
    int[] first = new int[plain.length + 1];
    IntList cells = new IntList();
    for (int f = 0; f < plain.length; f++) {
      all.put(1, f);
      int largest = f % 7 == 0 ? 30_000 : 680;
      for (int label = random.nextInt(labels); label < labels; label += 1 + f % 3) {
        plain[f][label] = (1 + random.nextInt(largest)) * (f % 5 == 0 ? -1 : 1);
        cells.add(Weights.cell(label, plain[f][label]));
      }
      first[f + 1] = cells.size();
    }
    ModelOutput out = new ModelOutput();
    new Weights(
            IntStream.range(0, plain.length).mapToLong(all::key).toArray(),
            1,
            first,
            cells.toArray())
        .write(out);
    Weights weights = Weights.read(new ModelInput(out.toBytes()));

    for (int trial = 0; trial < 50; trial++) {
      Features features = new Features(0).put(2, trial);
      double[] expected = new double[labels];
      for (int f : random.ints(10L * trial, 0, plain.length).toArray()) {
        features.put(1, f);
        Arrays.setAll(expected, label -> expected[label] + plain[f][label]);
      }
      assertThat(weights.scores(features, labels)).containsExactly(expected);
      assertThat(weights.score(features)).isEqualTo(expected[0]);
    }
  }
}
