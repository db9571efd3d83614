package org.shoalnlp.internal.layer.entity;

import static org.shoalnlp.internal.layer.entity.Entities.ENTITIES;

import java.util.Arrays;
import java.util.List;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SpanKey;

/**
 * A sentence to learn from, with its {@link Entities#ENTITIES} and {@link #UNSURE} words.
 *
 * @param source 0 for a corpus whose convention the model is to follow, or else the number of one
 *     whose habits are to be left out of it
 * @param place the sentence's number in its corpus, which its copies share
 * @param copy whether it is another sentence, respelled
 */
public record NameExample(PlainSentence sentence, int source, int place, boolean copy) {
  /**
   * Words that a corpus leaves unlabelled although they may be in a name. The label is the one that
   * such a name would have, or {@link #ANY}.
   */
  public static final SpanKey UNSURE =
      new SpanKey(Entities.LAYER, "unsure", "unsure", SpanKey.Nesting.FLAT);

  public static final String ANY = "*";

  /** Stands among the tags for a word that may have any. */
  private static final int ANY_TAG = Integer.MIN_VALUE;

  /** For each word its tag or, if it is unsure, a negative number for {@link #allows}. */
  int[] tags(List<String> labels) {
    int[] tags = new int[sentence.size()];
    for (Span span : sentence.has(UNSURE) ? sentence.get(UNSURE) : List.<Span>of()) {
      int label = labels.indexOf(span.label());
      Arrays.fill(tags, span.begin(), span.end(), label < 0 ? ANY_TAG : -1 - label);
    }
    for (Span span : sentence.get(ENTITIES)) {
      int label = labels.indexOf(span.label());
      for (int word = span.begin(); word < span.end(); word++) {
        tags[word] = Transitions.tag(label, Transitions.place(word, span.begin(), span.end()));
      }
    }
    return tags;
  }

  static boolean allows(int given, int tag) {
    return given >= 0
        ? tag == given
        : given == ANY_TAG || tag == Transitions.OUTSIDE || Transitions.label(tag) == -1 - given;
  }
}
