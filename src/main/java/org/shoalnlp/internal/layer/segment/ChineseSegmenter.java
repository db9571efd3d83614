package org.shoalnlp.internal.layer.segment;

import java.util.regex.Pattern;
import org.shoalnlp.internal.primitive.IntList;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.Forms;

/** Finds Chinese sentences. Their words are left to a model. */
public final class ChineseSegmenter {
  private static final String STOPS = "。！？!?｡";
  private static final String CLOSERS = "”’」』）)】》〉］";

  /** Initials, and Latin words so short that they are likely to be abbreviations. */
  private static final Pattern SHORTENED =
      Pattern.compile("(?:[A-Za-z]\\.)*[A-Za-z]|[A-Z][a-z]{1,2}|vs|etc");

  /** A title's closing mark is looked for this far. */
  private static final int LONGEST_TITLE = 60;

  private ChineseSegmenter() {}

  /** The begin and end offset of each sentence, in turn. Of the options, line breaks count. */
  public static int[] sentences(String text, int begin, int end, SegmentOptions options) {
    CleanText clean = new CleanText(text, begin, end);
    String part = clean.text.substring(clean.begin, clean.end);
    IntList offsets = new IntList();
    for (int at = skipSpace(part, 0); at < part.length(); at = skipSpace(part, at)) {
      offsets.add(clean.begin + at);
      at = sentenceEnd(part, at, options.lineBreaks());
      offsets.add(clean.begin + at);
    }
    return clean.restore(offsets.toArray());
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
    int titleEnd = begin;
    int end = begin;
    for (int units = 0; units < Limits.RUNNING_SENTENCE; units++) {
      int next = skipSpace(text, end);
      if (next == text.length() || breaksAt(text, end, next, lineBreaks)) {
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
      titleEnd = Math.max(titleEnd, titleEnd(text, next));
      stopped |= next >= titleEnd && (STOPS.indexOf(c) >= 0 || isFullStop(text, begin, next));
      end = ChineseUnits.end(text, next, text.length());
    }
    return end;
  }

  private static boolean breaksAt(String text, int end, int next, LineBreaks lineBreaks) {
    int lineEnds = Characters.lineEnds(text, end, next);
    return (lineEnds == 1 && lineBreaks == LineBreaks.AUTO)
        ? ChineseLayout.endsAt(text, end, next)
        : lineEnds > (lineBreaks == LineBreaks.SENTENCE ? 0 : 1);
  }

  /** Where the title that opens at an offset closes, or that offset. */
  private static int titleEnd(String text, int at) {
    char c = text.charAt(at);
    if (c != '《' && c != '〈') {
      return at;
    }
    String rest = text.substring(at, Math.min(text.length(), at + LONGEST_TITLE));
    return at + Math.max(0, rest.indexOf(c == '《' ? '》' : '〉'));
  }

  /** Whether a period stands for 。 and is no part of dots, a name, a file or an item's number. */
  private static boolean isFullStop(String text, int sentence, int at) {
    if (text.charAt(at) != '.' || at == sentence || text.charAt(at - 1) == '.') {
      return false;
    }
    char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
    int word = at;
    while (word > sentence && text.charAt(word - 1) < 0x80 && text.charAt(word - 1) > ' ') {
      word--;
    }
    return next != '.'
        && !(next < 0x80 && Character.isLetter(next))
        && !ChineseLayout.isNumber(text.substring(sentence, at))
        && !SHORTENED.matcher(text).region(word, at).matches();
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
