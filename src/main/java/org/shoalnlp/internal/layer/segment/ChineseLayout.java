package org.shoalnlp.internal.layer.segment;

import java.util.regex.Pattern;
import org.shoalnlp.internal.text.WebMarkup;

/** Tells the line breaks that end a heading, an item or a field from those of wrapped Chinese. */
final class ChineseLayout {
  /** Lines are looked at only this far, so that a very long one costs no more than a short one. */
  private static final int LONGEST = 100;

  /** A heading, an item or a field that is no longer than this has not been wrapped. */
  private static final int SHORT = 20;

  private static final String NUMERAL =
      "(?:[一二三四五六七八九十百]{1,4}|[\\d０-９]{1,3}(?:\\.\\d{1,2}){0,3}|[A-Za-z])";
  private static final Pattern NUMBER = Pattern.compile(NUMERAL);

  private static final Pattern ITEM =
      Pattern.compile(
          String.join(
              "|",
              NUMERAL + "(?:[、)）]|[.．](?![\\d.])).+",
              "\\d{1,2}(?:\\.\\d{1,2}){1,3}\\h.+",
              "[(（【\\[]" + NUMERAL + "[)）】\\]].+",
              "第" + NUMERAL + "(?:[章节節条條步课課]|部分)[\\h：:、].*",
              "[①-⒛㈠-㈩•◦▪‣●○■□◆◇★☆※✓✔→*].+|[-+·>](?!\\d).+"));

  /** "He said:" starts no field. */
  private static final Pattern FIELD =
      Pattern.compile("[\\p{L}\\d\\h/-]{1,10}(?<![说說道问問\\d])[：:](?![“「\"/]).*");

  private static final Pattern HEADING = Pattern.compile("[^，,。；;、]+");

  private ChineseLayout() {}

  /** Whether some text is just the number or letter of an item. */
  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** Whether the single line break between two offsets ends a sentence. */
  static boolean endsAt(String text, int end, int next) {
    String before = lineBefore(text, end);
    String line = lineAfter(text, next);
    if (Layout.isMarkup(before) || Layout.isMarkup(line) || ITEM.matcher(line).matches()) {
      return true;
    } else if ("，,、（(“「《".indexOf(text.charAt(end - 1)) >= 0) {
      return false;
    }
    boolean isEntry = ITEM.matcher(before).matches() || FIELD.matcher(before).matches();
    // Wrapping fills every line but the last, so a line that is shorter than the next was ended.
    return text.substring(end, next).indexOf(WebMarkup.LINE_END) >= 0
        || (isEntry && (before.length() <= SHORT || FIELD.matcher(line).matches()))
        || (HEADING.matcher(before).matches()
            && before.length() <= SHORT
            && ((FIELD.matcher(line).matches() && !line.contains("。"))
                || 3 * width(before) < 2 * width(line)));
  }

  private static int width(String line) {
    return line.chars().map(c -> c < 0x2000 ? 1 : 2).sum();
  }

  private static String lineBefore(String text, int end) {
    int start = end;
    while (start > 0 && end - start < LONGEST && !Layout.endsLine(text.charAt(start - 1))) {
      start--;
    }
    return text.substring(start, end).strip();
  }

  private static String lineAfter(String text, int start) {
    int end = start;
    while (end < text.length() && end - start < LONGEST && !Layout.endsLine(text.charAt(end))) {
      end++;
    }
    return text.substring(start, end).strip();
  }
}
