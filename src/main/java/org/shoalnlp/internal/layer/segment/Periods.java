package org.shoalnlp.internal.layer.segment;

import org.shoalnlp.internal.primitive.IntList;

/** Parts periods from their words before sentences are found, and gives them back afterwards. */
final class Periods {
  private Periods() {}

  /** The same tokens, with a period at the end of a word as a token of its own. */
  static Tokens apart(Tokens tokens) {
    IntList offsets = new IntList();
    for (int token = 0; token < tokens.count(); token++) {
      int end = tokens.end(token);
      offsets.add(tokens.begin(token));
      if (end - tokens.begin(token) > 1
          && tokens.last(token) == '.'
          && Character.isLetterOrDigit(tokens.text().charAt(end - 2))) {
        offsets.add(end - 1);
        offsets.add(end - 1);
      }
      offsets.add(end);
    }
    return new Tokens(tokens.text(), offsets.toArray());
  }

  /**
   * The tokens of one sentence. A period belongs to the word before it if the sentence goes on, or
   * if the word is known to be an abbreviation.
   */
  static int[] joined(Tokens sentence, WordClasses classes, Abbreviations own) {
    IntList offsets = new IntList();
    for (int token = 0; token < sentence.count(); token++) {
      int begin = sentence.begin(token);
      // In "etc..", the second period ends the sentence.
      if (sentence.initial(token) == '.'
          && sentence.last(token) == '.'
          && sentence.end(token) - begin <= 2
          && sentence.touches(token)
          && Character.isLetter(sentence.last(token - 1))
          && (goesOnAfter(sentence, token) || isKept(sentence.word(token - 1), classes, own))) {
        offsets.set(offsets.size() - 1, ++begin);
      }
      if (begin < sentence.end(token)) {
        offsets.add(begin);
        offsets.add(sentence.end(token));
      }
    }
    return offsets.toArray();
  }

  private static boolean goesOnAfter(Tokens sentence, int period) {
    int next = period + 1;
    if (next == sentence.count() || !sentence.is(period, '.')) {
      return false;
    }
    // A number that touches the period, or anything in square brackets, is a footnote.
    char c = sentence.initial(next);
    return sentence.touches(next)
        ? Character.isLetter(c) || ",;:".indexOf(c) >= 0
        : c != '[' && !Marks.trails(sentence, next);
  }

  private static boolean isKept(String word, WordClasses classes, Abbreviations own) {
    return classes.has(WordClasses.KEPT, word) || Shape.of(word).isDotted() || own.has(word);
  }
}
