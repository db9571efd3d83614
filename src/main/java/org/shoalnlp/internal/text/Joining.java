package org.shoalnlp.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the text of a document from its sentences, a sentence a line, and sets their offsets. */
public final class Joining {
  private final StringBuilder text = new StringBuilder();
  private final List<PlainSentence> sentences = new ArrayList<>();

  /** With a {@code spelling}, the sentence's offsets point into that. Without, one is made up. */
  public void add(PlainSentence sentence, @Nullable String spelling) {
    if (spelling == null) {
      spell(sentence);
    } else {
      for (int i = 0; i < sentence.size(); i++) {
        sentence.begins()[i] += text.length();
        sentence.ends()[i] += text.length();
      }
      text.append(spelling);
    }
    text.append('\n');
    sentences.add(sentence);
  }

  private void spell(PlainSentence sentence) {
    String[] words = sentence.words();
    boolean chinese = Forms.isChinese(words);
    for (int i = 0; i < words.length; i++) {
      if (i > 0 && (!chinese || wouldMerge(words[i - 1], words[i]))) {
        text.append(' ');
      }
      sentence.begins()[i] = text.length();
      sentence.ends()[i] = text.append(words[i]).length();
    }
  }

  private static boolean wouldMerge(String left, String right) {
    return Forms.isLatinOrDigit(left.charAt(left.length() - 1))
        && Forms.isLatinOrDigit(right.charAt(0));
  }

  public PlainDocument document(String id) {
    return new PlainDocument(id, text.toString(), sentences);
  }
}
