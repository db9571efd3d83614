package org.shoalnlp.internal.layer.segment;

import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.WebMarkup;

/** Finds the end of what a reader sees as one character. */
public final class Characters {
  private static final int JOINER = 0x200d;

  private Characters() {}

  /** The end of the character at {@code at} with its marks, or of the whole emoji. */
  public static int end(String text, int at, int limit) {
    int first = text.codePointAt(at);
    int end = at + Character.charCount(first);
    boolean takesNext = isFlagHalf(first) && end < limit && isFlagHalf(text.codePointAt(end));
    while (end < limit && end - at < Limits.TOKEN - 1) {
      int next = text.codePointAt(end);
      if (Forms.isSpace(text.charAt(end)) || !(takesNext || attaches(next))) {
        break;
      }
      takesNext = next == JOINER;
      end += Character.charCount(next);
    }
    return Math.min(end, limit);
  }

  /** Combining marks, joiners, soft hyphens, variation selectors and skin tones. */
  static boolean attaches(int c) {
    if (c < 0xad) {
      return false;
    }
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT
        || (c >= 0x1f3fb && c <= 0x1f3ff);
  }

  private static boolean isFlagHalf(int c) {
    return c >= 0x1f1e6 && c <= 0x1f1ff;
  }

  /** A paragraph mark counts as two. */
  static int lineEnds(String text, int from, int to) {
    int lineEnds = 0;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      // In HTML, the source's own line end often follows that of a tag.
      boolean repeats = i > from && text.charAt(i - 1) == WebMarkup.LINE_END && c < ' ';
      boolean lineEnd =
          c == '\r'
              || c == 0x85
              || c == 0x2028
              || (c == '\n' && (i == from || text.charAt(i - 1) != '\r'));
      lineEnds += c == 0x2029 ? 2 : lineEnd && !repeats ? 1 : 0;
    }
    return lineEnds;
  }
}
