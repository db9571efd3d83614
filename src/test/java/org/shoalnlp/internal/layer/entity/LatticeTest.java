package org.shoalnlp.internal.layer.entity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shoalnlp.internal.layer.entity.Entities.ENTITIES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shoalnlp.Span;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.primitive.Softmax;
import org.shoalnlp.internal.text.PlainSentence;

class LatticeTest {
  private static final int LABELS = 2;
  private static final int WORDS = 4;

  /** Every sequence of tags with its probability, which is 0 for an illegal one. */
  private static Map<List<Integer>, Double> enumerate(Transitions transitions, double[][] factors) {
    Map<List<Integer>, Double> paths = new HashMap<>();
    for (int number = 0; number < Math.pow(transitions.tags, WORDS); number++) {
      List<Integer> path = new ArrayList<>();
      double weight = 1;
      int previous = Transitions.OUTSIDE;
      for (int word = 0, rest = number; word < WORDS; word++, rest /= transitions.tags) {
        int tag = rest % transitions.tags;
        weight *= transitions.factors[previous][tag] * factors[word][tag];
        path.add(tag);
        previous = tag;
      }
      paths.put(path, weight * transitions.factors[previous][Transitions.OUTSIDE]);
    }
    double total = share(paths, path -> true);
    paths.replaceAll((path, weight) -> weight / total);
    return paths;
  }

  private static double share(Map<List<Integer>, Double> paths, Predicate<List<Integer>> test) {
    return paths.entrySet().stream()
        .filter(path -> test.test(path.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  @Test
  void probabilitiesAreThoseOfAllPaths() {
    Random random = new Random(1);
    Transitions transitions =
        new Transitions(
            LABELS, (features, scores) -> Arrays.setAll(scores, tag -> random.nextGaussian()));
    double[][] factors = new double[WORDS][];
    Arrays.setAll(
        factors, word -> Lattice.factors(random.doubles(transitions.tags, -2, 2).toArray()));
    Map<List<Integer>, Double> paths = enumerate(transitions, factors);
    Lattice lattice = new Lattice(transitions, factors);
    for (int begin = 0; begin < WORDS; begin++) {
      for (int end = begin + 1; end <= WORDS; end++) {
        int first = begin;
        int after = end;
        List<Integer> tags =
            IntStream.range(begin, end)
                .mapToObj(word -> Transitions.tag(1, Transitions.place(word, first, after)))
                .toList();
        assertThat(lattice.ofEntity(begin, end, 1))
            .isCloseTo(share(paths, path -> path.subList(first, after).equals(tags)), within(1e-9));
      }
    }
    double[][] counts = new double[transitions.tags][transitions.tags];
    lattice.countTransitions(counts, 1);
    double[][] expected = new double[transitions.tags][transitions.tags];
    paths.forEach(
        (path, probability) -> {
          for (int word = 0; word <= WORDS; word++) {
            expected[word == 0 ? 0 : path.get(word - 1)][word == WORDS ? 0 : path.get(word)] +=
                probability;
          }
        });
    for (int from = 0; from < counts.length; from++) {
      assertThat(counts[from]).containsExactly(expected[from], within(1e-9));
    }
  }

  @Test
  void calibrationCorrectsAnOverconfidentModel() {
    Random random = new Random(1);
    List<Calibration.Trial> trials =
        random
            .doubles(5_000, -4, 8)
            .mapToObj(
                logit ->
                    new Calibration.Trial(
                        Softmax.logistic(logit),
                        random.nextDouble() < Softmax.logistic(logit / 2 - 1)))
            .toList();
    assertThat(Calibration.fit(trials).confidence(Softmax.logistic(4)))
        .isCloseTo(Softmax.logistic(1), within(0.03));
    assertThat(Calibration.fit(List.of())).isEqualTo(Calibration.NONE);
  }

  @Test
  void aCorpusWithoutALabelIsNoEvidenceAgainstIt() {
    List<NameExample> examples = new ArrayList<>();
    for (int place = 0; place < 40; place++) {
      PlainSentence sentence = new PlainSentence("we", "like", "Danish", "rye");
      sentence.get(place % 10 == 0 ? ENTITIES : NameExample.UNSURE).add(new Span(2, 3, "MISC"));
      examples.add(new NameExample(sentence, 0, place, false));
    }
    PlainSentence sentence = new PlainSentence("we", "like", "Danish", "rye");
    new EntityLearner(5, 0, 1)
        .train(examples, NameLexicon.EMPTY, Amounts.NONE, Monitor.SILENT)
        .annotate(Request.of(Entities.LAYER, sentence));
    assertThat(sentence.get(ENTITIES)).containsExactly(new Span(2, 3, "MISC"));
  }
}
