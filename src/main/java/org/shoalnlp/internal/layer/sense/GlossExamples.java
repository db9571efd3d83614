package org.shoalnlp.internal.layer.sense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shoalnlp.Sense;
import org.shoalnlp.internal.layer.pos.PosModel;
import org.shoalnlp.internal.layer.segment.EnglishSegmenter;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.layer.wordnet.Synset;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;

/**
 * The example sentences in WordNet's glosses, as training data for the senses that corpora lack.
 */
final class GlossExamples {
  private GlossExamples() {}

  /** Each example that has one of its synset's words, tagged and with that word marked. */
  static List<PlainSentence> all() {
    PosModel tagger = PosModel.TASK.load(PosModel.TASK.bundled("en")).model();
    List<PlainSentence> sentences = new ArrayList<>();
    for (int id = 0; id < WordNet.get().size(); id++) {
      Synset synset = WordNet.get().parse(id);
      for (String example : synset.examples()) {
        int[] offsets = EnglishSegmenter.tokens(example, 0, example.length());
        String[] words =
            IntStream.range(0, offsets.length / 2)
                .mapToObj(i -> example.substring(offsets[2 * i], offsets[2 * i + 1]))
                .toArray(String[]::new);
        mark(words, synset)
            .ifPresent(
                mark -> {
                  PlainSentence sentence = PlainSentence.tagged(words, tagger.tag(words));
                  sentence.senses().add(mark);
                  sentences.add(sentence);
                });
      }
    }
    return sentences;
  }

  private static Optional<SenseMark> mark(String[] words, Synset synset) {
    String pos = String.valueOf(synset.pos());
    for (int length = 2; length >= 1; length--) {
      for (int begin = 0; begin + length <= words.length; begin++) {
        for (String lemma :
            WordNet.get()
                .lemmas(
                    Forms.lower(String.join("_", Arrays.copyOfRange(words, begin, begin + length))),
                    pos)) {
          for (Meaning meaning : WordNet.get().meanings(lemma, pos)) {
            if (meaning.synset() == synset.id()) {
              return Optional.of(
                  new SenseMark(
                      begin, begin + length, "", lemma, pos, List.of(new Sense(meaning.key(), 1))));
            }
          }
        }
      }
    }
    return Optional.empty();
  }
}
