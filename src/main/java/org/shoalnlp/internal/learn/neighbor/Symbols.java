package org.shoalnlp.internal.learn.neighbor;

/**
 * A sequence of hashed symbols. Each has a coarser form to back off to, as a word with its tag has
 * the tag.
 */
public record Symbols(long[] fine, long[] coarse) {
  static final int LEFT = 0;
  static final int SELF = 2;
  static final int RIGHT = 4;

  /** Added to a place in the window, it gives the place of that symbol's coarse form. */
  static final int COARSE = 1;

  /** A place in the window that always holds the same value. */
  static final int NOTHING = 6;

  static final long BOUNDARY = 0x5eed;

  public int size() {
    return fine.length;
  }

  static long[] newWindow() {
    return new long[NOTHING + 1];
  }

  /** Fills a window with a symbol and its two neighbors. */
  void read(int position, long[] window) {
    for (int place = LEFT, i = position - 1; place <= RIGHT; place += 2, i++) {
      boolean inside = i >= 0 && i < fine.length;
      window[place] = inside ? fine[i] : BOUNDARY;
      window[place + COARSE] = inside ? coarse[i] : BOUNDARY;
    }
  }
}
