package org.shoalnlp.internal.learn.hmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalnlp.BruteForce;
import org.shoalnlp.Shell;
import org.shoalnlp.internal.primitive.Tally;

class HmmTest {
  private final Random random = new Random(1);

  @Test
  void aWideBeamFindsTheMostProbableTags() {
    List<int[]> inputs = Stream.generate(() -> random.ints(5, 0, 3).toArray()).limit(15).toList();
    Hmm hmm =
        Hmm.train(
            inputs,
            inputs.stream()
                .map(
                    input ->
                        Arrays.stream(input)
                            .map(symbol -> (symbol + random.nextInt(3)) % 4)
                            .toArray())
                .toList(),
            3,
            4);
    for (int trial = 0; trial < 100; trial++) {
      int[] symbols = random.ints(1 + random.nextInt(5), Hmm.UNKNOWN, 3).toArray();
      double best =
          BruteForce.uniform(symbols.length, 4).stream()
              .mapToDouble(tags -> hmm.logProbability(symbols, tags))
              .max()
              .orElseThrow();
      assertThat(hmm.logProbability(symbols, hmm.decode(symbols, 1e30)))
          .isCloseTo(best, within(1e-4));
    }
  }

  @Test
  void transitionsFromASeenPairSumToOne() {
    Tally triples = new Tally();
    for (int i = 0; i < 400; i++) {
      triples.add(random.nextInt(4), random.nextInt(4), random.nextInt(4), 1);
    }
    Trigrams trigrams = new Trigrams(triples, 3);
    assertThat(
            IntStream.range(0, 4)
                .mapToDouble(tag -> Math.exp(trigrams.log(0, 1, tag, trigrams.pair(1, tag))))
                .sum())
        .isCloseTo(1, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "sp, '', 0",
    "whf, frequency=5, '2: . the'",
    "wcc, closed-classes=MD:PRP$, '1: our'",
    "wch, chunk-frequency=1, '3: at that was'"
  })
  void wordsAreSelectedFromTheTrainingData(
      String criterion, String parameter, String words, @TempDir Path folder) {
    Path model = folder.resolve("hmm");
    Shell.run(
            "train chunk --method hmm --param specialization=" + criterion,
            parameter.isEmpty() ? "" : "--param " + parameter.replace("MD:", ""),
            "-o",
            model,
            Shell.fixture("chunks.conll"))
        .output();
    assertThat(Shell.run("info", model).output().replaceAll(" +", " "))
        .contains("selected words " + words + "\n");
  }
}
