package org.shoalnlp.internal.layer.segment;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.text.Typography;
import org.shoalnlp.internal.text.WebMarkup;

/**
 * A stretch of text without what a reader does not see in it, with the way back to the original
 * offsets. So text copied from a PDF, a web page or a terminal is cut as the plain text would be.
 */
final class CleanText {
  /** "Pre- and post-war" has a hyphen that waits for a later word. */
  private static final Pattern CONJUNCTION = Pattern.compile("(and|or|to|nor)\\s");

  final String text;
  final int begin;
  final int end;

  /** By character, its begin and end in the original; null if the text is the original. */
  private final int @Nullable [] origins;

  CleanText(String original, int from, int to) {
    if (isPlain(original, from, to)) {
      text = original;
      begin = from;
      end = to;
      origins = null;
      return;
    }
    StringBuilder clean = new StringBuilder(to - from);
    origins = new int[2 * (to - from)];
    for (int at = from; at < to; ) {
      int known = clean.length();
      int next = append(original, at, to, clean);
      for (int i = known; i < clean.length(); i++) {
        origins[2 * i] = at;
        origins[2 * i + 1] = next;
      }
      at = next;
    }
    text = clean.toString();
    begin = 0;
    end = text.length();
  }

  /** Adds what a reader sees at an offset, which may be nothing, and returns where that ends. */
  private static int append(String original, int at, int to, StringBuilder clean) {
    WebMarkup.Piece markup = WebMarkup.at(original, at, to);
    if (markup != null) {
      for (char c : markup.shown().toCharArray()) {
        if (!Typography.isInvisible(c)) {
          clean.append(c == '’' ? c : Typography.plain(c));
        }
      }
      return markup.end();
    }
    int hidden = hidden(original, at, to, clean);
    if (hidden == 0) {
      clean.append(respelled(original, at, to));
    }
    return at + Math.max(1, hidden);
  }

  private static boolean isPlain(String text, int from, int to) {
    for (int at = from; at < to; at++) {
      char c = text.charAt(at);
      if ((c > 'z' || c == '`')
          ? Typography.isInvisible(c) || respelled(text, at, to) != c
          : c < ' '
              ? Typography.startsCode(c) || endsInHyphen(text, from, at)
              : WebMarkup.mayStart(c) && WebMarkup.at(text, at, to) != null) {
        return false;
      }
    }
    return true;
  }

  private static boolean endsInHyphen(String text, int from, int lineEnd) {
    int last = lineEnd - 1;
    while (last > from && text.charAt(last) == ' ') {
      last--;
    }
    return last >= from && text.charAt(last) == '-';
  }

  /** The curly apostrophe is left, since the tokenizer knows it and it is also a quotation mark. */
  private static char respelled(String text, int at, int to) {
    char c = text.charAt(at);
    boolean inWord =
        at > 0
            && at + 1 < to
            && Character.isLetter(text.charAt(at - 1))
            && Character.isLetter(text.charAt(at + 1));
    return c == '`' || c == '‘' ? (inWord ? '\'' : c) : c == '’' ? c : Typography.plain(c);
  }

  /** How many characters from here on are not seen. */
  private static int hidden(String text, int at, int to, StringBuilder before) {
    char c = text.charAt(at);
    if (Typography.startsCode(c)) {
      Matcher code = Typography.TERMINAL_CODE.matcher(text).region(at, to);
      return code.lookingAt() ? code.end() - at : 0;
    }
    boolean afterLetter =
        !before.isEmpty() && Character.isLetter(before.charAt(before.length() - 1));
    if (afterLetter && (c == Typography.SOFT_HYPHEN || Typography.plain(c) == '-')) {
      Matcher cut = Typography.LINE_END_HYPHEN.matcher(text).region(at, to);
      if (cut.lookingAt() && !CONJUNCTION.matcher(text).region(cut.end(), to).lookingAt()) {
        return cut.end() - at;
      }
    }
    return Typography.isInvisible(c) ? 1 : 0;
  }

  /** Turns begin and end offsets into those of the original, in place. */
  int[] restore(int[] offsets) {
    for (int i = 0; origins != null && i < offsets.length; i += 2) {
      offsets[i] = origins[2 * offsets[i]];
      offsets[i + 1] = origins[2 * offsets[i + 1] - 1];
    }
    return offsets;
  }
}
