package org.shoalnlp.internal.app.teach;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shoalnlp.internal.layer.dependency.Dependencies.ARCS;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shoalnlp.internal.text.PlainSentence;

class SimpleSentencesTest {
  /** All that is cut from many copies of words written as form/tag/head/relation. */
  private static List<String> cutFrom(String parsed) {
    List<String[]> words = Stream.of(parsed.split(" ", -1)).map(w -> w.split("/", -1)).toList();
    PlainSentence sentence =
        PlainSentence.tagged(
            words.stream().map(word -> word[0]).toList(),
            words.stream().map(word -> word[1]).toList());
    for (int i = 0; i < words.size(); i++) {
      sentence.get(ARCS).set(i, Integer.parseInt(words.get(i)[2]) - 1, words.get(i)[3]);
    }
    return SimpleSentences.of(Collections.nCopies(500, sentence).stream())
        .map(
            cut ->
                IntStream.range(0, cut.size())
                    .mapToObj(i -> cut.words()[i] + "/" + cut.tags()[i])
                    .collect(joining(" ")))
        .distinct()
        .toList();
  }

  @Test
  void aClauseBecomesAStatementOrAQuestion() {
    assertThat(
            cutFrom(
                "The/DT/2/det mate/NN/4/nsubj had/VBD/4/aux patched/VBN/0/root sails/NNS/4/obj"
                    + " ,/,/4/punct yawning/VBG/4/advcl"))
        .contains(
            "Did/VBD the/DT mate/NN patch/VB sails/NNS ?/.",
            "Why/WRB does/VBZ the/DT mate/NN patch/VB sails/NNS ?/.")
        .filteredOn(cut -> cut.endsWith("./."))
        .containsExactlyInAnyOrder(
            "The/DT mate/NN patches/VBZ sails/NNS ./.", "The/DT mate/NN patched/VBD sails/NNS ./.");
  }

  @Test
  void theVerbAgreesWithSeveralSubjects() {
    assertThat(cutFrom("Ann/NNP/4/nsubj and/CC/3/cc Bo/NNP/1/conj rowed/VBD/0/root"))
        .contains("Ann/NNP and/CC Bo/NNP row/VBP ./.")
        .noneMatch(cut -> cut.contains("VBZ"));
  }

  @Test
  void aVerbThatNeedsAClauseIsLeftOut() {
    assertThat(cutFrom("We/PRP/2/nsubj tried/VBD/0/root to/TO/4/mark row/VB/2/xcomp")).isEmpty();
  }
}
