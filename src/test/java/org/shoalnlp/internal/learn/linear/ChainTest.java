package org.shoalnlp.internal.learn.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shoalnlp.BruteForce;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.primitive.Alphabet;
import org.shoalnlp.internal.primitive.KeyIndex;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.primitive.PackedRows;
import org.shoalnlp.internal.primitive.Softmax;
import org.shoalnlp.internal.text.TagScheme;

class ChainTest {
  private static final Templates TEMPLATES = new Templates("w", "w[0] w.suffix1[-1] w[0]+w[1]");

  private static ChainData data() {
    ChainData data = new ChainData(TEMPLATES, "O", TagScheme::mayFollow);
    data.add(new String[] {"B-NP", "E-NP", "O"}, new String[] {"the", "net", "tore"});
    data.add(new String[] {"S-NP", "O", "S-NP"}, new String[] {"we", "saw", "gulls"});
    return data;
  }

  private static double score(
      Constraints constraints,
      int[] path,
      IntToDoubleFunction transition,
      ToDoubleBiFunction<Integer, Integer> emission) {
    double sum = 0;
    for (int i = 0; i <= path.length; i++) {
      int from = i == 0 ? constraints.labels() : path[i - 1];
      int to = i == path.length ? constraints.labels() : path[i];
      sum +=
          !constraints.allows(from, to)
              ? Double.NEGATIVE_INFINITY
              : transition.applyAsDouble(constraints.transition(from, to))
                  + (i < path.length ? emission.applyAsDouble(i, to) : 0);
    }
    return sum;
  }

  @Test
  void theProbabilityOfARunOfLabelsIsTheShareOfAllPathsThatHaveIt() {
    Random random = new Random(1);
    Alphabet labels = Alphabet.of(List.of("O", "B-X", "I-X", "E-X", "S-X"));
    Constraints constraints = Constraints.of(labels.names(), "O", TagScheme::mayFollow);
    double[] transitions = random.doubles(constraints.transitions(), -2, 2).toArray();
    double[][] scores =
        Stream.generate(() -> random.doubles(5, -2, 2).toArray()).limit(4).toArray(double[][]::new);
    double[][] byPair = new double[5][5];
    for (int code = 0; code < 625; code++) {
      int[] path = {code % 5, code / 5 % 5, code / 25 % 5, code / 125};
      byPair[path[1]][path[2]] +=
          Math.exp(
              score(
                  constraints,
                  path,
                  place -> transitions[place],
                  (at, label) -> scores[at][label]));
    }
    double total = Arrays.stream(byPair).flatMapToDouble(Arrays::stream).sum();
    Marginals marginals = new Marginals(constraints, labels, transitions, scores);
    for (int first = 0; first < 5; first++) {
      assertThat(marginals.of(1, labels.name(first)))
          .isCloseTo(Arrays.stream(byPair[first]).sum() / total, within(1e-9));
      for (int second = 0; second < 5; second++) {
        assertThat(marginals.of(1, labels.name(first), labels.name(second)))
            .isCloseTo(byPair[first][second] / total, within(1e-9));
      }
    }
  }

  /** Random scores for a short sequence. */
  private static final class Lattice {
    final Constraints constraints =
        Constraints.of(List.of("O", "B-X", "I-X", "E-X", "S-X", "S-Y"), "O", TagScheme::mayFollow);
    final PackedRows rows = new PackedRows(1, 6);
    final int length;
    final int[] transitions;
    final int[] emissions;
    final long[] sums;

    Lattice(Random random, int transitionSize, int emissionSize) {
      length = 1 + random.nextInt(4);
      transitions =
          random.ints(constraints.transitions(), -transitionSize, transitionSize).toArray();
      emissions = random.ints(length * 6L, -emissionSize, emissionSize).toArray();
      sums = new long[length * rows.lanes()];
      for (int k = 0; k < emissions.length; k++) {
        PackedRows.increment(sums, k / 6 * rows.lanes(), k % 6, emissions[k]);
      }
    }

    void assertBest(int[] found) {
      ToDoubleFunction<int[]> score =
          path ->
              score(constraints, path, k -> transitions[k], (i, label) -> emissions[6 * i + label]);
      assertThat(score.applyAsDouble(found))
          .isEqualTo(BruteForce.uniform(length, 6).stream().mapToDouble(score).max().orElseThrow());
    }
  }

