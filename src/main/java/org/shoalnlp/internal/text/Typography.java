package org.shoalnlp.internal.text;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** What typesetting, chat programs and terminals add to text, and what it stands for. */
public final class Typography {
  public static final char SOFT_HYPHEN = 0xad;
  private static final char ESCAPE = 0x1b;

  /** Colour and cursor codes, and the codes around a link. */
  public static final Pattern TERMINAL_CODE =
      Pattern.compile(
          "\\e(?:\\[[0-?]{0,40}[ -/]{0,4}[@-Za-z~]|\\][^\\a\\e]{0,2000}(?:\\a|\\e\\\\)|\\([AB0])");

  /** A hyphen at the end of a line, up to the word that goes on. */
  public static final Pattern LINE_END_HYPHEN =
      Pattern.compile("[-\u00ad\u2010]\\h{0,4}(?:\\r\\n?|\\n)\\h{0,40}(?=[\\p{L}\\d])");

  /** First parts of words whose hyphen is their own, wherever the line ends. */
  private static final Pattern OWN_HYPHEN =
      Pattern.compile(
          "(?i)well|self|half|all|ill|cross|quasi|one|two|three|five|twenty|thirty|forty|fifty|\\p{L}|.*\\d|.*-.*");

  private static final Pattern WRAPPED_CHINESE = Pattern.compile("(?<=\\p{IsHan})[\\h\\v]+");

  private Typography() {}

  /** A word as a reader sees it: as {@link #plain(String)} has it, and without HTML. */
  public static String seen(String word) {
    return plain(WebMarkup.shown(word));
  }

  /**
   * Soft hyphens, direction marks and the like. Joiners are not, since emoji are made with them.
   */
  public static boolean isInvisible(char c) {
    return c == SOFT_HYPHEN
        || c == 0x61c
        || c == 0x200e
        || c == 0x200f
        || (c >= 0x202a && c <= 0x202e)
        || (c >= 0x2060 && c <= 0x2069);
  }

  public static boolean startsCode(char c) {
    return c == ESCAPE;
  }

  /** The ASCII character that a look-alike stands for, or else the character itself. */
  public static char plain(char c) {
    return switch (c) {
      case '\u00b4', '\u02bc', '\u2019', '\u2032', '\uff07' -> '\'';
      case '\u2010', '\u2011', '\u2012', '\u2212' -> '-';
      default -> c;
    };
  }

  /**
   * A word as it would be typed: in one piece, without ligatures, invisible marks or look-alikes.
   */
  public static String plain(String word) {
    String whole = word.indexOf(ESCAPE) < 0 ? word : TERMINAL_CODE.matcher(word).replaceAll("");
    if (whole.indexOf('\n') >= 0 || whole.indexOf('\r') >= 0) {
      whole = WRAPPED_CHINESE.matcher(rejoined(whole)).replaceAll("");
    }
    StringBuilder plain = new StringBuilder(whole.length());
    for (int i = 0; i < whole.length(); i++) {
      char c = whole.charAt(i);
      if (c >= '\ufb00' && c <= '\ufb06') {
        plain.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
      } else if ((c == '`' || c == '\u2018')
          && i + 1 < whole.length()
          && Character.isLetter(whole.charAt(i + 1))) {
        plain.append('\'');
      } else if (!isInvisible(c)) {
        plain.append(plain(c));
      }
    }
    return plain.isEmpty() ? word : plain.toString();
  }

  private static String rejoined(String word) {
    return LINE_END_HYPHEN
        .matcher(word)
        .replaceAll(
            cut -> {
              boolean own =
                  cut.start() > 0
                      && word.charAt(cut.start()) != SOFT_HYPHEN
                      && (OWN_HYPHEN.matcher(word.substring(0, cut.start())).matches()
                          || word.indexOf('-', cut.end()) >= 0
                          || Character.isLowerCase(word.charAt(cut.start() - 1))
                              != Character.isLowerCase(word.charAt(cut.end())));
              return own ? "-" : "";
            });
  }
}
