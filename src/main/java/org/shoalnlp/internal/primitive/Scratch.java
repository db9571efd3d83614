package org.shoalnlp.internal.primitive;

import java.util.Arrays;

/** A thread's working arrays. Fresh ones for each sentence would each cost their cache misses. */
public final class Scratch {
  private static final ThreadLocal<Scratch> OWN = ThreadLocal.withInitial(Scratch::new);

  private long[] sums = new long[0];
  private long[] keys = new long[0];
  private int[] rows = new int[0];
  private int[] features = new int[0];
  private int[] likely = new int[0];
  private int[] totals = new int[0];
  private int[] nodes = new int[0];
  private short[] back = new short[0];

  private Scratch() {}

  public static Scratch get() {
    return OWN.get();
  }

  /** Each array is at least as long as asked for, and holds what it held before. */
  public long[] sums(int size) {
    if (sums.length < size) {
      sums = new long[size];
    }
    return sums;
  }

  public long[] keys(int size) {
    if (keys.length < size) {
      keys = new long[size];
    }
    return keys;
  }

  public int[] rows(int size) {
    if (rows.length < size) {
      rows = new int[size];
    }
    return rows;
  }

  public int[] features(int size) {
    if (features.length < size) {
      features = new int[size];
    }
    return features;
  }

  int[] likely(int size) {
    if (likely.length < size) {
      likely = new int[size];
    }
    return likely;
  }

  /** This one starts with zeros. */
  public int[] totals(int size) {
    if (totals.length < size) {
      totals = new int[size];
    }
    Arrays.fill(totals, 0, size, 0);
    return totals;
  }

  public int[] nodes(int size) {
    if (nodes.length < size) {
      nodes = new int[size];
    }
    return nodes;
  }

  public short[] back(int size) {
    if (back.length < size) {
      back = new short[size];
    }
    return back;
  }
}
