package org.shoalnlp.internal.layer.segment;

/** The parts that punctuation plays around the end of a sentence. */
final class Marks {
  private static final String QUOTES = "\"'`“”„‘’‚«»";

  /** These close a quotation unless they touch only the word after them. */
  private static final String CLOSING_QUOTES = "\"'”’»";

  private Marks() {}

  static boolean isStop(Tokens tokens, int token) {
    char last = tokens.last(token);
    return last == '.' || last == '!' || last == '?' || last == '…' || last == '।' || last == '؟';
  }

  static boolean isQuote(Tokens tokens, int token) {
    return QUOTES.indexOf(tokens.initial(token)) >= 0 && !Character.isLetter(tokens.last(token));
  }

  static boolean closes(Tokens tokens, int token) {
    char c = tokens.initial(token);
    if (!isQuote(tokens, token)) {
      return c == ')' || c == ']' || c == '}';
    }
    boolean leadsWord =
        tokens.touches(token + 1) && Character.isLetterOrDigit(tokens.initial(token + 1));
    return CLOSING_QUOTES.indexOf(c) >= 0
        ? tokens.touches(token) || !tokens.touches(token + 1)
        : tokens.touches(token) && !leadsWord;
  }

  static boolean opens(Tokens tokens, int token) {
    return tokens.is(token, '(') || tokens.is(token, '[') || isQuote(tokens, token);
  }

  /** An emoticon or an emoji. */
  static boolean isSmiley(Tokens tokens, int token) {
    char c = tokens.initial(token);
    return c < 0x2000
        ? ":;=<".indexOf(c) >= 0 && "()DPp3".indexOf(tokens.last(token)) >= 0
        : Character.getType(tokens.text().codePointAt(tokens.begin(token)))
            == Character.OTHER_SYMBOL;
  }

  /** Whether a token goes with the words before it, and so cannot start a sentence. */
  static boolean trails(Tokens tokens, int token) {
    return closes(tokens, token)
        || isSmiley(tokens, token)
        || (",;:.!?".indexOf(tokens.initial(token)) >= 0
            && !Character.isLetterOrDigit(tokens.last(token)));
  }
}
