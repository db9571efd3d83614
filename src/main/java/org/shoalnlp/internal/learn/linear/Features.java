package org.shoalnlp.internal.learn.linear;

import java.util.Arrays;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.KeyIndex;

/**
 * The hashed features of one decision. A feature is named by its place in the sequence of calls, so
 * a feature function must make the same calls for every input, and only append new ones.
 */
public final class Features {
  private long[] keys = new long[96];
  private int size;
  private long name;

  /** Features of different groups never coincide. */
  public Features(int group) {
    name = (long) group << 32;
  }

  public Features add(long value) {
    name++;
    return also(value);
  }

  public Features add(long a, long b) {
    return add(Hashes.mix(a, b));
  }

  public Features add(long a, long b, long c) {
    return add(Hashes.mix(a, b, c));
  }

  public Features add(long a, long b, long c, long d) {
    return add(Hashes.mix(a, b, c), d);
  }

  /** Names the next features as a new group would, whatever came before. */
  public Features group(int group) {
    name = (long) group << 32;
    return this;
  }

  /** Names a feature that has any number of values, which {@link #also} then gives. */
  public Features bag() {
    name++;
    return this;
  }

  /** One more value of the feature last named. */
  public Features also(long value) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
    }
    keys[size++] = Hashes.mix(name * 0x9e3779b97f4a7c15L, value);
    return this;
  }

  /** The same features, each combined with one more value. */
  public Features given(long condition) {
    Features combined = new Features(0);
    combined.keys = new long[Math.max(1, size)];
    combined.size = size;
    for (int i = 0; i < size; i++) {
      combined.keys[i] = Hashes.mix(keys[i], condition);
    }
    return combined;
  }

  /** A count or a distance, exact when small and coarse when large. */
  public static int bucket(int count) {
    return count < 5 ? count : count < 8 ? 5 : count < 13 ? 6 : count < 21 ? 7 : 8;
  }

  int size() {
    return size;
  }

  /** Fills and returns {@code ids}. */
  int[] find(KeyIndex index, int[] ids) {
    index.findAll(keys, size, ids);
    return ids;
  }

  long key(int i) {
    return keys[i];
  }
}
