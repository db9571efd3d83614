package org.shoalnlp.internal.layer.segment;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoalnlp.internal.text.Forms;

/** Tells the line breaks that end a heading, an item or a field from those of wrapped prose. */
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

  private static final Pattern GOES_ON =
      Pattern.compile(
          "(?i).*(?:[,;(/&-]|\\b(?:a|an|the|of|to|in|on|at|by|for|with|from|and|or|but|that|as|is|are|was|were|his|her|their|its|mr|mrs|ms|dr|st)\\.?)");

  private static final List<String> ROMAN =
      List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");

  private final Tokens tokens;

  /** The number or letter of the last item of a list, in lower case. */
  private String item = "";

  private boolean inList;

  Layout(Tokens tokens) {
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

  /** Whether the single line break before a token ends the sentence that began at {@code first}. */
  boolean endsAt(int first, int token) {
    int lineStart = lineStart(tokens.end(token - 1));
    String before = lineAt(lineStart);
    String line = lineAt(tokens.begin(token));
    if (MARKUP.matcher(before).matches() || MARKUP.matcher(line).matches()) {
      return true;
    }
    String after = lineAfter(tokens.begin(token));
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
          || (own.equals("1") && !GOES_ON.matcher(before).matches())) {
        return true;
      }
    }
    boolean wholeLine = tokens.begin(first) <= lineStart + indent(lineStart);
    if (FIELD.matcher(line).matches()
        && (FIELD.matcher(before).matches()
            || FIELD.matcher(after).matches()
            || !GOES_ON.matcher(before).matches())) {
      return true;
    }
    return Character.isUpperCase(line.charAt(0))
        && wholeLine
        && standsAlone(before, line, tokens.word(token));
  }

  /**
   * Whether a line is a heading, a greeting or the like, given that the next starts with a capital.
   */
  private boolean standsAlone(String line, String next, String nextWord) {
    // Wrapping would have had room for the next word.
    boolean isShort = line.length() + nextWord.length() < 0.7 * next.length();
    if (line.matches("(?i)(dear|hi|hello|regards|sincerely|thanks|best|cheers|yours)\\b[^,]{0,30},")
        || (line.endsWith(":") && line.length() < 60)) {
      return true;
    } else if (GOES_ON.matcher(line).matches()) {
      return false;
    } else if (line.chars().noneMatch(Character::isLowerCase)) {
      return next.chars().anyMatch(Character::isLowerCase) && line.length() < 60;
    }
    boolean startsAnew =
        Abbreviations.isStarter(nextWord)
            ? !nextWord.matches("I|Mr.|Mrs.|Ms.|Dr.")
            : CommonWords.has(nextWord) && line.matches(".*\\s[^\\p{Lu}\\s]+|\\S+");
    return isShort
        || (startsAnew && line.length() < 60)
        || ((inList || FIELD.matcher(line).matches()) && line.length() < 50);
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

  private static boolean endsLine(char c) {
    return c == '\n' || c == '\r' || c == 0x85 || c == 0x2028;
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
