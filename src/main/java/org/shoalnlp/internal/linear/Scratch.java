package org.shoalnlp.internal.linear;

import java.util.Arrays;

/** A thread's working arrays. Fresh ones for each sentence would each cost their cache misses. */
final class Scratch {
  private static final ThreadLocal<Scratch> OWN = ThreadLocal.withInitial(Scratch::new);

  private long[] sums = new long[0];
  private long[] keys = new long[0];
  private int[] rows = new int[0];
  private short[] back = new short[0];

  private Scratch() {}

  static Scratch get() {
    return OWN.get();
  }

  /** Zeros, at least as many as asked for. The other arrays hold what they held before. */
  long[] sums(int size) {
    sums = sums.length < size ? new long[size] : sums;
    Arrays.fill(sums, 0, size, 0);
    return sums;
  }

  long[] keys(int size) {
    keys = keys.length < size ? new long[size] : keys;
    return keys;
  }

  int[] rows(int size) {
    rows = rows.length < size ? new int[size] : rows;
    return rows;
  }

  short[] back(int size) {
    back = back.length < size ? new short[size] : back;
    return back;
  }
}
