package org.shoalnlp.internal.app.corpora;

import java.util.List;
import java.util.Set;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * Sentences to learn from, of one source.
 *
 * @param layers the layers that are right and complete in every sentence
 * @param weight how often a sentence is shown in an epoch
 */
public record Lesson(
    String name, List<PlainSentence> sentences, Set<String> layers, double weight) {
  /** Stands among the layers when every main verb has a frame, and not just some. */
  public static final String PREDICATES = "predicates";

  /** Stands among the layers when senses occur as often as they do in running text. */
  public static final String SENSE_FREQUENCIES = "sense frequencies";
}
