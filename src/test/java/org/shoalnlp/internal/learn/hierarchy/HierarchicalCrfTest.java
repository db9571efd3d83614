package org.shoalnlp.internal.learn.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shoalnlp.BruteForce;
import org.shoalnlp.internal.learn.linear.AdaGrad;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.learn.linear.Linear;

class HierarchicalCrfTest {
  /** The top has the leaf 1 and the nodes 2 and 3, which have the leaves 4 to 8. */
  private static final LabelTree TREE = new LabelTree(new int[] {0, 0, 0, 0, 2, 2, 3, 3, 3});

  private static final int[] LEAVES = {1, 4, 5, 6, 7, 8};

  private record Word(int value) implements Position {
    @Override
    public Features features() {
      return new Features(0).put(1, value);
    }

    @Override
    public int[] allowed(int parent) {
      return TREE.children(parent);
    }

    @Override
    public Features evidence(int child) {
      return child % 3 == value ? new Features(1).put(1, 0) : null;
    }
  }

  private static final List<Position> WORDS = List.of(new Word(0), new Word(1), new Word(2));

  private static AdaGrad randomWeights(int seed) {
    AdaGrad learning = new AdaGrad(0.7, 1);
    Random random = new Random(seed);
    for (int step = 0; step < 8; step++) {
      HierarchicalCrf.learn(
          TREE, learning, WORDS, random.ints(3, 0, LEAVES.length).map(i -> LEAVES[i]).toArray());
    }
    return learning;
  }

  private static double likelihood(Linear weights, int[] leaves) {
    return HierarchicalCrf.differentiate(
        TREE, weights, WORDS, leaves, (features, label, direction) -> {});
  }

  private static Stream<int[]> labellings() {
    return BruteForce.uniform(3, LEAVES.length).stream()
        .map(choice -> Arrays.stream(choice).map(i -> LEAVES[i]).toArray());
  }

  @Test
  void theProbabilitiesOfAllLabellingsSumToOne() {
    Linear weights = randomWeights(1);
    assertThat(labellings().mapToDouble(leaves -> Math.exp(likelihood(weights, leaves))).sum())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void theGradientMatchesFiniteDifferences() {
    Linear weights = randomWeights(2);
    int[] right = {4, 7, 1};
    for (int seed = 3; seed < 13; seed++) {
      Linear direction = randomWeights(seed);
      double[] slope = {0};
      HierarchicalCrf.differentiate(
          TREE,
          weights,
          WORDS,
          right,
          (features, label, amount) -> slope[0] += amount * direction.scores(features, 3)[label]);
      DoubleUnaryOperator moved =
          step ->
              likelihood(
                  (features, scores) -> {
                    double[] along = direction.scores(features, scores.length);
                    weights.addScores(features, scores);
                    Arrays.setAll(scores, label -> scores[label] + step * along[label]);
                  },
                  right);
      assertThat((moved.applyAsDouble(1e-5) - moved.applyAsDouble(-1e-5)) / 2e-5)
          .isCloseTo(slope[0], within(1e-6));
    }
  }

  @Test
  void aWideBeamFindsTheBestLabellingWhereNoBeamMayMissIt() {
    int missed = 0;
    for (int seed = 0; seed < 60; seed++) {
      Linear weights = randomWeights(seed);
      double best =
          labellings().mapToDouble(leaves -> likelihood(weights, leaves)).max().orElseThrow();
      IntToDoubleFunction found =
          beam ->
              likelihood(
                  weights,
                  HierarchicalCrf.label(TREE, weights, WORDS, beam).stream()
                      .mapToInt(HierarchicalCrf.Step::node)
                      .toArray());
      assertThat(found.applyAsDouble(27)).isCloseTo(best, within(1e-9));
      missed += found.applyAsDouble(1) < best - 1e-9 ? 1 : 0;
    }
    assertThat(missed).isPositive();
  }
}
