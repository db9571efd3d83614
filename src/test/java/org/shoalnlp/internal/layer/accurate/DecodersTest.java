package org.shoalnlp.internal.layer.accurate;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shoalnlp.BruteForce;
import org.shoalnlp.Span;
import org.shoalnlp.internal.learn.encoder.Bracketing;
import org.shoalnlp.internal.learn.encoder.Matrix;
import org.shoalnlp.internal.text.Spans;
import org.shoalnlp.internal.text.TagScheme;

class DecodersTest {
  private static Matrix scores(Random random, int words, int tags) {
    Matrix scores = new Matrix(words, tags);
    for (int i = 0; i < scores.values().length; i++) {
      scores.values()[i] = -4 * random.nextFloat();
    }
    return scores;
  }

  private static double total(Matrix scores, int[] tags) {
    return IntStream.range(0, tags.length).mapToDouble(word -> scores.get(word, tags[word])).sum();
  }

  @Test
  void chunksAreTheBestLegalSequence() {
    List<String> tags = List.of("O", "B-NP", "I-NP", "E-NP", "S-NP", "S-VP");
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      Matrix scores = scores(random, 1 + round % 4, tags.size());
      int[] best =
          BruteForce.uniform(scores.rows(), tags.size()).stream()
              .filter(path -> digits(path).matches("([045]|12*3)*"))
              .max(Comparator.comparingDouble(path -> total(scores, path)))
              .orElseThrow();
      assertThat(new ChunkHead(tags).decode(scores))
          .isEqualTo(new TagScheme.Decoder(tags).decode(best));
    }
  }

  private static String digits(int[] path) {
    return Arrays.stream(path).mapToObj(String::valueOf).collect(joining());
  }

  @Test
  void argumentsAreTheBestSequenceWithOnePredicateAndNoCoreRoleTwice() {
    List<String> tags = List.of("O", "B-V", "I-V", "B-ARG0", "I-ARG0", "B-ARGM-TMP", "I-ARGM-TMP");
    Random random = new Random(2);
    for (int round = 0; round < 40; round++) {
      Matrix scores = scores(random, 1 + round % 4, tags.size());
      int predicate = random.nextInt(scores.rows());
      int[] best =
          BruteForce.uniform(scores.rows(), tags.size()).stream()
              .filter(path -> path[predicate] == 1 && digits(path).matches("(0|12*|34*|56*)*"))
              .filter(path -> !digits(path).matches(".*(1.*1|3.*3).*"))
              .max(Comparator.comparingDouble(path -> total(scores, path)))
              .orElseThrow();
      int[] found = new int[scores.rows()];
      for (Span span : new ArgumentSearch(tags).best(scores, predicate, extent -> 0)) {
        Arrays.fill(found, span.begin(), span.end(), tags.indexOf("I-" + span.label()));
        found[span.begin()] = tags.indexOf("B-" + span.label());
      }
      assertThat(found).isEqualTo(best);
    }
  }

  @Test
  void bracketsAreTheBestSetThatDoesNotCross() {
    Random random = new Random(3);
    for (int round = 0; round < 20; round++) {
      int words = 1 + round % 4;
      float[] gains = new float[Bracketing.count(words)];
      List<Span> spans = new ArrayList<>();
      for (int end = 1; end <= words; end++) {
        for (int begin = 0; begin < end; begin++) {
          gains[spans.size()] = random.nextFloat() - 0.3f;
          spans.add(new Span(begin, end, ""));
        }
      }
      List<Span> best =
          BruteForce.uniform(spans.size(), 2).stream()
              .map(
                  taken ->
                      IntStream.range(0, taken.length)
                          .filter(i -> taken[i] == 1)
                          .mapToObj(spans::get)
                          .toList())
              .filter(chosen -> Spans.nested(chosen).size() == chosen.size())
              .max(
                  Comparator.comparingDouble(
                      chosen ->
                          chosen.stream().mapToDouble(span -> gains[spans.indexOf(span)]).sum()))
              .orElseThrow();
      assertThat(Bracketing.best(words, gains)).containsExactlyInAnyOrderElementsOf(best);
    }
  }
}
