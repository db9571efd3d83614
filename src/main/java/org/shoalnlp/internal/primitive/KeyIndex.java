package org.shoalnlp.internal.primitive;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shoalnlp.ShoalException;

/**
 * Numbers hashed keys from 1; 0 stands for an absent key, so that row 0 of a table can be all
 * zeros. A slot packs 40 bits of the key with its number, which makes a lookup a single memory
 * read.
 */
public final class KeyIndex {
  public static final int ID_BITS = 24;
  public static final int MAX_ID = (1 << ID_BITS) - 1;

  private static final int KEY_BYTES = (Long.SIZE - ID_BITS) / Byte.SIZE;

  /** A word of the filter serves 2 to the power of this many slots. */
  private static final int FILTER_SHIFT = 4;

  private long[] slots;

  /** A Bloom filter. It fits in the cache, so most absent keys cost no read of the slots. */
  private long[] filter;

  private int size;

  public KeyIndex() {
    this(0);
  }

  private KeyIndex(int expected) {
    slots = new long[Integer.highestOneBit(Math.max(expected, 8)) * 4];
    filter = new long[slots.length >> FILTER_SHIFT];
  }

  /** An index that gives each of some distinct keys a chosen number, from 1. */
  public static KeyIndex mapping(long[] keys, int[] numbers) {
    KeyIndex index = new KeyIndex(keys.length);
    for (int i = 0; i < keys.length; i++) {
      index.place((keys[i] & ~(long) MAX_ID) | numbers[i]);
    }
    index.size = keys.length;
    return index;
  }

  /**
   * Two bits of a word, picked by the key's top twelve bits; a shift uses only six of its count.
   */
  private static long filterBits(long key) {
    return (1L << (key >>> 58)) | (1L << (key >>> 52));
  }

  /** The key's number, or 0. */
  public int find(long key) {
    long[] table = slots;
    int mask = table.length - 1;
    for (int at = (int) (key >>> ID_BITS) & mask; ; at = (at + 1) & mask) {
      long slot = table[at];
      // An empty slot ends the probe, and its number is the 0 that stands for an absent key.
      if (slot == 0 || (slot ^ key) >>> ID_BITS == 0) {
        return (int) slot & MAX_ID;
      }
    }
  }

  /**
   * The numbers of the first {@code count} keys. It is much faster than finding them one by one.
   */
  public void findAll(long[] keys, int count, int[] ids) {
    long[] table = slots;
    long[] words = filter;
    int mask = table.length - 1;
    // The first two loops have no branch that waits for memory, so their cache misses overlap.
    int[] likely = Scratch.get().likely(count);
    int passed = 0;
    for (int i = 0; i < count; i++) {
      long lacking =
          filterBits(keys[i]) & ~words[((int) (keys[i] >>> ID_BITS) & mask) >> FILTER_SHIFT];
      ids[i] = 0;
      likely[passed] = i;
      // Only 0 has 64 trailing zeros, so this adds 1 just when the filter has both bits.
      passed += Long.numberOfTrailingZeros(lacking) >> 6;
    }
    // This only pulls the slots into the cache. Its results are overwritten below.
    for (int k = 0; k < passed; k++) {
      ids[likely[k]] = (int) table[(int) (keys[likely[k]] >>> ID_BITS) & mask];
    }
    for (int k = 0; k < passed; k++) {
      ids[likely[k]] = find(keys[likely[k]]);
    }
  }

  /** The key's number, which is new if the key is. */
  public int add(long key) {
    int known = find(key);
    if (known != 0) {
      return known;
    }
    if (size == MAX_ID) {
      throw new ShoalException("more than " + MAX_ID + " distinct features; train on less data");
    }
    if (size * 2 >= slots.length) {
      long[] old = slots;
      slots = new long[old.length * 2];
      filter = new long[filter.length * 2];
      for (long slot : old) {
        if (slot != 0) {
          place(slot);
        }
      }
    }
    place((key & ~(long) MAX_ID) | ++size);
    return size;
  }

  private void place(long slot) {
    int mask = slots.length - 1;
    int at = (int) (slot >>> ID_BITS) & mask;
    filter[at >> FILTER_SHIFT] |= filterBits(slot);
    for (; slots[at] != 0; at = (at + 1) & mask) {
      if ((slots[at] ^ slot) >>> ID_BITS == 0) {
        throw new IllegalArgumentException("a key occurs twice");
      }
    }
    slots[at] = slot;
  }

  /** How many keys there are. */
  public int size() {
    return size;
  }

  /** The keys by number, if {@link #add} numbered them; index 0 is unused. */
  public long[] keys() {
    long[] keys = new long[size + 1];
    for (long slot : slots) {
      keys[(int) slot & MAX_ID] = slot & ~(long) MAX_ID;
    }
    return keys;
  }

  public void write(ModelOutput out) {
    writeKeys(Arrays.copyOfRange(keys(), 1, size + 1), out);
  }

  public static KeyIndex read(ModelInput in) {
    long[] keys = readKeys(in);
    return mapping(keys, IntStream.rangeClosed(1, keys.length).toArray());
  }

  public static void writeKeys(long[] keys, ModelOutput out) {
    out.count(keys.length);
    for (long key : keys) {
      out.fixed(key >>> ID_BITS, KEY_BYTES);
    }
  }

  public static long[] readKeys(ModelInput in) {
    long[] keys = new long[in.length()];
    in.require(keys.length <= MAX_ID);
    for (int i = 0; i < keys.length; i++) {
      keys[i] = in.fixed(KEY_BYTES) << ID_BITS;
    }
    return keys;
  }
}
