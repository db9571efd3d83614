package org.shoalnlp.internal.layer.segment;

import java.util.List;
import java.util.Optional;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * Cuts English text into sentences and tokens. Tokens are given as begin and end offsets in turn.
 */
public final class EnglishSegmenter {
  private EnglishSegmenter() {}

  /** The tokens of each sentence in a part of the text. */
  public static List<int[]> split(String text, int begin, int end, LineBreaks lineBreaks) {
    CleanText clean = new CleanText(text, begin, end);
    List<int[]> sentences =
        sentences(clean.text, Tokenizer.offsets(clean.text, clean.begin, clean.end), lineBreaks);
    sentences.forEach(clean::restore);
    return sentences;
  }

  /** The tokens of a part of the text. */
  public static int[] tokens(String text, int begin, int end) {
    CleanText clean = new CleanText(text, begin, end);
    return clean.restore(Tokenizer.offsets(clean.text, clean.begin, clean.end));
  }

  /** A text that is known to be one sentence, cut into words. */
  public static PlainSentence sentence(String text) {
    return PlainSentence.at(text, tokens(text, 0, text.length()));
  }

  /** A word such as "don't" that another segmenter has left in one piece, if there is one. */
  public static Optional<String> wholeContraction(List<PlainSentence> sentences) {
    for (PlainSentence sentence : sentences) {
      for (String word : sentence.words()) {
        int length = word.length();
        if (length > 3
            && (Tokenizer.isApostrophe(word.charAt(length - 2))
                || Tokenizer.isApostrophe(word.charAt(length - 3)))
            && word.matches("(?i)\\p{L}+(n.t|.(re|ve|ll))|(it|that|he|she).s")
            && tokens(word, 0, length).length > 2) {
          return Optional.of(word);
        }
      }
    }
    return Optional.empty();
  }

  /** Whether a sentence ends between two words of a corpus that marks no sentences itself. */
  public static boolean endsBetween(String word, String next) {
    return word.matches("[.!?。]+") && !next.matches("[.!?)\\]”’]+|''|-RRB-");
  }

  /** The same for tokens that are given. */
  public static List<int[]> sentences(String text, int[] tokens, LineBreaks lineBreaks) {
    return new SentenceEnds(new Tokens(text, tokens), lineBreaks).sentences();
  }
}
