package org.shoalnlp.internal.layer.segment;

import org.shoalnlp.internal.primitive.IntList;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.Forms;

/** Finds Chinese sentences. Their words are left to a model. */
public final class ChineseSegmenter {
  private static final String STOPS = "。！？!?｡";
  private static final String CLOSERS = "”’」』）)】》〉］";

  private ChineseSegmenter() {}

  /** The begin and end offset of each sentence, in turn. */
  public static int[] sentences(String text, int begin, int end, LineBreaks lineBreaks) {
    String part = text.substring(begin, end);
    IntList offsets = new IntList();
    for (int at = skipSpace(part, 0); at < part.length(); at = skipSpace(part, at)) {
      offsets.add(begin + at);
      at = sentenceEnd(part, at, lineBreaks);
      offsets.add(begin + at);
    }
    return offsets.toArray();
  }

  private static int skipSpace(String text, int from) {
    int at = from;
    while (at < text.length() && Forms.isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static int sentenceEnd(String text, int begin, LineBreaks lineBreaks) {
    boolean stopped = false;
    boolean inQuote = false;
    int end = begin;
    for (int units = 0; units < Limits.RUNNING_SENTENCE; units++) {
      int next = skipSpace(text, end);
      if (next == text.length()
          || Characters.lineEnds(text, end, next) > (lineBreaks == LineBreaks.SENTENCE ? 0 : 1)) {
        break;
      }
      char c = text.charAt(next);
      boolean straightQuote = Forms.halfWidth(c) == '"';
      if (stopped
          && STOPS.indexOf(c) < 0
          && CLOSERS.indexOf(c) < 0
          && !(straightQuote && inQuote)) {
        break;
      }
      inQuote ^= straightQuote;
      stopped |= STOPS.indexOf(c) >= 0;
      end = ChineseUnits.end(text, next, text.length());
    }
    return end;
  }

  /** The end of one character, a Latin run or a number. */
  public static int unitEnd(String text, int at, int limit) {
    int end = Characters.end(text, at, limit);
    if (Forms.isLatinOrDigit(text.charAt(at))) {
      while (end < limit
          && end - at < Limits.TOKEN / 2
          && (Forms.isLatinOrDigit(text.charAt(end)) || isDecimalPoint(text, end, limit))) {
        end = Characters.end(text, end, limit);
      }
    }
    return end;
  }

  private static boolean isDecimalPoint(String text, int at, int limit) {
    return Forms.halfWidth(text.charAt(at)) == '.'
        && at + 1 < limit
        && Character.isDigit(text.charAt(at - 1))
        && Character.isDigit(text.charAt(at + 1));
  }
}
