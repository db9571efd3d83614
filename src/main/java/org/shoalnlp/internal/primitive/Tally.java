package org.shoalnlp.internal.primitive;

/** Counts triples of small numbers. Entries are numbered from 1, and 0 stands for an unseen one. */
public final class Tally {
  private static final int WIDTH = 4;

  private final KeyIndex index = new KeyIndex();
  private final IntList cells = new IntList();

  public Tally() {
    for (int i = 0; i < WIDTH; i++) {
      cells.add(0);
    }
  }

  private static long key(int a, int b, int c) {
    // One round would leave the first number out of most of the bits that pick a slot.
    return Hashes.mix(((long) a << 42) + ((long) b << 21) + c, 1, 1);
  }

  /** Returns the entry's number. */
  public int add(int a, int b, int c, int amount) {
    int entry = index.add(key(a, b, c));
    if (entry * WIDTH == cells.size()) {
      cells.add(a);
      cells.add(b);
      cells.add(c);
      cells.add(0);
    }
    cells.set(entry * WIDTH + 3, count(entry) + amount);
    return entry;
  }

  public int find(int a, int b, int c) {
    return index.find(key(a, b, c));
  }

  public int count(int a, int b, int c) {
    return count(find(a, b, c));
  }

  public int count(int entry) {
    return cells.get(entry * WIDTH + 3);
  }

  /** The first, second or third number of an entry, for {@code place} 0, 1 or 2. */
  public int part(int entry, int place) {
    return cells.get(entry * WIDTH + place);
  }

  public int size() {
    return index.size();
  }

  public void write(ModelOutput out) {
    out.count(size());
    for (int i = WIDTH; i < cells.size(); i++) {
      out.count(cells.get(i));
    }
  }

  /** Reads a tally whose numbers must be below the given bounds. */
  public static Tally read(ModelInput in, int first, int second, int third) {
    Tally tally = new Tally();
    for (int left = in.length(); left > 0; left--) {
      in.require(
          tally.count(tally.add(in.below(first), in.below(second), in.below(third), in.count()))
              > 0);
    }
    return tally;
  }
}
