package org.shoalnlp.internal.text.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.IntSummaryStatistics;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoalnlp.internal.text.Forms;

/** UTF-8 into which some Windows-1252 was pasted, as happens to files that many have edited. */
final class MixedText {
  static final Charset WINDOWS = Charset.forName("windows-1252");

  /** More bytes in a row than this are words of another script. */
  private static final int LONGEST_RUN = 3;

  /** Accented letters, punctuation and emoji in UTF-8, which Windows-1252 hardly ever spells. */
  private static final Pattern WESTERN_UTF8 =
      Pattern.compile(
          "[\\xc2\\xc3][\\x80-\\xbf]|(?:\\xe2[\\x80-\\x9f]|\\xf0\\x9f[\\x80-\\xbf])[\\x80-\\xbf]");

  private static final Pattern BEYOND_ASCII = Pattern.compile("[\\x80-\\xff]+");

  private MixedText() {}

  /** Whether bytes have Western UTF-8, first or often, and otherwise only scattered others. */
  static boolean matches(ByteBuffer sample) {
    String bytes = ISO_8859_1.decode(sample.slice()).toString();
    Matcher western = WESTERN_UTF8.matcher(bytes);
    boolean first = western.lookingAt();
    long valid = western.reset().results().count();
    if (valid == 0) {
      return false;
    }
    IntSummaryStatistics runs =
        BEYOND_ASCII
            .matcher(western.replaceAll(""))
            .results()
            .mapToInt(run -> run.end() - run.start())
            .summaryStatistics();
    return runs.getMax() <= LONGEST_RUN
        && runs.getAverage() < 2
        && (first || valid * 4 >= runs.getCount());
  }

  /**
   * The character that the next byte stands for, or 0 if it is more likely damage, such as the
   * start of a character that was cut off.
   *
   * @param length how many bytes UTF-8 has refused
   * @param run how many bytes just before were read in this way
   */
  static char stray(ByteBuffer bytes, int length, char previous, int run) {
    int value = bytes.get(bytes.position()) & 0xff;
    boolean cutOff =
        value == 0xc2
            || value == 0xc3
            || (length > 1 && (value < 0xe3 || value > 0xee || !Forms.isLatinOrDigit(previous)));
    char meant = WINDOWS.decode(bytes.slice(bytes.position(), 1)).get();
    return cutOff || value >= 0xfe || run >= LONGEST_RUN || meant == Decoding.UNREADABLE
        ? 0
        : meant;
  }
}
