package org.shoalnlp.internal.primitive;

/** Stable 64-bit hashes. Model files hold their values, so these functions must never change. */
public final class Hashes {
  private static final long BASIS = 0xcbf29ce484222325L;
  private static final long PRIME = 0x100000001b3L;

  private Hashes() {}

  public static long of(String text) {
    return of(text, 0, text.length());
  }

  public static long of(String text, int begin, int end) {
    long hash = BASIS;
    for (int i = begin; i < end; i++) {
      hash = (hash ^ text.charAt(i)) * PRIME;
    }
    return hash;
  }

  /** The hash of a text with one more character. */
  public static long extend(long hash, char next) {
    return (hash ^ next) * PRIME;
  }

  public static long[] of(String[] texts) {
    long[] hashes = new long[texts.length];
    for (int i = 0; i < texts.length; i++) {
      hashes[i] = of(texts[i]);
    }
    return hashes;
  }

  /** The hash of the text in lower case, without building that text. */
  public static long lower(String text) {
    return lower(text, 0, text.length());
  }

  public static long lower(String text, int begin, int end) {
    long hash = BASIS;
    for (int i = begin; i < end; i++) {
      hash = (hash ^ Character.toLowerCase(text.charAt(i))) * PRIME;
    }
    return hash;
  }

  public static long[] lower(String[] texts) {
    long[] hashes = new long[texts.length];
    for (int i = 0; i < texts.length; i++) {
      hashes[i] = lower(texts[i]);
    }
    return hashes;
  }

  /** Extends a hash by one value. The order of values matters. */
  public static long mix(long hash, long value) {
    long mixed = (hash * 31 + value) * 0x9e3779b97f4a7c15L;
    return mixed ^ (mixed >>> 29);
  }

  public static long mix(long hash, long first, long second) {
    return mix(mix(hash, first), second);
  }
}
