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
              "(?i:(?:https?://|ftp://|www\\.)[!#-'*-;=?-Z_a-z~]*[\\w/=#&-])",
              "[\\w.+-]{1,64}@[\\w-]{1,63}(?:\\.[\\w-]{1,63}){1,8}",
              "\\d{1,3}(?:,\\d{3}){1,8}(?:\\.\\d+)?%?(?!\\d)",
              "\\d{1,2}(?::\\d\\d){1,2}(?!\\d)",
              "[\\d０-９]+(?:[.．][\\d０-９]+)?[%％‰]",
              "[A-Za-z][A-Za-z\\d]*(?:(?:[-.'’&_][A-Za-z\\d]+){1,8}|\\+\\+|#)"));

  private ChineseUnits() {}

  static int end(String text, int at, int limit) {
    int end = ChineseSegmenter.unitEnd(text, at, limit);
    if (!Forms.isLatinOrDigit(text.charAt(at))) {
      return end;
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
    IntList offsets = new IntList();
    for (int at = begin; at < end; ) {
      if (Forms.isSpace(text.charAt(at))) {
        at++;
      } else {
        offsets.add(at);
        at = end(text, at, end);
        offsets.add(at);
      }
    }
    return offsets.toArray();
  }
}
