package org.shoalnlp.internal.text;

import java.util.List;
import org.shoalnlp.Span;

/**
 * A document outside any CAS.
 *
 * @param text what the offsets of the sentences point into
 * @param sentences empty for text that has not been segmented
 * @param gaps the stretches of the text that have no words, as {@link Gaps} describes them
 * @param labels those that the input has on the text itself
 */
public record PlainDocument(
    String id, String text, List<PlainSentence> sentences, List<Span> gaps, TextLabels labels) {
  public PlainDocument(String id, String text, List<PlainSentence> sentences, List<Span> gaps) {
    this(id, text, sentences, gaps, TextLabels.NONE);
  }

  public PlainDocument(String id, String text, List<PlainSentence> sentences) {
    this(id, text, sentences, List.of());
  }

  /** Makes up the text for words that came without one, a sentence a line, and sets the offsets. */
  public static PlainDocument joining(String id, List<PlainSentence> sentences) {
    Joining joining = new Joining();
    sentences.forEach(sentence -> joining.add(sentence, null));
    return joining.document(id);
  }

  /** The text from one word of a sentence up to another. */
  public String text(PlainSentence sentence, int begin, int end) {
    return text.substring(sentence.begins()[begin], sentence.ends()[end - 1]);
  }

  /** For each offset into the text, the number of Unicode code points before it. */
  public int[] codePointOffsets() {
    int[] offsets = new int[text.length() + 1];
    for (int i = 0; i < text.length(); i++) {
      boolean secondHalf = i > 0 && Character.isSurrogatePair(text.charAt(i - 1), text.charAt(i));
      offsets[i + 1] = offsets[i] + (secondHalf ? 0 : 1);
    }
    return offsets;
  }

  public static List<PlainSentence> sentencesOf(List<PlainDocument> documents) {
    return documents.stream().flatMap(document -> document.sentences().stream()).toList();
  }
}
