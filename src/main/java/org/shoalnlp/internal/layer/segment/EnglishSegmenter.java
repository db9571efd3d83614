package org.shoalnlp.internal.layer.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shoalnlp.internal.primitive.Limits;

/** Groups English tokens into sentences. Tokens are given as begin and end offsets in turn. */
public final class EnglishSegmenter {
  private static final String CLOSERS = "\"')]}”’»";
  private static final String OPENERS = "\"'`([“‘«";

  private final String text;
  private final int[] offsets;
  private final int count;

  private EnglishSegmenter(String text, int[] offsets) {
    this.text = text;
    this.offsets = offsets;
    count = offsets.length / 2;
  }

  /** The tokens of a part of the text. */
  public static int[] tokens(String text, int begin, int end) {
    return Tokenizer.offsets(text, begin, end);
  }

  /** The tokens of each sentence. */
  public static List<int[]> sentences(String text, int[] tokens) {
    EnglishSegmenter segmenter = new EnglishSegmenter(text, tokens);
    List<int[]> sentences = new ArrayList<>();
    for (int first = 0; first < segmenter.count; ) {
      int end = segmenter.sentenceEnd(first);
      sentences.add(Arrays.copyOfRange(tokens, 2 * first, 2 * end));
      first = end;
    }
    return sentences;
  }

  private int sentenceEnd(int first) {
    int stop = -1;
    for (int next = first + 1; next < count; next++) {
      int last = next - 1;
      char ending = text.charAt(Math.max(0, end(last) - 1));
      if (ending == '.' || ending == '!' || ending == '?' || ending == '…') {
        stop = last;
      } else if (CLOSERS.indexOf(ending) < 0) {
        stop = -1;
      }
      boolean apart =
          begin(next) - end(last) > 1 && Characters.breaksParagraph(text, end(last), begin(next));
      if (apart
          || startsListItem(next)
          || next - first == Limits.RUNNING_SENTENCE
          || (stop >= 0 && endsAt(first, stop, next))) {
        return next;
      }
    }
    return count;
  }

  private boolean startsListItem(int token) {
    if ("-*•".indexOf(initial(token)) < 0 || end(token) - begin(token) > 1 || token + 1 == count) {
      return false;
    }
    String gap = text.substring(Math.min(end(token - 1), begin(token)), begin(token));
    boolean startsLine = gap.contains("\n") || gap.contains("\r");
    return startsLine && (initial(token) == '•' || Character.isUpperCase(initial(token + 1)));
  }

  /** Whether the sentence ends before {@code next}, given the last token that could stop it. */
  private boolean endsAt(int first, int stop, int next) {
    char start = initial(next);
    boolean closes =
        CLOSERS.indexOf(start) >= 0 && (begin(next) == end(next - 1) || !opensQuote(next));
    if (closes || ",;:.!?".indexOf(start) >= 0) {
      return false;
    }
    int word = next + 1 < count && OPENERS.indexOf(start) >= 0 ? next + 1 : next;
    String mark = word(stop);
    boolean quoted = stop < next - 1;
    if (Character.isLetterOrDigit(mark.charAt(0))) {
      return mark.endsWith(".")
          && (Abbreviations.endsSentence(mark, word(word))
              || (quoted && initial(next - 1) != ')' && Character.isUpperCase(initial(word))));
    }
    if (mark.startsWith("..")
        || mark.equals("…")
        || (stop > first && initial(stop - 1) == '.' && end(stop - 1) < begin(stop))) {
      return Abbreviations.endsSentence(mark, word(word)) && !word(word).equals("I");
    }
    boolean numbersItem =
        stop == first + 1 && end(first) - begin(first) <= 2 && Character.isDigit(initial(first));
    boolean goesOn = Character.isLowerCase(initial(word)) || start == '-' || start == '—';
    return !numbersItem && !(goesOn && (quoted || !mark.equals(".")));
  }

  private boolean opensQuote(int token) {
    return OPENERS.indexOf(initial(token)) >= 0
        && token + 1 < count
        && begin(token + 1) == end(token);
  }

  private int begin(int token) {
    return offsets[2 * token];
  }

  private int end(int token) {
    return offsets[2 * token + 1];
  }

  private char initial(int token) {
    return text.charAt(begin(token));
  }

  private String word(int token) {
    return text.substring(begin(token), end(token));
  }
}
