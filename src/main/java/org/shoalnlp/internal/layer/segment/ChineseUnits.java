package org.shoalnlp.internal.layer.segment;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoalnlp.internal.primitive.IntList;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.Forms;

/**
 * Cuts Chinese text into what no word boundary may cut: characters, Latin words, numbers and
 * addresses.
 */
public final class ChineseUnits {
  private static final Pattern WHOLE =
      Pattern.compile(
          String.join(
              "|",
              "\\d{1,3}(?:,\\d{3}){1,8}(?:\\.\\d+)?%?(?!\\d)",
              "\\d{1,2}(?::\\d\\d){1,2}(?!\\d)",
              "[\\d０-９]+(?:[.．][\\d０-９]+)?[%％‰]",
              "[A-Za-z][A-Za-z\\d]*(?:(?:[-.'’&_][A-Za-z\\d]+){1,8}|\\+\\+|#)"));

  private static final String PUNCTUATION = ".。｡…⋯,，、!！?？;；:：";

  private static final int LONGEST_ADDRESS = Limits.TOKEN / 2;

  private ChineseUnits() {}

  static int end(String text, int at, int limit) {
    int end = ChineseSegmenter.unitEnd(text, at, limit);
    if (!Forms.isLatinOrDigit(text.charAt(at))) {
      return end;
    }
    int ascii = at;
    while (ascii < Math.min(limit, at + LONGEST_ADDRESS)
        && text.charAt(ascii) > ' '
        && text.charAt(ascii) < 0x7f) {
      ascii++;
    }
    int address = Addresses.end(text, at, ascii);
    if (address > at) {
      return Math.max(end, address);
    }
    Matcher whole = WHOLE.matcher(text).region(at, Math.min(limit, at + Limits.TOKEN / 2));
    if (!whole.lookingAt()) {
      return end;
    }
    // The pattern knows no accents, so a word may go on past it.
    int last = whole.end() - 1;
    return Math.max(
        end,
        Character.isLetter(text.charAt(last))
            ? ChineseSegmenter.unitEnd(text, last, limit)
            : whole.end());
  }

  /** The begin and end offset of each unit, in turn. */
  public static int[] of(String text, int begin, int end) {
    CleanText clean = new CleanText(text, begin, end);
    IntList offsets = new IntList();
    for (int at = clean.begin; at < clean.end; ) {
      if (Forms.isSpace(clean.text.charAt(at))) {
        at++;
      } else {
        offsets.add(at);
        at = end(clean.text, at, clean.end);
        offsets.add(at);
      }
    }
    return clean.restore(offsets.toArray());
  }

  /**
   * Whether a unit may be in one word with the next. White space ends a word, unless it only wraps
   * a line between two characters. Punctuation is no part of a word of characters.
   */
  public static boolean mayJoin(String unit, String gap, String next) {
    boolean left = Character.isIdeographic(unit.codePointAt(0));
    boolean right = Character.isIdeographic(next.codePointAt(0));
    if (!gap.isEmpty()) {
      return left && right && Characters.lineEnds(gap, 0, gap.length()) == 1 && gap.isBlank();
    }
    return left == right || PUNCTUATION.indexOf((left ? next : unit).charAt(0)) < 0;
  }
}
