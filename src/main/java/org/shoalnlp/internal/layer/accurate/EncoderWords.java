package org.shoalnlp.internal.layer.accurate;

import java.util.Arrays;
import org.shoalnlp.internal.text.Forms;

/**
 * A sentence as the encoder reads it. The encoder knows no capitals, and writes both ends of a
 * quotation alike, so each word also has a shape. Models were trained on these numbers.
 */
public record EncoderWords(String[] spellings, int[] shapes) {
  private static final int LOWER = 1;
  private static final int CAPITALIZED = 2;
  private static final int UPPER = 3;
  private static final int MIXED = 4;
  private static final int NO_LETTERS = 5;
  private static final int OPENING = 6;
  private static final int CLOSING = 7;

  public static EncoderWords of(String[] words) {
    String[] forms = Forms.words(words);
    return new EncoderWords(
        Arrays.stream(forms).map(EncoderWords::spelling).toArray(String[]::new),
        Arrays.stream(forms).mapToInt(EncoderWords::shape).toArray());
  }

  private static String spelling(String form) {
    return switch (form) {
      case Forms.OPEN_QUOTE, Forms.CLOSE_QUOTE -> "\"";
      case "`" -> "'";
      case "--" -> "—";
      default -> form;
    };
  }

  private static int shape(String form) {
    if (form.equals(Forms.OPEN_QUOTE) || form.equals("`")) {
      return OPENING;
    } else if (form.equals(Forms.CLOSE_QUOTE)) {
      return CLOSING;
    }
    long capitals = form.chars().filter(Character::isUpperCase).count();
    if (form.chars().noneMatch(Character::isLowerCase)) {
      return capitals == 0 ? NO_LETTERS : capitals == 1 ? CAPITALIZED : UPPER;
    }
    return capitals == 0 ? LOWER : Forms.isCapitalized(form) ? CAPITALIZED : MIXED;
  }
}
