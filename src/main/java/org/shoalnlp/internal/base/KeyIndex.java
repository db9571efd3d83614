package org.shoalnlp.internal.base;

import org.shoalnlp.ShoalException;

/**
 * Numbers hashed keys from 1; 0 stands for an absent key, so that row 0 of a table can be all
 * zeros. A slot packs 40 bits of the key with its number, which makes a lookup a single memory
 * read.
 */
public final class KeyIndex {
  private static final int ID_BITS = 24;
  private static final int MAX_ID = (1 << ID_BITS) - 1;

  private long[] slots;
  private int size;

  public KeyIndex() {
    this(8);
  }

  private KeyIndex(int expected) {
    slots = new long[Integer.highestOneBit(Math.max(expected, 8)) * 4];
  }

  /** The key's number, or 0. */
  public int find(long key) {
    long[] table = slots;
    int mask = table.length - 1;
    for (int at = (int) (key >>> ID_BITS) & mask; ; at = (at + 1) & mask) {
      long slot = table[at];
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
    int mask = table.length - 1;
    // This loop has no branch that waits for memory, so its cache misses overlap.
    for (int i = 0; i < count; i++) {
      ids[i] = (int) table[(int) (keys[i] >>> ID_BITS) & mask] & MAX_ID;
    }
    for (int i = 0; i < count; i++) {
      // An empty slot, or the key itself, settles it; that is nearly always so.
      long difference = (table[(int) (keys[i] >>> ID_BITS) & mask] ^ keys[i]) >>> ID_BITS;
      if (difference * ids[i] != 0) {
        ids[i] = find(keys[i]);
      }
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
    while (slots[at] != 0) {
      at = (at + 1) & mask;
    }
    slots[at] = slot;
  }

  /** The highest number given out. */
  public int size() {
    return size;
  }

  /** The keys by number; index 0 is unused. */
  public long[] keys() {
    long[] keys = new long[size + 1];
    for (long slot : slots) {
      keys[(int) slot & MAX_ID] = slot & ~(long) MAX_ID;
    }
    return keys;
  }

  public void write(ModelOutput out) {
    long[] keys = keys();
    out.count(size);
    for (int id = 1; id <= size; id++) {
      out.fixed(keys[id] >>> ID_BITS, 5);
    }
  }

  public static KeyIndex read(ModelInput in) {
    int size = in.length();
    KeyIndex index = new KeyIndex(size);
    for (int id = 1; id <= size; id++) {
      in.require(index.add(in.fixed(5) << ID_BITS) == id);
    }
    return index;
  }
}
