package org.shoalnlp.internal.layer.segment;

import org.shoalnlp.internal.primitive.Hashes;

/** What a token looks like. Models hold the hashes of these names. */
enum Shape {
  NONE,
  MARK,
  SMALL_NUMBER,
  YEAR,
  /** Such as 5:30, which is a time or a verse. */
  NUMBER_PAIR,
  NUMBER,
  LOWER_LETTER,
  CAPITAL_LETTER,
  /** Such as a.m, without its last period. */
  LOWER_DOTTED,
  CAPITAL_DOTTED,
  /** Such as S2 or IV. */
  LABEL,
  LOWER,
  CAPITALIZED,
  CAPITALS;

  private final long hash = Hashes.of(name());

  long hash() {
    return hash;
  }

  boolean isDotted() {
    return this == LOWER_DOTTED || this == CAPITAL_DOTTED;
  }

  static Shape of(String token) {
    if (token.isEmpty() || !Character.isLetterOrDigit(token.charAt(0))) {
      return token.isEmpty() ? NONE : MARK;
    } else if (Character.isDigit(token.charAt(0))) {
      return ofNumber(token);
    }
    boolean capital = !Character.isLowerCase(token.charAt(0));
    if (token.length() == 1) {
      return capital ? CAPITAL_LETTER : LOWER_LETTER;
    } else if (isDotted(token, token.lastIndexOf('-') + 1)) {
      return Character.isLowerCase(token.charAt(token.length() - 1))
          ? LOWER_DOTTED
          : CAPITAL_DOTTED;
    } else if (!capital) {
      return LOWER;
    } else if (Character.isDigit(token.charAt(1)) || consistsOf(token, "IVX")) {
      return LABEL;
    }
    return Character.isUpperCase(token.charAt(1)) ? CAPITALS : CAPITALIZED;
  }

  private static Shape ofNumber(String token) {
    if (consistsOf(token, "0123456789")) {
      return token.length() <= 2 ? SMALL_NUMBER : token.length() == 4 ? YEAR : NUMBER;
    }
    return token.indexOf(':') > 0 ? NUMBER_PAIR : NUMBER;
  }

  private static boolean isDotted(String token, int from) {
    boolean dotted = token.length() - from > 2 && (token.length() - from) % 2 == 1;
    for (int at = from; dotted && at < token.length(); at++) {
      dotted =
          (at - from) % 2 == 0 ? Character.isLetter(token.charAt(at)) : token.charAt(at) == '.';
    }
    return dotted;
  }

  private static boolean consistsOf(String token, String characters) {
    int at = 0;
    while (at < token.length() && characters.indexOf(token.charAt(at)) >= 0) {
      at++;
    }
    return at == token.length();
  }
}
