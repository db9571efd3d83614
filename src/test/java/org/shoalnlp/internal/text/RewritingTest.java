package org.shoalnlp.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shoalnlp.internal.layer.dependency.Dependencies.ARCS;
import static org.shoalnlp.internal.layer.lemma.Lemmatizing.LEMMAS;
import static org.shoalnlp.internal.text.PlainSentence.UNIVERSAL_TAGS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shoalnlp.Span;

class RewritingTest {
  private static final SpanKey NAMES = new SpanKey("name", "names", "names", SpanKey.Nesting.FLAT);

  @Test
  void aCopyHasEveryLayerAndSharesNone() {
    PlainSentence sentence = PlainSentence.tagged(List.of("Gulls", "cried"), List.of("NNS", "VBD"));
    sentence.set(LEMMAS, new String[] {"gull", "cry"});
    sentence.set(UNIVERSAL_TAGS, new String[] {"NOUN", "VERB"});
    sentence.get(NAMES).add(new Span(0, 1, "BIRD"));
    sentence.get(ARCS).set(0, 1, "nsubj");

    PlainSentence copy = Rewriting.copy(sentence);
    sentence.get(LEMMAS)[0] = "";
    sentence.get(NAMES).clear();
    sentence.get(ARCS).set(0, Arcs.ROOT, "root");

    assertThat(copy.tags()).containsExactly("NNS", "VBD");
    assertThat(copy.get(LEMMAS)).containsExactly("gull", "cry");
    assertThat(copy.get(UNIVERSAL_TAGS)).containsExactly("NOUN", "VERB");
    assertThat(copy.get(NAMES)).containsExactly(new Span(0, 1, "BIRD"));
    assertThat(copy.get(ARCS).heads()).containsExactly(1, Arcs.NONE);
  }

  @Test
  void aJoinedWordTakesTheArcOfItsHeadAndSpansFollowWithTheirConfidence() {
    PlainSentence sentence = new PlainSentence("the", "well", "-", "known", "Ada", "Holm");
    sentence.set(
        ARCS,
        new Arcs(
            new int[] {4, 3, 1, 4, Arcs.ROOT, 4},
            new String[] {"det", "advmod", "punct", "amod", "root", "flat"}));
    sentence.get(NAMES).addAll(List.of(new Span(3, 4, "CUT"), new Span(4, 6, "PER")));
    sentence.get(NAMES.confidences()).put(new Span(4, 6, "PER"), 0.9);
    Rewriting rewriting = new Rewriting(sentence);
    rewriting.put(1, 4, "well-known", "JJ");
    rewriting.put(4, 5, "Ada", "NNP");
    rewriting.put(5, 6, "Holm", "NNP");

    PlainSentence joined = rewriting.finish();

    assertThat(joined.get(ARCS).heads()).containsExactly(1, Arcs.ROOT, 1);
    assertThat(joined.get(ARCS).relations()).containsExactly("amod", "root", "flat");
    assertThat(joined.get(NAMES)).containsExactly(new Span(1, 3, "PER"));
    assertThat(joined.get(NAMES.confidences())).isEqualTo(Map.of(new Span(1, 3, "PER"), 0.9));
  }

  @Test
  void aTreeStaysOneWhateverIsJoinedOrDroppedBelowItsRoot() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      int size = 1 + random.nextInt(9);
      List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
      Collections.shuffle(order, random);
      PlainSentence sentence =
          new PlainSentence(Collections.nCopies(size, "w").toArray(String[]::new));
      for (int i = 0; i < size; i++) {
        sentence
            .get(ARCS)
            .set(order.get(i), i == 0 ? Arcs.ROOT : order.get(random.nextInt(i)), "dep");
      }
      Rewriting rewriting = new Rewriting(sentence);
      for (int begin = 0, end; begin < size; begin = end) {
        end = Math.min(size, begin + 1 + random.nextInt(3));
        if (random.nextInt(4) > 0 || (begin <= order.get(0) && order.get(0) < end)) {
          rewriting.put(begin, end, "w", "");
        }
      }

      int[] heads = rewriting.finish().get(ARCS).heads();

      assertThat(Arrays.stream(heads).filter(head -> head < 0)).containsExactly(Arcs.ROOT);
      for (int word = 0; word < heads.length; word++) {
        assertThat(IntStream.iterate(word, at -> at >= 0, at -> heads[at]).limit(20).count())
            .isLessThanOrEqualTo(heads.length);
      }
    }
  }
}
