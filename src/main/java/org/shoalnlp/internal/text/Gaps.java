package org.shoalnlp.internal.text;

import java.util.Arrays;
import java.util.List;
import org.shoalnlp.Span;

/**
 * The stretches of a text that have no words, such as Markdown's marks. Each is a span of
 * characters, whose label says what it separates.
 */
public final class Gaps {
  public static final String NOTHING = "";
  public static final String WORDS = "words";
  public static final String SENTENCES = "sentences";

  /** The word joiner, which the segmenter reads past as if it were not there. */
  public static final char UNSEEN = 0x2060;

  private Gaps() {}

  /**
   * The text at the same length, with a filler in gaps that separate nothing and spaces in others.
   */
  public static String masked(String text, List<Span> gaps, char filler) {
    if (gaps.isEmpty()) {
      return text;
    }
    char[] chars = text.toCharArray();
    for (Span gap : gaps) {
      Arrays.fill(chars, gap.begin(), gap.end(), gap.label().equals(SENTENCES) ? ' ' : filler);
      if (gap.label().equals(WORDS)) {
        chars[gap.begin()] = ' ';
      }
    }
    return new String(chars);
  }

  /** The text as it would be written without its gaps, which are in order. */
  public static String closed(String text, List<Span> gaps) {
    StringBuilder plain = new StringBuilder();
    int at = 0;
    for (Span gap : gaps) {
      plain.append(text, at, Math.max(at, gap.begin()));
      plain.append(gap.label().equals(SENTENCES) ? "\n\n" : gap.label().equals(WORDS) ? " " : "");
      at = Math.max(at, gap.end());
    }
    return plain.append(text, at, text.length()).toString();
  }

  /** The gaps of a part of the text, counted from its start. */
  public static List<Span> within(List<Span> gaps, int begin, int end) {
    return gaps.stream()
        .filter(gap -> Math.max(begin, gap.begin()) < Math.min(end, gap.end()))
        .map(
            gap ->
                new Span(
                    Math.max(begin, gap.begin()) - begin,
                    Math.min(end, gap.end()) - begin,
                    gap.label()))
        .toList();
  }
}
