package org.shoalnlp.internal.layer.segment;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.WebMarkup;

/** Finds the line breaks that layout alone explains: those around items, fields and markup. */
final class Layout {
  /** Lines are looked at only this far, so that a very long one costs no more than a short one. */
  private static final int LONGEST = 300;

  private static final Pattern BULLET = Pattern.compile("[•◦▪‣⁃●○■□✓✔→].*|[-*+–—·>]\\h+\\S.*");
  private static final Pattern NUMBER =
      Pattern.compile(
          "\\(?(\\d{1,3}(?:\\.\\d{1,2})*|[A-Za-z]|[ivx]{2,4}|[IVX]{2,4})(?:\\.\\)?|\\))\\h+\\S.*");
  private static final Pattern FIELD =
      Pattern.compile("\\p{Lu}[\\p{L}\\d/'-]{0,19}(?: [\\p{L}\\d/'-]{1,15}){0,3}:(?:\\h.*)?");

  /** Headings and rules of Markdown, and rows of a table. */
  private static final Pattern MARKUP = Pattern.compile("#{1,6}\\h.*|[-=_*~`]{3,}.*|\\|.*\\|");

  private static final List<String> ROMAN =
      List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");

  /** A line of a list or a form is wrapped only if it is longer than this. */
  private static final int SHORT_ENTRY = 50;

  private final Tokens tokens;
  private final WordClasses classes;

  /** The number or letter of the last item of a list, in lower case. */
  private String item = "";

  private boolean inList;

  /**
   * Two lines before a line break and two after it, without the space around them.
   *
   * @param start where the sentence began: -1 before the line {@code before}, 0 with it, 1 in it
   */
  record Lines(String earlier, String before, String line, String after, int start) {}

  Layout(Tokens tokens, WordClasses classes) {
    this.classes = classes;
    this.tokens = tokens;
  }

  /** Notes whether a sentence that starts here is an item of a list. */
  void startSentence(int token) {
    char c = tokens.initial(token);
    if (token == 0 || tokens.lineEndsBefore(token) > 0) {
      boolean isWord = Character.isLetter(c) && tokens.end(token) - tokens.begin(token) > 4;
      String line = isWord ? "" : lineAt(tokens.begin(token));
      Matcher number = NUMBER.matcher(line);
      inList = number.matches() || BULLET.matcher(line).matches();
      item = number.matches() ? Forms.lower(number.group(1)) : item;
    }
  }

  /** The lines around the single line break before a token. */
  Lines around(int first, int token) {
    int start = lineStart(tokens.end(token - 1));
    return new Lines(
        start == 0 ? "" : lineAt(lineStart(start - (endsInPair(start) ? 2 : 1))),
        lineAt(start),
        lineAt(tokens.begin(token)),
        lineAfter(tokens.begin(token)),
        Integer.signum(tokens.begin(first) - start - indent(start)));
  }

  static boolean isMarkup(String line) {
    return MARKUP.matcher(line).matches();
  }

  /** Whether layout ends the sentence at the single line break before a token. */
  boolean endsAt(Lines lines, int token) {
    String before = lines.before;
    String line = lines.line;
    if (isMarkup(before) || isMarkup(line)) {
      return true;
    }
    String after = lines.after;
    boolean goesOn = goesOn(token - 1);
    boolean introduced = before.endsWith(":");
    if (BULLET.matcher(line).matches()) {
      // A dash may also be one that the wrapping has put at the start of a line.
      return "-–—".indexOf(line.charAt(0)) < 0
          || introduced
          || inList
          || BULLET.matcher(after).matches()
          || Character.isUpperCase(tokens.initial(token + 1));
    }
    Matcher number = NUMBER.matcher(line);
    if (number.matches()) {
      Matcher following = NUMBER.matcher(after);
      String own = Forms.lower(number.group(1));
      if (introduced
          || follows(item, own)
          || (following.matches() && follows(own, Forms.lower(following.group(1))))
          || (own.equals("1") && !goesOn)) {
        return true;
      }
    }
    if (FIELD.matcher(line).matches()
        && (FIELD.matcher(before).matches() || FIELD.matcher(after).matches() || !goesOn)) {
      return true;
    }
    if (goesOn || Character.isLowerCase(tokens.initial(token))) {
      return false;
    }
    boolean isEntry = introduced || inList || FIELD.matcher(before).matches();
    return isChosen(token)
        || (isEntry
            && lines.start <= 0
            && before.length() < SHORT_ENTRY
            && Character.isUpperCase(tokens.initial(token)));
  }

  /** Whether the writer has asked for the line break before a token, as {@code <br>} does. */
  private boolean isChosen(int token) {
    String gap = tokens.text().substring(tokens.end(token - 1), tokens.begin(token));
    return gap.indexOf(WebMarkup.LINE_END) >= 0;
  }

  /** Whether a token asks for more, as a comma or an article does. */
  private boolean goesOn(int token) {
    int word = tokens.is(token, '.') ? token - 1 : token;
    return ",;(/&-".indexOf(tokens.last(token)) >= 0
        || classes.has(
            word == token ? WordClasses.JOINING : WordClasses.LEADING, tokens.word(word));
  }

  /** Whether one number or letter of a list comes right after another. */
  static boolean follows(String previous, String next) {
    if (previous.matches("[\\d.]+") && next.matches("[\\d.]+")) {
      return previous.contains(".")
          || next.contains(".")
          || Integer.parseInt(next) == Integer.parseInt(previous) + 1;
    }
    return (previous.length() == 1 && next.equals(String.valueOf((char) (previous.charAt(0) + 1))))
        || (ROMAN.contains(previous) && ROMAN.indexOf(next) == ROMAN.indexOf(previous) + 1);
  }

  static boolean endsLine(char c) {
    return c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
  }

  private boolean endsInPair(int lineStart) {
    return tokens.text().startsWith("\r\n", lineStart - 2);
  }

  private int lineStart(int at) {
    int start = at;
    while (start > 0 && at - start < LONGEST && !endsLine(tokens.text().charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private int lineEnd(int at) {
    int end = at;
    while (end < tokens.text().length()
        && end - at < LONGEST
        && !endsLine(tokens.text().charAt(end))) {
      end++;
    }
    return end;
  }

  private int indent(int lineStart) {
    String line = tokens.text().substring(lineStart, lineEnd(lineStart));
    return line.length() - line.stripLeading().length();
  }

  private String lineAt(int at) {
    return tokens.text().substring(at, lineEnd(at)).strip();
  }

  private String lineAfter(int at) {
    int end = lineEnd(at);
    return lineAt(
        Math.min(tokens.text().length(), end + (tokens.text().startsWith("\r\n", end) ? 2 : 1)));
  }
}
