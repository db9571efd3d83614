package org.shoalnlp.internal.layer.sense;

import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.shoalnlp.Sense;
import org.shoalnlp.internal.layer.pos.Tagging;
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
public final class GlossExamples {
  private GlossExamples() {}

  /** Each example that has one of its synset's words, with that word marked. */
  public static List<PlainSentence> all() {
    List<PlainSentence> sentences = new ArrayList<>();
    for (int id = 0; id < WordNet.get().size(); id++) {
      Synset synset = WordNet.get().parse(id);
      for (String example : synset.examples()) {
        PlainSentence sentence = EnglishSegmenter.sentence(example);
        mark(sentence.words(), synset).ifPresent(sentence.get(SENSES)::add);
        if (sentence.has(SENSES)) {
          sentences.add(sentence);
        }
      }
    }
    return sentences;
  }

  /** The same with the bundled tagger's tags. */
  static List<PlainSentence> tagged() {
    List<PlainSentence> sentences = all();
    Tagging.tag(sentences);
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
