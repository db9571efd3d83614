package org.shoalnlp.internal.learn.linear;

import org.shoalnlp.internal.primitive.Hashes;

/** What a feature can look at in a value. Model files name these, so none may change. */
public enum Attribute {
  EXACT,
  LOWER,
  PREFIX1,
  PREFIX2,
  PREFIX3,
  PREFIX4,
  SUFFIX1,
  SUFFIX2,
  SUFFIX3,
  SUFFIX4,
  SUFFIX5,
  LENGTH,
  /** What follows the last hyphen. */
  TAIL,
  /** The kinds of character, with runs collapsed: {@code Xx-d} for "Boeing-747". */
  SHAPE;

  /** The hash of this attribute of a value. */
  public long of(String value) {
    return switch (this) {
      case EXACT -> Hashes.of(value);
      case LOWER -> Hashes.lower(value);
      case PREFIX1 -> prefix(value, 1);
      case PREFIX2 -> prefix(value, 2);
      case PREFIX3 -> prefix(value, 3);
      case PREFIX4 -> prefix(value, 4);
      case SUFFIX1 -> suffix(value, 1);
      case SUFFIX2 -> suffix(value, 2);
      case SUFFIX3 -> suffix(value, 3);
      case SUFFIX4 -> suffix(value, 4);
      case SUFFIX5 -> suffix(value, 5);
      case LENGTH -> Math.min(value.length(), 5);
      case TAIL ->
          value.indexOf('-') < 0 ? 0 : Hashes.lower(value, value.lastIndexOf('-'), value.length());
      case SHAPE -> shape(value);
    };
  }

  private static long prefix(String value, int length) {
    return Hashes.lower(value, 0, Math.min(length, value.length()));
  }

  private static long suffix(String value, int length) {
    return Hashes.lower(value, Math.max(0, value.length() - length), value.length());
  }

  private static long shape(String value) {
    long hash = 1;
    char previous = 0;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      char kind =
          Character.isUpperCase(c)
              ? 'X'
              : Character.isLetter(c)
                  ? 'x'
                  : Character.isDigit(c) ? 'd' : Character.isSurrogate(c) ? 'e' : c;
      if (kind != previous) {
        hash = Hashes.mix(hash, kind);
      }
      previous = kind;
    }
    return hash;
  }
}
