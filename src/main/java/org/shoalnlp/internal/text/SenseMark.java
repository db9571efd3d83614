package org.shoalnlp.internal.text;

import java.util.List;
import org.shoalnlp.Sense;

/**
 * Words that have a sense, or that are marked to get one.
 *
 * @param id the name of a corpus instance; empty for words that the tagger picked itself
 * @param lemma as the input gives it, or empty
 * @param pos {@code n}, {@code v}, {@code a}, {@code r}, or empty
 * @param senses none when unanswered, and several when the corpus accepts several
 */
public record SenseMark(
    int begin, int end, String id, String lemma, String pos, List<Sense> senses) {
  public SenseMark with(List<Sense> answers) {
    return new SenseMark(begin, end, id, lemma, pos, answers);
  }

  public List<String> keys() {
    return senses.stream().map(Sense::key).toList();
  }
}
