package org.shoalnlp.internal.layer.segment;

/** The tokens of a text, given as begin and end offsets in turn. */
record Tokens(String text, int[] offsets) {
  int count() {
    return offsets.length / 2;
  }

  int begin(int token) {
    return offsets[2 * token];
  }

  int end(int token) {
    return offsets[2 * token + 1];
  }

  /** A space for a token past the last. */
  char initial(int token) {
    return token < count() ? text.charAt(begin(token)) : ' ';
  }

  char last(int token) {
    return text.charAt(end(token) - 1);
  }

  /** Whether a token is just this character. */
  boolean is(int token, char c) {
    return token >= 0 && initial(token) == c && end(token) - begin(token) == 1;
  }

  /** The empty string for a token before the first or past the last. */
  String word(int token) {
    return token >= 0 && token < count() ? text.substring(begin(token), end(token)) : "";
  }

  /** Whether a token follows the one before it without a space. */
  boolean touches(int token) {
    return token > 0 && token < count() && begin(token) <= end(token - 1);
  }

  /** How many line ends lie before a token; a paragraph mark counts as two. */
  int lineEndsBefore(int token) {
    int from = end(token - 1);
    int to = begin(token);
    return to - from == 1 && text.charAt(from) == ' ' ? 0 : Characters.lineEnds(text, from, to);
  }
}
