package org.shoalnlp.internal.app.teach;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.shoalnlp.internal.layer.segment.EnglishSegmenter;
import org.shoalnlp.internal.layer.segment.SegmentOptions;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/** Cuts raw text into passages of sentences, and draws a sample of them. */
public final class Passages {
  /** In words. The sense tagger takes a passage for a document. */
  private static final int PASSAGE = 1_000;

  /** A longer sentence is often a table or a list, and costs the teacher most. */
  private static final int LONGEST_SENTENCE = 60;

  private Passages() {}

  /**
   * Passages of about so many words in all. The texts take turns, so that a large one does not
   * crowd out the others, and a sentence that repeats is taken once.
   *
   * @param sources the texts of each file
   */
  public static List<PlainDocument> sample(List<List<String>> sources, long words) {
    Set<Long> seen = new HashSet<>();
    Deque<Iterator<PlainDocument>> turns = new ArrayDeque<>();
    for (List<String> texts : sources) {
      List<PlainDocument> passages = cut(texts, seen);
      Collections.shuffle(passages, new Random(1));
      turns.add(passages.iterator());
    }
    List<PlainDocument> sample = new ArrayList<>();
    for (long taken = 0; taken < words && !turns.isEmpty(); ) {
      Iterator<PlainDocument> source = turns.remove();
      if (source.hasNext()) {
        PlainDocument passage = source.next();
        sample.add(passage);
        taken += words(passage.sentences());
        turns.add(source);
      }
    }
    return sample;
  }

  private static List<PlainDocument> cut(List<String> texts, Set<Long> seen) {
    List<PlainSentence> sentences = new ArrayList<>();
    for (String text : texts) {
      for (int[] tokens : EnglishSegmenter.split(text, 0, text.length(), SegmentOptions.DEFAULT)) {
        if (tokens.length / 2 <= LONGEST_SENTENCE
            && seen.add(Hashes.of(text, tokens[0], tokens[tokens.length - 1]))) {
          sentences.add(new PlainSentence(PlainSentence.at(text, tokens).words()));
        }
      }
    }
    return of(sentences);
  }

  /** The sentences in their order, as passages. */
  static List<PlainDocument> of(List<PlainSentence> sentences) {
    List<PlainDocument> passages = new ArrayList<>();
    for (int begin = 0, end = 0, words = 0; end < sentences.size(); ) {
      words += sentences.get(end++).size();
      if (words >= PASSAGE || end == sentences.size()) {
        passages.add(new PlainDocument("", "", List.copyOf(sentences.subList(begin, end))));
        begin = end;
        words = 0;
      }
    }
    return passages;
  }

  static long words(List<PlainSentence> sentences) {
    return sentences.stream().mapToLong(PlainSentence::size).sum();
  }
}