  @Test
  void viterbiFindsTheBestLegalPath() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      Lattice lattice = new Lattice(random, 30, 50);
      lattice.assertBest(
          new Viterbi(lattice.constraints, lattice.transitions)
              .decode(lattice.rows, lattice.sums, lattice.length));
    }
  }

  @Test
  void theShortlistGivesTheBestPathOrNone() {
    Random random = new Random(4);
    int settled = 0;
    for (int trial = 0; trial < 400; trial++) {
      Lattice lattice = new Lattice(random, 200, 600);
      int[] path =
          new Shortlist(lattice.constraints, lattice.transitions)
              .decode(lattice.rows, lattice.sums, lattice.length);
      if (path != null) {
        settled++;
        lattice.assertBest(path);
      }
    }
    assertThat(settled).isBetween(40, 360);
  }

  @Test
  void theShortlistAndViterbiAgreeOnTies() {
    Random random = new Random(6);
    for (int trial = 0; trial < 400; trial++) {
      Lattice lattice = new Lattice(random, 2, 2);
      assertThat(
              new Shortlist(lattice.constraints, lattice.transitions)
                  .decode(lattice.rows, lattice.sums, lattice.length))
          .isIn(
              null,
              new Viterbi(lattice.constraints, lattice.transitions)
                  .decode(lattice.rows, lattice.sums, lattice.length));
    }
  }

  @Test
  void summingAheadGivesTheSumOfAllFeatures() {
    Templates templates =
        new Templates(
            "wt",
            "w[-3] w[0] w.suffix1[2] w[0]+w[1] w[-1]+t[0] t[-3] t[0] t[1]+t[2] t[-1]+t[1]"
                + " t[-2]+t[-1]+t[0] t[-1]+t[2]");
    Random random = new Random(5);
    Function<Integer, String[][]> sequence =
        length ->
            new String[][] {
              random.ints(length, 0, 100).mapToObj(word -> "w" + word).toArray(String[]::new),
              random.ints(length, 0, 6).mapToObj(tag -> "t" + tag).toArray(String[]::new)
            };
    for (int labels : new int[] {3, 20, 27}) {
      KeyIndex index = new KeyIndex();
      Arrays.stream(templates.keys(sequence.apply(150))).forEach(index::add);
      PackedRows weights = new PackedRows(index.size() + 1, labels);
      for (int cell = labels; cell < (index.size() + 1) * labels; cell++) {
        weights.increment(cell / labels, cell % labels, random.nextInt(511) - 255);
      }
      List<List<String>> frequent =
          List.of(
              IntStream.range(0, 70).mapToObj(word -> "w" + word).toList(),
              List.of("t0", "t1", "t2", "t3", "t4"));
      ChainScorer scorer = new ChainScorer(templates, index, weights, frequent);
      for (int length = 0; length < 30; length++) {
        String[][] input = sequence.apply(length);
        long[] keys = templates.keys(input);
        long[] expected = new long[length * weights.lanes()];
        for (int k = 0; k < keys.length; k++) {
          weights.addTo(expected, k / templates.size() * weights.lanes(), index.find(keys[k]));
        }
        assertThat(Arrays.copyOf(scorer.score(input), expected.length)).isEqualTo(expected);
      }
    }
  }

  @Test
  void sparseWeightsAddUpWhateverTheirSize() {
    int[] cells = {
      Weights.cell(2, -4096),
      Weights.cell(0, 4096),
      Weights.cell(1500, 3),
      Weights.cell(0, 0),
      Weights.cell(1, 7),
      Weights.cell(2, -30_000)
    };
    Features features = new Features(0).put(1, 1).put(2, 2).put(3, 3).put(4, 4).put(5, 5).put(6, 6);
    long[] keys = IntStream.range(0, 5).mapToLong(features::key).toArray();
    ModelOutput out = new ModelOutput();
    new Weights(keys, 0.5f, new int[] {0, 1, 2, 3, 4, 6}, cells).write(out);
    double[] scores = Weights.read(new ModelInput(out.toBytes())).scores(features, 1501);
    assertThat(scores).startsWith(2048, 3.5, -17_048, 0).endsWith(0, 1.5);
  }

  @Test
  void crfGradientMatchesFiniteDifferences() {
    CrfObjective objective = new CrfObjective(data(), 0.3);
    double[] point = new Random(2).doubles(objective.size(), -1, 1).toArray();
    double[] gradient = new double[point.length];
    objective.evaluate(point, gradient);
    for (int p = 0; p < point.length; p++) {
      double[] moved = point.clone();
      moved[p] += 1e-5;
      double above = objective.evaluate(moved, new double[point.length]);
      moved[p] -= 2e-5;
      assertThat((above - objective.evaluate(moved, new double[point.length])) / 2e-5)
          .isCloseTo(gradient[p], within(1e-6));
    }
  }

  @Test
  void crfLossAtZeroCountsTheLegalPaths() {
    ChainData data = data();
    long legal =
        BruteForce.uniform(3, data.labels().size()).stream()
            .filter(path -> score(data.constraints(), path, k -> 0, (i, label) -> 0) == 0)
            .count();
    CrfObjective objective = new CrfObjective(data, 0);
    assertThat(objective.evaluate(new double[objective.size()], new double[objective.size()]))
        .isCloseTo(2 * Math.log((double) legal), within(1e-9));
  }

  @Test
  void bothTrainersFitSeparableData() {
    Settings defaults = new Settings(List.of());
    for (ChainTrainer trainer :
        List.of(ChainTrainer.perceptron(defaults, 20, 10), ChainTrainer.crf(defaults))) {
      ChainModel model = trainer.train(data(), Monitor.SILENT);
      assertThat(model.labels().names(model.label(new String[] {"the", "net", "tore"})))
          .containsExactly("B-NP", "E-NP", "O");
    }
  }

  @Test
  void lbfgsFindsTheMinimumOfABowl() {
    double[] found =
        Lbfgs.minimize(
            (point, gradient) -> {
              gradient[0] = 2 * (point[0] - 3);
              gradient[1] = 20 * (point[1] + 1);
              return Math.pow(point[0] - 3, 2) + 10 * Math.pow(point[1] + 1, 2);
            },
            2,
            50,
            Monitor.SILENT);
    assertThat(found).containsExactly(new double[] {3, -1}, within(1e-3));
  }

  @Test
  void sparseWeightsKeepTheirDecisionsThroughWriting() {
    AdaGrad learning = new AdaGrad(0.5, 1);
    for (int step = 0; step < 300; step++) {
      learning.classify(new Features(0).put(1, step % 3).put(2, 7), 3, step % 3, 0);
    }
    ModelOutput out = new ModelOutput();
    learning.finish(0).write(out);
    Weights weights = Weights.read(new ModelInput(out.toBytes()));
    assertThat(
            IntStream.range(0, 3)
                .map(
                    value ->
                        Softmax.best(weights.scores(new Features(0).put(1, value).put(2, 7), 3)))
                .toArray())
        .containsExactly(0, 1, 2);
  }
}
