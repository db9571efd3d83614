package org.shoalnlp.internal.learn.neighbor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Softmax;

class NeighborModelTest {
  private static final int SIZE = 600;

  private final Random random = new Random(1);
  private final long[] symbols = random.longs(SIZE, 1, 4).toArray();
  private final int[] classes =
      IntStream.range(0, SIZE)
          .map(i -> (int) (symbols[i] + random.nextInt(2) + (i > 0 ? symbols[i - 1] / 3 : 0)) % 2)
          .toArray();

  private NeighborModel train(Estimate estimate, Symbols sequence) {
    NeighborCounts counts = new NeighborCounts(2, estimate, 1);
    IntStream.range(0, SIZE).forEach(i -> counts.add(sequence, i, classes[i]));
    return counts.model();
  }

  private static double count(IntPredicate test) {
    return (double) IntStream.range(0, SIZE).filter(test).count();
  }

  /** The paper's product from relative frequencies, counted afresh. */
  private double product(int at, int label) {
    IntPredicate same = i -> symbols[i] == symbols[at] && classes[i] == label;
    double left =
        count(same.and(i -> i > 0 && symbols[i - 1] == symbols[at - 1]))
            / count(same.and(i -> i > 0));
    double right =
        count(same.and(i -> i + 1 < SIZE && symbols[i + 1] == symbols[at + 1]))
            / count(same.and(i -> i + 1 < SIZE));
    return left * right * count(same) / SIZE;
  }

  @Test
  void theUnsmoothedModelIsThePapersProduct() {
    Symbols sequence = new Symbols(symbols, symbols);
    NeighborModel model = train(Estimate.UNSMOOTHED, sequence);
    int[] labels = model.label(sequence);
    for (int at = 1; at < 60; at++) {
      int[] scores = model.scores(sequence, at);
      assertThat((double) (scores[1] - scores[0]) / NeighborModel.SCALE)
          .isCloseTo(Math.log(product(at, 1) / product(at, 0)), within(0.04));
      assertThat(labels[at]).isEqualTo(Softmax.best(scores));
    }
  }

  @Test
  void theTablesGiveTheModelsOwnAnswers() {
    BiFunction<Integer, Integer, Symbols> sequence =
        (length, forms) -> {
          long[] coarse = random.longs(length, 1, forms + 1L).toArray();
          return new Symbols(
              Arrays.stream(coarse)
                  .map(form -> Hashes.of(form + "/" + random.nextInt(4 * forms)))
                  .toArray(),
              coarse);
        };
    List<Symbols> training = Stream.generate(() -> sequence.apply(8, 5)).limit(60).toList();
    NeighborCounts counts = new NeighborCounts(7, Estimate.CLASSED, 2);
    training.forEach(
        each -> IntStream.range(0, 8).forEach(i -> counts.add(each, i, random.nextInt(7))));
    NeighborModel model = counts.model();
    ModelOutput out = new ModelOutput();
    Vocabulary.of(training).write(out);
    NeighborTables tables =
        new NeighborTables(model, Vocabulary.read(new ModelInput(out.toBytes())));
    for (int trial = 0; trial < 300; trial++) {
      Symbols withUnseen = sequence.apply(trial % 10, 6);
      assertThat(tables.label(withUnseen)).isEqualTo(model.label(withUnseen));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CLASSED", "FULL"})
  void anUnseenSymbolFallsBackOnItsCoarseForm(Estimate estimate) {
    Arrays.setAll(classes, i -> symbols[i] == 1 ? 1 : 0);
    NeighborModel model =
        train(
            estimate,
            new Symbols(
                IntStream.range(0, SIZE).mapToLong(i -> 1000 * symbols[i] + i % 150).toArray(),
                symbols));
    Symbols unseen = new Symbols(new long[] {901, 902, 903, 904, 905}, new long[] {3, 2, 1, 3, 2});
    assertThat(IntStream.of(1, 2, 3).map(i -> Softmax.best(model.scores(unseen, i))).toArray())
        .containsExactly(0, 1, 0);
  }
}
