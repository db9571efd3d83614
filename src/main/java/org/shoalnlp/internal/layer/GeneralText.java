package org.shoalnlp.internal.layer;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.shoalnlp.internal.layer.segment.EnglishSegmenter;
import org.shoalnlp.internal.layer.wordnet.Synset;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PlainSentence;

/** English of no particular field, made from the examples and definitions in WordNet. */
final class GeneralText {
  /**
   * Most shorter examples are phrases. They get no period, and stand for titles and short answers.
   */
  private static final int LEAST_WORDS = 6;

  private GeneralText() {}

  /** Sentences drawn at random until they have so many words, or there are no more. */
  static List<PlainSentence> sample(long words, int seed) {
    WordNet wordNet = WordNet.get();
    List<Integer> ids =
        IntStream.range(0, wordNet.size()).boxed().collect(toCollection(ArrayList::new));
    Collections.shuffle(ids, new Random(seed));
    List<PlainSentence> sentences = new ArrayList<>();
    long drawn = 0;
    for (int i = 0; i < ids.size() && drawn < words; i++) {
      for (String text : textsOf(wordNet.parse(ids.get(i)))) {
        PlainSentence sentence = EnglishSegmenter.sentence(asSentence(text));
        sentences.add(sentence);
        drawn += sentence.size();
      }
    }
    return sentences;
  }

  /** The examples have few names, dates and brackets, so a person or a place is described too. */
  private static List<String> textsOf(Synset synset) {
    List<String> texts = new ArrayList<>(synset.examples());
    if (synset.instance()) {
      String name = Collections.max(synset.words(), Comparator.comparingInt(String::length));
      String definition = synset.definition().split(";", 2)[0];
      texts.add(
          name.replace('_', ' ')
              + (definition.matches("(?i)(an?|the|one) .*") ? " is " : " was the ")
              + definition);
    }
    texts.removeIf(String::isBlank);
    return texts;
  }

  private static String asSentence(String text) {
    String bare = text.strip();
    return Forms.capitalized(bare)
        + (bare.matches(".*[.!?]") || bare.split(" ", -1).length < LEAST_WORDS ? "" : ".");
  }
}
